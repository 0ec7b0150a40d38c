import type { Answer } from "../analysis/fields";
import { InputError, ToolkitError } from "../model/errors";
import { WEEKDAY_NAMES, type Figures } from "../model/figures";
import type { Scenario } from "../model/inputs";
import type { Structure } from "../solver/structures";
import { createStore, type Quote, type Store, type StoreInputs } from "../store/trial/inputs";
import type { Trial } from "../store/trial/run";
import { bestSchedule, objectiveOf } from "../store/schedule";
import { withToday } from "../store/trial/today";
import { todaysTrial } from "../store/own-schedule";
import { attemptTask, within, type Task } from "../tasks/task";
import { untriedPrice } from "./item-answers";

export const LEVEL_FIELDS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
type LevelField = (typeof LEVEL_FIELDS)[number];

const LEVELS = Object.fromEntries(
  LEVEL_FIELDS.map((field, day) => [
    field,
    {
      header: WEEKDAY_NAMES[day],
      kind: "units",
      meaning: "The level to order up to, in units; empty without a delivery",
    },
  ]),
) as Record<LevelField, { header: string; kind: "units"; meaning: string }>;

/** What `PT.SCHEDULE` and `PT.TRIAL` can give. */
export const SCHEDULE_FIELD = {
  days: { header: "Delivery days", kind: "text", meaning: "Such as Mon Wed Fri" },
  weeks: { header: "Weeks", kind: "units", meaning: "1, or 2 to 4 between deliveries on a single weekday" },
  ...LEVELS,
  p: { header: "Price", kind: "price", meaning: "The shelf price" },
  tau: { header: "Preservation spend", kind: "money", meaning: "Per period; 0 where there are quotes" },
  quote: { header: "Quote", kind: "text", meaning: "The name of the one that is taken, if any" },
  spend: { header: "Preservation cost", kind: "money", meaning: "All of it, per period" },
  vendor: { header: "Vendor profit", kind: "money", meaning: "Per period" },
  buyer: { header: "Buyer profit", kind: "money", meaning: "Per period" },
  total: { header: "Total profit", kind: "money", meaning: "Per period" },
  sold: { header: "Units sold", kind: "units", meaning: "Per period" },
  received: { header: "Units received", kind: "units", meaning: "Per period" },
  fill: { header: "Availability", kind: "share", meaning: "The share of demand that is met" },
  waste: { header: "Waste", kind: "share", meaning: "The share of what is received that decays or expires" },
  expired: { header: "Expired", kind: "share", meaning: "The part of that which expires" },
  error: { header: "Standard error", kind: "money", meaning: "Of the total profit" },
  notes: { header: "Notes", kind: "text", meaning: "What binds, and what was assumed" },
  today: {
    header: "Profit today",
    kind: "money",
    meaning: "Of whoever decides, in a trial of today's policy. Only on request.",
  },
  gain: { header: "Gain", kind: "money", meaning: "Their profit less that. Only on request." },
} as const;

export type ScheduleField = keyof typeof SCHEDULE_FIELD;

export const SCHEDULE_FIELDS = Object.keys(SCHEDULE_FIELD) as ScheduleField[];
export const DEFAULT_SCHEDULE_FIELDS = SCHEDULE_FIELDS.filter(
  (field) => field !== "today" && field !== "gain",
);

/** One item to schedule, as plain data that can be handed to another thread. */
export interface Job {
  scenario: Scenario;
  given: StoreInputs;
  quotes: Quote[];
  /** The prices that its demand was fitted to. */
  observed: Figures;
}

export function failedRow(error: ToolkitError, fields: readonly ScheduleField[]): Answer[] {
  return fields.map((field) => (field === "notes" ? error.message : error));
}

/** A trial's fields. `store` has been through `withToday`. */
export function* trialRow(
  store: Store,
  played: Trial,
  structure: Structure,
  fields: readonly ScheduleField[],
): Task<Answer[]> {
  const today = fields.includes("today") || fields.includes("gain") ? yield* todaysTrial(store) : undefined;
  const objective = objectiveOf(structure);
  return fields.map((field) => {
    if (field === "today" || field === "gain") {
      if (!today)
        return new InputError("Today's price and Time between deliveries are needed to compare with today.");
      return field === "today" ? today[objective] : played[objective] - today[objective];
    }
    if (field === "notes") return played.notes.join(" ");
    if (field === "quote") return played.quote?.name ?? "";
    const day = LEVEL_FIELDS.indexOf(field as LevelField);
    return day < 0 ? played[field as Exclude<typeof field, LevelField>] : played.levels[day] || "";
  });
}

/** The fields of an item's best schedule. Throws if it has none. */
export function* bestRow(
  { scenario, given, quotes, observed }: Job,
  structure: Structure,
  fields: readonly ScheduleField[],
): Task<Answer[]> {
  const store = yield* within(0, 0.2, withToday(createStore(scenario, given)));
  const best = yield* within(0.2, 1, bestSchedule(store, structure, quotes));
  const untried = untriedPrice(best.p, observed);
  const notes = untried ? [untried, ...best.notes] : best.notes;
  return yield* within(1, 1, trialRow(store, { ...best, notes }, structure, fields));
}

/** A row for each job, in which a failure fills every field and `notes` says why. */
export function* scheduleRows(
  jobs: readonly (Job | ToolkitError)[],
  structure: Structure,
  fields: readonly ScheduleField[],
): Task<Answer[][]> {
  const rows: Answer[][] = [];
  for (const [index, job] of jobs.entries()) {
    const row =
      job instanceof ToolkitError
        ? job
        : yield* within(
            index / jobs.length,
            (index + 1) / jobs.length,
            attemptTask(bestRow(job, structure, fields)),
          );
    rows.push(row instanceof ToolkitError ? failedRow(row, fields) : row);
  }
  return rows;
}
