// A history's deliveries and waste, read once the shelf lives are known.
import type { Loaded } from "../estimate/history";
import { readLedger, type Goods } from "../estimate/ledger";
import { finding } from "../findings";
import type { Values } from "../model/figures";
import { LONGEST_LIFE, wholeDays } from "../store/trial/inputs";
import type { Task } from "../tasks/task";
import { fitted, type History } from "./history";
import { daysInPeriod } from "../model/periods";

/** Undefined without a shelf life that a schedule could have. */
export function goodsIn({ l = 0, period, fresh = 0 }: Values): Goods | undefined {
  const periodDays = daysInPeriod(period);
  const life = l * periodDays;
  return wholeDays(life) >= 1 && life <= LONGEST_LIFE ? { life, periodDays, fresh } : undefined;
}

function withLedger(loaded: Loaded, goods: Goods | undefined): Loaded {
  const reading = goods && readLedger(loaded.series, goods);
  if (!reading) return loaded;
  if ("imbalance" in reading)
    return { ...loaded, findings: [...loaded.findings, finding("ledgerUnbalanced", reading.imbalance)] };
  return { ...loaded, series: reading.series, supply: { ...loaded.supply, ledger: reading.ledger } };
}

/**
 * A daily history that records deliveries and waste, fitted again with the days that its running balance shows to
 * have run out. Any other comes back as it is. `goodsOf` tells of the history's item at a place.
 */
export function* withLedgers(history: History, goodsOf: (place: number) => Goods | undefined): Task<History> {
  const records = history.items.some(({ fit }) => fit.waste !== undefined && fit.gap !== undefined);
  if (!records || !history.timing.dated) return history;
  const items = history.items.map((item, place) => ({
    ...item,
    load: (until?: number) => withLedger(item.load(until), goodsOf(place)),
  }));
  return yield* fitted({ ...history, items }, history.until);
}
