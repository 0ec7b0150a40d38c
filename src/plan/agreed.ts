// A plan as the table of agreed schedules, from which orders are made without planning again.
import { ToolkitError } from "../model/errors";
import { combinedQuote } from "../model/quote";
import type { Advice } from "../store/advice";
import { ruleOf } from "../store/order";
import { createStore, type Store } from "../store/trial/inputs";
import { textOf } from "../tables/cells/cell";
import { comparable, isKey, type KeyKind } from "../tables/layout/keys";
import { agreedGrid, type Agreed, type AgreedRow, type AgreedTable } from "../tables/orders/agreed";
import type { Plan } from ".";
import type { History } from "./history";
import { itemName, type Item, type Items } from "./items";
import { jobOf } from "./jobs";
import type { Schedules } from "./sharing";

type Sales = History["items"][number];
type KeyColumn = { kind: KeyKind; texts: string[] };

/** A limit of this many times a level never binds. */
const FAR_ABOVE = 100;

/** One item's schedule. Goods are taken to be counted unless `whole` says otherwise. */
export function agreedFor(store: Store, advice: Advice, whole = true): Agreed {
  const { levels, demand, window, before } = advice;
  const rule = ruleOf(store, { ...advice, quote: combinedQuote(advice.quote, advice.shared) }, demand);
  const limit = (most: number, day: number): number =>
    most > FAR_ABOVE * levels[day] ? Infinity : whole && !rule.pack ? Math.max(1, Math.floor(most)) : most;
  const own = { whole, cost: store.scenario.w, planned: before?.demand ?? demand, window };
  return { ...rule, ...own, largest: rule.largest.map(limit), factors: store.factors };
}

/** The names, and each other key of the list, the history or an earlier table that says something new. */
function keysOf(items: Items, all: Item[], sold: (Sales | undefined)[], earlier: KeyColumn[]): KeyColumn[] {
  const { reader } = items.table;
  const names = all.map(itemName);
  const withoutStore = ({ labels }: Item, index: number): string =>
    names[index]
      .split(" / ")
      .filter((part) => !labels.store.split(" / ").includes(part))
      .join(" / ");
  const candidates = [
    ...reader.layout.slots.map((slot) => ({
      kind: slot.key,
      texts: isKey(slot.key) ? all.map(({ row }) => textOf(reader.cell(slot, row))) : [],
    })),
    ...(items.history?.keyColumns ?? []).map(({ key }, part) => ({
      kind: key,
      texts: sold.map((sales) => sales?.keys[part] ?? ""),
    })),
    ...earlier,
    { kind: "name", texts: all.map(withoutStore) },
  ].filter((column): column is KeyColumn => isKey(column.kind));
  const kept: KeyColumn[] = [{ kind: "item", texts: names }];
  for (const { kind: given, texts } of candidates) {
    const kind = given === "item" ? "name" : given;
    const repeats = (other: KeyColumn): boolean =>
      (other.kind === kind || kind === "name") &&
      texts.every((text, index) => !text || comparable(text) === comparable(other.texts[index]));
    if (texts.some(Boolean) && !kept.some(repeats)) kept.push({ kind, texts });
  }
  return kept;
}

/** The header and a row for each item. An `earlier` table hands on what a plan without its history cannot know. */
export function agreedTable(
  { items, schedules }: Plan & Schedules,
  earlier?: AgreedTable,
): (string | number)[][] {
  const all = schedules.map((_, index) => items.item(index));
  const byFit = new Map(items.history?.items.map((sales) => [sales.fit, sales]));
  const sold = all.map(({ fit }) => (fit && !fit.problem ? byFit.get(fit) : undefined));
  const byName = new Map(
    earlier?.items.map(({ name, agreed }, index) => [
      name,
      { agreed, keys: earlier.keysIn(earlier.rows[index]) },
    ]),
  );
  const before = all.map((item, index) => byName.get(itemName(item, index)));
  const oldKeys = (earlier?.keyColumns ?? []).map(({ key }, part) => ({
    kind: key,
    texts: before.map((old) => old?.keys[part] ?? ""),
  }));
  const columns = keysOf(items, all, sold, oldKeys);
  const rows = schedules.map((advice, index): AgreedRow => {
    const row = {
      keys: columns.map(({ texts }) => texts[index]),
      supplier: all[index].labels.supplier,
      notes: "",
    };
    if (advice instanceof ToolkitError) return { ...row, notes: advice.message };
    const { scenario, given } = jobOf({ ...all[index], truckShare: undefined }, "integrated");
    const old = before[index]?.agreed instanceof ToolkitError ? undefined : before[index]?.agreed;
    const whole = old?.whole ?? sold[index]?.series().quantity.every(Number.isInteger);
    const agreed = agreedFor(createStore(scenario, given), advice, whole);
    return { ...row, agreed: old && old.weeks > 1 ? { ...agreed, anchor: old.anchor } : agreed };
  });
  return agreedGrid(
    columns.map(({ kind }) => kind),
    rows,
  );
}
