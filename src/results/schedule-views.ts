// The tables behind the Schedule sheet, each a view of one item's best schedule.
import type { Answer } from "../analysis/fields";
import { paragraphOf } from "../findings";
import { attempt, InputError, listOf, show, ToolkitError } from "../model/errors";
import { trace, tradeOffs } from "../store/charts";
import { steadyIdeal, type Ideal } from "../store/ideal";
import { createStore, type Quote, type Store } from "../store/trial/inputs";
import type { Trial } from "../store/trial/run";
import { bestSchedule } from "../store/schedule";
import { type Advice } from "../store/advice";
import { changeValues, quoteValues, type Change } from "../store/worth";
import { gridOf, showCell, singleCell, textOf, type Table } from "../tables/cells/cell";
import { choicesAlone, readQuotes } from "../tables/quotes";
import { readOneItem } from "../tables/scenario/reading";
import { attemptTask, type Task } from "../tasks/task";
import { SCHEDULE_FIELD } from "./schedule-fields";
import { cachedRunner } from "../plan/cache";
import { scheduleOne } from "../plan/sharing";
import { jobOf, type Job } from "../plan/jobs";
import { daysInWords, levelsInWords, markedDays, quoteInWords } from "./schedule-words";

interface Solved {
  store: Store;
  quotes: Quote[];
  best: Advice;
}

/** A sheet asks for five views of one schedule, which the cache works out once. */
function* solved(job: Job): Task<Solved> {
  const best = yield* scheduleOne(job, cachedRunner);
  const [store] = yield* cachedRunner("today", [createStore(job.scenario, job.given)]);
  if (store instanceof ToolkitError) throw store;
  return { store, quotes: job.quotes, best };
}

const FIGURES = [
  "p",
  "spend",
  "sold",
  "fill",
  "waste",
  "expired",
  "vendor",
  "buyer",
  "total",
  "error",
] as const;
/** The rows of the view "compare", under its header. */
export const COMPARED = [
  "days",
  "levels",
  "quote",
  ...FIGURES,
  "daysInWords",
  "quoteInWords",
  "notes",
  "problem",
] as const;
export type Compared = (typeof COMPARED)[number];
export const POLICIES = ["Today", "This schedule", "The buyer's own", "Steady ideal"] as const;

export function labelOfRow(row: Compared): string {
  const own = {
    levels: "Order up to",
    daysInWords: "Days, in words",
    quoteInWords: "Quote, in words",
    problem: "Problem",
  };
  return row in own
    ? own[row as keyof typeof own]
    : SCHEDULE_FIELD[row as keyof typeof SCHEDULE_FIELD].header;
}

function policyColumn(policy: Trial | Ideal | ToolkitError | undefined, store: Store | undefined): Answer[] {
  if (!policy) return COMPARED.map(() => "");
  if (policy instanceof ToolkitError)
    return COMPARED.map((row) => (row === "problem" ? policy.message : row === "notes" ? "" : policy));
  const name = policy.quote?.name;
  const shared = {
    ...policy,
    quote: name ?? "none",
    quoteInWords: name ? quoteInWords(name) : "",
    problem: "",
  };
  if ("levels" in policy) {
    const words = {
      days: markedDays(policy),
      daysInWords: daysInWords(policy),
      levels: levelsInWords(policy, store?.pack ?? 0),
      notes: paragraphOf(policy.findings),
    };
    return COMPARED.map((row) => ({ ...shared, error: policy.error, ...words })[row]);
  }
  const gap = Number((policy.T * (store?.periodDays ?? 1)).toFixed(1));
  const days = gap === 1 ? "every day" : `every ${show(gap)} days`;
  const words = {
    days,
    daysInWords: days,
    levels: `${Math.round(policy.Q).toLocaleString("en-US")} units each time`,
    notes: "",
  };
  return COMPARED.map((row) => ({ ...shared, error: 0, ...words })[row]);
}

/** A policy that does not exist fails in its own column, whose last row says why. */
function* compareView(job: Job | ToolkitError): Task<Table> {
  const found = job instanceof ToolkitError ? job : yield* attemptTask(solved(job));
  const policies =
    found instanceof ToolkitError
      ? POLICIES.map(() => found)
      : [
          found.best.before,
          found.best,
          yield* attemptTask(bestSchedule(found.store, "buyer", found.quotes)),
          yield* attemptTask(steadyIdeal(found.store, "integrated", found.quotes)),
        ];
  const columns = policies.map((policy) =>
    policyColumn(policy, found instanceof ToolkitError ? undefined : found.store),
  );
  return [
    ["Policy", ...POLICIES],
    ...COMPARED.map((row, index) => [labelOfRow(row), ...columns.map((column) => column[index])]),
  ];
}

function* quotesView({ store, quotes, best }: Solved): Task<Table> {
  const values = yield* quoteValues(store, "integrated", quotes, best);
  return [
    [
      "Quote",
      "Its cost per period",
      "Gain over no quote",
      "Most worth paying per period",
      "Or per unit received",
      "Notes",
    ],
    ...values.map(({ quote, trial, gain, mostPerPeriod, mostPerUnit, problem }) => [
      quote.name,
      ...[trial?.spend, gain, mostPerPeriod, mostPerUnit].map((figure) => figure ?? ""),
      problem ?? (quote.name === best.quote?.name ? "Taken" : ""),
    ]),
  ];
}

const CHANGES: [Change, string, string][] = [
  ["life", "One more day of life", ""],
  ["pack", "Half the case size", "There is no case pack."],
  ["lead", "A day less of lead time", "There is no lead time."],
];

function* changesView({ store, quotes, best }: Solved): Task<Table> {
  const values = yield* changeValues(store, "integrated", quotes, best);
  const rows = CHANGES.map(([change, label, otherwise]) => {
    const value = values.find((one) => one.change === change);
    if (!value) return [label, "", "", otherwise];
    return [
      label,
      value.gain,
      value.error,
      value.gain <= 2 * value.error ? "Too small to tell from chance." : "",
    ];
  });
  return [["Change", "Worth per period", "Standard error", "Notes"], ...rows];
}

function* levelsView({ store, best }: Solved): Task<Table> {
  const points = yield* tradeOffs(store, best);
  return [
    ["Availability", "Waste", "Total profit"],
    ...points.map(({ fill, waste, total }) => [fill, waste, total]),
  ];
}

function* weeksView({ store, best }: Solved): Task<Table> {
  const days = yield* trace(store, best);
  return [
    ["Day", "Received", "Sold", "Wasted", "Stock at night"],
    ...days.map(({ received, sold, wasted, stock }, day) => [day + 1, received, sold, wasted, stock]),
  ];
}

const VIEWS = {
  quotes: quotesView,
  changes: changesView,
  levels: levelsView,
  weeks: weeksView,
};
export type View = keyof typeof VIEWS | "compare";
export const VIEW_NAMES = ["compare", ...Object.keys(VIEWS)] as View[];

function jobIn(scenario: unknown, quotes: unknown): Job {
  const reading = readOneItem(scenario);
  const offers = readQuotes(gridOf(quotes))?.for([reading.name], reading.labels, reading.values);
  return jobOf(reading, "integrated", offers && choicesAlone(offers));
}

/** The schedule that the views of these arguments show. */
export function* solvedFor(scenario: unknown, quotes: unknown): Task<Solved> {
  return yield* solved(jobIn(scenario, quotes));
}

export function* scheduleView(
  scenario: unknown,
  viewArgument: unknown,
  quotesArgument?: unknown,
): Task<Table> {
  const cell = singleCell("view", viewArgument);
  const view = VIEW_NAMES.find((name) => name === textOf(cell).toLowerCase());
  if (!view) throw new InputError(`view is ${showCell(cell)}; it must be ${listOf(VIEW_NAMES, "or")}.`);
  const job = attempt(() => jobIn(scenario, quotesArgument));
  if (view === "compare") return yield* compareView(job);
  if (job instanceof ToolkitError) throw job;
  return yield* VIEWS[view](yield* solved(job));
}
