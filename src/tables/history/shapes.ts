// Pivot tables as the long table that the rest of the reading expects.
import { finding, type Finding } from "../../findings";
import { InputError } from "../../model/errors";
import { sum } from "../../model/lists";
import { isAmount } from "../cells/amounts";
import { cellOf, isEmptyRow, mayBeEmpty, textOf, type Cell, type Grid } from "../cells/cell";
import { isDate } from "../cells/dates";
import { quoted } from "../../findings/phrases";
import { isKey, namesPlace } from "../layout/keys";
import { matchOf } from "../layout/slots";
import { HEAD_ROWS, type Source } from "../layout/source";
import { totalLabel } from "../layout/totals";
import type { Answers } from "./answers";
import { isNumber } from "./column";
import { HEADING, HISTORY_WORDS, isTime, phraseOf } from "./vocabulary";
import { NOT_GIVEN, saysShut } from "./words";

type Row = readonly unknown[];

export interface Shape {
  source: Source;
  /** Where a cell stands in the user's own table. */
  origin: (row: number, column: number) => [row: number, column: number];
  /** How it was turned into a long table, if it was. */
  told?: Finding;
  /** Whether one row of the user's became many. */
  spread?: boolean;
}

const SEARCHED_ROWS = 30;
const DAY_NUMBER = /^(?:d|day)[ _]?(\d{1,4})$/i;
/** The roles that hold for each cell of a row, and for each item of a day. */
const OF_ROW = /^(price|cost|pack|currency|type|status)$/;
const OF_DAY = /^(promotion|open|closed)$/;
const ROW_LABELS =
  /^(row labels|zeilenbeschriftungen|étiquettes de lignes|etiquetas de fila|etichette di riga|rijlabels|行标签|行ラベル)$/i;

const keyOf = (raw: unknown): string | undefined => matchOf(cellOf(raw), HISTORY_WORDS)?.key;
const columnsOf = (row: Row, test: (cell: Cell, column: number) => boolean): number[] =>
  [...row.keys()].filter((column) => test(cellOf(row[column]), column));

/** The source with each row below the header turned into any number of rows. */
function rewritten(source: Source, headerRow: number, header: Row, start: () => (row: Row) => Row[]): Source {
  function* batches(from: Iterable<{ rows: Grid; share: number }>): Generator<{ rows: Grid; share: number }> {
    const rowsFor = start();
    let made: Row[] = [header];
    let row = 0;
    for (const { rows, share } of from) {
      for (const line of rows) {
        if (row++ > headerRow) for (const one of rowsFor(line)) made.push(one);
        if (made.length < HEAD_ROWS) continue;
        yield { rows: made, share };
        made = [];
      }
    }
    yield { rows: made, share: 1 };
  }
  const [{ rows: head }] = batches([{ rows: source.head, share: 0 }]);
  return { ...source, hiddenColumns: undefined, head, batches: () => batches(source.batches()) };
}

/** A row for each cell of the `spread` columns, whose headings become the values of a new column. */
function melted(source: Source, headerRow: number, spread: number[], title: "Date" | "Item"): Shape {
  const header = source.head[headerRow];
  const labels = spread.map((column) => header[column]);
  const days = labels.map((raw) => Number(DAY_NUMBER.exec(textOf(cellOf(raw)))?.[1]));
  const counted = title === "Date" && days.every((day) => day >= 0);
  // A figure for the whole row, such as its total or its stock, must not be repeated for each cell.
  const isWhole = (cell: Cell): boolean => {
    const key = keyOf(cell);
    const repeats =
      !key || isKey(key) || OF_ROW.test(key) || (title === "Item" && (isTime(key) || OF_DAY.test(key)));
    return totalLabel(textOf(cell)) !== undefined || !repeats;
  };
  const others = columnsOf(header, (_, column) => !spread.includes(column));
  const dropped = others.filter((column) => column > 0 && isWhole(cellOf(header[column])));
  const kept = others.filter((column) => !dropped.includes(column));
  const first = textOf(cellOf(header[0]));
  const isUnnamed = ROW_LABELS.test(first) || isWhole(first);
  const headings = kept.map((column) =>
    column === 0 && isUnnamed ? (title === "Date" ? "Item" : "Date") : header[column],
  );
  const prices = kept.map((column) => /^(price|cost)$/.test(keyOf(header[column]) ?? ""));
  const rowsFor = (line: Row): Row[] =>
    spread.map((column, place) => {
      const isBlank = cellOf(line[column]) === null;
      const row = kept.map((other, part) => (isBlank && prices[part] ? null : line[other]));
      row.push(counted ? days[place] : labels[place], line[column]);
      return row;
    });
  const left = dropped.map((column) => textOf(cellOf(header[column])));
  return {
    source: rewritten(source, headerRow, [...headings, counted ? "Day" : title, "Units sold"], () => rowsFor),
    origin: (row, column) => [
      headerRow + 1 + Math.floor((row - 1) / spread.length),
      kept[column] ?? spread[(row - 1) % spread.length],
    ],
    told: finding(title === "Date" ? "dateColumns" : "itemColumns", spread.length, left),
    spread: true,
  };
}

/** The columns of a row that hold a run of dates, as no row of sales does. */
function dateColumns(row: Row): number[] {
  const texts = columnsOf(
    row,
    (cell) => typeof cell === "string" && !isAmount(cell) && (isDate(cell, "date") || DAY_NUMBER.test(cell)),
  );
  if (texts.length >= 3) return texts;
  const serials = columnsOf(row, (cell) => isAmount(cell) && isDate(cell, "week", true));
  const steps = serials
    .slice(1)
    .map((column, place) => Number(cellOf(row[column])) - Number(cellOf(row[serials[place]])));
  const steady = steps.filter((step) => step * steps[0] > 0 && Math.abs(step) <= 31);
  return serials.length >= 4 && steady.length >= 0.8 * steps.length ? serials : [];
}

/** Whether a column is, in nearly every row, what `expected` makes of that row. */
const isMostly = (column: number[], expected: (row: number) => number): boolean =>
  column.some((value) => value > 1) &&
  column.filter((value, row) => Math.abs(expected(row) - value) <= 0.01 * value).length >=
    0.9 * column.length;

/**
 * The columns of numbers beside a column of dates, if their headings mean nothing else and each date has one row.
 * A column that sums the others is none of them. `isAsked` says that the user has called them items.
 */
function itemColumns(header: Row, below: Grid, isAsked = false): number[] {
  const cellsIn = (column: number): Cell[] => below.map((line) => cellOf(line[column]));
  const isDay = (cell: Cell, first: Cell): boolean =>
    (ROW_LABELS.test(textOf(cell)) || !isAmount(first)) && isDate(first, "date", true);
  const times = columnsOf(header, (cell, column) =>
    keyOf(cell) ? isTime(keyOf(cell)) : isDay(cell, cellOf(below[0][column])),
  );
  const isAside = (cell: Cell): boolean =>
    namesPlace(keyOf(cell)) ||
    OF_DAY.test(keyOf(cell) ?? "") ||
    HEADING.ofTheDay.test(phraseOf(textOf(cell)));
  const [aside, totals] = [isAside, (cell: Cell) => totalLabel(textOf(cell)) === "sure"].map((test) =>
    columnsOf(header, test),
  );
  const others = columnsOf(
    header,
    (cell, column) => !mayBeEmpty(cell) && ![...times, ...aside, ...totals].includes(column),
  );
  // Beside a column of products or of their prices, the numbers are no items.
  if (times.length === 0 || others.some((column) => (isAsked ? isKey : Boolean)(keyOf(header[column]))))
    return [];
  const isWord = (cell: Cell): boolean =>
    cell !== null && !isNumber(cell) && !saysShut(cell) && !NOT_GIVEN.test(textOf(cell));
  const figures = others.filter((column) => 10 * cellsIn(column).filter(isWord).length <= below.length);
  const numbers = figures.map((column) =>
    cellsIn(column).map((cell) => Number(textOf(cell).replace(",", "."))),
  );
  const sums = below.map((_, row) => sum(numbers.map((values) => values[row])));
  const items = figures.filter(
    (_, part) => !isMostly(numbers[part], (row) => sums[row] - numbers[part][row]),
  );
  // Nor are they if one is the product of two others, as takings are.
  const few = numbers.length <= 6 ? numbers : [];
  const hasProduct = few.some((x) =>
    few.some((y) => few.some((z) => new Set([x, y, z]).size === 3 && isMostly(z, (row) => x[row] * y[row]))),
  );
  const dates = new Set(
    below.map((line) => JSON.stringify([...times, ...aside].map((column) => line[column]))),
  );
  const isEnough = items.length + Math.min(1, totals.length + figures.length - items.length) >= 3;
  return isAsked || (isEnough && !hasProduct && dates.size >= 0.9 * below.length) ? items : [];
}

/** Excel's compact pivot has items and dates in one column, each group under a row with its name and its sum. */
function unstacked(source: Source, headerRow: number, column: number): Shape | undefined {
  const header = source.head[headerRow];
  const isDay = (cell: Cell): boolean => isDate(cell, "date", true);
  const cells = source.head
    .slice(headerRow + 1)
    .map((line) => cellOf(line[column]))
    .filter((cell) => !mayBeEmpty(cell) && !totalLabel(textOf(cell)));
  if (cells.every(isDay) || !cells.some(isDay)) return undefined;
  const datesLead = isDay(cells[0]);
  const start = (): ((line: Row) => Row[]) => {
    let [groups, run]: Cell[][] = [[], []];
    return (line) => {
      const cell = cellOf(line[column]);
      if (mayBeEmpty(cell)) return [[]];
      const asTotal = [header.map((_, place) => (place === column ? "Total" : line[place]))];
      if (totalLabel(textOf(cell)) === "sure") return asTotal;
      if (isDay(cell) === datesLead) {
        run.push(cell);
        return asTotal;
      }
      // A run of names replaces as many of the innermost groups.
      if (run.length > 0) [groups, run] = [[...groups.slice(0, -run.length), ...run], []];
      const [item, date] = datesLead
        ? [cell, groups[groups.length - 1]]
        : [groups.map(textOf).join(" / "), cell];
      return [[...header.map((_, place) => (place === column ? item : line[place])), date]];
    };
  };
  const headings = [...header.map((raw, place) => (place === column ? "Item" : raw)), "Date"];
  return {
    source: rewritten(source, headerRow, headings, start),
    origin: (row, place) => [headerRow + row, place < header.length ? place : column],
    told: finding("compactPivot", textOf(cellOf(header[column]))),
  };
}

export function shapeOf(source: Source, answers: Answers): Shape {
  // Columns of items cannot have these roles.
  const named =
    answers.unitsPerRow ??
    answers.choices.some(({ key }) => key === "price" || key === "quantity" || key === "revenue");
  const { head } = source;
  for (const [row, line] of head.slice(0, SEARCHED_ROWS).entries()) {
    const below = head.slice(row + 1).filter((one) => !isEmptyRow(one));
    if (below.length === 0) break;
    const dates = dateColumns(line);
    const isHeader = dates.length > 0 && 2 * dateColumns(below[0]).length < dates.length;
    if (isHeader && dates.some((column) => isAmount(cellOf(below[0][column]))))
      return melted(source, row, dates, "Date");
    const yearless = columnsOf(
      line,
      (cell) => /\d/.test(textOf(cell)) && !isAmount(cell) && isDate(`${textOf(cell)} 2024`, "date", true),
    );
    if (dates.length === 0 && yearless.length >= 5)
      throw new InputError(
        `The heading ${quoted(textOf(cellOf(line[yearless[0]])))} is a date without its year. Write the dates as in 2026-03-31.`,
      );
    const [labels] = columnsOf(line, (cell) => ROW_LABELS.test(textOf(cell)));
    const compact = labels === undefined ? undefined : unstacked(source, row, labels);
    if (compact) return compact;
    const items = named ? [] : itemColumns(line, below, answers.itemColumns);
    if (items.length > 0) return melted(source, row, items, "Item");
    const hasNumbers = line.map(cellOf).filter((cell) => cell !== 0 && isAmount(cell)).length > 1;
    if (hasNumbers || line.filter(keyOf).length > 2) break;
  }
  return { source, origin: (row, column) => [row, column] };
}
