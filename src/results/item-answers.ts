import { solveFields, type Answer, type ItemField } from "../analysis/fields";
import { isTodayField } from "../analysis/gains";
import type { Structure } from "../solver/structures";
import { scenarioOf, todayIn, type Reading } from "../tables/scenario/reading";

/** The fields of one item of a table. A failure fills them all, and `notes` says why. */
export function itemAnswers(reading: Reading, structure: Structure, fields: readonly ItemField[]): Answer[] {
  const today = fields.some(isTodayField) ? todayIn(reading) : undefined;
  const { truckShare, values } = reading;
  return solveFields(() => scenarioOf(reading), structure, fields, { values, truckShare, today });
}

/** Adds an item's row at an index, after empty ones, so that it stays level with the item where a table has gaps. */
export function addRowAt(result: Answer[][], index: number, row: Answer[]): void {
  while (result.length < index) result.push(row.map(() => ""));
  result.push(row);
}
