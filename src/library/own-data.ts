// The library's way in from a company's own tables.
import type { HistoryFit } from "../estimate/history";
import { readSheets } from "../files";
import { remarksOf, sentencesOf, type Remark } from "../findings";
import type { Reconciliation } from "../findings/reading";
import { InputError, show } from "../model/errors";
import type { Figures } from "../model/figures";
import type { Inputs } from "../model/inputs";
import type { Grid } from "../tables/cells/cell";
import { historyAnswers, type Pair } from "../tables/choices";
import { fitFindings, readHistory, readingFindings } from "../plan/history";
import { readPlan, type Tables } from "../plan";
import { Assumptions } from "../plan/assumptions";
import { readSales } from "../tables/history";
import { routeChoices } from "../tables/items/routing";
import { itemReader, scenarioOf } from "../tables/scenario/reading";
import { sourceOf, type Source } from "../tables/layout/source";
import { itemRowsOf } from "../files/choose";
import { finish } from "../tasks/task";
import { mapItems } from "../plan/items";

/** Rows of cells with their header, objects keyed by heading, or what `readRows` gives. */
export type Rows = Grid | readonly Record<string, unknown>[] | Source;

/** Names and values: as an object, or as pairs where a name repeats. */
export type Named = Record<string, unknown> | readonly Pair[];

export interface EstimateOptions {
  /** day (the default), week, month or year. */
  period?: string;
  /** What a column is, by role and heading. */
  columns?: Named;
}

/** A history's fit of one item, with what was left out of it in sentences. */
export type Fit = Omit<HistoryFit, "findings" | "leftOut"> & { leftOut?: string[] };

function wordedFit({ leftOut, ...fit }: HistoryFit): Fit {
  delete fit.findings;
  return { ...fit, ...(leftOut && { leftOut: sentencesOf(leftOut) }) };
}

export interface EstimatedItem {
  name: string;
  /** For `optimize`, `schedule` and the rest, with its `figures` among them. Absent if the item has an `error`. */
  inputs?: Inputs & Figures;
  /** Today's figures and the store's, in the same period. */
  figures: Figures;
  /** Each assumption. */
  notes: string[];
  fit?: Fit;
  error?: InputError;
}

export function sourceFor(rows: Rows): Source {
  if (typeof rows === "object" && rows !== null && "batches" in rows) return rows;
  if (!Array.isArray(rows))
    throw new InputError("A table must be an array of rows. readRows makes one from a file's content.");
  if (rows.every(Array.isArray)) return sourceOf(rows);
  const records = rows as readonly Record<string, unknown>[];
  const headings = new Set<string>();
  for (const record of records) for (const heading of Object.keys(record)) headings.add(heading);
  const header = [...headings];
  return sourceOf([header, ...records.map((record) => header.map((heading) => record[heading]))]);
}

function pairsOf(named: Named | undefined | null): readonly Pair[] {
  return Array.isArray(named) ? (named as readonly Pair[]) : Object.entries(named ?? {});
}

/** The rows of a CSV, TSV, .xlsx, .xlsb, .xls or .ods file, from its bytes or its text. A workbook of several sheets needs `sheet`. */
export async function readRows(content: Uint8Array | string, sheet?: string): Promise<Source> {
  const sheets = await readSheets(typeof content === "string" ? new TextEncoder().encode(content) : content);
  const found =
    sheets.length === 1 && sheet === undefined ? sheets[0] : sheets.find(({ name }) => name === sheet);
  if (!found)
    throw new InputError(`Name the sheet to read: ${sheets.map(({ name }) => show(name)).join(", ")}.`);
  return found;
}

/** A fit for each item of a sales history, and what was assumed or passed over. A bad item has a `problem`. */
export function fitHistory(
  history: Rows,
  columns?: Named,
): { fits: Fit[]; remarks: Remark[]; reconciliation: Reconciliation } {
  const read = finish(readHistory(sourceFor(history), historyAnswers(pairsOf(columns))));
  const { fits } = read;
  const remarks = remarksOf([...readingFindings(read), ...fitFindings(fits)]);
  return { fits: fits.map(wordedFit), remarks, reconciliation: read.reconciliation };
}

export function tablesFor(list: Rows, history?: Rows | null, shared?: Named | null, columns?: Named): Tables {
  const [source, sales] = [sourceFor(list), history ? sourceFor(history) : undefined];
  const { choices, answers } = routeChoices(pairsOf(columns), [source], sales ? [sales] : []);
  const reader = itemReader(itemRowsOf(source), { ...source, choices, shared: pairsOf(shared) });
  return { list: reader, history: sales && finish(readSales(sales, answers)) };
}

/** The model's inputs for each item of a list. `shared` has values for what the list lacks. */
export function estimate(
  list: Rows,
  history?: Rows | null,
  shared?: Named | null,
  { period, columns }: EstimateOptions = {},
): { items: EstimatedItem[]; remarks: Remark[] } {
  const { items: table } = finish(
    readPlan(tablesFor(list, history, shared, columns), { period, estimate: true, uses: () => true }),
  );
  const assumptions = new Assumptions();
  const estimating = mapItems(table, (item, name): EstimatedItem => {
    assumptions.add(name, item);
    const { values: figures, findings, fit } = item;
    const [problem] = item.problems;
    // Its share of the truck is in the scenario's ordering cost, and must not count twice.
    const own = { ...figures };
    delete own.k_truck;
    // What could not be read stays as it was typed, so that a schedule refuses it rather than go without.
    const unread = Object.fromEntries(
      item.unread.flatMap(({ key }) => (key ? [[key, table.table.typed(key, item.row)]] : [])),
    );
    return {
      name,
      figures,
      notes: sentencesOf(findings),
      fit: fit && wordedFit(fit),
      ...(problem
        ? { error: new InputError(problem.message, problem.kind) }
        : { inputs: { ...own, ...unread, ...scenarioOf(item) } }),
    };
  });
  return { items: finish(estimating), remarks: [...table.remarks, ...assumptions.remarks] };
}
