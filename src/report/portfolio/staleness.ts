// Plain values cannot follow an edit, but a formula can tell that there has been one. It holds a fingerprint
// of the input cells as they were written, and takes it again in Excel's own functions.
import type { Answer } from "../../analysis/fields";
import { area, sheetPrefix, type Block, type Sheet } from "../kit/description";
import { rangeOf, type Expression, type Range } from "../kit/expression";
import { STYLE } from "../kit/theme";

export const OUT_OF_DATE =
  "Out of date: an input has changed since the schedules were worked out. Choose Update on the pane's first step.";

/** An item or a quote that is typed under its table counts as an edit. */
const SPARE_ROWS = 5;
/** TEXTJOIN gives at most 32,767 characters. */
const LONGEST_JOIN = 30_000;
/** Excel nests at most 64 functions. */
const MOST_SUBSTITUTED = 40;
const LONGEST_FORMULA = 7500;
/** Above the rounding in a sum over so many cells, and below what a change in a sixth digit makes. */
const TOLERANCE = { sum: 1e-7, cells: 10_000 };

const isText = (value: Answer): value is string => typeof value === "string" && value !== "";

/** Whether the numbers, and which cells hold a number or a text, are as they were. ASINH evens out their sizes. */
function sameNumbers({ text, value, columns, ...place }: Range): string {
  const first = rangeOf({ ...place, value, rows: 1, columns: 1 }).text;
  const index = `(ROW(${text})-ROW(${first}))*${columns}+COLUMN(${text})-COLUMN(${first})`;
  const marks = `ASINH(IF(ISNUMBER(${text}),${text},0)*1000)+ISNUMBER(${text})*50+ISTEXT(${text})*110`;
  const mark = (cell: Answer): number =>
    typeof cell === "number" ? Math.asinh(cell * 1000) + 50 : isText(cell) ? 110 : 0;
  const sum = value.flat().reduce<number>((total, cell, at) => total + mark(cell) * (2 + Math.sin(at)), 0);
  // Rounding grows with the size of the sum, and with the root of the number of its terms.
  const tolerance = TOLERANCE.sum * Math.max(1, (value.length * columns) / TOLERANCE.cells) ** 1.5;
  return `ABS(SUMPRODUCT((${marks})*(SIN(${index})+2))-(${sum.toFixed(9)}))<${tolerance.toFixed(7)}`;
}

/** Whether the texts are as they were, letter by letter. A shorter text makes an error. */
function sameTexts(range: Range): string[] {
  const joined = range.value.flat().filter(isText).join("|");
  if (joined === "") return [];
  // Spreadsheets differ on whether an emoji is one character or two.
  const emoji = [...new Set([...joined].filter(({ length }) => length > 1))];
  if (joined.length > LONGEST_JOIN || emoji.length > MOST_SUBSTITUTED) {
    const half = range.rows >> 1;
    const part = (start: number, rows: number): string[] =>
      sameTexts(
        rangeOf({ ...range, row: range.row + start, rows, value: range.value.slice(start, start + rows) }),
      );
    return half === 0 ? [] : [...part(0, half), ...part(half, range.rows - half)];
  }
  const text = emoji.reduce(
    (inner, one) => `SUBSTITUTE(${inner},"${one}","?")`,
    `TEXTJOIN("|",TRUE,IF(ISTEXT(${range.text}),${range.text},""))`,
  );
  // Older spreadsheets have no SEQUENCE, so the letters are counted off in a square, which "~" fills up.
  const letters = [...joined].map((letter) => (letter.length > 1 ? "?" : letter));
  const side = Math.floor(Math.sqrt(letters.length)) + 1;
  const steps = Array.from({ length: side }, (_, step) => step);
  const places = `({${steps.join(";")}}*${side}+{${steps.join(",")}}+1)`;
  const codes = Array.from({ length: side ** 2 }, (_, at) => (letters[at] ?? "~").charCodeAt(0));
  const sum = codes.reduce((total, code, at) => total + code * ((((at + 1) ** 2 * 79) % 9973) + 1), 0);
  return [
    `SUMPRODUCT(UNICODE(MID(${text}&REPT("~",${side ** 2 - letters.length}),${places},1))*(MOD(${places}^2*79,9973)+1))=${sum}`,
  ];
}

/** The tables of values below a sheet's title, other than the headers of results. */
function inputsOn({ name, blocks }: Sheet): Range[] {
  const headsResults = ({ row, column }: Block): boolean =>
    blocks.some((other) => other.formula && other.row === row + 1 && other.column === column);
  return blocks
    .filter((block) => block.row > 1 && !block.formula && !headsResults(block))
    .map(({ row, column, values }) =>
      rangeOf({
        sheet: name,
        ...area(row, column, values.length + SPARE_ROWS, values[0].length),
        value: values,
      }),
    );
}

/** Empty until a value on one of these sheets is changed, and then `OUT_OF_DATE`. */
export function staleness(sheets: readonly Sheet[]): Expression {
  const ranges = sheets.flatMap(inputsOn);
  const tests = ranges.map(sameNumbers);
  // Some 100,000 letters fit. Beyond that, the longest texts are watched only for being there.
  for (const test of ranges.flatMap(sameTexts).sort((x, y) => x.length - y.length))
    if (tests.join().length + test.length < LONGEST_FORMULA) tests.push(test);
  return { text: `IF(IFERROR(AND(${tests.join()}),FALSE),"","${OUT_OF_DATE}")`, value: "" };
}

/** Puts the warning beside the title of each of `shownOn`, which stays in view. The first works it out. */
export function warnOfEdits(inputs: readonly (Sheet | undefined)[], shownOn: readonly Sheet[]): void {
  const { text } = staleness(inputs.flatMap((sheet) => sheet ?? []));
  shownOn.forEach((sheet, index) => {
    const place = area(0, 1, 1, Math.min(7, sheet.columnWidths.length - 1));
    const formula = `=${index === 0 ? text : `${sheetPrefix(shownOn[0].name)}$B$1`}`;
    sheet.blocks.push({ row: 0, column: 1, values: [[""]], formula });
    sheet.merges.push(place);
    sheet.styles.push({ area: place, style: { ...STYLE.warning, wrap: true, vertical: "center" } });
  });
}
