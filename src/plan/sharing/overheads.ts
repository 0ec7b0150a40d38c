// Each item's part of its truck and of a shared quote, by the cost of what it receives, so that rows add up.
import { finding, type Finding } from "../../findings";
import type { Rule } from "../../findings/schedule";
import { ToolkitError } from "../../model/errors";
import { sum } from "../../model/lists";
import type { Advice, Sharing } from "../../store/advice";
import type { Trial } from "../../store/trial/run";
import { isPatternOf, patternIn, type Pattern } from "../../store/trial/patterns";
import { truckCost } from "../../store/trucks/ranking";
import { dailyProfit, dailyPurchases, rowsOf, todaysTruckOf, type Group, type Row } from "./rows";
import { dailyCostOf, type Choice } from "./investments";

/** A cost per day in parts, each per its own item's period. Goods that cost nothing share it evenly. */
function partsOf(cost: number, rows: readonly Row[], trialOf: (row: Row) => Trial): number[] {
  const weights = rows.map((row) => dailyPurchases(row.member, trialOf(row)));
  const whole = sum(weights);
  return rows.map(
    ({ member }, place) =>
      cost * member.store.periodDays * (whole > 0 ? weights[place] / whole : 1 / rows.length),
  );
}

function withWarning<T extends Trial>(trial: T, warning: Finding): T {
  return { ...trial, findings: [warning, ...trial.findings] };
}

function charged<T extends Trial & Sharing>(
  trial: T,
  truck: Pattern | undefined,
  truckPart: number,
  sharedPart: number,
): T {
  const overhead = truckPart + sharedPart;
  const [buyer, total] = [trial.buyer - overhead, trial.total - overhead];
  const after = { ...trial, ...(truck && { truck }), overhead, truckPart, sharedPart, buyer, total };
  if (!(Math.min(buyer, total) < 0 && Math.min(trial.buyer, trial.total) >= 0)) return after;
  return withWarning(after, finding("losesAfterOverhead", truckPart > 0, sharedPart > 0));
}

/** What an item on a truck should be told about the truck's gain over today, and about its own. */
function againstToday({ member, advice }: Row, truckGain: number, broken: readonly Rule[]): Advice {
  const { before } = advice;
  if (!before) return advice;
  const gain = dailyProfit(member, advice) - dailyProfit(member, before);
  const findings = [...advice.findings];
  if (gain < 0 && truckGain > 0) findings.push(finding("losesForTruck"));
  const { periodDays, given } = member.store;
  if (truckGain < 0 && broken.length > 0)
    findings.unshift(finding("costOfRules", broken, -truckGain * periodDays, given.period ?? "day", "truck"));
  return { ...advice, findings };
}

function chargedGroup(group: Group, sharedParts: ReadonlyMap<number, number>): Group {
  const rows = rowsOf(group);
  const { truckCost: cost = 0 } = group.members[0];
  const [planned, today] = group.truck ? [group.truck.pattern, todaysTruckOf(rows)] : [];
  const parts = partsOf(truckCost(cost, planned), rows, ({ advice }) => advice);
  // What the truck costs more or less than today is owed to the items whose days change. The others' parts stay.
  const moved = rows.filter(({ advice }) => !advice.before || !isPatternOf(advice.before, patternIn(advice)));
  const savings = partsOf(
    truckCost(cost, today) - truckCost(cost, planned),
    moved,
    ({ advice }) => advice.before ?? advice,
  );
  const savingOf = new Map(moved.map((row, place) => [row, savings[place]]));
  const todaysParts = rows.map((row, place) => parts[place] + (savingOf.get(row) ?? 0));
  const after = rows.map(({ member, advice }, place): Row => {
    const before = advice.before && charged(advice.before, today, todaysParts[place], 0);
    return {
      member,
      advice: { ...charged(advice, planned, parts[place], sharedParts.get(member.index) ?? 0), before },
    };
  });
  const gain = sum(
    after.map(
      ({ member, advice }) => dailyProfit(member, advice) - dailyProfit(member, advice.before ?? advice),
    ),
  );
  let next = 0;
  const advice = group.advice.map((one, place) => {
    if (one instanceof ToolkitError) return one;
    const row = after[next++];
    return cost > 0 ? againstToday(row, gain, group.broken[place]) : row.advice;
  });
  return { ...group, advice };
}

export function withOverheads(choice: Choice): Group[] {
  const covered = choice.groups.flatMap(rowsOf).filter(({ advice }) => advice.shared);
  const parts = partsOf(dailyCostOf(choice), covered, ({ advice }) => advice);
  const sharedParts = new Map(covered.map(({ member }, place) => [member.index, parts[place]]));
  return choice.groups.map((group) => chargedGroup(group, sharedParts));
}
