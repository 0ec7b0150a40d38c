// Plans many trucks abreast. Each phase is a job for every item, so one large truck keeps every thread busy.
import type { Rule } from "../../findings/schedule";
import { ToolkitError } from "../../model/errors";
import type { Advice } from "../../store/advice";
import type { Survey } from "../../store/search/survey";
import { ALL_PATTERNS } from "../../store/trial/patterns";
import { todaysPatternOf, TruckSearch, type TruckPlan } from "../../store/trucks/search";
import type { ItemProblem, Scheduled } from "../../store/schedule";
import { patternsToRefine, rankPatterns, refined, shortlist } from "../../store/trucks/ranking";
import { sum } from "../../store/trial/arithmetic";
import { mapTask, type Task } from "../../tasks/task";
import { inBatches, type Runner } from "../runner";

/** The items of one truck under one choice of shared quote. Without a cost, they come on no truck. */
export interface GroupProblem {
  items: ItemProblem[];
  cost?: number;
}

export interface Planned {
  /** For each item. */
  advice: (Advice | ToolkitError)[];
  /** For each item of a truck, the rules that today's policy breaks. */
  broken: Rule[][];
  /** Absent without a truck, or if every item failed. */
  truck?: Omit<TruckPlan, "advice" | "broken">;
}

/** A truck in the planning, with the items that have not failed. */
interface Pending {
  cost: number;
  aboard: { place: number; item: ItemProblem; survey: Survey }[];
  planned: Planned;
}

const isError = (result: unknown): result is ToolkitError => result instanceof ToolkitError;

function leaveOff(pending: Pending, results: readonly unknown[]): void {
  results.forEach((result, index) => {
    if (isError(result)) pending.planned.advice[pending.aboard[index].place] = result;
  });
}

/** Ranks the truck's patterns by the rough surveys, and values the few that matter closely. */
function* searchesOf(trucks: readonly Pending[], runner: Runner): Task<TruckSearch[]> {
  const lists = yield* mapTask(trucks, ({ aboard, cost }) => {
    const surveys = aboard.map(({ survey }) => survey);
    const items = aboard.map(({ item }) => item);
    const allowed = new Set(items.flatMap(({ store }) => store.allowed));
    const today = todaysPatternOf(items);
    const patterns = ALL_PATTERNS.filter(({ days }) => days.every((day) => allowed.has(day)));
    const list = shortlist(
      rankPatterns(surveys, cost, patterns, today),
      sum(surveys.map(({ revenue }) => revenue)),
      today,
    );
    const jobs = aboard.map(({ item, survey }) => ({ ...item, chosen: patternsToRefine(survey, list) }));
    return { patterns: [...list.contenders, ...list.others], jobs };
  });
  const close = yield* inBatches(
    runner,
    "survey",
    lists.map(({ jobs }) => jobs),
  );
  return trucks.map(({ aboard, cost }, index) => {
    const { patterns, jobs } = lists[index];
    const surveys = aboard.map(({ survey }, place) => {
      const found = close[index][place];
      return isError(found) ? survey : refined(survey, found, jobs[place].chosen);
    });
    const items = aboard.map(({ item }) => item);
    return new TruckSearch(items, cost, surveys, patterns);
  });
}

/** An item that fails in its search is left off, and its truck is planned again without it. */
function* searchTrucks(all: readonly Pending[], runner: Runner): Task<void> {
  for (const truck of all)
    truck.aboard = truck.aboard.filter(({ place }) => !isError(truck.planned.advice[place]));
  const trucks = all.filter(({ aboard }) => aboard.length > 0);
  if (trucks.length === 0) return;
  const searches = yield* searchesOf(trucks, runner);
  const failed = new Set<Pending>();
  for (;;) {
    const wanted = trucks.flatMap((truck, index) =>
      failed.has(truck)
        ? []
        : searches[index].wanted().map((pattern) => ({ truck, search: searches[index], pattern })),
    );
    if (wanted.length === 0) break;
    const jobs = wanted.map(({ truck: { aboard, cost }, pattern }) =>
      aboard.map(({ item }) => (cost > 0 ? { ...item, truck: pattern } : item)),
    );
    const results = yield* inBatches(runner, "schedule", jobs);
    wanted.forEach(({ truck, search, pattern }, index) => {
      leaveOff(truck, results[index]);
      if (results[index].some(isError)) failed.add(truck);
      else search.take(pattern, results[index] as Scheduled[]);
    });
  }
  trucks.forEach((pending, index) => {
    if (failed.has(pending)) return;
    const { advice, broken, ...truck } = searches[index].result();
    pending.aboard.forEach(({ place }, at) => {
      pending.planned.advice[place] = advice[at];
      pending.planned.broken[place] = broken[at];
    });
    pending.planned.truck = truck;
  });
  yield* searchTrucks([...failed], runner);
}

export function* planGroups(problems: readonly GroupProblem[], runner: Runner): Task<Planned[]> {
  const itemsIf = (carried: boolean): ItemProblem[][] =>
    problems.map(({ items, cost }) => (carried === (cost !== undefined) ? items : []));
  const alone = yield* inBatches(runner, "schedule", itemsIf(false));
  const surveys = yield* inBatches(runner, "survey", itemsIf(true));
  const planned = alone.map((results): Planned => ({
    advice: results,
    broken: [],
  }));
  const trucks = problems.map(({ items, cost = 0 }, index): Pending => {
    const aboard = surveys[index].flatMap((survey, place) => {
      if (!isError(survey)) return { place, item: items[place], survey };
      planned[index].advice[place] = survey;
      return [];
    });
    return { cost, aboard, planned: planned[index] };
  });
  yield* searchTrucks(trucks, runner);
  return planned;
}
