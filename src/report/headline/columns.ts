// What a first sheet knows of the plan: one column of results for each field, with a row for each item.
import type { ScheduleField } from "../../results/schedule-fields";
import type { Column } from "../kit/aggregates";
import type { Voice } from "../kit/wording";

export interface PlanColumns {
  column: (field: ScheduleField) => Column;
  voice: Voice;
  /** Whether any item has a today, and whether none has a vendor. */
  compared: boolean;
  alone: boolean;
}

/** The fields that only a first sheet reads. It also reads `total`, `today`, `gain`, `p`, `doubts` and `notes`. */
export function workingFields({ compared, alone }: Pick<PlanColumns, "compared" | "alone">): ScheduleField[] {
  const own: ScheduleField[] = ["spend", "sold", "missed", "wasted", "weekly"];
  if (!compared) return own;
  // prettier-ignore
  return [
    "gain_held", "gain_days", "gain_preservation", "gain_availability", "gain_price", ...(alone ? [] : (["gain_vendor"] as const)),
    ...own, "p_today", "sold_today", "missed_today", "wasted_today", "weekly_today",
  ];
}
