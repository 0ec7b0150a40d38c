import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { InputError, messageOf, ToolkitError } from "../model/errors";
import { withFormat } from "../tables/cells/amounts";
import { ErrorValue, UNSAVED } from "../tables/cells/cell";
import { memoised } from "../tables/cells/memo";
import { sourceOf, type Source, type SourceFacts } from "../tables/layout/source";
import { checkedArchive } from "./archive";

/** A lone cell in a far corner would cost a whole rectangle. */
const MOST_CELLS = 20_000_000;
// prettier-ignore
const ERROR_CODES: Record<number, string> = { 0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A" };

const isDateFormat = memoised((format) => (SSF as { is_date: (format: string) => boolean }).is_date(format));

interface Settings {
  /** Whether the workbook asks to be recalculated on load, as one does that a program wrote. */
  stale: boolean;
  /** The days from its first date to 1970. */
  epoch: number;
}

function valueOf(
  { t: type, v: value, f: formula, z: format }: CellObject,
  { stale, epoch }: Settings,
): unknown {
  const isPlaceholder = stale && (value === 0 || value === "" || value === "0");
  if (formula !== undefined && (type === "z" || value === undefined || isPlaceholder)) return UNSAVED;
  if (type === "z") return null;
  if (type === "e") return new ErrorValue(ERROR_CODES[value as number] ?? "#VALUE!");
  if (typeof value !== "number" || typeof format !== "string" || format === "General") return value ?? null;
  if (isDateFormat(format) && value >= 1 && value < 1e6) {
    const iso = new Date(Math.round((value - epoch) * 86_400) * 1000).toISOString();
    return value % 1 === 0 ? iso.slice(0, 10) : iso.slice(0, 19).replace("T", " ");
  }
  // A code such as 00123 is often a number in a format of zeros.
  if (/^00+$/.test(format) && Number.isInteger(value) && value >= 0)
    return String(value).padStart(format.length, "0");
  return withFormat(value, format);
}

function gridOf(sheet: WorkSheet, settings: Settings): unknown[][] {
  const data = (sheet["!data"] ?? []) as (CellObject[] | undefined)[];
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
    if (grid.length * width > MOST_CELLS)
      throw new InputError(
        "A sheet spans more than the limit of 20,000,000 cells. Copy the table to a new workbook.",
      );
  });
  const rows = Array.from(grid, (line) => Array.from(line ?? [], (value) => value ?? null));
  for (const { s: start, e: end } of sheet["!merges"] ?? []) {
    const value = rows[start.r]?.[start.c] ?? null;
    for (let row = start.r; row <= Math.min(end.r, rows.length - 1) && value !== null; row++) {
      const line = rows[row];
      const last = Math.min(end.c, width - 1);
      while (line.length <= last) line.push(null);
      line.fill(value, start.c, last + 1);
    }
  }
  return rows;
}

function hiddenIn(lines: readonly ({ hidden?: boolean } | undefined)[] = []): number[] {
  return lines.flatMap((line, index) => (line?.hidden ? [index] : []));
}

export interface SheetSource extends Source {
  name: string;
  hidden: boolean;
}

/** Each worksheet's saved values. A merged cell counts for all that it covers. */
export function readXlsx(bytes: Uint8Array, facts: SourceFacts): SheetSource[] {
  try {
    const options = {
      dense: true,
      cellNF: true,
      cellStyles: true,
      sheetStubs: true,
      cellText: false,
      cellHTML: false,
    };
    const workbook = read(checkedArchive(bytes), options);
    const { CalcPr, WBProps, Sheets } = (workbook.Workbook ?? {}) as WorkBook["Workbook"] & {
      CalcPr?: { fullCalcOnLoad?: string };
    };
    const settings = {
      stale: /^(1|true)$/.test(CalcPr?.fullCalcOnLoad ?? ""),
      epoch: WBProps?.date1904 ? 24_107 : 25_569,
    };
    return workbook.SheetNames.flatMap((name, index) => {
      const sheet = workbook.Sheets[name] as WorkSheet | undefined;
      if (!sheet) throw new Error(`its sheet ${name} cannot be read`);
      if (sheet["!type"] === "chart") return [];
      const hidden = { hiddenRows: hiddenIn(sheet["!rows"]), hiddenColumns: hiddenIn(sheet["!cols"]) };
      return [
        {
          ...sourceOf(gridOf(sheet, settings), { ...facts, ...hidden }),
          name,
          hidden: Boolean(Sheets?.[index]?.Hidden),
        },
      ];
    });
  } catch (error) {
    if (error instanceof ToolkitError) throw error;
    throw new InputError(`The file is damaged or is not an .xlsx workbook (${messageOf(error)}).`);
  }
}
