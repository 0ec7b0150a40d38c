// Which of a workbook's tables are a user's item list, sales history and quotes.
import { attempt, ToolkitError } from "../model/errors";
import { isEmptyRow, type Grid } from "../tables/cells/cell";
import { firstReading } from "../tables/history/reading";
import { sourceOf } from "../tables/layout/source";
import { isStock } from "../tables/orders/stock";
import { Quotes } from "../tables/quotes";
import { itemReader, missingInputs } from "../tables/scenario/reading";
import { kindOf } from "./format";

export const ROLES = ["list", "sales", "quotes"] as const;
/** The names of the sample's sheets, in that order. */
export const SAMPLE_SHEETS = ["Sample items", "Sample sales", "Sample quotes"];
export type Role = (typeof ROLES)[number];

interface Candidate {
  name: string;
  /** Its first rows. */
  head: Grid;
}

/** A list with fewer known figures than this is more likely to be some other table about the same products. */
const FEWEST_FIGURES = 3;

function holds(test: () => boolean): boolean {
  const result = attempt(test);
  return !(result instanceof ToolkitError) && result;
}

function roleOf(head: Grid): Role | undefined {
  const isList = (whole: boolean): boolean =>
    holds(() => {
      const reader = itemReader(head);
      if (reader.layout.direction === "down" || head.slice(reader.firstRow).every(isEmptyRow)) return false;
      if (!whole) return reader.known.filter((slot) => reader.isMeasured(slot)).length >= FEWEST_FIGURES;
      return missingInputs(reader).length === 0 || (reader.has("l") && (reader.has("w") || reader.has("c")));
    });
  if (isList(true)) return "list";
  if (holds(() => firstReading(sourceOf(head)).isHistory)) return "sales";
  if (
    holds(() => {
      const { reader } = new Quotes(head);
      return !head.slice(reader.firstRow).every(isEmptyRow);
    })
  )
    return "quotes";
  return isList(false) ? "list" : undefined;
}

export function isOwnTable({ head }: Candidate): boolean {
  return kindOf(head) === undefined;
}

const isSample = ({ name }: Candidate): boolean => SAMPLE_SHEETS.some((sheet) => name.startsWith(sheet));

/** The history and the stock table that a morning's orders read. The sample's history gives way to a user's own. */
export function morningTables<Table extends Candidate>(
  all: readonly Table[],
): { sales?: Table; stock?: Table } {
  const known = all.filter(isOwnTable).map((table) => ({ table, role: roleOf(table.head) }));
  const histories = known.filter(({ role }) => role === "sales").map(({ table }) => table);
  // An item list may have a column of stock, which a table of counts alone comes before.
  const counts = known.filter(({ table, role }) => role !== "sales" && isStock(table.head));
  return {
    sales: histories.find((table) => !isSample(table)) ?? histories[0],
    stock: (counts.find(({ role }) => role !== "list") ?? counts[0])?.table,
  };
}

/** The first table of each kind. The made-up sample gives way to a user's own list, and is never mixed with it. */
export function proposal<Table extends Candidate>(tables: readonly Table[]): Partial<Record<Role, Table>> {
  const known = tables.map((table) => ({ table, role: roleOf(table.head) }));
  const [own, sample] = [false, true].map((ofSample) => {
    const among = known.filter(({ table }) => isSample(table) === ofSample);
    return Object.fromEntries(ROLES.map((role) => [role, among.find((one) => one.role === role)?.table]));
  });
  return own.list || !sample.list ? own : sample;
}
