// Where a printed sheet starts a new page, so that no chart is cut and no heading is left at the foot of one.
import { DEFAULT_ROW_HEIGHT, isWide, printedWidth, type Sheet } from "../report/kit/description";
import { STYLE } from "../report/kit/theme";

const PIXELS_PER_INCH = 96;
/** The inches within Excel's usual margins that both A4 and Letter have, and the most that either has across. */
const PORTRAIT = { width: 6.85, widest: 7.1, height: 9.5 };
const LANDSCAPE = { width: 9.6, widest: 10.3, height: 6.75 };
/** Fonts, and rows that grow with their text, differ from one machine to the next. */
const FILLED = 0.92;
const MOST_SHRUNK = 1.3;
/** Excel takes 1,026. */
const MOST_BREAKS = 1000;
/** The rows that stay with a heading or with a table's header. */
const KEPT_ROWS = 2;
/** A table of up to so many rows stays whole. */
const SHORT_TABLE = 10;

/** The share of its size at which a sheet fits across a page of this many inches. */
function scaleFor(sheet: Sheet, inches: number): number {
  return Math.min(1, (inches * PIXELS_PER_INCH) / printedWidth(sheet));
}

/** The percent at which a sheet fits across A4 and Letter alike. */
export function printScale(sheet: Sheet): number {
  return Math.max(10, Math.floor(100 * scaleFor(sheet, (isWide(sheet) ? LANDSCAPE : PORTRAIT).width)));
}

/** The pixels of a sheet's height that surely fit on a page. */
function roomOnPage(sheet: Sheet): number {
  const paper = isWide(sheet) ? LANDSCAPE : PORTRAIT;
  return (FILLED * paper.height * PIXELS_PER_INCH) / scaleFor(sheet, paper.widest);
}

/** A sheet that is only a little longer than a page is shrunk to fit on one. */
export function isOnePage(sheet: Sheet): boolean {
  let height = sheet.height * DEFAULT_ROW_HEIGHT;
  for (const own of sheet.rowHeights.values()) height += own - DEFAULT_ROW_HEIGHT;
  return height <= MOST_SHRUNK * roomOnPage(sheet);
}

/** The rows that must be on the same page as the row above. */
function boundRows({ charts, styles, merges, height }: Sheet): Set<number> {
  const bound = new Set<number>();
  const bind = (row: number, below: number): void => {
    for (let y = row + 1; y <= Math.min(row + below, height - 1); y++) bound.add(y);
  };
  for (const { row, rows } of [...charts.map(({ area }) => area), ...merges]) bind(row, rows - 1);
  for (const { area, style } of styles)
    if ([STYLE.heading, STYLE.header, STYLE.group].some((one) => one === style)) bind(area.row, KEPT_ROWS);
    else if (style === STYLE.row && area.rows <= SHORT_TABLE) bind(area.row, area.rows - 1);
  return bound;
}

/** The first row of each page after the first. Below the last chart or heading, pages may fall as they will. */
export function pageBreaks(sheet: Sheet): number[] {
  if (isOnePage(sheet)) return [];
  const room = roomOnPage(sheet);
  const bound = boundRows(sheet);
  const last = Math.max(-1, ...bound);
  const repeated = (sheet.repeatsHeader && sheet.rowHeights.get(sheet.frozenRows - 1)) || 0;
  const breaks: number[] = [];
  for (let [row, top, used] = [0, 0, 0]; row <= last && breaks.length < MOST_BREAKS; row++) {
    used += sheet.rowHeights.get(row) ?? DEFAULT_ROW_HEIGHT;
    if (used <= room || row === top) continue;
    let start = row;
    while (bound.has(start) && start > top) start--;
    // What is taller than a page has to be cut.
    top = start > top ? start : row;
    breaks.push(top);
    [row, used] = [top - 1, repeated];
  }
  return breaks;
}
