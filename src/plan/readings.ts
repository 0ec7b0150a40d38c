// How the tables were read, for a user to check and correct.
import { plannersName } from "../estimate/inputs";
import { isInput, type ValueKey } from "../model/figures";
import { wordsOf } from "../findings";
import type { ColumnUse } from "../tables/history/reading";
import type { HistoryKey } from "../tables/history/vocabulary";
import { textOf } from "../tables/cells/cell";
import { conversionsOf } from "../tables/scenario/conversion";
import type { ItemTable } from "../tables/scenario/table";
import { hasSeveralRows, missingInputs, nearMisses, type ItemReader } from "../tables/scenario/reading";
import type { KnownSlot, Slot } from "../tables/layout/slots";
import type { ItemKey } from "../tables/scenario/vocabulary";
import type { History } from "./history";
import { lackingIn } from "./estimated-items";
import { needsEstimate } from "./items";

export interface ColumnReading<Key extends string> {
  /** What a `Choice` calls it; a heading may stand twice. */
  id: string;
  heading: string;
  key: Key | undefined;
  first: string;
  /** What was done to it, or why it is not used. */
  comment: string;
}

/** A history's columns, each known by its place among them. */
export function historyReadings(columns: readonly ColumnUse[]): ColumnReading<HistoryKey>[] {
  return columns.map(({ label, key, first, reason }, place) => ({
    id: String(place),
    heading: label,
    key,
    first,
    comment: reason ? wordsOf(reason) : "",
  }));
}

export function itemReadings(reader: ItemReader, table: ItemTable | undefined): ColumnReading<ItemKey>[] {
  const slips = nearMisses(reader);
  const commentOn = (slot: Slot<ItemKey>): string => {
    const slip = slips.find(({ label }) => label === slot.label);
    if (slip) return `Did you mean ${plannersName(slip.key)}?`;
    const steps = slot.key && table ? conversionsOf(slot as KnownSlot<ItemKey>, table) : [];
    if (steps.length > 0) return `Converted ${steps.join(", and ")}.`;
    return slot.refused && !slot.refused.asked ? `Not used: ${slot.refused.reason}.` : "";
  };
  return reader.layout.slots.map((slot) => ({
    id: `Column ${slot.index + 1}`,
    heading: slot.label,
    key: slot.key,
    first: textOf(reader.cell(slot, reader.firstRow)),
    comment: commentOn(slot),
  }));
}

/** What the table's own columns lack, whatever has been typed for it since. Several items share a drop, whose cost is known where an order's is not. */
export function askedFor(
  own: ItemReader,
  history: History | undefined,
): { estimated: boolean; keys: ValueKey[] } {
  const estimated = needsEstimate(own, Boolean(history));
  const lacking = estimated ? lackingIn(own, history) : missingInputs(own);
  return { estimated, keys: lacking.map((key) => (key === "k_b" && hasSeveralRows(own) ? "k_truck" : key)) };
}

export function roleName(reader: ItemReader, key: ItemKey, estimated: boolean): string {
  return estimated && isInput(key) ? plannersName(key) : reader.nameOf(key);
}
