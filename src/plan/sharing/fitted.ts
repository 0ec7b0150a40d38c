// Today's policy for each item, on the days of its truck.
import { quoted } from "../../findings/phrases";
import { InputError, isolated, ToolkitError } from "../../model/errors";
import { groupedBy } from "../../model/lists";
import { createStore, type Store } from "../../store/trial/inputs";
import { todaysTruck } from "../../store/trucks/today";
import { clashIn } from "../../tables/cells/currencies";
import { comparable } from "../../tables/layout/keys";
import { truckKey } from "../../tables/scenario/fleet";
import { mapTask, type Task } from "../../tasks/task";
import { ask, inStep, type Runner } from "../runner";
import { periodDaysOf, type Member } from "./members";

export interface Fitted extends Member {
  store: Store;
}

type Fail = (member: Member, error: ToolkitError) => void;

/** Throws an `InputError` where a shared quote's one cost would mean different things to the items that it covers. */
function checkCommonGround(members: readonly Member[]): void {
  const covers = members.flatMap((member) => member.offers.map((offer) => ({ member, offer })));
  for (const group of groupedBy(
    covers,
    ({ member, offer }) => `${comparable(member.labels.store)}\n${offer.name}`,
  )) {
    const name = quoted(group[0].offer.name);
    const clash = clashIn([...new Set(group.flatMap(({ member }) => member.currency ?? []))]);
    if (clash)
      throw new InputError(
        `The items that share ${name} are in ${clash[0]} and ${clash[1]}. Convert them to one currency.`,
      );
    const daily = group.map(({ member, offer }) => offer.perPeriod / periodDaysOf(member));
    if (daily.some((cost) => Math.abs(cost - daily[0]) > 1e-9 * cost))
      throw new InputError(
        `The items that share ${name} differ in their period. Head its cost with one, as in Cost per day.`,
      );
  }
}

/** The members by truck, with a store's items that come on none as one more group. Those that fail are told to `fail`. */
export function* fitAll(members: readonly Member[], runner: Runner, fail: Fail): Task<Fitted[][]> {
  checkCommonGround(members);
  const withStore = (member: Member, store: Store | ToolkitError): Fitted[] => {
    if (!(store instanceof ToolkitError)) return [{ ...member, store }];
    fail(member, store);
    return [];
  };
  const checking = mapTask(members, (member) => {
    const { scenario, given } = member.job;
    const store = isolated(() => createStore(scenario, given));
    return { text: JSON.stringify(member.job), sound: withStore(member, store) };
  });
  // In an order of their own, so that not even a sum's last digit depends on the order of the rows.
  const sound = (yield* checking)
    .sort((one, other) => Number(one.text > other.text) - Number(one.text < other.text))
    .flatMap((one) => one.sound);
  const groups = groupedBy(sound, ({ labels, truckCost }) =>
    truckCost === undefined ? comparable(labels.store) : truckKey(labels),
  );
  const jobs: Store[][] = [];
  for (const group of groups) {
    const stores = group.map(({ store }) => store);
    const today = group[0].truckCost ? yield* todaysTruck(stores) : undefined;
    jobs.push(today ? stores.map((store) => ({ ...store, todaysTruck: today })) : stores);
  }
  const fitted = yield* inStep(
    jobs.map((stores) => ask("today", stores)),
    runner,
  );
  return groups
    .map((group, index) => group.flatMap((member, place) => withStore(member, fitted[index][place])))
    .filter((group) => group.length > 0);
}
