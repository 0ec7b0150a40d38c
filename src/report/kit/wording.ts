import type { Measure } from "../../model/columns";
import { ToolkitError } from "../../model/errors";
import {
  abs,
  above,
  anchorsOf,
  choose,
  lift,
  minus,
  numeric,
  RANK,
  textUnder,
  times,
  type Expression,
  type Operand,
  type Range,
} from "./expression";
import { cycleDecimals, decimalsFor, fixedText, literal, signOf, type Kind } from "./formats";

/** The user's own period and currency. */
export interface Units {
  period: string;
  currency: string;
}

/** A sentence whose numbers follow the cells: say`Sell at ${price}.` */
export function say(words: TemplateStringsArray, ...operands: Operand[]): Expression {
  const pieces: Operand[] = [];
  for (const piece of words.flatMap((word, index) => [word, operands[index] ?? ""])) {
    const last = pieces[pieces.length - 1];
    if (typeof piece === "string" && typeof last === "string") pieces[pieces.length - 1] = last + piece;
    else if (piece !== "") pieces.push(piece);
  }
  const parts = pieces.map(lift);
  const failure = parts.find(({ value }) => value instanceof ToolkitError);
  return {
    text: parts.map((part) => textUnder(RANK.text, part)).join("&"),
    rank: RANK.text,
    anchors: anchorsOf(parts),
    value: failure?.value ?? parts.map(({ value }) => String(value)).join(""),
  };
}

/** FIXED, unlike TEXT, needs no format code, and format codes differ by locale. */
export function fixed(operand: Expression, decimals: number): Expression {
  return numeric(
    [operand],
    (text) => `FIXED(${text},${decimals})`,
    (value) => fixedText(value, decimals),
  );
}

/** A number in a sentence. An input has no trailing zeros, as a user would type it. */
export function amount(kind: Kind, operand: Expression): Expression {
  // A difference of two equal profits is rounding noise, which should read 0.00.
  const noise = (kind === "money" || kind === "price") && Math.abs(Number(operand.value)) < 1e-6;
  const decimals = decimalsFor(kind, noise ? [0] : [operand.value]);
  if (kind !== "input") return fixed(operand, decimals);
  return numeric(
    [operand],
    (text) => `ROUND(${text},${decimals})`,
    (value) => Number(value.toFixed(decimals)),
  );
}

export function percent(operand: Expression): Expression {
  return say`${fixed(times(100, operand), 1)}%`;
}

/** "1 item" or "3 items". */
export function counted(count: Expression, noun: string): Expression {
  return say`${count} ${choose(above(abs(minus(count, 1)), 0), `${noun}s`, noun)}`;
}

/** Words for money and time in one report's units. */
export class Voice {
  private readonly sign: string;
  readonly period: string;
  readonly periods: string;
  readonly currency: string;

  constructor(units: Units) {
    this.sign = signOf(units.currency);
    this.currency = units.currency;
    this.period = units.period;
    this.periods = `${units.period}s`;
  }

  /** An amount that cannot be negative, such as a price. */
  cost(operand: Expression, kind: Kind = "price"): Expression {
    return say`${this.sign}${amount(kind, operand)}`;
  }

  /** "2.2 days". */
  cycle(operand: Expression): Expression {
    return say`${fixed(operand, cycleDecimals(operand.value))} ${this.periods}`;
  }

  /** The number format that shows a cycle so. */
  cycleFormat({ value }: Expression): string {
    return `#,##0.${"0".repeat(cycleDecimals(value))}${literal(` ${this.periods}`)}`;
  }

  /** An amount that may be negative. */
  money(operand: Expression): Expression {
    return this.sign
      ? say`${choose(above(0, operand), "-", "")}${this.cost(abs(operand), "money")}`
      : this.cost(operand, "money");
  }

  /** "$12.00 more" or "$12.00 less". */
  change(difference: Expression): Expression {
    return say`${this.cost(abs(difference), "money")} ${choose(above(0, difference), "less", "more")}`;
  }

  /** A unit from the table of inputs, in the user's own words. */
  unit(measure: string): string {
    const { period, currency } = this;
    const worded: Partial<Record<Measure, string>> = {
      "units per period": `units per ${period}`,
      "units per period, per money": `units per ${period}, per ${this.sign}1 of price`,
      "deliveries per period": `deliveries per ${period}`,
      periods: this.periods,
      money: currency,
      "money per unit": `${currency} per unit`,
      "money per unit per period": `${currency} per unit per ${period}`,
      "money per period": `${currency} per ${period}`,
      "money per delivery": `${currency} per delivery`,
      "money per run": `${currency} per run`,
      "per money a period": `per ${this.sign}1 spent a ${period}`,
    };
    return (worded[measure as Measure] ?? measure).trim();
  }
}

/** The texts in a range, one after another. */
export function joined(range: Range): Expression {
  const cells = range.value.flat();
  const value =
    cells.find((cell) => cell instanceof ToolkitError) ?? cells.filter((cell) => cell !== "").join(" ");
  return { text: `TEXTJOIN(" ",TRUE,${range.text})`, value };
}

export function lowerCase({ text, value, anchors }: Expression): Expression {
  return { text: `LOWER(${text})`, anchors, value: typeof value === "string" ? value.toLowerCase() : value };
}
