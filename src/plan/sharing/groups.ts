// The plan of one group of items: a truck's, or those of a store that come on none.
import type { Rule } from "../../findings/schedule";
import { ToolkitError } from "../../model/errors";
import { sum } from "../../model/lists";
import type { Advice } from "../../store/advice";
import type { ItemProblem, Scheduled } from "../../store/schedule";
import type { Survey } from "../../store/search/survey";
import { ALL_PATTERNS } from "../../store/trial/patterns";
import { patternsToRefine, rankPatterns, refined, shortlist } from "../../store/trucks/ranking";
import { todaysPatternOf, TruckSearch, type TruckPlan } from "../../store/trucks/search";
import { ask, type Steps } from "../runner";

export interface Planned {
  /** For each item. */
  advice: (Advice | ToolkitError)[];
  /** For each item of a truck, the rules that today's policy breaks. */
  broken: Rule[][];
  /** Absent without a truck, or if every item failed. */
  truck?: Omit<TruckPlan, "advice" | "broken">;
}

const isError = (result: unknown): result is ToolkitError => result instanceof ToolkitError;

/** Ranks the truck's patterns by the rough surveys, and values the few that matter closely. */
function* searchOf(
  items: readonly ItemProblem[],
  cost: number,
  rough: readonly Survey[],
): Steps<TruckSearch> {
  const allowed = new Set(items.flatMap(({ store }) => store.allowed));
  const patterns = ALL_PATTERNS.filter(({ days }) => days.every((day) => allowed.has(day)));
  const [today, revenue] = [todaysPatternOf(items), sum(rough.map((survey) => survey.revenue))];
  const list = shortlist(rankPatterns(rough, cost, patterns, today), revenue, today);
  const jobs = items.map((item, place) => ({ ...item, chosen: patternsToRefine(rough[place], list) }));
  const surveys = (yield* ask("survey", jobs)).map((close, place) =>
    isError(close) ? rough[place] : refined(rough[place], close, jobs[place].chosen),
  );
  return new TruckSearch(items, cost, surveys, [...list.contenders, ...list.others]);
}

/** The truck planned again without the items whose `results` are errors. */
function* withoutFailures(
  items: readonly ItemProblem[],
  cost: number,
  results: readonly unknown[],
): Steps<Planned> {
  const rest = yield* planGroup(
    items.filter((_, place) => !isError(results[place])),
    cost,
  );
  const advice = results.map((result) => (isError(result) ? result : (rest.advice.shift() as Advice)));
  const broken = results.map((result) => (isError(result) ? [] : (rest.broken.shift() ?? [])));
  return { ...rest, advice, broken };
}

/** Without a `cost`, the items come on no truck. */
export function* planGroup(items: readonly ItemProblem[], cost?: number): Steps<Planned> {
  if (cost === undefined || items.length === 0) return { advice: yield* ask("schedule", items), broken: [] };
  const rough = yield* ask("survey", items);
  if (rough.some(isError)) return yield* withoutFailures(items, cost, rough);
  const search = yield* searchOf(items, cost, rough as Survey[]);
  for (let wanted = search.wanted(); wanted.length > 0; wanted = search.wanted()) {
    const jobs = wanted.flatMap((truck) => items.map((item) => (cost > 0 ? { ...item, truck } : item)));
    const all = yield* ask("schedule", jobs);
    for (const truck of wanted) {
      const results = all.splice(0, items.length);
      if (results.some(isError)) return yield* withoutFailures(items, cost, results);
      search.take(truck, results as Scheduled[]);
    }
  }
  const { advice, broken, ...truck } = search.result();
  return { advice, broken, truck };
}
