// Reading the entries back from an Orders sheet, and changing them there.
import { attempt, InputError } from "../../model/errors";
import { cellOf, ErrorValue, textOf, type Cell, type Grid } from "../../tables/cells/cell";
import { dayIn, EXCEL_EPOCH } from "../../tables/cells/dates";
import type { Block } from "../kit/description";
import { ENTRY_KEYS, identities, LABEL, UNREAD, type Entries, type Entry, type Value } from "./entries";

const DATES = ["date", "until"];

/** An Orders sheet as it stands, from A1. */
export class OrdersOnSheet {
  readonly entries: Entries;
  private readonly rows: Map<string, number>;
  private readonly columns: Record<keyof Entry, number>;
  private readonly dateCells: Record<"date" | "dateFilled", { row: number; column: number }>;

  /** Throws an `InputError` if one of its labels is gone. */
  constructor(grid: Grid, date1904 = false) {
    const cells = grid.map((row) => row.map(cellOf));
    const find = (key: keyof typeof LABEL): { row: number; column: number } => {
      const row = cells.findIndex((line) => line.includes(LABEL[key]));
      if (row < 0) throw new InputError(`The Orders sheet has lost its label "${LABEL[key]}". Put it back.`);
      return { row, column: cells[row].indexOf(LABEL[key]) };
    };
    const beside = (key: "date" | "dateFilled"): { row: number; column: number } => {
      const { row, column } = find(key);
      return { row, column: column + 1 };
    };
    const valueOf = (key: string, cell: Cell = null): Value => {
      const day = cell !== null && DATES.includes(key) && attempt(() => dayIn("", cell, date1904));
      if (typeof day === "number") return day + EXCEL_EPOCH;
      return typeof cell === "number" ? cell : cell instanceof ErrorValue ? UNREAD : textOf(cell);
    };
    const [line, item] = [find("line"), find("item")];
    const rows = [...cells.keys()]
      .filter((row) => row > line.row && typeof cells[row][line.column] === "number")
      .sort((one, other) => Number(cells[one][line.column]) - Number(cells[other][line.column]));
    const names = identities(rows.map((row) => textOf(cells[row][item.column])));
    this.rows = new Map(names.map((identity, index) => [identity, rows[index]]));
    this.columns = Object.fromEntries(
      ENTRY_KEYS.map((key) => [key, find(key).column]),
    ) as typeof this.columns;
    this.dateCells = { date: beside("date"), dateFilled: beside("dateFilled") };
    const entryIn = (row: number): Entry =>
      Object.fromEntries(
        ENTRY_KEYS.map((key) => [key, valueOf(key, cells[row][this.columns[key]])]),
      ) as Entry;
    const [date, dateFilled] = Object.values(this.dateCells).map(({ row, column }) =>
      valueOf("date", cells[row][column]),
    );
    this.entries = {
      date,
      dateFilled,
      items: new Map([...this.rows].map(([identity, row]) => [identity, entryIn(row)])),
    };
  }

  /** The cells to write so that the sheet holds these entries. No other cell is touched, so a user's formulas stay. */
  changesTo(next: Entries): Block[] {
    const blocks: Block[] = [];
    const put = (row: number, column: number, key: string, value: Value): void => {
      const last = blocks[blocks.length - 1] as Block | undefined;
      if (last?.column === column && last.row + last.values.length === row) last.values.push([value]);
      else blocks.push({ row, column, values: [[value]], dateColumns: DATES.includes(key) ? [0] : [] });
    };
    for (const key of ["date", "dateFilled"] as const)
      if (next[key] !== this.entries[key])
        put(this.dateCells[key].row, this.dateCells[key].column, "date", next[key]);
    const rows = [...this.rows].sort(([, one], [, other]) => one - other);
    for (const key of ENTRY_KEYS)
      for (const [identity, row] of rows) {
        const value = next.items.get(identity)?.[key];
        if (value !== undefined && value !== this.entries.items.get(identity)?.[key])
          put(row, this.columns[key], key, value);
      }
    return blocks;
  }
}
