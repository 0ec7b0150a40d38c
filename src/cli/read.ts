import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { DecimalMark } from "../tables/numbers";
import { ScenarioTable } from "../tables/scenario-table";
import { attempt, InputError, listOf, show, ToolkitError } from "../model/errors";
import type { SheetCells } from "../report/discovery";
import { readCsv } from "../files/csv";
import { MOST_BYTES, tooLarge } from "../files/limits";
import { decodeText } from "../files/text";

export interface FileOptions {
  sheet?: string;
  encoding?: string;
  decimal?: "point" | "comma";
}

/** A pipe has no size, so the stream stops at the limit too. */
async function readBytes(path: string): Promise<Buffer> {
  if ((await stat(path)).size > MOST_BYTES) throw tooLarge("The file is over");
  const bytes = Buffer.concat((await createReadStream(path, { end: MOST_BYTES }).toArray()) as Buffer[]);
  if (bytes.length > MOST_BYTES) throw tooLarge("The file is over");
  return bytes;
}

/** The one sheet that holds a scenario; failing that, the one that comes nearest, for its error. */
function chooseSheet(
  sheets: SheetCells[],
  wanted: string | undefined,
  mark: DecimalMark | undefined,
): ScenarioTable {
  const names = (list: { name: string }[]): string =>
    listOf(
      list.map(({ name }) => show(name)),
      "and",
    );
  const searched = sheets.filter(
    ({ name }) => wanted === undefined || name.toLowerCase() === wanted.toLowerCase(),
  );
  if (searched.length === 0)
    throw new InputError(`There is no sheet ${show(wanted ?? "")}. The workbook has ${names(sheets)}.`);
  const read = searched.map(({ name, cells }) => ({
    name,
    table: attempt(() => new ScenarioTable(cells, { mark })),
  }));
  const tables = read.flatMap(({ name, table }) => (table instanceof ToolkitError ? [] : [{ name, table }]));
  const complete = tables.filter(({ table }) => table.missingInputs.length === 0);
  if (complete.length > 1)
    throw new InputError(`Several sheets hold inputs. Choose one with --sheet: ${names(complete)}.`);
  const [best] =
    complete.length > 0
      ? complete
      : tables.sort((x, y) => y.table.inputSlots.length - x.table.inputSlots.length);
  if (best) return best.table;
  const reasons = read.flatMap(({ table }) => (table instanceof InputError ? [table] : []));
  throw reasons.find(({ kind }) => kind !== "noTable") ?? reasons[0];
}

/** The items in a CSV, TSV or .xlsx file, told apart by content. Throws an `InputError` if its names are not in order. */
export async function readTable(
  path: string,
  { sheet, decimal, encoding }: FileOptions = {},
): Promise<ScenarioTable> {
  const bytes = await readBytes(path);
  const mark = decimal && ({ point: ".", comma: "," } as const)[decimal];
  const start = bytes.toString("hex", 0, 4);
  if (start === "d0cf11e0")
    throw new InputError("The file is an old .xls or has a password. Save it as .xlsx without one.");
  const table =
    start === "504b0304"
      ? chooseSheet(await (await import("../files/xlsx")).readXlsx(bytes), sheet, mark)
      : readCsv(decodeText(bytes, encoding), mark);
  return table.checked();
}
