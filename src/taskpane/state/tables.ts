// The tables of a portfolio: finding them in the workbook, and reading them as they stand.
import { type Selection, type TableHead, type Workbook } from "../../hosts/workbook";
import { InputError, messageOf, show } from "../../model/errors";
import { isOwnTable, proposal, ROLES, type Role } from "../../report/own-tables";
import { answersOn } from "../../report/kept-answers";
import type { Answer } from "../../tables/history/answers";
import { appliesTo } from "../../tables/items/routing";
import { sourceOf } from "../../tables/layout/source";
import { Quotes } from "../../tables/quotes";
import { itemReader } from "../../tables/scenario/reading";
import { Cancelled, type Control } from "../../tasks/task";
import { fitSales, type List, type Sales } from "./own-data";

export interface Tables {
  list?: List;
  sales?: Sales;
  quotes?: Selection;
  /** All that the last search found, and the names of those that it proposed. */
  found?: TableHead[];
  proposed?: Partial<Record<Role, string>>;
  /** What the workbook's reports were told about their histories. */
  kept?: Answer[];
}

export function selectionIn({ list, sales, quotes }: Tables, role: Role): Selection | undefined {
  return { list: list?.selection, sales: sales?.selection, quotes }[role];
}

/** Throws an `InputError` if the cells are no table. */
export function headingsOf(selection: Selection): string {
  const { slots } = itemReader(selection.cells.slice(0, 100), { anyHeadings: true }).layout;
  return slots.map(({ label }) => label).join();
}

/** Gives these cells a role. What was said of a table's columns holds while it is the same table with the same headings. */
export async function adopt(
  tables: Tables,
  role: Role,
  selection: Selection | undefined,
  control: Control,
): Promise<Tables> {
  if (!selection) return { [role]: undefined };
  if (role === "quotes") {
    // Refuses cells that are no table of quotes.
    new Quotes(selection.cells, selection);
    return { quotes: selection };
  }
  const last = selectionIn(tables, role);
  const isSame = last?.table && last.table === selection.table && headingsOf(last) === headingsOf(selection);
  if (role === "list") return { list: { selection, choices: isSame ? (tables.list?.choices ?? []) : [] } };
  const kept = (tables.kept ?? []).filter((answer) => appliesTo([sourceOf(selection.cells)], answer));
  return { sales: await fitSales(selection, isSame ? (tables.sales?.answers ?? []) : kept, control) };
}

export interface Search {
  change: Tables;
  /** The names of the tables that are not as they were last read. */
  changed: string[];
  /** The first that could not be read. It has lost its role. */
  problem?: InputError;
}

/**
 * Reads again the tables that have a role. If `proposing`, a role also goes to a table that has newly turned
 * up for it. Cells that the user selected stay as they are.
 */
export async function search(
  workbook: Workbook,
  tables: Tables,
  proposing: boolean,
  control: Control,
): Promise<Search> {
  const all = await workbook.findTables(control);
  const [found, kept] = [all.filter(isOwnTable), answersOn(all)];
  const best = proposing ? proposal(found) : {};
  const proposed = proposing
    ? Object.fromEntries(ROLES.map((role) => [role, best[role]?.name]))
    : tables.proposed;
  const result: Search = { change: { found, proposed, kept }, changed: [] };
  for (const role of ROLES) {
    const last = selectionIn(tables, role);
    const name = proposed?.[role] === tables.proposed?.[role] ? last?.table : proposed?.[role];
    if ((last && !last.table) || (!last && !name)) continue;
    const table = found.find((one) => one.name === name);
    try {
      const selection = table && (await workbook.readTable(table, control));
      if (JSON.stringify(selection) === JSON.stringify(last)) continue;
      Object.assign(result.change, await adopt({ ...tables, kept }, role, selection, control));
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      // The next search tries it again.
      Object.assign(result.change, {
        [role]: undefined,
        proposed: { ...result.change.proposed, [role]: undefined },
      });
      result.problem ??= new InputError(`${show(name ?? "")} could not be read. ${messageOf(error)}`);
    }
    result.changed.push(name ?? last?.table ?? "");
  }
  return result;
}
