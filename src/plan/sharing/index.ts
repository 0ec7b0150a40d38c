// Schedules for all items, by truck and by store. An item that shares nothing is a group of one.
import { ToolkitError } from "../../model/errors";
import type { Advice } from "../../store/advice";
import { comparable } from "../../tables/layout/keys";
import { mapTask, type Task } from "../../tasks/task";
import type { Runner } from "../runner";
import { withPriceFindings, type Job } from "../jobs";
import { fitAll, type Fitted } from "./fitted";
import { appraise, type Choice, type Investment } from "./investments";
import { planGroups, type GroupProblem } from "./groups";
import { groupedBy, type Member } from "./members";
import { withOverheads } from "./overheads";
import { truckOf, type Truck } from "./trucks";

export interface Schedules {
  /** For each item, its schedule or why it has none. */
  schedules: (Advice | ToolkitError)[];
  trucks: Truck[];
  /** Each shared quote at each store that has an item for it. */
  investments: Investment[];
}

/** A group's items with a shared quote on those that it covers. */
function groupProblemOf(group: readonly Fitted[], name?: string): GroupProblem {
  const items = group.map(({ store, job: { structure, quotes }, offers }) => {
    const offer = offers.find((one) => one.name === name);
    if (!offer) return { store, structure, quotes };
    const { perUnit, removes, days } = offer;
    const shared = { name: offer.name, perPeriod: 0, perUnit, removes, days };
    return { store: { ...store, shared }, structure, quotes };
  });
  return { items, cost: group[0].truckCost };
}

/** For each store, its plan with no shared quote, and then with each. `groups` are trucks, or items on none. */
function* choicesFor(groups: readonly Fitted[][], runner: Runner): Task<Choice[][]> {
  const stores = groupedBy(groups, ([{ labels }]) => comparable(labels.store)).map((own) => {
    const names = new Set(own.flat().flatMap(({ offers }) => offers.map(({ name }) => name)));
    return [undefined, ...[...names].sort()].map((name) => ({ name, own }));
  });
  const problems = stores.flat().flatMap(({ name, own }) => own.map((group) => groupProblemOf(group, name)));
  const planned = yield* planGroups(problems, runner);
  let next = 0;
  return stores.map((choices) =>
    choices.map(({ name, own }) => ({
      name,
      groups: own.map((members) => ({ members, ...planned[next++] })),
    })),
  );
}

/** With `splits`, each gain over today is split by decision. */
export function* scheduleAll(
  all: readonly (Member | ToolkitError)[],
  runner: Runner,
  splits = false,
): Task<Schedules> {
  const members = all.filter((one): one is Member => !(one instanceof ToolkitError));
  const found: Schedules = { schedules: [...all] as Schedules["schedules"], trucks: [], investments: [] };
  const keep = ({ index, labels }: Member, advice: Advice | ToolkitError): void => {
    const { supplier } = labels;
    found.schedules[index] =
      advice instanceof ToolkitError || !supplier
        ? advice
        : { ...advice, supplier, before: advice.before && { ...advice.before, supplier } };
  };

  const groups = yield* fitAll(members, runner, keep);
  const stores = yield* choicesFor(groups, runner);
  yield* mapTask(stores, (choices) => {
    const { chosen, investments } = appraise(choices);
    found.investments.push(...investments);
    for (const group of withOverheads(chosen)) {
      group.advice.forEach((advice, place) => {
        const member = group.members[place];
        keep(member, advice instanceof ToolkitError ? advice : withPriceFindings(advice, member.job));
      });
      found.trucks.push(...truckOf(group));
    }
  });
  const comparisons = (splits ? groups.flat() : []).flatMap(({ index, store, job: { structure } }) => {
    const advice = found.schedules[index];
    return advice instanceof ToolkitError ? [] : { index, job: { store, structure, advice } };
  });
  (yield* runner(
    "gains",
    comparisons.map(({ job }) => job),
  )).forEach((gains, place) => {
    const { index, job } = comparisons[place];
    found.schedules[index] =
      gains instanceof ToolkitError ? gains : { ...job.advice, gains: gains || undefined };
  });
  found.trucks.sort((one, other) => one.items[0] - other.items[0]);
  found.investments.sort((one, other) => Number(one.store > other.store) - Number(one.store < other.store));
  return found;
}

/** The schedule of an item on its own. Throws if it has none. */
export function* scheduleOne(job: Job, runner: Runner): Task<Advice> {
  const labels = { store: "", supplier: "", category: "" };
  const [advice] = (yield* scheduleAll([{ index: 0, job, labels, offers: [] }], runner)).schedules;
  if (advice instanceof ToolkitError) throw advice;
  return advice;
}
