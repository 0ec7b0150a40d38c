// Which item each line of a history belongs to.
import { cellOf, textOf } from "../cells/cell";
import { namesProduct } from "../layout/keys";
import { MOST_ITEMS, tooManyItems } from "../layout/sizes";
import { totalLabel } from "../layout/totals";
import type { HistoryColumns } from "./columns";
import type { Owner } from "./figures";

export interface LedgerItem extends Owner {
  /** The texts of its key columns, then of its labels. */
  keys: string[];
  lines: number;
  /** How much its name looks like a total's. */
  total: ReturnType<typeof totalLabel>;
}

interface Branch {
  next?: Map<unknown, Branch>;
  id: number;
}

export const keyIn = (raw: unknown): unknown => (typeof raw === "object" ? textOf(cellOf(raw)) : raw);

export class ItemIndex {
  private readonly tree: Branch = { id: -1 };
  private readonly itemIds = new Map<string, number>();

  /** An item that is met for the first time is added to `items`. */
  constructor(
    private readonly columns: HistoryColumns,
    private readonly items: LedgerItem[],
  ) {}

  /** A tree of the raw cells finds an item without joining texts for every line. */
  itemOf(line: readonly unknown[]): number {
    const { keys, labels } = this.columns;
    let branch = this.tree;
    for (const { index, key } of keys) {
      let raw = keyIn(line[index]);
      // Tills leave the code blank for items that have none.
      if (!raw && key === "sku" && labels.length > 0) raw = `\n${textOf(cellOf(line[labels[0].index]))}`;
      const next = (branch.next ??= new Map<unknown, Branch>());
      branch = next.get(raw) ?? (next.set(raw, { id: -1 }).get(raw) as Branch);
    }
    if (branch.id >= 0) return branch.id;
    const texts = [...keys, ...labels].map(({ index }) => textOf(cellOf(line[index])));
    const isCoded = keys.every(({ key }, part) => key !== "sku" || texts[part]);
    const identity = texts
      .slice(0, keys.length + (isCoded ? 0 : 1))
      .join("\n")
      .normalize("NFKC")
      .toLowerCase();
    const known = this.itemIds.get(identity);
    if (known !== undefined) return (branch.id = known);
    if (this.items.length === MOST_ITEMS) throw tooManyItems();
    // Total is also a brand.
    const marks = [...keys, ...labels].map(({ key }, part) => {
      const mark = totalLabel(texts[part]);
      return mark && key === "brand" && keys.some((other) => namesProduct(other.key)) ? "likely" : mark;
    });
    this.itemIds.set(identity, this.items.length);
    this.items.push({ keys: texts, lines: 0, total: marks.includes("sure") ? "sure" : marks.find(Boolean) });
    return (branch.id = this.items.length - 1);
  }
}
