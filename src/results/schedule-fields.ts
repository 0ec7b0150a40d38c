import { failedFields, WARNING_FIELD, type Answer } from "../analysis/fields";
import { isWarning, paragraphOf } from "../findings";
import { InputError, ToolkitError } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import { objectiveOf } from "../store/schedule";
import { type Advice } from "../store/advice";
import type { Structure } from "../solver/structures";
import { formatPattern } from "../store/trial/patterns";
import { PLAN_FIELD } from "./plan-fields";
import { markedDays } from "./schedule-words";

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
  tau: { header: "Preservation spend", kind: "money", meaning: "Per period; 0 where the item has quotes" },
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
    meaning: "Of whoever decides, from today's sales and waste. Only on request.",
  },
  gain: { header: "Gain", kind: "money", meaning: "Their profit less that. Only on request." },
  demand: {
    header: "Demand a day",
    kind: "units",
    meaning: "A level over this is its days of cover. Only on request.",
  },
  window: {
    header: "Days of recent sales",
    kind: "units",
    meaning: "How many the levels follow. Only on request.",
  },
  deliveries: {
    header: "Deliveries",
    kind: "text",
    meaning: "The days, with top-ups marked. Only on request.",
  },
  ...WARNING_FIELD,
  supplier: { header: "Supplier", kind: "text", meaning: "As in the table. Only on request." },
  truck_days: { header: "Truck days", kind: "text", meaning: "When its truck comes. Only on request." },
  shared: { header: "Shared quote", kind: "text", meaning: "The one that is taken for it. Only on request." },
  overhead: {
    header: "Overhead",
    kind: "money",
    meaning: "Its part of the truck and the shared quote, which the profits are after. Only on request.",
  },
  ...PLAN_FIELD,
} as const;

export const SHARING_FIELDS = ["supplier", "truck_days", "shared", "overhead"] as const;

export type ScheduleField = keyof typeof SCHEDULE_FIELD;

export const SCHEDULE_FIELDS = Object.keys(SCHEDULE_FIELD) as ScheduleField[];
export const DEFAULT_SCHEDULE_FIELDS = SCHEDULE_FIELDS.slice(0, SCHEDULE_FIELDS.indexOf("notes") + 1);

const NO_TODAY = new InputError(
  "Today's price and Time between deliveries are needed to compare with today.",
);

function isPlanField(field: ScheduleField): field is keyof typeof PLAN_FIELD {
  return field in PLAN_FIELD;
}

/** A schedule's fields. A failure fills them all, and `notes` says why. */
export function scheduleRow(
  played: Advice | ToolkitError,
  fields: readonly ScheduleField[],
  structure: Structure = "integrated",
): Answer[] {
  if (played instanceof ToolkitError) return failedFields(played, fields);
  const { before: today } = played;
  const objective = objectiveOf(structure);
  return fields.map((field) => {
    if (isPlanField(field)) return PLAN_FIELD[field].of(played) ?? NO_TODAY;
    if (field === "today" || field === "gain") {
      if (!today) return NO_TODAY;
      return field === "today" ? today[objective] : played[objective] - today[objective];
    }
    if (field === "notes") return paragraphOf(played.findings);
    if (field === "doubts") return paragraphOf(played.findings.filter(isWarning));
    if (field === "untried") return played.findings.some(({ kind }) => kind === "untriedPrice") ? 1 : 0;
    if (field === "deliveries") return markedDays(played);
    if (field === "quote" || field === "shared") return played[field]?.name ?? "";
    if (field === "truck_days") return formatPattern(played.truck);
    const day = LEVEL_FIELDS.indexOf(field as LevelField);
    return day < 0
      ? played[field as Exclude<typeof field, LevelField>]
      : (!played.asToday && played.levels[day]) || "";
  });
}
