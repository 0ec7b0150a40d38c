// The search's answer against today's policy.
import { listOf, show } from "../model/errors";
import { brokenRules, notesOnBest, notesOnTrial } from "./notes";
import { nearEnough } from "./search/simplest";
import type { Objective } from "./trial/books";
import type { Store } from "./trial/inputs";
import { isPatternOf, patternOf } from "./trial/patterns";
import { deliveryDays } from "./trial/quantities";
import { gainOf, trialOf, type Run, type Trial } from "./trial/run";

/** A schedule, beside today's policy where that is known. */
export interface Advice extends Trial {
  before?: Trial;
}

/**
 * Today's policy, if it keeps the rules and the other gains no more than is near enough, or than chance could give.
 * Where today's levels were only taken to be the best, other levels alone are no gain either.
 */
export function betterOf(store: Store, objective: Objective, found: Run, today?: Run): Run {
  if (!today || brokenRules(store, today).length > 0) return found;
  const { levels, weeks, p, tau, quote } = found.schedule;
  const onlyLevels =
    isPatternOf(today.schedule, patternOf(deliveryDays(levels), weeks)) &&
    p === today.schedule.p &&
    !tau &&
    !quote;
  const asOften = found.tally.deliveries > 0.95 * today.tally.deliveries;
  if (onlyLevels && asOften && store.inferred?.from === "best levels") return today;
  const { gain, error } = gainOf(objective, found, today);
  return gain > Math.max(2 * error, nearEnough(p, found.figures)) ? found : today;
}

/** A run as advice. `today` is today's policy on the same draws. */
export function adviceOf(
  store: Store,
  objective: Objective,
  played: Run,
  quoted: boolean,
  today?: Run,
): Advice {
  const { doubts, notes } = notesOnBest(store, objective, played, quoted);
  if (!today) return trialOf(played, { doubts, notes });
  const cost = today.figures[objective] - played.figures[objective];
  const broken = brokenRules(store, today);
  if (played === today) notes.unshift("Keep today's schedule: no other earns measurably more.");
  else if (cost > 0 && broken.length > 0)
    doubts.push(
      `Today's policy breaks ${listOf(broken, "and")}. Keeping ${broken.length > 1 ? "those rules" : "that rule"} costs ${show(Number(cost.toPrecision(3)))} a ${store.given.period ?? "day"}.`,
    );
  return { ...trialOf(played, { doubts, notes }), before: trialOf(today, notesOnTrial(store, today)) };
}
