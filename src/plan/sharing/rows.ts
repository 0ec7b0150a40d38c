// A truck's items, or a store's that come on none, with what was planned for them.
import { ToolkitError } from "../../model/errors";
import type { Advice } from "../../store/advice";
import { objectiveOf } from "../../store/schedule";
import type { Trial } from "../../store/trial/run";
import { patternIn, patternOfAll, type Pattern } from "../../store/trial/patterns";
import type { Fitted } from "./fitted";
import type { Planned } from "./groups";

export interface Group extends Planned {
  members: readonly Fitted[];
}

/** An item that has a schedule. */
export interface Row {
  member: Fitted;
  advice: Advice;
}

export function rowsOf({ members, advice }: Group): Row[] {
  return advice.flatMap((one, place) =>
    one instanceof ToolkitError ? [] : { member: members[place], advice: one },
  );
}

/** The profit of whoever decides, per day. */
export function dailyProfit({ store, job }: Fitted, trial: Trial): number {
  return trial[objectiveOf(job.structure)] / store.periodDays;
}

/** What the goods received cost the buyer, per day. */
export function dailyPurchases({ store }: Fitted, { received }: Trial): number {
  return (store.scenario.w * received) / store.periodDays;
}

/** An item can tell its truck's days without the price that a trial of today needs. */
export function todaysTruckOf(rows: readonly Row[]): Pattern | undefined {
  return patternOfAll(
    rows.flatMap(({ member, advice: { before } }) =>
      before ? patternIn(before) : (member.store.todaysTruck ?? []),
    ),
  );
}
