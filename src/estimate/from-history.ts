// What a sales history gives an item. The list's own figures come first, except against a ledger that balances.
import { finding, type Finding } from "../findings";
import type { TodaysKey } from "../findings/estimate";
import { attempt, ToolkitError } from "../model/errors";
import { WEEKDAY_KEYS, type ValueKey, type Values } from "../model/figures";
import type { Inputs } from "../model/inputs";
import { withDefaults } from "../model/scenario";
import { solve } from "../solver/structures";
import type { HistoryFit } from "./history";
import { variabilityOver } from "./forecast-errors";

interface Item {
  values: Values;
  findings: Finding[];
}

/** The values that some of these fits give. */
export function keysGivenBy(fits: readonly HistoryFit[] = []): ValueKey[] {
  const kinds: [keys: readonly ValueKey[], isIn: (fit: HistoryFit) => unknown][] = [
    [["sales_today", "elasticity", "demand_fit"], () => true],
    [
      ["p_today", "p_lowest", "p_highest"],
      (fit) => fit.price ?? (fits.every(({ problem }) => problem) || undefined),
    ],
    [["cv"], ({ cv }) => cv],
    [["window"], ({ window }) => window],
    [WEEKDAY_KEYS, ({ weekdays, cv, cvs }) => weekdays ?? (cvs?.length === 1 ? undefined : cv)],
    [["fill_today"], ({ fill }) => fill],
    [["waste_today"], ({ waste }) => waste],
    [["kappa", "unsold_today", "stock_ledger"], ({ ledger }) => ledger],
    [["days_today"], ({ days }) => days],
    [["T_today"], ({ days, gap }) => (days ? undefined : gap)],
  ];
  return kinds.flatMap(([keys, isIn]) => (fits.some((fit) => isIn(fit) !== undefined) ? keys : []));
}

function takeDemand({ values, findings }: Item, fit: HistoryFit, periodDays: number): void {
  if (values.elasticity === undefined && values.a === undefined && values.b === undefined) {
    values.elasticity = fit.elasticity;
    values.demand_fit = fit.quality;
    if (fit.elasticity) [values.p_lowest, values.p_highest] = [fit.lowest, fit.highest];
  }
  values.p_today ??= fit.price;
  if (values.sales_today === undefined && fit.sales && !fit.ended) {
    const ratio = values.p_today && fit.price ? values.p_today / fit.price : 1;
    const move = ratio ** -Math.abs(values.elasticity ?? 0);
    values.sales_today = fit.sales * (fit.fill ?? 1) * move * (fit.perDay ? periodDays : 1);
    if (!fit.perDay) findings.push(finding("rowIsPeriod", values.period ?? "day"));
    if (Math.abs(ratio - 1) > 0.005) findings.push(finding("salesAtOtherPrice", fit.price ?? 0, move !== 1));
  }
  values.cv ??= fit.cv;
  values.window ??= fit.window;
  if (WEEKDAY_KEYS.every((key) => !values[key]))
    fit.weekdays?.forEach((factor, day) => (values[WEEKDAY_KEYS[day]] = factor));
}

function takeToday(
  { values, findings }: Item,
  { fill, waste, days, gap }: HistoryFit,
  periodDays: number,
): void {
  const take = <Key extends TodaysKey>(key: Key, value: Values[Key]): void => {
    if (value === undefined || values[key] !== undefined) return;
    values[key] = value;
    findings.push(finding("takenFromHistory", key));
  };
  take("fill_today", fill);
  take("waste_today", waste);
  if (values.days_today !== undefined || !gap) return;
  const cycle = gap / periodDays;
  if (!days) take("T_today", Math.min(cycle, values.l || cycle));
  else if (Math.abs(cycle / (values.T_today ?? cycle) - 1) < 0.2) take("days_today", days);
}

/** A list that is further from its ledger than this, in its share of waste or in the part of that unsold, is told so. */
const APART = { waste: 0.02, unsold: 0.1 };

function takeLedger({ values, findings }: Item, { ledger, waste = 0, fill }: HistoryFit): void {
  if (!ledger) return;
  const { unsold, kappa, stock } = ledger;
  const { waste_today = waste, unsold_today = unsold } = values;
  if (Math.abs(waste_today - waste) > APART.waste)
    findings.push(finding("ledgerOverWaste", waste, waste_today));
  if (waste > 0 && Math.abs(unsold_today - unsold) > APART.unsold)
    findings.push(finding("ledgerOverWord", unsold, unsold_today));
  findings.push(finding("fromLedger"));
  Object.assign(values, {
    waste_today: waste,
    unsold_today: unsold,
    stock_ledger: stock,
    kappa: kappa || undefined,
  });
  values.fill_today = fill ?? values.fill_today;
  values.T_today = values.days_today = values.deliveries_today = undefined;
}

/**
 * The history's variability for the days that this item's orders cover: its lead time and the steady model's cycle.
 * Undefined where it has one for all spans.
 */
export function variabilityFor(values: Values, { cvs }: HistoryFit, periodDays: number): number | undefined {
  if (!cvs || cvs.length === 1) return undefined;
  const best = attempt(() => solve(withDefaults(values as Inputs)));
  if (best instanceof ToolkitError) return undefined;
  const isStanding = (values.l ?? 0) * periodDays < 2;
  return variabilityOver(cvs, isStanding ? 1 : (values.lead ?? 1) + Math.max(1, best.T * periodDays));
}

export function takeFromHistory(item: Item, fit: HistoryFit, periodDays: number): void {
  takeDemand(item, fit, periodDays);
  takeLedger(item, fit);
  takeToday(item, fit, periodDays);
}
