// A morning's counts.
import type { Column } from "../../model/columns";
import { attempt, InputError, show, ToolkitError } from "../../model/errors";
import type { Grid } from "../cells/cell";
import { Vocabulary } from "../cells/headings";
import { KEY_COLUMNS, type KeyKind } from "../layout/keys";
import type { SourceFacts } from "../layout/source";
import { KeyedTable } from "./keyed";

// prettier-ignore
const COLUMNS = [
  {
    key: "onHand", name: "On hand", unit: "units",
    aliases: ["Stock on hand", "Quantity on hand", "On hand quantity", "SOH", "QOH", "Stock count", "Counted", "Opening stock"],
    hints: ["Stock", "In stock", "Count", "Inventory", "Stock level", "Bestand"],
  },
  {
    key: "onOrder", name: "On order", unit: "units",
    aliases: ["Stock on order", "Quantity on order", "On order quantity", "Open orders", "In transit", "Incoming", "Due in"],
  },
  { key: "lift", name: "Lift", unit: "multiplier", aliases: ["Expected lift", "Promotion lift"] },
] as const satisfies readonly Column[];

type StockKey = KeyKind | (typeof COLUMNS)[number]["key"];
const WORDS = new Vocabulary<StockKey>([...KEY_COLUMNS, ...COLUMNS]);

/** A greater lift is more likely a percentage. */
export const MOST_LIFT = 10;

/** In units. Each is absent where its cell is empty. */
export type Count = Partial<Record<(typeof COLUMNS)[number]["key"], number>>;

export class StockTable extends KeyedTable<StockKey> {
  /** Throws an `InputError` for what is wrong with the whole table. */
  constructor(grid: Grid, facts: SourceFacts = {}) {
    if (!isStock(grid))
      throw new InputError(
        "The stock table needs the columns Item and On hand. It may have On order and Lift.",
      );
    super(grid, WORDS, facts);
  }

  /** Throws an `InputError` for a cell that is negative or unreadable. */
  countIn(row: number, pack: number): Count {
    const [onHand, onOrder, lift] = COLUMNS.map(({ key }) => this.number(key, row, pack));
    if (lift && lift > MOST_LIFT)
      throw new InputError(
        `Lift is ${show(lift)}; it must be at most ${MOST_LIFT}. Type 1.2 for a fifth more.`,
      );
    // Some builds of Excel pass an empty cell as 0.
    return { onHand, onOrder, lift: lift || undefined };
  }
}

/** Whether a table has items and their counts. A history with a column of stock has too. */
export function isStock(head: Grid): boolean {
  const table = attempt(() => new KeyedTable(head.slice(0, 250), WORDS, {}));
  if (table instanceof ToolkitError) return !(table instanceof InputError && table.kind === "noTable");
  return table.reader.has("onHand") && (table.keyColumns.length > 0 || table.rows.length === 1);
}
