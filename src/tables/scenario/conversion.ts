// From the unit that a user wrote to the scenario's own.
import { finding, thatApply, type Finding } from "../../findings";
import { InputError } from "../../model/errors";
import type { Message } from "../../model/message";
import { DAYS_IN, isPeriod } from "../../model/periods";
import type { Amount } from "../cells/amounts";
import { converted, DIMENSION, inCases, misfits } from "../cells/measures";
import { isTimed, unitsOf } from "./implied-period";
import type { KnownSlot, Slot } from "../layout/slots";
import type { Seen, Survey } from "./survey";
import { mergeUnits, type Unit } from "../cells/units";
import { ITEM_WORDS, type ItemKey } from "./vocabulary";

/** What an item's other cells contribute to a conversion. */
export interface Basis {
  period: string | undefined;
  pack: number | undefined;
  /** What a holding cost in percent is a share of. */
  worth: number | undefined;
}

/** Under a % heading, bare numbers are percents if any is 1 or more. Excel passes a formatted 8% as 0.08. */
function inPercents(slot: Slot, seen: Seen | undefined): boolean {
  return slot.unit.percent === true && (seen?.largest ?? 0) >= 1;
}

/** An amount in the scenario's units. Throws an `InputError`, in which `found` says what the cell is and holds. */
export function convert(
  slot: KnownSlot<ItemKey>,
  amount: Amount,
  seen: Seen | undefined,
  { period, pack, worth }: Basis,
  found: () => Message,
): number {
  const measure = ITEM_WORDS.column[slot.key].unit;
  const { time, goods, money } = DIMENSION[measure];
  const refuse = (why: string): InputError => new InputError([found(), why]);
  let { value } = amount;
  let unit = mergeUnits(slot.unit, amount.unit);
  if (value === 0) return 0;
  if (misfits(measure, amount.unit) || (time === 0 && amount.unit.days && amount.unit.period !== period))
    throw refuse(`; it must be in ${measure}.`);

  if (unit.percent) {
    if (!amount.unit.percent && inPercents(slot, seen)) value /= 100;
    if (measure === "money per unit per period" && !(amount.unit.money && !amount.unit.percent)) {
      if (!unit.days) throw refuse(", a percent, but per what time? Write it as in 25% per year.");
      if (worth === undefined) throw refuse(", a percent of a cost that is missing.");
      value *= worth;
      unit = { days: unit.days };
    } else if (money > 0 || (money === 0 && (time !== 0 || goods !== 0)))
      throw refuse(`, a percent; it must be in ${measure}.`);
  }
  if (slot.key === "sales_today" && !unit.days && /\d|[ymq]td|total/i.test(unit.unknown ?? ""))
    throw refuse(", but over how long? Head it as in Sales per year.");
  if (goods !== 0 && inCases(unit) && slot.key === "pack") return value;
  if (goods !== 0 && inCases(unit) && !pack)
    throw refuse(" by the case. Give Case pack, the units in a case.");
  const periodDays = isPeriod(period) ? DAYS_IN[period] : undefined;
  if (unit.days && isTimed(slot) && !periodDays)
    throw refuse(
      ` by the ${unit.period}. Give Period (day, week, month or year), the one for inputs with no unit.`,
    );
  return converted(value, measure, unit, periodDays, pack);
}

function timeText({ period = "day", days = 1 }: Unit, power: number): string {
  const times = Number((days / DAYS_IN[period]).toPrecision(6));
  if (power > 0) return times === 1 ? `${period}s` : `spans of ${times} ${period}s`;
  return times === 1 ? `per ${period}` : `per ${times} ${period}s`;
}

/** What the cells of a table state, and its period, which is undefined where items differ in it. */
type Surveyed = Pick<Survey, "seen"> & { period: string | undefined };

/** What was done to a slot's numbers, in a few words each. */
export function conversionsOf(slot: KnownSlot<ItemKey>, { seen, period }: Surveyed): string[] {
  const measure = ITEM_WORDS.column[slot.key].unit;
  const { time, goods } = DIMENSION[measure];
  const target = measure === "days" ? "day" : period;
  const to = isPeriod(target)
    ? timeText({ period: target, days: DAYS_IN[target] }, time)
    : "each item's period";
  const steps = unitsOf(slot, seen).flatMap((unit) => [
    unit.percent &&
      unit.days &&
      measure === "money per unit per period" &&
      `from a share of the ${slot.key === "h_v" ? "vendor's unit cost" : "purchase price"} to money`,
    time !== 0 && unit.days && timeText(unit, time) !== to && `from ${timeText(unit, time)} to ${to}`,
    goods !== 0 && inCases(unit) && slot.key !== "pack" && "from cases to units, by Case pack",
    goods !== 0 && unit.batch && `from lots of ${unit.batch} to units`,
    unit.scale && `at ${unit.scale.toLocaleString("en-US")} times the number written`,
  ]);
  return [...new Set(steps.filter((step) => typeof step === "string"))];
}

/** The conversions and assumptions in one slot. */
export function findingsOn(slot: KnownSlot<ItemKey>, { seen, period }: Surveyed): Finding[] {
  const cells = seen.get(slot);
  if (!cells) return [];
  const { label } = slot;
  const steps = conversionsOf(slot, { seen, period });
  const units = unitsOf(slot, seen);
  const isMixed =
    units.some(({ days }) => !days) && units.some((unit) => unit.days && unit.period !== period);
  const measure = units.find(({ goods }) => goods && goods !== "unit" && goods !== "case")?.goods;
  return thatApply([
    steps.length > 0 && finding("converted", label, steps),
    slot.unit.percent &&
      cells.largest > 0 &&
      finding(inPercents(slot, cells) ? "readAsPercents" : "readAsFractions", label, cells.largest),
    isTimed(slot) && isMixed && finding("cellsWithoutUnit", label, period ?? "period"),
    measure !== undefined && finding("byMeasure", label, measure),
    cells.dashes > 0 && finding("dashes", label),
  ]);
}
