import type { CellValueType, ICellData, IRange, IStyleData, IWorksheetData } from "@univerjs/presets";
import type { Answer } from "../../analysis/fields";
import { ToolkitError } from "../../model/errors";
import { DEFAULT_ROW_HEIGHT, type Area, type Sheet, type Style } from "../../report/kit/description";
import { FONT, FONT_SIZE } from "../../report/kit/theme";
import { styledRows } from "../styled-rows";
import { errorCode } from "../workbook";

// Univer's own enums live in its bundle, which is loaded apart from ours.
const TEXT = 1 as CellValueType;
const NUMBER = 2 as CellValueType;
const HORIZONTAL = { left: 1, center: 2, right: 3 };
const VERTICAL = { center: 2 };
const WRAP = 3;
const THIN = 1;

/** For cells that a user may type a formula into. Without a format, Univer shows a long number as 1.405E+04. */
export const FREE_CELL: IStyleData = { n: { pattern: "[>=100]0.00;[<=-100]-0.00;0.0####" } };

export function univerRange({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

function styleData(style: Style | undefined): IStyleData {
  if (!style) return { ...FREE_CELL, ff: FONT, fs: FONT_SIZE };
  const align = style.indent ? "left" : style.align;
  return {
    ff: FONT,
    fs: style.size ?? FONT_SIZE,
    bl: style.bold ? 1 : 0,
    ...(style.colour && { cl: { rgb: style.colour } }),
    ...(style.fill && { bg: { rgb: style.fill } }),
    ...(style.wrap && { tb: WRAP }),
    ...(align && { ht: HORIZONTAL[align] }),
    ...(style.vertical && { vt: VERTICAL[style.vertical] }),
    ...(style.indent && { pd: { l: 12 } }),
    ...(style.rule && { bd: { b: { s: THIN, cl: { rgb: style.rule } } } }),
    n: { pattern: style.format ?? "General" },
  };
}

export function cellData(value: Answer): ICellData {
  if (value === "") return {};
  if (typeof value === "number") return { v: value, t: NUMBER };
  return { v: value instanceof ToolkitError ? errorCode(value) : value, t: TEXT };
}

/**
 * A sheet with its values and its look. Formulas are entered afterwards, once every sheet exists.
 * Cells name their style by the id that `register` gives, since each would otherwise be saved with a copy.
 */
export function sheetData(sheet: Sheet, register: (style: IStyleData) => string): Partial<IWorksheetData> {
  const converted = new Map<Style | undefined, string>();
  const cells: Record<number, Record<number, ICellData>> = {};
  for (const [row, styles] of styledRows(sheet)) {
    cells[row] = {};
    styles.forEach((style, column) => {
      if (!converted.has(style)) converted.set(style, register(styleData(style)));
      cells[row][column] = { s: converted.get(style) };
    });
  }
  for (const { row, column, values } of sheet.blocks.filter(({ formula }) => !formula)) {
    values.forEach((line, y) =>
      line.forEach((value, x) => Object.assign(cells[row + y][column + x], cellData(value))),
    );
  }
  const { frozenRows, frozenColumns } = sheet;
  return {
    rowCount: sheet.height + 50,
    columnCount: sheet.columnWidths.length + 10,
    defaultRowHeight: DEFAULT_ROW_HEIGHT + 1,
    defaultColumnWidth: 130,
    showGridlines: 0,
    cellData: cells,
    mergeData: sheet.merges.map(univerRange),
    columnData: Object.fromEntries(sheet.columnWidths.map((w, column) => [column, { w }])),
    rowData: Object.fromEntries([...sheet.rowHeights].map(([row, h]) => [row, { h, ia: 0 }])),
    freeze: {
      xSplit: frozenColumns,
      ySplit: frozenRows,
      startRow: frozenRows || -1,
      startColumn: frozenColumns || -1,
    },
  };
}
