// The model's inputs from what a planner knows.
import { finding, type Finding } from "../findings";
import { attempt, listOf, show, ToolkitError, type InputErrorKind } from "../model/errors";
import { definitionOf, mention, titled, type ValueKey, type Values } from "../model/figures";
import { INPUT, type Scenario } from "../model/inputs";
import { naming, type Message } from "../model/message";
import { DAYS_IN, daysInPeriod, isPeriod } from "../model/periods";
import { problemsOf, withTruckShare } from "../model/scenario";
import { hasCapacityLimit, STAND_IN } from "../model/stand-ins";
import { wholeDays } from "../store/trial/inputs";
import { todaysDays } from "../store/trial/weekdays";
import { demandFromElasticity, fitPreservation, fitSpoilage } from "./fits";
import { takeFromHistory, variabilityFor } from "./from-history";
import type { HistoryFit } from "./history";

export const DEFAULT_PRICE_CHANGE = 0.1;

export interface Estimated {
  /** The model's inputs, with today's figures and the store's. */
  values: Values;
  /** What the table and the history gave, before anything was worked out or assumed. */
  given: Values;
  /** What was assumed. */
  findings: Finding[];
  problems: { key?: ValueKey; message: Message; kind?: InputErrorKind }[];
}

/** Whether there is no vendor to speak of: it sells at cost, has no other cost, and no limit. */
export function plansAlone(inputs: Partial<Scenario>): boolean {
  const { c, w, k_v, h_v, delta } = inputs;
  return c === w && k_v === 0 && h_v === 0 && delta === 0 && !hasCapacityLimit(inputs);
}

export function holdsPrice({ p_min, p_max }: Partial<Scenario>): boolean {
  return p_max !== undefined && p_min === p_max;
}

/** The share of today's waste that reaches its date unsold, where a ledger, the user or a life of one day tells. */
export function unsoldShareOf({ unsold_today, l = 0, period }: Values): number | undefined {
  return unsold_today ?? (wholeDays(l * daysInPeriod(period)) === 1 ? 1 : undefined);
}

/** What an estimate cannot do without, given what is there. */
export function stillNeeded(has: (key: ValueKey) => boolean, spoils = true): ValueKey[] {
  const line = has("a") && has("b");
  // A table in the model's own terms may leave the spoilage scale at its default.
  const fitsWaste = !has("kappa") && (!line || has("waste_today"));
  const needs: [ValueKey, boolean][] = [
    ["p_today", !line],
    ["sales_today", !line],
    ["w", !has("c") || has("k_v") || has("h_v")],
    ["l", true],
    ["k_b", !has("k_truck")],
    ["waste_today", fitsWaste],
    ["T_today", fitsWaste && spoils && !has("deliveries_today") && !has("days_today")],
  ];
  return needs.filter(([key, needed]) => needed && !has(key)).map(([key]) => key);
}

/** A name in a planner's words, which for the wholesale price are not the model's. */
export function plannersName(key: ValueKey): string {
  return key === "w" ? "Purchase price" : definitionOf(key).name;
}

export function missingText(keys: readonly ValueKey[]): Message {
  if (keys.length === 1) return naming`${mention(keys[0], plannersName(keys[0]))} is missing.`;
  return `${listOf(keys.map(plannersName), "and")} are missing.`;
}

/** `given` is in the item's own period. Model inputs that it has are kept. */
export function estimateInputs(given: Values, fit?: HistoryFit): Estimated {
  const values = { ...given };
  const estimated: Estimated = { values, given, findings: [], problems: [] };
  const { findings, problems } = estimated;
  if (!isPeriod(values.period)) {
    const message = `Period is ${show(values.period ?? "")}; it must be day, week, month or year.`;
    return { ...estimated, problems: [{ key: "period", message }] };
  }
  const periodDays = DAYS_IN[values.period];
  // Stock systems write 0 for what they do not know, and none of these can really be 0.
  for (const key of ["a", "b", "P", "c", "w", "kappa", "p_max", "T_max", "elasticity"] as const)
    if (values[key] === 0) values[key] = undefined;
  if (values.deliveries_today) values.T_today ??= 1 / values.deliveries_today;
  if (fit && !fit.problem) takeFromHistory(estimated, fit, periodDays);
  estimated.given = { ...values };
  const unplanned = whyLeftOut(values, periodDays, fit);
  if (unplanned) return { ...estimated, problems: [{ message: unplanned, kind: "leftOut" }] };

  const has = (key: ValueKey): boolean =>
    key === "k_v" || key === "h_v" ? Boolean(values[key]) : values[key] !== undefined;
  const step = (key: ValueKey, work: () => void): void => {
    const error = attempt(work);
    if (error instanceof ToolkitError) problems.push({ key, message: error.wording });
  };
  step("days_today", () => deliveries(estimated, periodDays));
  const missing = stillNeeded(has, values.waste_today !== 0);
  for (const key of missing) {
    const fromHistory = fit?.problem && (key === "p_today" || key === "sales_today");
    problems.push({ key, message: fromHistory ? fit.notes : missingText(missing) });
  }
  step("elasticity", () => demand(estimated));
  step("T_today", () => spoilage(estimated));
  step("quote_removes", () => preservation(estimated));
  costs(estimated);
  if (problems.length === 0) problems.push(...problemsOf(withTruckShare(values, values.k_truck)));
  const full = withTruckShare(values, values.k_truck);
  const cv = fit && problems.length === 0 && given.cv === undefined && variabilityFor(full, fit, periodDays);
  if (typeof cv === "number") {
    values.cv = estimated.given.cv = cv;
    findings.push(finding("measuredVariability"));
  }
  if (fit?.problem && problems.length === 0) findings.push(finding("historyNotUsed", fit.notes));
  return estimated;
}

/** Stock systems write -1, 0, 999 or 9999 days for goods that keep. */
function whyLeftOut({ l, sales_today, a }: Values, periodDays: number, fit?: HistoryFit): string | undefined {
  const days = Number(((l ?? 1) * periodDays).toPrecision(9));
  if (l === -1 || [-1, 0, 999].includes(days) || days >= 9999)
    return `Left out, since a shelf life of ${show(l === -1 ? l : days)} means that it does not perish.`;
  if (fit?.ended && sales_today === undefined && a === undefined)
    return "Left out, since its history shows that it is no longer sold. To plan it, give its sales in the list.";
  return undefined;
}

/**
 * Today's time between deliveries from its days, and at most one delivery a day unless there are more today.
 * A table in the model's own terms keeps its freedom.
 */
function deliveries({ values, findings }: Estimated, periodDays: number): void {
  const { l = Infinity, days_today, T_min } = values;
  const mean = days_today === undefined ? undefined : 7 / todaysDays(days_today).length / periodDays;
  if (mean && values.T_today && Math.abs(mean / values.T_today - 1) > 0.2)
    findings.push(finding("daysDisagree"));
  if (mean) values.T_today ??= l > 0 ? Math.min(mean, l) : mean;
  if (T_min || !(l > 0) || (values.a !== undefined && values.b !== undefined)) return;
  values.T_min = Math.min(1 / periodDays, values.T_today ?? l, values.T_max ?? l, l);
  if (values.T_min === 1 / periodDays) findings.push(finding("dailyAtMost"));
}

function demand({ values, findings, problems }: Estimated): void {
  const { p_today: price, sales_today: sales, elasticity } = values;
  const line = values.a !== undefined && values.b !== undefined;
  if (line) values.demand_fit ??= "given";
  if (price === undefined || (!line && sales === undefined)) return;
  const held = !line && elasticity === undefined && values.a === undefined && values.b === undefined;
  if (!line && sales !== undefined) {
    const through = demandFromElasticity(price, sales, elasticity ?? STAND_IN.elasticity);
    // Either of a and b fixes the line through today's point.
    const b = values.b ?? (values.a === undefined ? through.b : (values.a - sales) / price);
    Object.assign(values, { a: values.a ?? sales + b * price, b });
    if (held) values.demand_fit = "none";
    else if (!values.demand_fit || values.demand_fit === "none") values.demand_fit = "given";
  }
  if (elasticity !== undefined) values.elasticity = Math.abs(elasticity);

  const change = held ? 0 : (values.p_change ?? DEFAULT_PRICE_CHANGE);
  const [low, high] = [price * (1 - change), price * (1 + change)].map((limit) =>
    Number(limit.toPrecision(13)),
  );
  if ((values.p_min ?? 0) > high || (values.p_max ?? Infinity) < low) {
    const why = held ? "without an elasticity it cannot move" : `it may move by only ${show(100 * change)}%`;
    problems.push({
      key: "p_today",
      message: naming`${titled("p_today")} of ${show(price)} is outside the price limits, and ${why}.`,
    });
  }
  values.p_min = Math.max(values.p_min ?? 0, low);
  values.p_max = Math.min(values.p_max ?? Infinity, high);
  findings.push(held ? finding("noElasticity") : finding("priceChange", change));
}

/** Only the waste that is not unsold at its date is spoilage. */
function spoilage({ values, findings, problems }: Estimated): void {
  const { waste_today: waste, T_today: cycle, l, period } = values;
  const unsold = values.unsold_today ?? 0;
  if (waste && (unsold > 0 || values.stock_ledger !== undefined)) findings.push(finding("steadyWaste"));
  if (cycle !== undefined && l && cycle > l * (1 + 1e-12)) {
    const message = naming`${titled("T_today")} is ${show(cycle)} ${period}s; it must be within the shelf life of ${show(l)}.`;
    problems.push({ key: "T_today", message });
  } else if (values.kappa === undefined && waste === undefined) {
    values.kappa = 1;
    findings.push(finding("noWasteGiven"));
  } else if (values.kappa === undefined && (waste === 0 || unsold === 1)) {
    values.kappa = STAND_IN.kappa;
    findings.push(finding("nothingSpoils"));
  } else if (values.kappa === undefined && waste && cycle && l && l > 0) {
    values.T_today = Math.min(cycle, l);
    values.kappa = fitSpoilage(waste * (1 - unsold), values.T_today, l);
  }
}

function preservation({ values, findings, problems }: Estimated): void {
  const { quote_cost: cost, quote_removes: removes } = values;
  if (values.y0 !== undefined) return;
  if (cost && removes && values.waste_today && unsoldShareOf(values) === 1) {
    values.y0 = 0;
    findings.push(finding("nothingToPreserve"));
  } else if (cost && removes) values.y0 = fitPreservation([[cost, removes]]);
  else if (cost || removes) {
    const key = cost ? "quote_removes" : "quote_cost";
    problems.push({
      key,
      message: naming`${missingText([key])} A quote needs both its cost and the spoilage that it removes.`,
    });
  } else {
    values.y0 = 0;
    findings.push(finding("noQuote"));
  }
}

/** A vendor of whom nothing is known sells at cost, with no other cost and no limit. A lone unit cost is the purchase price. */
export function withVendorDefaults({ w, c, k_v = 0, h_v = 0, delta = 0, P }: Values): Partial<Scenario> {
  return { w: w || c, c: c || w, k_v, h_v, delta, P: P || STAND_IN.P };
}

function costs({ values, findings, given }: Estimated): void {
  Object.assign(values, withVendorDefaults(values));
  values.accounting ??= "cash";
  if (values.k_truck !== undefined) values.k_b ??= 0;
  values.h_b ??= 0;
  values.K_d ??= 0;
  const alone = plansAlone(values);
  const zero = (["h_b", "K_d", "k_v", "h_v", "delta"] as const).filter(
    (key) => given[key] === undefined && (!alone || INPUT[key].group !== "Vendor"),
  );
  if (alone) findings.push(finding("plansAlone"));
  if (given.w === undefined && given.c !== undefined) findings.push(finding("costAsPrice"));
  if (!alone && given.c === undefined) findings.push(finding("priceAsCost"));
  if (!alone && given.P === undefined) findings.push(finding("noCapacityLimit"));
  if (zero.length > 0) findings.push(finding("takenAsZero", zero));
}
