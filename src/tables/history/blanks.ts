// Labels that are written once and then left blank: in a pivot table, or on the later lines of an order.
import { finding } from "../../findings";
import { mayBeEmpty } from "../cells/cell";
import { isKey, namesProduct } from "../layout/keys";
import { isNumber, type Column } from "./column";
import type { Decisions } from "./decisions";
import { isTime } from "./vocabulary";

/** A pivot table leaves at least this share of a label's cells blank. */
const LEAST_BLANK = 0.25;

function blankTest(column: Column): (line: number) => boolean {
  const blanks = column.values.map((_, code) => mayBeEmpty(column.cell(code)));
  return (line) => blanks[column.codes[line]];
}

/** The leftmost labels, as far as they are often blank and never come back after a blank as they were. */
function pivotLabels(decisions: Decisions): Column[] {
  const found: Column[] = [];
  const outer: ((line: number) => boolean)[] = [];
  for (const column of decisions.open) {
    const role = decisions.likely(column);
    if (role ? !isKey(role) && !isTime(role) : column.cells.some(isNumber)) continue;
    const { codes, tallies } = column;
    const blanks = tallies.reduce((sum, lines, code) => sum + (mayBeEmpty(column.cell(code)) ? lines : 0), 0);
    let isLabel = blanks >= LEAST_BLANK * codes.length && column.textAt(0) !== "";
    const isBlank = isLabel ? blankTest(column) : () => false;
    for (let line = 1, last = codes[0]; isLabel && line < codes.length; line++) {
      if (isBlank(line)) continue;
      isLabel = !(codes[line] === last && isBlank(line - 1) && outer.every((test) => test(line)));
      last = codes[line];
    }
    if (!isLabel && !isTime(role)) break;
    if (isLabel) [found[found.length], outer[outer.length]] = [column, isBlank];
  }
  // An item without a code is not the one above it, if it has a name of its own.
  const hasOwnName = decisions.open.some(
    (column) => namesProduct(decisions.likely(column)) && !found.includes(column),
  );
  return found.filter((column) => !hasOwnName || decisions.likely(column) !== "sku");
}

/** Repeats such labels over the blanks below them, in the profile. */
export function fillBlanks(decisions: Decisions): void {
  const [receipt] = decisions.suggested("receipt") as (Column | undefined)[];
  const ofOrder = decisions.suggested("date", "store", "region", "channel", "currency", "status", "voided");
  const columns = (receipt ? ofOrder : pivotLabels(decisions)).filter((column) =>
    column.values.some((_, code) => mayBeEmpty(column.cell(code))),
  );
  if (columns.length === 0) return;
  const [blanks, lacksReceipt] = [columns.map(blankTest), receipt && blankTest(receipt)];
  const codes = columns.map((column) => column.codes.slice());
  const filled = new Set<Column>();
  for (let line = 1, order = receipt?.codes[0]; line < decisions.profile.size; line++) {
    if (receipt && !lacksReceipt?.(line) && receipt.codes[line] !== order) {
      order = receipt.codes[line];
      continue;
    }
    for (let part = 0; part < columns.length; part++) {
      // To the right of a label that is written, a blank in a pivot table marks a sum.
      if (!blanks[part](line) && !receipt) break;
      if (!blanks[part](line) || codes[part][line] === codes[part][line - 1]) continue;
      codes[part][line] = codes[part][line - 1];
      filled.add(columns[part]);
    }
  }
  columns.forEach((column, part) => column.settle(codes[part]));
  if (filled.size > 0)
    decisions.findings.push(
      finding(
        "blanksRepeat",
        [...filled].map(({ label }) => label),
      ),
    );
}
