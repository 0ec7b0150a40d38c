import { isWarning, sentencesOf } from "../findings";
import { mention } from "../model/figures";
import type { Inputs, Scenario } from "../model/inputs";
import { createScenario, withTruckShare } from "../model/scenario";
import type { Structure } from "../solver/structures";
import {
  checked,
  createStore,
  type Quote,
  type Schedule,
  type Store,
  type StoreInputs,
} from "../store/trial/inputs";
import type { Trial as Played } from "../store/trial/run";
import { formatPattern } from "../store/trial/patterns";
import { jobOf } from "../plan/jobs";
import { oneByOne } from "../plan/runner";
import { scheduleOne } from "../plan/sharing";
import type { Advice as Advised, Sharing } from "../store/advice";
import { trial as play } from "../store/own-schedule";
import { readStructure } from "../tables/arguments";
import { finish } from "../tasks/task";
import type { Figures } from "../model/figures";
import { storeInputsOf } from "../tables/scenario/store-inputs";

/** An offer, in which what is left out is 0. */
export type Offer = Pick<Quote, "name"> & Partial<Quote>;

/** `doubts` are the warnings among the `notes`. */
type Worded<T> = Omit<T, "findings"> & { doubts: string[]; notes: string[] };
export type Trial = Worded<Played>;
/** `truckDays` is such as "Mon Thu", or "" without a truck. */
type Shared<T> = Omit<Worded<T>, "truck"> & { truckDays: string };
export type Advice = Shared<Omit<Advised, "before">> & { before?: Shared<Played & Sharing> };

export function worded<T extends Played>({ findings, ...rest }: T): Worded<T> {
  const levels = rest.asToday ? rest.levels.map(() => 0) : rest.levels;
  return { ...rest, levels, doubts: sentencesOf(findings.filter(isWarning)), notes: sentencesOf(findings) };
}

function shared<T extends Played & Sharing>(trial: T): Shared<T> {
  const { truck, ...rest } = worded(trial);
  return { ...rest, truckDays: formatPattern(truck) };
}

export function wordedAdvice({ before, ...advice }: Advised): Advice {
  return { ...shared(advice), ...(before && { before: shared(before) }) };
}

/** An item on its own bears its whole truck. */
function scenarioAlone(inputs: Inputs & Pick<Figures, "k_truck">): Scenario {
  const { k_truck } = inputs;
  return createScenario(withTruckShare(inputs, k_truck && checked(mention("k_truck"), k_truck)));
}

function storeOf(inputs: Inputs & (StoreInputs | Figures)): Store {
  return createStore(scenarioAlone(inputs), storeInputsOf({ values: inputs, unread: [] }));
}

function quoteOf({ name, perPeriod = 0, perUnit = 0, removes = 0, days = 0 }: Offer): Quote {
  return { name, perPeriod, perUnit, removes, days };
}

/** The best delivery days, levels, price and preservation, what they earn, and today's policy as `before`. */
export function schedule(
  inputs: Inputs & (StoreInputs | Figures),
  structure?: Structure,
  quotes: readonly Offer[] = [],
): Advice {
  const job = jobOf(
    { values: { ...inputs, ...scenarioAlone(inputs) }, problems: [], unread: [] },
    readStructure(structure),
  );
  return wordedAdvice(finish(scheduleOne({ ...job, quotes: quotes.map(quoteOf) }, oneByOne)));
}

/** What a schedule of your own earns, day by day. */
export function trial(
  inputs: Inputs & (StoreInputs | Figures),
  {
    levels,
    p,
    tau = 0,
    weeks = 1,
    quote,
  }: Pick<Schedule, "levels" | "p"> & { tau?: number; weeks?: number; quote?: Offer },
): Trial {
  return worded(finish(play(storeOf(inputs), { levels, p, tau, weeks, quote: quote && quoteOf(quote) })));
}
