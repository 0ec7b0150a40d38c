import { area, type Area } from "../../report/kit/description";
import { Cancelled, type Control } from "../../tasks/task";
import { HEAD, type Selection, type TableHead, type TableName } from "../workbook";
import { rangeOn, readPlaces } from "./cells";
import { EXTENT, formattedValues, readRange, WHOLE } from "./read";
import { CELLS_PER_SYNC } from "./write";

const HEADS_PER_SYNC = Math.floor(CELLS_PER_SYNC / (HEAD.rows * HEAD.columns));

function fromFirstCell({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return area(0, 0, rowIndex + rowCount, columnIndex + columnCount);
}

/** Each table, with the area that it takes. */
async function extents(context: Excel.RequestContext): Promise<[TableName, Area][]> {
  const all = context.workbook.worksheets.load("items/name,items/visibility");
  await context.sync();
  const sheets = all.items
    .filter(({ visibility }) => String(visibility) === "Visible")
    .map(({ name }) => {
      const worksheet = context.workbook.worksheets.getItem(name);
      const used = worksheet.getUsedRangeOrNullObject(true).load(EXTENT);
      return { sheet: name, used, tables: worksheet.tables.load("items/id,items/name,items/showTotals") };
    });
  await context.sync();
  const ranges = sheets.map(({ tables }) => tables.items.map((table) => table.getRange().load(EXTENT)));
  await context.sync();
  return sheets.flatMap(({ sheet, used, tables: { items } }, index): [TableName, Area][] => {
    if (used.isNullObject) return [];
    if (items.length === 0)
      return [
        [{ name: sheet, sheet }, area(used.rowIndex, used.columnIndex, used.rowCount, used.columnCount)],
      ];
    return items.map(({ name, showTotals }, at) => {
      const { rowIndex, columnIndex, rowCount, columnCount } = ranges[index][at];
      const place = area(rowIndex, columnIndex, rowCount - Number(showTotals), columnCount);
      return [{ name: `${name} on ${sheet}`, sheet, place }, place];
    });
  });
}

export async function findTables(
  context: Excel.RequestContext,
  { signal, onProgress }: Control,
): Promise<TableHead[]> {
  const all = await extents(context);
  const found: TableHead[] = [];
  for (let start = 0; start < all.length; start += HEADS_PER_SYNC) {
    if (signal?.aborted) throw new Cancelled();
    onProgress?.(start / all.length);
    const some = all.slice(start, start + HEADS_PER_SYNC);
    const places = some.map(([{ sheet }, { row, column, rows, columns }]) => ({
      sheet,
      ...area(row, column, Math.min(rows, HEAD.rows), Math.min(columns, HEAD.columns)),
    }));
    const heads = await readPlaces(context, places, formattedValues);
    found.push(...some.map(([table], index) => ({ ...table, head: heads[index] })));
  }
  return found;
}

export async function readTable(
  context: Excel.RequestContext,
  { name, sheet, place }: TableName,
  control: Control,
): Promise<Selection> {
  const used = context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(EXTENT);
  await context.sync();
  const whole = place ?? (used.isNullObject ? area(0, 0) : fromFirstCell(used));
  const range = rangeOn(context, { sheet, ...whole }).load(WHOLE);
  await context.sync();
  return { ...(await readRange(context, sheet, range, control)), table: name };
}
