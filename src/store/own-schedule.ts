import { InfeasibleError, InputError, show } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import type { Task } from "../tasks/task";
import { checked, checkQuotes, type Schedule, type Store } from "./trial/inputs";
import { findingsOnTrial } from "./notes";
import { reportingDraws, run, trialOf, type Trial } from "./trial/run";
import { deliveryDays } from "./trial/quantities";
import { todaysRun, withToday } from "./today";

const MOST_DAYS = 5_000_000;

/** Throws an `InputError` for the first reason why this cannot be played. */
function checkSchedule({ scenario }: Store, { levels, weeks, p, tau, quote }: Schedule): void {
  if (levels.length !== 7)
    throw new InputError(`levels has ${levels.length} values; it needs seven, Monday first.`);
  levels.forEach((level, day) => checked(`${WEEKDAY_NAMES[day]}'s level`, level));
  const count = deliveryDays(levels).length;
  if (count === 0) throw new InputError("levels has no delivery; give at least one day a level above 0.");
  if (![1, 2, 3, 4].includes(weeks))
    throw new InputError(`weeks is ${show(weeks)}; it must be 1, 2, 3 or 4.`);
  if (weeks > 1 && count > 1)
    throw new InputError(`weeks is ${weeks}, which needs a single delivery day, but levels has ${count}.`);
  checked("Preservation spend (tau)", tau);
  if (quote) checkQuotes([quote]);
  const choke = scenario.a / scenario.b;
  if (checked("Price (p)", p) >= choke)
    throw new InfeasibleError(
      `Price (p) is ${show(p)}; it must be below a/b = ${show(choke)}, where demand ends.`,
    );
}

/** Plays a schedule out day by day. `days` overrides the length of the run, which suits the item's variability. */
export function* trial(given: Store, schedule: Schedule, days?: number): Task<Trial> {
  checkSchedule(given, schedule);
  if (days !== undefined) checked("The number of days", days, MOST_DAYS);
  const store = yield* withToday(given);
  const draws = yield* reportingDraws(store, days);
  const played = yield* run(store, schedule, draws);
  return trialOf(played, findingsOnTrial(store, played));
}

/** Today's policy played out, which gains are measured against. Undefined without today's price and cycle. */
export function* todaysTrial(given: Store): Task<Trial | undefined> {
  const store = yield* withToday(given);
  const played = store.today && (yield* todaysRun(store, yield* reportingDraws(store)));
  return played && trialOf(played, findingsOnTrial(store, played));
}
