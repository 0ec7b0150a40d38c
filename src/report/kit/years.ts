// Sums a year, as a person would say them.
import { DAYS_IN, daysInPeriod } from "../../model/periods";
import { numeric, times, type Expression, type Operand } from "./expression";
import { fixedText, literal, signOf } from "./formats";
import type { Units } from "./wording";

/** Three digits at most, and no pennies. Sentences, tiles and tables all round a year's sum here, so that they agree. */
function rounded(sum: number): number {
  return (Math.abs(sum) < 100 ? Math.sign(sum) * Math.round(Math.abs(sum)) : Number(sum.toPrecision(3))) + 0;
}

export class Years {
  /** A number format in whole money. */
  readonly format: string;
  /** The periods in a year. */
  readonly periods: number;
  private readonly sign: string;

  constructor({ period, currency }: Units) {
    this.periods = DAYS_IN.year / daysInPeriod(period);
    this.sign = signOf(currency);
    this.format = `${literal(this.sign)}#,##0`;
  }

  of(perPeriod: number): number {
    return rounded(perPeriod * this.periods);
  }

  /** The same as a formula. */
  formula(perPeriod: Operand): Expression {
    const write = (sum: string): string => `ROUND(${sum},2-INT(LOG10(MAX(ABS(${sum}),100))))`;
    return numeric([times(perPeriod, this.periods)], write, rounded);
  }

  /** "£11,300" for a sum of either sign. */
  about(sum: number): string {
    return this.exactly(rounded(sum));
  }

  exactly(sum: number): string {
    return this.sign + fixedText(Math.abs(sum), 0);
  }

  /** "£11,300 a year". */
  say(perPeriod: number): string {
    return `${this.exactly(this.of(perPeriod))} a year`;
  }
}
