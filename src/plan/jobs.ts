// What scheduling needs to know of one item.
import { unfoundedPrice, untriedPrice } from "../analysis/notes";
import { thatApply } from "../findings";
import type { Figures } from "../model/figures";
import type { Scenario } from "../model/inputs";
import type { Structure } from "../solver/structures";
import { type Advice } from "../store/advice";
import { type Quote, type StoreInputs } from "../store/trial/inputs";
import { textOf } from "../tables/cells/cell";
import { isKey } from "../tables/layout/keys";
import { scenarioOf, type Reading } from "../tables/scenario/reading";
import { picked, storeInputsOf } from "../tables/scenario/store-inputs";
import type { ItemTable } from "../tables/scenario/table";
import type { KnownSlot } from "../tables/layout/slots";
import type { ItemKey } from "../tables/scenario/vocabulary";
import type { Item, Items } from "./items";

export interface Job {
  scenario: Scenario;
  given: StoreInputs;
  quotes: Quote[];
  structure: Structure;
  /** The prices that its demand was fitted to. */
  observed: Figures;
}

/** What a quote may call an item: its name, a part of that, or any key in its row. */
export function namesOf({ reader }: ItemTable, { row, name, labels }: Item): string[] {
  const keys = reader.layout.slots
    .filter(({ key }) => isKey(key))
    .map((slot) => textOf(reader.cell(slot, row)));
  return [name, ...name.split(" / "), ...labels.store.split(" / "), ...keys];
}

/** The columns, such as a code or a brand, by which a quote may call some item and which its name does not repeat. */
export function codeSlots(items: Items): KnownSlot<ItemKey>[] {
  const { reader } = items.table;
  const all = Array.from({ length: items.count }, (_, index) => items.item(index));
  const addsTo = (slot: KnownSlot<ItemKey>, { name, row }: Item): boolean =>
    !["", name, ...name.split(" / ")].includes(textOf(reader.cell(slot, row)));
  return reader.known.filter(
    (slot) => isKey(slot.key) && slot.key !== "store" && all.some((item) => addsTo(slot, item)),
  );
}

/** Throws an `InputError` for the item's first problem. */
export function jobOf(
  reading: Pick<Reading, "values" | "problems" | "unread" | "truckShare">,
  structure: Structure,
  quotes: Quote[] = [],
): Job {
  const observed = picked(reading.values, ["p_lowest", "p_highest", "p_today"]);
  return { scenario: scenarioOf(reading), given: storeInputsOf(reading), quotes, structure, observed };
}

export function withPriceFindings(best: Advice, { scenario, observed }: Job): Advice {
  const onPrice = thatApply([unfoundedPrice(scenario), untriedPrice(best.p, observed)]);
  return { ...best, findings: [...onPrice, ...best.findings] };
}
