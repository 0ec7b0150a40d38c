// Schedules for all items, by truck and by store. An item that shares nothing is a group of one.
import { ToolkitError } from "../../model/errors";
import { groupedBy } from "../../model/lists";
import type { Advice } from "../../store/advice";
import { comparable } from "../../tables/layout/keys";
import { mapTask, type Task } from "../../tasks/task";
import { inStep, type Runner, type Steps } from "../runner";
import { withPriceFindings, type Job } from "../jobs";
import { fitAll, type Fitted } from "./fitted";
import { appraise, type Choice, type Investment } from "./investments";
import { planGroup } from "./groups";
import type { Group } from "./rows";
import { type Member } from "./members";
import { withOverheads } from "./overheads";
import { truckOf, type Truck } from "./trucks";

export interface Schedules {
  /** For each item, its schedule or why it has none. */
  schedules: (Advice | ToolkitError)[];
  trucks: Truck[];
  /** Each shared quote at each store that has an item for it. */
  investments: Investment[];
}

/** A group's plan with the shared quote of this name, on the items that it covers. */
function* planWith(members: readonly Fitted[], name?: string): Steps<Group> {
  const items = members.map(({ store, job: { structure, quotes }, offers }) => {
    const offer = offers.find((one) => one.name === name);
    if (!offer) return { store, structure, quotes };
    const { perUnit, removes, days } = offer;
    const shared = { name: offer.name, perPeriod: 0, perUnit, removes, days };
    return { store: { ...store, shared }, structure, quotes };
  });
  return { members, ...(yield* planGroup(items, members[0].truckCost)) };
}

/** For each store, its plan with no shared quote, and then with each. `groups` are trucks, or items on none. */
function* choicesFor(groups: readonly Fitted[][], runner: Runner): Task<Choice[][]> {
  const stores = groupedBy(groups, ([{ labels }]) => comparable(labels.store)).map((own) => {
    const names = new Set(own.flat().flatMap(({ offers }) => offers.map(({ name }) => name)));
    return [undefined, ...[...names].sort()].map((name) => ({ name, own }));
  });
  const steps = stores.flat().flatMap(({ name, own }) => own.map((group) => planWith(group, name)));
  const planned = yield* inStep(steps, runner);
  return stores.map((choices) =>
    choices.map(({ name, own }) => ({ name, groups: planned.splice(0, own.length) })),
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
  const jobs = (splits ? groups.flat() : []).flatMap(({ index, store, job: { structure } }) => {
    const advice = found.schedules[index];
    return advice instanceof ToolkitError || !advice.before
      ? []
      : { index, job: { store, structure, advice: { ...advice, before: advice.before } } };
  });
  const parts = yield* runner(
    "gains",
    jobs.map(({ job }) => job),
  );
  for (const [place, { index, job }] of jobs.entries()) {
    const gains = parts[place];
    found.schedules[index] = gains instanceof ToolkitError ? gains : { ...job.advice, gains };
  }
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
