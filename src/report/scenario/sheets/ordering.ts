// Orders and Agreed, for a report on one item.
import { ToolkitError } from "../../../model/errors";
import { termsOf } from "../../../plan/agreed";
import { solvedFor } from "../../../results/schedule-views";
import type { KeyKind } from "../../../tables/layout/keys";
import { agreedGrid } from "../../../tables/orders/agreed";
import { attemptTask, type Task } from "../../../tasks/task";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { orderingSheets } from "../../orders";
import type { Context } from "../context";

export function* itemOrdering(
  names: Record<"Orders" | "Agreed", string>,
  { store, quotes, outline }: Context,
): Task<{ orders: SheetBuilder; agreed: SheetBuilder }> {
  const { name, currency, sales, ordering } = outline;
  const solved = yield* attemptTask(solvedFor(store?.value, quotes?.value));
  // The item is known in its history by the keys that it has there, or had on an earlier sheet.
  const earlier = ordering?.agreed;
  const sold = sales?.history.items[sales.item];
  const columns = (sales?.history ?? earlier)?.keyColumns ?? [];
  const texts = sold?.keys ?? earlier?.keysIn(earlier.rows[0]) ?? [];
  const own = earlier?.items[0].name || name || "The item";
  const keys = columns
    .map(({ key }, part) => ({ kind: (key === "item" ? "name" : key) as KeyKind, text: texts[part] }))
    .filter(({ text }) => text && text !== own);
  const row = {
    keys: [own, ...keys.map(({ text }) => text)],
    supplier: earlier?.items[0].supplier ?? "",
    ...(solved instanceof ToolkitError
      ? { notes: solved.message }
      : termsOf(solved.store, solved.best, earlier?.items[0].agreed, sold)),
  };
  const planned = agreedGrid(["item", ...keys.map(({ kind }) => kind)], [row]);
  return yield* orderingSheets(names, planned, currency, sales?.history, ordering);
}
