// .xlsx, .xlsb and .xls, through SheetJS. Its version is pinned, since this relies on how it parses.
// Its ES module is loaded on demand: the CommonJS one brings every code page, which only an .xls needs.
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { InputError, messageOf } from "../model/errors";
import { ErrorValue, UNSAVED } from "../tables/cells/cell";
import { memoised } from "../tables/cells/memo";
import type { Parts } from "./archive";
import { asksToRecalculate, repacked } from "./excel-parts";
import { checkSpan, dateText, formatted, hasPassword, type SavedSheet } from "./sheet";

// prettier-ignore
const ERROR_CODES: Record<number, string> = { 0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A" };

interface Settings {
  isDateFormat: (format: string) => boolean;
  /** Whether formulas may never have been calculated, as in a workbook that a program wrote. */
  stale: boolean;
  /** The days from its first date to 1970. */
  epoch: number;
}

const isPlaceholder = (value: unknown): boolean => value === 0 || value === "" || value === "0";

function valueOf(
  { t: type, v: value, f: formula, z: format }: CellObject,
  { isDateFormat, stale, epoch }: Settings,
): unknown {
  if (formula !== undefined && (type === "z" || value === undefined || (stale && isPlaceholder(value))))
    return UNSAVED;
  if (type === "z") return null;
  if (type === "e") return new ErrorValue(ERROR_CODES[value as number] ?? "#VALUE!");
  if (typeof value !== "number" || typeof format !== "string" || format === "General") return value ?? null;
  if (isDateFormat(format) && value >= 1 && value < 1e6)
    return dateText(new Date(Math.round((value - epoch) * 86_400) * 1000).toISOString());
  return formatted(value, format);
}

function dataOf(sheet: WorkSheet): (CellObject[] | undefined)[] {
  return sheet["!data"] ?? [];
}

function cellsOf(sheet: WorkSheet, settings: Settings): unknown[][] {
  const data = dataOf(sheet);
  const grid: unknown[][] = [];
  let width = 0;
  data.forEach((cells, row) => {
    const line: unknown[] = [];
    cells?.forEach((cell, column) => {
      const value = valueOf(cell, settings);
      if (value !== null) line[column] = value;
    });
    data[row] = undefined;
    if (line.length > 0) grid[row] = line;
    width = Math.max(width, line.length);
    checkSpan(grid.length * width);
  });
  return grid;
}

function hiddenIn(lines: readonly ({ hidden?: boolean } | undefined)[] = []): number[] {
  return lines.flatMap((line, index) => (line?.hidden ? [index] : []));
}

async function parsed(bytes: Uint8Array): Promise<WorkBook> {
  const { read } = await import("@e965/xlsx");
  try {
    return read(bytes, {
      dense: true,
      cellNF: true,
      cellStyles: true,
      sheetStubs: true,
      cellText: false,
      cellHTML: false,
    });
  } catch (error) {
    if (/password|encrypt|ECMA-376/i.test(messageOf(error))) throw hasPassword();
    if (messageOf(error).includes("Cannot find Workbook stream"))
      throw new InputError(
        "The file is an Office document, but no workbook. Save the table as .xlsx or CSV.",
      );
    throw error;
  }
}

async function sheetsOf(
  { SheetNames, Sheets, Workbook }: WorkBook,
  stale: boolean,
  partial = false,
): Promise<SavedSheet[]> {
  const formats = (await import("@e965/xlsx")).SSF as { is_date: (format: string) => boolean };
  // A format such as [h]:mm shows a length of time.
  const isDateFormat = memoised((format) => !/\[(h+|m+|s+)\]/i.test(format) && formats.is_date(format));
  const date1904 = Boolean(Workbook?.WBProps?.date1904);
  const settings = { isDateFormat, stale, epoch: date1904 ? 24_107 : 25_569 };
  return SheetNames.flatMap((name, index) => {
    const sheet = Sheets[name] as WorkSheet | undefined;
    if (!sheet && partial) return [];
    if (!sheet) throw new Error(`its sheet ${name} cannot be read`);
    if (sheet["!type"] === "chart") return [];
    return {
      name,
      date1904,
      hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      cells: cellsOf(sheet, settings),
      merges: sheet["!merges"] ?? [],
      hiddenRows: hiddenIn(sheet["!rows"]),
      hiddenColumns: hiddenIn(sheet["!cols"]),
    };
  });
}

/** The worksheets of an .xlsx or .xlsb file. If its parts are `partial`, some sheets were left out on purpose. */
export async function excelSheets(parts: Parts, partial?: boolean): Promise<SavedSheet[]> {
  const stale = asksToRecalculate(parts);
  return sheetsOf(await parsed(repacked(parts)), stale, partial);
}

/**
 * The worksheets of an .xls file. There every formula has a value, so a program that cannot calculate writes
 * 0 or an empty text for each. Unlike a spreadsheet, such a program gives the file no properties.
 */
export async function xlsSheets(bytes: Uint8Array): Promise<SavedSheet[]> {
  // An .xls from before Unicode names its code page.
  const { set_cptable } = await import("@e965/xlsx");
  set_cptable(await import("@e965/xlsx/dist/cpexcel"));
  const workbook = await parsed(bytes);
  const isCalculated = ({ f: formula, v: value }: CellObject): boolean =>
    formula !== undefined && !isPlaceholder(value);
  const stale =
    Object.keys(workbook.Props ?? {}).length === 0 &&
    !Object.values(workbook.Sheets).some((sheet) => dataOf(sheet).some((row) => row?.some(isCalculated)));
  return sheetsOf(workbook, stale);
}
