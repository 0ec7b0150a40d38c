import { solveFields, type Answer, type ItemField } from "../analysis/fields";
import { isTodayField } from "../analysis/gains";
import { untriedPrice } from "../analysis/notes";
import { finding, wordsOf } from "../findings";
import type { Structure } from "../solver/structures";
import { scenarioOf, todayIn, type Reading } from "../tables/scenario/reading";

/** The fields of one item of a table. A failure fills them all, and `notes` says why. */
export function itemAnswers(reading: Reading, structure: Structure, fields: readonly ItemField[]): Answer[] {
  const today = fields.some(isTodayField) ? todayIn(reading) : undefined;
  const { truckShare, values } = reading;
  if (!(values.p_highest || truckShare) || !fields.includes("notes"))
    return solveFields(scenarioOf(reading), structure, fields, today);
  const [price, ...answers] = solveFields(scenarioOf(reading), structure, ["p", ...fields], today);
  if (typeof price !== "number") return answers;
  const untried = untriedPrice(price, values);
  const share = truckShare && wordsOf(finding("truckShare", truckShare));
  return answers.map((answer, index) =>
    fields[index] === "notes"
      ? [untried && wordsOf(untried), String(answer), share].filter(Boolean).join(" ")
      : answer,
  );
}

/** Adds an item's row at an index, after empty ones, so that it stays level with the item where a table has gaps. */
export function addRowAt(result: Answer[][], index: number, row: Answer[]): void {
  while (result.length < index) result.push(row.map(() => ""));
  result.push(row);
}
