import type { Measure } from "../../model/columns";
import { DAYS_IN } from "../../model/periods";
import type { Unit } from "./units";

/** The powers of time, goods and money in a measure. */
export interface Dimension {
  time: number;
  goods: number;
  money: number;
}

const powers = (time: number, goods: number, money: number): Dimension => ({ time, goods, money });
const NONE = powers(0, 0, 0);

export const DIMENSION: Record<Measure, Dimension> = {
  units: powers(0, 1, 0),
  "units per period": powers(-1, 1, 0),
  "units per period, per money": powers(-1, 2, -1),
  "deliveries per period": powers(-1, 0, 0),
  periods: powers(1, 0, 0),
  days: powers(1, 0, 0),
  "money per unit": powers(0, -1, 1),
  "money per unit per period": powers(-1, -1, 1),
  "money per period": powers(-1, 0, 1),
  "money per delivery": powers(0, 0, 1),
  "money per run": powers(0, 0, 1),
  money: powers(0, 0, 1),
  "per money a period": powers(1, 0, -1),
  share: NONE,
  multiplier: NONE,
  "paper or cash": NONE,
  text: NONE,
};

/** The measures that can be stated per delivery or run. */
const PER_EVENT: readonly Measure[] = ["money per delivery", "money per run", "share", "periods"];

export function isText(measure: Measure): boolean {
  return measure === "text" || measure === "paper or cash";
}

/** Whether a unit is of another kind than the measure. A time on a timeless measure is left to the caller. */
export function misfits(measure: Measure, unit: Unit): boolean {
  if (isText(measure)) return false;
  const { goods, money } = DIMENSION[measure];
  // "Units" is written under all kinds of heading, to say that there is nothing to convert.
  const counts = unit.goods !== undefined && (unit.goods !== "unit" || unit.perGoods === true);
  return (
    unit.foreign !== undefined ||
    (unit.money === true && money === 0 && !unit.percent) ||
    ((counts || unit.batch !== undefined) && goods === 0) ||
    (unit.perEvent === true && !PER_EVENT.includes(measure)) ||
    // A weight on a price, as in "W (kg)", needs a "per" or a currency.
    (counts && goods < 0 && !unit.perGoods && !unit.money && !inCases(unit)) ||
    (money < 0 && (inCases(unit) || (unit.scale ?? unit.batch) !== undefined))
  );
}

export function inCases(unit: Unit): boolean {
  return unit.goods === "case";
}

/** A value in this unit as one in periods of `periodDays`, single units and whole money. */
export function converted(
  value: number,
  measure: Measure,
  unit: Unit,
  periodDays: number | undefined,
  pack = 1,
): number {
  const { time, goods } = DIMENSION[measure];
  const target = measure === "days" ? DAYS_IN.day : periodDays;
  let result = value * (unit.scale ?? 1);
  if (unit.days && target && time !== 0 && unit.days !== target)
    result = time > 0 ? (result * unit.days) / target : (result * target) / unit.days;
  const size = (unit.batch ?? 1) * (inCases(unit) ? pack : 1);
  return goods > 0 ? result * size : goods < 0 ? result / size : result;
}
