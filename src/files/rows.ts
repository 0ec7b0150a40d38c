// From delimited text to rows, also where a name has quotation marks that its writer did not escape.
import Papa from "papaparse";

export interface Rows {
  rows: string[][];
  /** Where the next row starts. */
  next: number;
  /** The first of `rows` whose quotation marks can be read in no way, or in several. */
  misquoted?: number;
}

interface Row {
  fields: string[];
  next: number;
}

/** Three ways to read a field. Group 1 is a value in proper quotes, and group 2 one that stands as it is. */
function fieldPatterns(delimiter: string): Record<"proper" | "wrapped" | "bare", RegExp> {
  const stop = `[${delimiter}\\n]`;
  const other = `[^${delimiter}\\n]`;
  const quoted = (character: string): string => `"(${character}*(?:""${character}*)*)" *`;
  const field = (...forms: string[]): RegExp => new RegExp(`(?:${forms.join("|")})(?=${stop}|$)`, "y");
  return {
    proper: field(quoted('[^"]'), `(?!")(${other}*)`),
    // "Pizza 12"" and "The "Best" pie"
    wrapped: field(quoted('[^"\\n]'), '"([^\\n]{0,1000}?)"', `(${other}*)`),
    // "Gala" apples
    bare: field(quoted('[^"\\n]'), `(${other}*)`),
  };
}

function rowAt(text: string, start: number, pattern: RegExp): Row | undefined {
  const fields: string[] = [];
  for (let next = start; ;) {
    pattern.lastIndex = next;
    const match = pattern.exec(text);
    if (!match) return undefined;
    fields.push(match[1]?.replaceAll('""', '"') ?? match[2] ?? match[3]);
    next = pattern.lastIndex + 1;
    if (next > text.length || text[next - 1] === "\n") return { fields, next };
  }
}

/** Whether two lines are each a row of the table, with a number in the same column. */
function areRows(one: Row, other: Row, width: number): boolean {
  const isNumber = (field: string): boolean => /^\d[\d.,]*$/.test(field);
  return (
    one.fields.length === width &&
    other.fields.length === width &&
    one.fields.some((field, column) => isNumber(field) && isNumber(other.fields[column]))
  );
}

/** Row by row. Of the ways to read a line, the one counts that gives it as many fields as the row before. */
function carefulRows(text: string, start: number, end: number, delimiter: string, width: number): Rows {
  const { proper, wrapped, bare } = fieldPatterns(delimiter);
  const lineAt = (index: number, pattern: RegExp): Row => rowAt(text, index, pattern) as Row;
  const read: Rows = { rows: [], next: start };
  while (read.next < end) {
    let row = rowAt(text, read.next, proper);
    const lastLine = row ? text.lastIndexOf("\n", row.next - 2) + 1 : 0;
    // Two stray marks, as in "Gala apples and Pizza 12", would make one name of all the rows between them.
    if (row && lastLine > read.next && areRows(lineAt(read.next, bare), lineAt(lastLine, bare), width))
      row = undefined;
    if (!row) {
      const readings = [lineAt(read.next, wrapped), lineAt(read.next, bare)];
      row = readings.find(({ fields }) => fields.length === width);
      if (!row) {
        [row] = readings;
        const arePaired = text.slice(read.next, row.next).split('"').length % 2 === 1;
        if (!arePaired || row.fields.length !== readings[1].fields.length)
          read.misquoted ??= read.rows.length;
      }
    }
    read.rows.push(row.fields);
    read.next = row.next;
    if (row.fields.length > 1) width = row.fields.length;
  }
  return read;
}

/**
 * The rows that start from `start` up to `end`, both the starts of lines. A quoted value with a line break
 * may run on past `end`. `width` is the number of fields in the row before.
 */
export function rowsIn(text: string, start: number, end: number, delimiter: string, width = 0): Rows {
  const piece = text.slice(start, text[end - 1] === "\n" ? end - 1 : end);
  const { data, errors } = new Papa.Parser({ delimiter, newline: "\n" }).parse(
    piece,
    0,
    false,
  ) as Papa.ParseResult<string[]>;
  // After a stray mark Papa reads on to the next that could close it, in whichever row.
  const isPlain = !piece.includes('"') || (errors.length === 0 && data.length === piece.split("\n").length);
  return isPlain ? { rows: data, next: end } : carefulRows(text, start, end, delimiter, width);
}
