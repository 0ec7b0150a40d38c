// Excel's own tests and calendar, for formulas that must work without the add-in. A test's value is 1 or 0.
import { weekdayOf } from "../../model/periods";
import { EXCEL_EPOCH } from "../../tables/cells/dates";
import { choose, lift, numeric, worksheetFunction, type Expression, type Operand } from "./expression";

export const int = worksheetFunction("INT", Math.floor);

export const roundUp = (number: Expression): Expression =>
  numeric([number], (text) => `ROUNDUP(${text},0)`, Math.ceil);

/** The days since Monday. */
export const weekday = (date: Expression): Expression =>
  numeric(
    [date],
    (text) => `WEEKDAY(${text},3)`,
    (serial) => weekdayOf(serial - EXCEL_EPOCH),
  );

export function isNumber({ text, value }: Expression): Expression {
  return { text: `ISNUMBER(${text})`, value: Number(typeof value === "number") };
}

/** A cell in a sum, in which an empty one counts as 0. */
export function orZero({ text, value }: Expression): Expression {
  return { text: `N(${text})`, value: typeof value === "number" ? value : 0 };
}

/** The outcome of the first test that holds. */
export function firstOf(cases: [test: Expression, outcome: Operand][], otherwise: Operand): Expression {
  return cases.reduceRight((rest, [test, outcome]) => choose(test, outcome, rest), lift(otherwise));
}
