// Plain amounts as a person would say them, by the year.
import { DAYS_IN, isPeriod } from "../../model/periods";
import { fixedText, literal, signOf } from "./formats";
import type { Units } from "./wording";

export class Years {
  /** A number format in whole money. */
  readonly format: string;
  private readonly periods: number;
  private readonly sign: string;

  /** A schedule takes a period without a name for a day. */
  constructor({ period, currency }: Units) {
    this.periods = DAYS_IN.year / DAYS_IN[isPeriod(period) ? period : "day"];
    this.sign = signOf(currency);
    this.format = `${literal(this.sign)}#,##0`;
  }

  of(perPeriod: number): number {
    return perPeriod * this.periods;
  }

  /** "£11,300" for a sum of either sign: three digits at most, and no pennies. */
  about(sum: number): string {
    return this.exactly(Number(sum.toPrecision(3)));
  }

  exactly(sum: number): string {
    return this.sign + fixedText(Math.abs(sum), 0);
  }

  /** "£11,300 a year". */
  say(perPeriod: number): string {
    return `${this.about(this.of(perPeriod))} a year`;
  }
}
