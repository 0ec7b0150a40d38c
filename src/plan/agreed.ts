// A plan as the table of agreed schedules, from which orders are made without planning again.
import { finding, remarksOf, wordsOf, type Remark } from "../findings";
import { InputError, ToolkitError } from "../model/errors";
import { WEEKDAY_KEYS } from "../model/figures";
import { combinedQuote } from "../model/quote";
import type { Advice } from "../store/advice";
import { ruleOf } from "../store/order";
import { createStore, type Schedule, type Store } from "../store/trial/inputs";
import { formatPattern, patternIn } from "../store/trial/patterns";
import { textOf } from "../tables/cells/cell";
import { comparable, isKey, namesProduct, type KeyKind } from "../tables/layout/keys";
import { agreedGrid, isAgreed, type Agreed, type AgreedRow, AgreedTable } from "../tables/orders/agreed";
import { isTrialKey } from "../tables/scenario/store-inputs";
import type { Task } from "../tasks/task";
import { readPlan, withSchedules, type Plan, type ScheduleOptions, type Tables } from ".";
import type { SoldItem } from "./history";
import { itemName, type Item, type Items } from "./items";
import { jobOf } from "./jobs";

type KeyColumn = { kind: KeyKind; texts: string[] };

/** What the table takes of a schedule, and of a plan. */
type Levels = Schedule & Pick<Advice, "demand" | "window" | "shared" | "before" | "asToday">;
export type Agreeable = Pick<Plan, "items" | "fits"> & { schedules: readonly (Levels | ToolkitError)[] };

/** A limit of this many times a level never binds. */
const FAR_ABOVE = 100;

/** One item's schedule. Goods are taken to be counted unless `whole` says otherwise. */
function agreedFor(store: Store, advice: Levels, whole = true): Agreed {
  const { levels, demand, window, before } = advice;
  const rule = ruleOf(store, { ...advice, quote: combinedQuote(advice.quote, advice.shared) }, demand);
  const limit = (most: number, day: number): number =>
    most > FAR_ABOVE * levels[day] ? Infinity : whole && !rule.pack ? Math.max(1, Math.floor(most)) : most;
  const own = { whole, cost: store.scenario.w, planned: before?.demand ?? demand, window };
  return {
    ...rule,
    ...own,
    largest: rule.largest.map(limit),
    factors: store.factors,
    life: store.life,
    fresh: store.fresh,
  };
}

/** An item's schedule, or the note that it has no levels. An earlier row hands on its whole units and its week. */
export function termsOf(
  store: Store,
  advice: Levels,
  earlier?: Agreed | ToolkitError,
  sold?: SoldItem,
): Pick<AgreedRow, "agreed" | "notes"> {
  if (advice.asToday) return { notes: wordsOf(finding("orderAsToday", formatPattern(patternIn(advice)))) };
  const old = earlier instanceof ToolkitError ? undefined : earlier;
  const agreed = agreedFor(store, advice, old?.whole ?? sold?.series().quantity.every(Number.isInteger));
  return { notes: "", agreed: old && old.weeks > 1 ? { ...agreed, anchor: old.anchor } : agreed };
}

/** A report keeps no link from an item to its history but the figures of its fit, which tell the name there. */
function namesInFits(all: Item[], fits: Plan["fits"] = []): KeyColumn {
  const names = new Map<string, string>();
  for (const { item, weekdays, elasticity } of fits)
    for (const figures of [weekdays, elasticity].filter(Boolean).map(String))
      names.set(figures, names.has(figures) ? "" : item);
  const nameOf = ({ values }: Item): string =>
    names.get(String(WEEKDAY_KEYS.map((key) => values[key]))) || (names.get(String(values.elasticity)) ?? "");
  return { kind: "sku", texts: all.map(nameOf) };
}

/** The names, and each other key of the list, the history or an earlier table that says something new. */
function keysOf(
  items: Items,
  all: Item[],
  sold: (SoldItem | undefined)[],
  earlier: KeyColumn[],
): KeyColumn[] {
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
      (other.kind === kind || namesProduct(kind)) &&
      texts.every((text, index) => !text || comparable(text) === comparable(other.texts[index]));
    if (texts.some(Boolean) && !kept.some(repeats)) kept.push({ kind, texts });
  }
  return kept;
}

/** The header and a row for each item. An `earlier` table hands on what a plan without its history cannot know. */
export function agreedTable(
  { items, fits, schedules }: Agreeable,
  earlier?: AgreedTable,
): (string | number)[][] {
  const all = schedules.map((_, index) => items.item(index));
  const sold = all.map((item) => (item.fit?.problem ? undefined : item.sold));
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
  const columns = keysOf(items, all, sold, earlier || items.history ? oldKeys : [namesInFits(all, fits)]);
  const rows = schedules.map((advice, index): AgreedRow => {
    const row = {
      keys: columns.map(({ texts }) => texts[index]),
      supplier: all[index].labels.supplier,
      notes: "",
    };
    if (advice instanceof ToolkitError) return { ...row, notes: advice.message };
    const { scenario, given } = jobOf({ ...all[index], truckShare: undefined }, "integrated");
    return { ...row, ...termsOf(createStore(scenario, given), advice, before[index]?.agreed, sold[index]) };
  });
  return agreedGrid(
    columns.map(({ kind }) => kind),
    rows,
  );
}

/** The list itself if it is a table of agreed schedules. An item list is planned first. */
export function* agreedOf(
  tables: Tables,
  { period, ...options }: ScheduleOptions & { period?: string } = {},
): Task<{ table: AgreedTable; remarks: Remark[] }> {
  const { grid } = tables.list;
  const { shared = [], mark, delimiter, date1904 } = tables.list.options;
  if (isAgreed(grid)) {
    if (!tables.quotes && shared.length === 0)
      return { table: new AgreedTable(grid, { mark, delimiter, date1904 }), remarks: [] };
    throw new InputError(
      "Shared values and quotes are for planning. To change an agreed schedule, edit its row.",
    );
  }
  const plan = yield* withSchedules(yield* readPlan(tables, { period, uses: isTrialKey }), options);
  const remarks = [...plan.remarks, ...remarksOf([finding("plannedFirst")])];
  return { table: new AgreedTable(agreedTable(plan)), remarks };
}
