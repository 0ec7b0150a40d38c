// A plan from a history's earlier days alone, played on its later ones.
import { realDays } from "../estimate/real-days";
import { daysOf, type Day } from "../estimate/series";
import { finding, inCommon, paragraphOf, remarksOf, thatApply, type Finding, type Remark } from "../findings";
import { count } from "../findings/phrases";
import { InputError, isolated, show, ToolkitError } from "../model/errors";
import { sum } from "../model/lists";
import { combinedQuote } from "../model/quote";
import type { Advice } from "../store/advice";
import { replayed, WARM_UP, type PlayedDay, type RealDays } from "../store/replay";
import { objectiveOf } from "../store/schedule";
import { bookedFigures, type RunFigures } from "../store/trial/books";
import { createStore, type Store } from "../store/trial/inputs";
import type { Trial } from "../store/trial/run";
import type { Sales } from "../tables/history";
import { attemptTask, mapTask, type Task } from "../tasks/task";
import { isTrialKey } from "../tables/scenario/store-inputs";
import { readPlan, withSchedules, type ReadOptions, type ScheduleOptions, type Tables } from ".";
import { itemName, type Item, type Items } from "./items";
import { jobOf } from "./jobs";

/** The days that a history needs before the replayed ones, that an item needs, and that bring a report its replay. */
const NEEDED = { history: 28, item: 14, report: 84 };

/** Money and units are per period. */
export interface ItemReplay extends Pick<RunFigures, "total" | "sold" | "received" | "fill" | "waste"> {
  /** The price, which a replay holds. A report's sheet does not keep it. */
  p?: number;
  total_promised: number;
  fill_promised: number;
  waste_promised: number;
  /** What the store's books show that whoever decides earned on those days, and the plan beyond that. */
  today?: number;
  gain?: number;
  gain_promised?: number;
  notes: string;
}

export interface Replay {
  /** The first replayed day, counted from 1 January 1970. */
  first: number;
  /** All items together, on each replayed day. */
  days: PlayedDay[];
  rows: { name: string; result: ItemReplay | ToolkitError }[];
  /** The share of the items' days on which the store had run out, so that demand is an estimate. */
  ranOut: number;
  /** What holds for every item, and so is not in each one's notes. */
  notes: string;
}

export interface ReplayOptions
  extends Pick<ReadOptions, "period" | "estimate">, Omit<ScheduleOptions, "splits"> {
  /** How many of the last days are replayed. */
  days?: number;
}

type Played = ReturnType<typeof replayed>;

const isDaily = ({ timing }: Sales): boolean => timing.spacing === 1 && timing.length === 1 && timing.dated;
const lengthOf = ({ start, end }: Sales): number => end - start + 1;

export function bringsReplay(history: Sales | undefined): history is Sales {
  return history !== undefined && isDaily(history) && lengthOf(history) >= NEEDED.report;
}

/** By default the history's last quarter, in whole weeks from 4 to 13. Throws an `InputError` if it cannot be replayed. */
function spanOf(history: Sales, asked?: number): number {
  if (!isDaily(history))
    throw new InputError(
      "A replay needs a daily history, with a date in each row. This one does not have a row for each day.",
    );
  if (asked !== undefined && !(Number.isInteger(asked) && asked >= 7))
    throw new InputError(`days is ${show(asked)}; it must be a whole number, 7 or more.`);
  const length = lengthOf(history);
  const days = asked ?? 7 * Math.min(13, Math.max(4, Math.floor(length / 28)));
  if (length < days + NEEDED.history)
    throw new InputError(
      `The history has ${count(length, "day")}. To replay ${days} it needs ${days + NEEDED.history}, since the plan is made from the ${NEEDED.history} or more before them.`,
    );
  return days;
}

/**
 * What the store really sold, wasted and received on the days that count. What the history does not record is as
 * `today` has it. Figures are per period.
 */
function booksOn(store: Store, today: Trial, recorded: readonly Day[], real: Required<RealDays>): Played {
  const days = recorded.map(({ sold, wasted, delivered }, index): PlayedDay => {
    if (!real.onSale[WARM_UP + index]) return { demand: 0, sold: 0, wasted: 0, received: 0 };
    wasted ??= (sold * today.waste) / (1 - today.waste);
    return { demand: real.demand[WARM_UP + index], sold, wasted, received: delivered ?? sold + wasted };
  });
  const periods = real.onSale.slice(WARM_UP).filter(Boolean).length / store.periodDays;
  const [demand, sold, wasted] = (["demand", "sold", "wasted"] as const).map(
    (key) => sum(days.map((day) => day[key])) / periods,
  );
  const came = recorded.filter(({ delivered = 0 }) => delivered > 0).length / periods;
  const books = { ...today, demand, sold, wasted, deliveries: came || today.deliveries };
  return { figures: bookedFigures(store, today.p, books), days };
}

function replayOfItem(
  item: Item,
  advice: Advice | ToolkitError,
  first: number,
  structure: ReplayOptions["structure"] = "integrated",
): { result: Omit<ItemReplay, "notes">; findings: Finding[]; days: PlayedDay[] } & Record<
  "ranOut" | "counted",
  number
> {
  const { sold: sales } = item;
  if (advice instanceof InputError && advice.kind === "leftOut") throw advice;
  if (!sales) throw new InputError("It has no history, so there is nothing to replay.", "leftOut");
  const { series } = sales.load();
  const earlier = sales.fit.periods ?? 0;
  if (earlier < NEEDED.item)
    throw new InputError(
      `It has too few days before the replayed ones: ${earlier}, where a plan needs ${NEEDED.item}.`,
      "leftOut",
    );
  if (advice instanceof ToolkitError) throw advice;
  const { scenario, given } = jobOf({ ...item, truckShare: undefined }, structure);
  const store = createStore(scenario, given);
  const real = realDays(
    series,
    sales.fit,
    { window: advice.window, factors: store.factors },
    first - WARM_UP,
    first,
  );
  const { counted, ranOut, shut } = real;
  if (counted === 0) throw new InputError("It has no row among the replayed days.", "leftOut");

  const { before, kappa, demand, overhead } = advice;
  const recorded = daysOf(series, first, first + real.demand.length - WARM_UP - 1);
  const books = before && booksOn(store, before, recorded, real);
  const schedule = { ...advice, quote: combinedQuote(advice.quote, advice.shared) };
  const { figures, days } =
    books && advice.asToday ? books : replayed({ ...store, kappa }, schedule, demand, real);
  const objective = objectiveOf(structure);
  const today = books && books.figures[objective] - before.overhead;
  if (!Number.isFinite(figures.total + (today ?? 0)))
    throw new InputError("Its demand on the replayed days cannot be estimated.");
  const findings = thatApply([
    ranOut > 0 && finding("ranOut", ranOut / counted),
    shut > 0 && finding("takenAsShut", shut),
    counted < days.length && finding("notReplayed", days.length - counted),
    today === undefined && finding("noComparison"),
  ]);
  const { sold, received, fill, waste } = figures;
  const total = figures.total - overhead;
  const result = {
    ...{ p: advice.p, total, sold, received, fill, waste },
    ...{ total_promised: advice.total, fill_promised: advice.fill, waste_promised: advice.waste },
    ...(before &&
      today !== undefined && {
        today,
        gain: figures[objective] - overhead - today,
        gain_promised: advice[objective] - before[objective],
      }),
  };
  return { result, findings, days, ranOut, counted };
}

/** The same items, with their prices held at today's whatever the table allows. */
function atTodaysPrices(items: Items): Items {
  const item = (index: number): Item => {
    const read = items.item(index);
    const { p_today } = read.values;
    return p_today ? { ...read, values: { ...read.values, p_min: p_today, p_max: p_today } } : read;
  };
  return { ...items, item };
}

/** Throws an `InputError` for a history that is too short or not daily. A bad item fails alone. */
export function* replayOf(
  tables: Tables & { history: Sales },
  { days: asked, period, estimate, ...options }: ReplayOptions = {},
): Task<Replay & { items: Items; remarks: Remark[]; forAll: Remark[] }> {
  const span = spanOf(tables.history, asked);
  const first = tables.history.end - span + 1;
  const plan = yield* readPlan(tables, { period, estimate, until: first, uses: isTrialKey });
  const { items, schedules, remarks } = yield* withSchedules(
    { ...plan, items: atTodaysPrices(plan.items) },
    options,
  );

  const days = Array.from({ length: span }, (): PlayedDay => ({
    demand: 0,
    sold: 0,
    wasted: 0,
    received: 0,
  }));
  let [ranOut, counted] = [0, 0];
  const outcomes = yield* mapTask(schedules, (advice, index) => {
    const item = items.item(index);
    const name = itemName(item, index);
    const one = isolated(() => replayOfItem(item, advice, first, options.structure));
    if (one instanceof ToolkitError) return { name, one };
    one.days.forEach((day, place) => {
      for (const key of ["demand", "sold", "wasted", "received"] as const) days[place][key] += day[key];
    });
    [ranOut, counted] = [ranOut + one.ranOut, counted + one.counted];
    if (one.days.length < span) one.findings.push(finding("rowsEnd", one.days.length));
    return { name, one };
  });
  const { common, own } = inCommon(
    outcomes.flatMap(({ one }) => (one instanceof ToolkitError ? [] : [one.findings])),
  );
  const rows = outcomes.map(({ name, one }) => ({
    name,
    result: one instanceof ToolkitError ? one : { ...one.result, notes: paragraphOf(own(one.findings)) },
  }));
  const hides = schedules.some((advice, index) => {
    const { fit } = items.item(index);
    return "before" in advice && advice.before && fit && fit.fill === undefined;
  });
  if (hides) common.push(finding("missedSalesHidden"));
  const replay = {
    first,
    days,
    rows,
    ranOut: counted > 0 ? ranOut / counted : 0,
    notes: paragraphOf(common),
  };
  return { ...replay, items, remarks, forAll: remarksOf([finding("pricesHeld"), ...common]) };
}

/** The replay that comes with a report, where the history allows one. What stands in its way is told among `remarks`. */
export function* replayFor(
  tables: Tables,
  options: ReplayOptions,
  remarks: Remark[],
): Task<Replay | undefined> {
  const { history } = tables;
  if (!bringsReplay(history)) return undefined;
  const replay = yield* attemptTask(replayOf({ ...tables, history }, options));
  if (!(replay instanceof ToolkitError)) return replay;
  remarks.push(...remarksOf([finding("noReplay", replay.message)]));
  return undefined;
}
