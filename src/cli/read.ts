// The command's files and options, as a history and as items.
import { open } from "node:fs/promises";
import iconv from "iconv-lite";
import { readSheets, type SheetFilter, type SheetSource } from "../files";
import { chooseHistorySheet, chooseItemSheet, itemRowsOf } from "../files/choose";
import { mostBytes, tooLarge, type FileKind } from "../files/limits";
import { attempt, InputError, show } from "../model/errors";
import { historyAnswers, type Pair } from "../tables/choices";
import { readHistory, type History } from "../plan/history";
import { readPlan, type Tables } from "../plan";
import type { Items } from "../plan/items";
import { homesAmong, keptWith, type Kept } from "../report/read-back";
import { answersOn } from "../report/kept-answers";
import { readSales, type Sales } from "../tables/history";
import { firstReading } from "../tables/history/reading";
import { routeChoices } from "../tables/items/routing";
import { readQuotes, type Quotes } from "../tables/quotes";
import { itemReader } from "../tables/scenario/reading";
import { withProgress } from "./terminal";

export interface FileOptions {
  sheet?: string;
  encoding?: string;
  decimal?: "point" | "comma";
  column?: Pair[];
}

/** Each command declares those of these that it takes. */
export interface TableOptions extends FileOptions {
  history?: string;
  historySheet?: string;
  period?: string;
  set?: Pair[];
  quotes?: string;
  structure?: string;
  threads?: number;
}

/** A pipe has no size, so the stream stops at the limit too. */
async function readBytes(path: string, kind: FileKind): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const stats = await file.stat();
    if (stats.size > mostBytes(kind)) throw tooLarge(kind);
    if (stats.isFile()) return await file.readFile();
    const bytes = Buffer.concat(
      (await file.createReadStream({ end: mostBytes(kind) }).toArray()) as Buffer[],
    );
    if (bytes.length > mostBytes(kind)) throw tooLarge(kind);
    return bytes;
  } finally {
    await file.close();
  }
}

export async function sheetsIn(
  path: string,
  kind: FileKind,
  { decimal, encoding }: FileOptions,
  only?: SheetFilter,
): Promise<SheetSource[]> {
  if (encoding !== undefined && !iconv.encodingExists(encoding))
    throw new InputError(
      `--encoding is ${show(encoding)}; use a name such as utf8, windows-1250 or shift_jis.`,
    );
  return readSheets(await readBytes(path, kind), {
    only,
    mark: decimal && ({ point: ".", comma: "," } as const)[decimal],
    decode: encoding === undefined ? undefined : (bytes) => iconv.decode(bytes, encoding),
  });
}

export async function readHistoryFile(path: string, options: FileOptions): Promise<History> {
  const chosen = historyAnswers(options.column ?? []);
  const sheet = chooseHistorySheet(
    await sheetsIn(path, "history", options),
    options.sheet,
    "--sheet",
    chosen,
  );
  return withProgress(readHistory(sheet, chosen));
}

/** Of several sheets, the one named Quotes. */
async function readQuoteFile(options: TableOptions): Promise<Quotes | undefined> {
  if (options.quotes === undefined) return undefined;
  const sheets = await sheetsIn(options.quotes, "items", options);
  const sheet = sheets.length === 1 ? sheets[0] : sheets.find(({ name }) => /^quotes$/i.test(name));
  if (!sheet) throw new InputError('The file of quotes has several sheets. Name the right one "Quotes".');
  const quotes = readQuotes(itemRowsOf(sheet), sheet);
  if (!quotes) throw new InputError("The file of quotes is empty.");
  return quotes;
}

export function noList(): InputError {
  return new InputError(
    "A plan needs an item list beside the sales history. `pt-excel list HISTORY --out items.xlsx` makes one from it, with what is left to type in yellow.",
  );
}

/** The items in a file, with their history and quotes. `reports` may keep answers about the history. */
export async function readTables(
  path: string,
  options: TableOptions,
  opened?: SheetSource[],
  reports = opened,
): Promise<Tables & Kept> {
  const quotes = await readQuoteFile(options);
  const { column = [], set: shared } = options;
  const sheets = opened ?? (await sheetsIn(path, "items", options));
  const sales = options.history === undefined ? [] : await sheetsIn(options.history, "history", options);
  const homes = options.sheet === undefined ? homesAmong(sheets) : sheets;
  const { choices, answers } = routeChoices(column, homes, sales, answersOn(reports ?? sheets));
  const isHistory = (one: SheetSource): boolean =>
    !itemReader(one.head, { anyHeadings: true }).has("l") && firstReading(one).isHistory;
  if (!shared && homes.length === 1 && attempt(() => isHistory(homes[0])) === true) throw noList();
  const sheet = chooseItemSheet(homes, options.sheet, { choices, shared });
  const list = itemReader(itemRowsOf(sheet), { ...sheet, choices, shared });
  let history: Sales | undefined;
  if (sales.length > 0) {
    const source = chooseHistorySheet(sales, options.historySheet, "--history-sheet", answers);
    history = withProgress(readSales(source, answers));
  }
  const kept = keptWith(list, sheet, sheets);
  // A new history outdates the fits, the replay and the counts, but not the weeks that were agreed.
  const lasting = history ? { ordering: { agreed: kept.ordering?.agreed } } : kept;
  return { ...lasting, list, history, quotes: quotes ?? kept.quotes };
}

export async function readItemFile(path: string, options: TableOptions): Promise<Items> {
  return withProgress(readPlan(await readTables(path, options), { period: options.period })).items;
}
