// Labels that are written once and then left blank: in a pivot table, or on the later lines of an order.
import { mayBeEmpty } from "../cells/cell";
import { isKey, namesProduct } from "../layout/keys";
import { Column, isNumber } from "./column";
import { isTime, type HistoryKey } from "./vocabulary";

type RoleOf = (column: Column) => HistoryKey | undefined;

/** A pivot table leaves at least this share of a label's cells blank. */
const LEAST_BLANK = 0.25;
const OF_ORDER: unknown[] = ["date", "store", "region", "channel", "currency", "status", "voided"];

function blankTest(column: Column): (line: number) => boolean {
  const blanks = column.map(mayBeEmpty);
  return (line) => blanks[column.codes[line]];
}

/** The leftmost labels, as far as they are often blank and never come back after a blank as they were. */
function pivotLabels(columns: readonly Column[], roleOf: RoleOf): Column[] {
  const found: Column[] = [];
  for (const column of columns) {
    const [role, { codes }] = [roleOf(column), column];
    if (role ? !isKey(role) && !isTime(role) : column.cells.some(isNumber)) continue;
    const [isBlank, ...outer] = [column, ...found].map(blankTest);
    let isLabel = column.blankShare >= LEAST_BLANK && !isBlank(0);
    for (let line = 1, last = codes[0]; isLabel && line < codes.length; line++) {
      if (isBlank(line)) continue;
      isLabel = !(codes[line] === last && isBlank(line - 1) && outer.every((test) => test(line)));
      last = codes[line];
    }
    if (isLabel) found.push(column);
    else if (!isTime(role)) break;
  }
  // An item without a code is not the one above it, if it has a name of its own.
  const hasOwnName = columns.some((column) => namesProduct(roleOf(column)) && !found.includes(column));
  return found.filter((column) => !hasOwnName || roleOf(column) !== "sku");
}

/** For each such column, a copy with its labels repeated over the blanks below them. */
export function filledColumns(all: readonly Column[], roleOf: RoleOf): Map<Column, Column> {
  const receipt = all.find((column) => roleOf(column) === "receipt");
  const labels = receipt
    ? all.filter((column) => OF_ORDER.includes(roleOf(column)))
    : pivotLabels(all, roleOf);
  const columns = labels.filter((column) => column.map(mayBeEmpty).includes(true));
  const [blanks, lacksReceipt] = [columns.map(blankTest), receipt && blankTest(receipt)];
  const codes = columns.map((column) => column.codes.slice());
  for (let line = 1, order = receipt?.codes[0]; line < codes[0]?.length; line++)
    if (receipt && !lacksReceipt?.(line) && receipt.codes[line] !== order) order = receipt.codes[line];
    else
      for (let part = 0; part < columns.length; part++)
        if (blanks[part](line)) codes[part][line] = codes[part][line - 1];
        // To the right of a label that is written, a blank in a pivot table marks a sum.
        else if (!receipt) break;
  const copies = columns.map(
    (column, part) => [column, new Column(column.slot, column.values, codes[part])] as const,
  );
  return new Map(
    copies.filter(([column, copy]) => copy.codes.some((code, line) => code !== column.codes[line])),
  );
}
