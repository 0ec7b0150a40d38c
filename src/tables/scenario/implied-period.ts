// The one period in which a table's inputs are taken.
import { quoted } from "../../findings/phrases";
import { InputError } from "../../model/errors";
import { isInput } from "../../model/figures";
import { USUAL_PERIODS, type Period } from "../../model/periods";
import { DIMENSION } from "../cells/measures";
import type { KnownSlot, Slot } from "../layout/slots";
import type { Seen } from "./survey";
import { mergeUnits, type Unit } from "../cells/units";
import { ITEM_WORDS, type ItemKey } from "./vocabulary";

/** Every unit in which a slot has a value. */
export function unitsOf(slot: Slot, seen: ReadonlyMap<Slot, Seen>): Unit[] {
  return [...(seen.get(slot)?.units.values() ?? [])].map((unit) => mergeUnits(slot.unit, unit));
}

/** Whether a slot's values depend on the period. A lead time is always in days. */
export function isTimed({ key }: KnownSlot<ItemKey>): boolean {
  const measure = ITEM_WORDS.column[key].unit;
  return DIMENSION[measure].time !== 0 && measure !== "days";
}

export interface Implied {
  period?: Period;
  /** The heading that it follows from. */
  from?: string;
  /** Why the units do not tell. */
  conflict?: InputError;
}

/** The unit of demand, or else the one unit that the inputs state. */
export function impliedPeriod(slots: readonly KnownSlot<ItemKey>[], seen: ReadonlyMap<Slot, Seen>): Implied {
  const tiers: ((key: ItemKey) => boolean)[] = [(key) => key === "a", (key) => key === "b", isInput];
  for (const [tier, counts] of tiers.entries()) {
    const stated = slots
      .filter((slot) => counts(slot.key) && isTimed(slot))
      .flatMap((slot) =>
        unitsOf(slot, seen).flatMap(({ period }) => (period ? [{ period, from: slot.label }] : [])),
      );
    if (stated.length === 0) continue;
    const [first] = stated;
    const other = stated.find(({ period }) => period !== first.period);
    // Nobody means sales per hour by giving a shelf life in hours.
    const usual = tier < 2 || USUAL_PERIODS.some((period) => period === first.period);
    if (!other && usual) return first;
    const second =
      other && ` and ${other.from === first.from ? "" : `${quoted(other.from)} `}by the ${other.period}`;
    return {
      conflict: new InputError(
        `${quoted(first.from)} goes by the ${first.period}${second ?? ""}. Give Period (day, week, month or year), the one for inputs with no unit.`,
        "missing",
      ),
    };
  }
  return {};
}
