// A history's deliveries and waste, read once the shelf lives are known.
import type { HistoryItem } from "../estimate/history";
import { readLedger, withRunOuts, type Goods, type LedgerReading } from "../estimate/ledger";
import { finding } from "../findings";
import type { Values } from "../model/figures";
import { LONGEST_LIFE, wholeDays } from "../store/trial/inputs";
import { daysInPeriod } from "../model/periods";

/** Undefined without a shelf life that a schedule could have. */
export function goodsIn({ l = 0, period, fresh = 0 }: Values): Goods | undefined {
  const periodDays = daysInPeriod(period);
  const life = l * periodDays;
  return wholeDays(life) >= 1 && life <= LONGEST_LIFE ? { life, periodDays, fresh } : undefined;
}

/** Loads an item's rows with the days that its running balance shows to have run out, or with a finding if it does not balance. */
export function withLedger(load: HistoryItem["load"], goods: Goods | undefined): HistoryItem["load"] {
  // Rows are too many to keep, but what their ledger shows is little, and dear to work out.
  const readings = new Map<number | undefined, LedgerReading | undefined>();
  return (until) => {
    const loaded = load(until);
    if (!readings.has(until)) readings.set(until, goods && readLedger(loaded.series, goods));
    const reading = readings.get(until);
    if (!reading) return loaded;
    if ("imbalance" in reading)
      return { ...loaded, findings: [...loaded.findings, finding("ledgerUnbalanced", reading.imbalance)] };
    const supply = { ...loaded.supply, ledger: reading.ledger };
    return { ...loaded, series: withRunOuts(loaded.series, reading.runOuts), supply };
  };
}
