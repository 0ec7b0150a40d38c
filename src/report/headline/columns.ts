// What a first sheet knows of the plan: one column of results for each field, with a row for each item.
import type { ItemField } from "../../analysis/fields";
import type { ScheduleField } from "../../results/schedule-fields";
import type { Column } from "../kit/aggregates";

export type PlanField = ScheduleField | ItemField;

/** Schedules and the steady model give different fields, and the sheet leaves out what it is not given. */
export interface PlanColumns {
  has: (field: PlanField) => boolean;
  column: (field: PlanField) => Column;
}

/** The fields of schedules that only a first sheet reads. It also reads `total`, `today`, `gain`, `p` and `doubts`. */
export function workingFields(compared: boolean, alone: boolean): ScheduleField[] {
  const own: ScheduleField[] = ["spend", "sold", "missed", "wasted", "weekly"];
  if (!compared) return own;
  // prettier-ignore
  return [
    "gain_held", "gain_days", "gain_preservation", "gain_less", "gain_shelves", "gain_price", ...(alone ? [] : (["gain_vendor"] as const)),
    ...own, "untried", "p_today", "sold_today", "missed_today", "wasted_today", "weekly_today",
    "revenue_today", "unsold_today", "spoilt_today", "gain_if_unsold",
  ];
}

/** The parts of the gain at today's prices: each one's row in a table, and its name in a sentence. */
export const DECISIONS = [
  { field: "gain_days", label: "Delivery days", name: "delivery days" },
  { field: "gain_cycle", label: "Delivery cycle", name: "the delivery cycle" },
  { field: "gain_preservation", label: "Preservation, after its cost", name: "preservation" },
  { field: "gain_less", label: "Ordering less", name: "ordering less" },
  { field: "gain_shelves", label: "Fewer empty shelves", name: "fewer empty shelves" },
] as const;
