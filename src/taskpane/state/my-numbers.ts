import { demandFromElasticity, fitPreservation, fitSpoilage, type DemandFit } from "../../estimate/fits";
import { cellOf } from "../../tables/cell";
import { requireNumber } from "../../tables/numbers";
import { attempt, InputError, ToolkitError } from "../../model/errors";
import { INPUT, type InputKey, type Scenario } from "../../model/inputs";
import type { Policy } from "../../model/profit";
import { parseTexts, textsOf, typedMark, type Texts } from "./draft";

/** What a category manager knows, apart from the costs. */
export const KNOWN = {
  price: { name: "Today's price", unit: "money per unit", help: "What the buyer's customers pay." },
  sales: { name: "Today's sales", unit: "units per period", help: "What sells at that price." },
  elasticity: {
    name: "Price elasticity",
    unit: "",
    help: "The percent by which sales fall when the price rises by 1%, such as 1.5.",
  },
  cycle: {
    name: "Time between deliveries",
    unit: "periods",
    help: "How often the buyer takes a delivery today.",
  },
  spoiled: {
    name: "Share that spoils today",
    unit: "share",
    help: "The part of each delivery that is thrown away, such as 8%.",
  },
  quote: {
    name: "Quoted cost",
    unit: "money per period",
    help: "For better cooling or packaging. Leave it empty if you have no quote.",
  },
  reduction: {
    name: "Spoilage that it removes",
    unit: "share",
    help: "The share of the spoilage rate that the quote removes, such as 40%.",
  },
} as const;

export type KnownKey = keyof typeof KNOWN;

export const COSTS = [
  "w",
  "c",
  "P",
  "k_b",
  "k_v",
  "h_b",
  "h_v",
  "K_d",
  "delta",
] as const satisfies InputKey[];

export type Answers = Partial<Record<KnownKey, string>> & Texts;

export const FIRST_ANSWERS: Answers = { h_b: "0", h_v: "0", K_d: "0", delta: "0" };

export interface Implied {
  /** The inputs that follow from the answers so far. */
  inputs: Partial<Scenario>;
  /** What is wrong with an answer that has been given. */
  errors: Partial<Record<KnownKey | InputKey, string>>;
  /** The names of the answers that are still needed. */
  missing: string[];
  scenario?: Scenario;
  today?: Policy;
}

/** The model's inputs from the answers. Demand comes from `fit` if there is one, or else from the elasticity. */
export function imply(answers: Answers, fit: DemandFit | undefined, needsHistory: boolean): Implied {
  const errors: Implied["errors"] = {};
  const missing: string[] = needsHistory && !fit ? ["Sales history"] : [];
  const guarded = <T>(key: KnownKey, work: () => T): T | undefined => {
    const result = attempt(work);
    if (!(result instanceof ToolkitError)) return result;
    errors[key] ??= result.message;
    return undefined;
  };
  const read = (key: KnownKey): number | undefined => {
    const text = answers[key] ?? "";
    const { name } = KNOWN[key];
    if (cellOf(text) === null) {
      missing.push(name);
      return undefined;
    }
    return guarded(key, () => {
      const value = requireNumber(cellOf(text), name, typedMark(text));
      if (value <= 0 && key !== "elasticity") throw new InputError(`${name} must be above 0.`);
      return value;
    });
  };

  const typed = parseTexts(answers);
  for (const key of ["l", ...COSTS] as const) {
    if (cellOf(answers[key]) === null) missing.push(INPUT[key].name);
    else if (typed.errors[key]) errors[key] = typed.errors[key];
  }
  const shelfLife = typed.errors.l ? undefined : typed.inputs.l;
  const price = read("price");
  let demand: { a: number; b: number } | undefined = fit && { a: fit.a, b: fit.b };
  if (!needsHistory) {
    const [sales, elasticity] = [read("sales"), read("elasticity")];
    demand =
      price && sales && elasticity !== undefined
        ? guarded("elasticity", () => demandFromElasticity(price, sales, elasticity))
        : undefined;
  }
  const [cycle, spoiled] = [read("cycle"), read("spoiled")];
  const kappa =
    cycle && spoiled && shelfLife
      ? guarded(cycle > shelfLife ? "cycle" : "spoiled", () => fitSpoilage(spoiled, cycle, shelfLife))
      : undefined;
  let y0: number | undefined = 0;
  if (cellOf(answers.quote) !== null || cellOf(answers.reduction) !== null) {
    const [quote, reduction] = [read("quote"), read("reduction")];
    y0 = quote && reduction ? guarded("reduction", () => fitPreservation([[quote, reduction]])) : undefined;
  }

  const inputs: Partial<Scenario> = { ...typed.inputs, ...demand, kappa, y0, accounting: "cash" };
  const { scenario } = parseTexts(textsOf(inputs));
  const complete = missing.length === 0 && Object.keys(errors).length === 0;
  if (!complete || !scenario || !price || !cycle) return { inputs, errors, missing };
  return { inputs, errors, missing, scenario, today: { T: cycle, tau: 0, p: price } };
}
