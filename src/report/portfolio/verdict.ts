// Whether to invest in shared preservation, in a sentence or two.
import { count, quoted, some } from "../../findings/phrases";
import { groupedBy, sum } from "../../model/lists";
import type { Investment } from "../../plan/sharing/investments";
import type { Units } from "../kit/wording";
import { Years } from "../kit/years";

/** "14 months", or "4.5 years" from three years on. */
export function paybackText(months: number): string {
  if (months < 1) return "under a month";
  return months < 36 ? count(Math.round(months), "month") : `${Number((months / 12).toFixed(1))} years`;
}

/** The finding on one quote at one store. */
export function findingOn(investment: Investment, years: Years): string {
  const { outcome, gain, worth, running, spread, upFront, payback, problem } = investment;
  const name = quoted(investment.name);
  const repays =
    payback === undefined ? "" : `, and pays back its ${years.exactly(upFront)} in ${paybackText(payback)}`;
  const worthText = worth > 0 ? `is worth at most ${years.say(worth)}` : "adds nothing";
  return {
    taken: `Take ${name}: after all its costs it gains ${years.say(gain)} over the best plan without it${repays}.`,
    beaten: `${name} would gain ${years.say(gain)} after all its costs${repays}, but another quote gains more.`,
    close: `${name} only just covers its costs: a gain of ${years.say(gain)} is too small to be sure of, so the plan goes without it.`,
    loses: `${name} does not pay: it ${worthText}, and costs ${years.say(running + spread)}.`,
    unusable: `${name} cannot be used, since an item would have no schedule with it. ${problem}`,
  }[outcome];
}

function acrossStores(stores: readonly Investment[][], years: Years): string {
  const taken = stores.flat().filter(({ outcome }) => outcome === "taken");
  if (taken.length === 0) return `No shared quote pays at any of the ${stores.length} stores.`;
  const where = groupedBy(taken, ({ name }) => name).map((own) =>
    own.length === stores.length
      ? `${quoted(own[0].name)} at every store`
      : `${quoted(own[0].name)} at ${own.length} of the ${stores.length} stores`,
  );
  const upFront = sum(taken.map((one) => one.upFront));
  const monthly = (years.periods * sum(taken.map(({ worth, running }) => worth - running))) / 12;
  const repays =
    upFront > 0 ? `, and pays back ${years.exactly(upFront)} in ${paybackText(upFront / monthly)}` : "";
  return `Take ${some(where)}. That gains ${years.say(sum(taken.map(({ gain }) => gain)))} after all costs${repays}.`;
}

/** `investments` is not empty. */
export function verdictOn(investments: readonly Investment[], units: Units): string {
  const years = new Years(units);
  const stores = groupedBy(investments, ({ store }) => store.toLowerCase());
  if (stores.length > 1) return acrossStores(stores, years);
  const best = investments.find(({ outcome }) => outcome !== "unusable") ?? investments[0];
  const finding = findingOn(best, years);
  return best.outcome === "taken" || investments.length === 1
    ? finding
    : `None of the ${investments.length} shared quotes is taken. ${finding}`;
}
