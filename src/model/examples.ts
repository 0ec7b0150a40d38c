import type { Figures } from "./figures";
import { INPUTS, type Inputs, type Scenario } from "./inputs";
import type { Quote } from "./quote";
import { withDefaults } from "./scenario";

export interface Example {
  /** What `PT.EXAMPLE` takes. */
  id: string;
  name: string;
  description: string;
  period: string;
  inputs: Inputs;
  /** The store's inputs with today's policy, and offers of preservation. */
  figures?: Figures;
  quotes?: Quote[];
}

/** Priyamvada, Gautam, Khanna and Jaggi (2020), with the inputs that reproduce its tables. */
export const PAPER_EXAMPLE: Example = {
  id: "paper",
  name: "The paper's example",
  description: "Reproduces the published tables, with the paper's own accounting.",
  period: "period",
  // prettier-ignore
  inputs: { a: 120, b: 0.3, P: 100, l: 3, y0: 0.02, delta: 0.05, c: 40, w: 80, h_b: 1.8, h_v: 1.6, k_b: 50, k_v: 60, K_d: 80, t1: 0.112 },
};

/** Its Table 2 as printed: acting together, the vendor leading, and the buyer leading. */
export const PAPER_TABLE_2 = [
  { T: 0.622, tau: 59.133, p: 181.953, vendor: 2527.997, buyer: 11523.05, total: 14051.05 },
  { T: 2.497, tau: 279.07, p: 203.795, vendor: 3427.841, buyer: 11249.75, total: 14677.59 },
  { T: 0.374, tau: 59.259, p: 201.7, vendor: 2487.288, buyer: 11679.25, total: 14166.54 },
] as const;

export function isPapers(scenario: Scenario): boolean {
  const paper = withDefaults(PAPER_EXAMPLE.inputs);
  return INPUTS.every(({ key }) => scenario[key] === paper[key]);
}

export const EXAMPLES: readonly Example[] = [
  PAPER_EXAMPLE,
  {
    id: "strawberries",
    name: "Strawberries",
    description: "Illustrative figures for soft fruit that keeps for 6 days.",
    period: "day",
    // prettier-ignore
    inputs: { a: 2400, b: 320, P: 3000, l: 6, y0: 0.015, delta: 0.04, c: 1.6, w: 2.7, h_b: 0.03, h_v: 0.02, k_b: 120, k_v: 260, K_d: 0.25, kappa: 0.6, accounting: "cash" },
  },
  {
    id: "yoghurt",
    name: "Yoghurt",
    description: "Illustrative figures for a chilled line that keeps for 28 days.",
    period: "day",
    // prettier-ignore
    inputs: { a: 9000, b: 3600, P: 12000, l: 28, y0: 0.02, delta: 0.02, c: 0.45, w: 0.8, h_b: 0.004, h_v: 0.003, k_b: 150, k_v: 900, K_d: 0.05, kappa: 0.4, accounting: "cash" },
  },
  {
    id: "salmon",
    name: "Salmon fillet",
    description: "Illustrative figures for costly fresh fish that keeps for 5 days.",
    period: "day",
    // prettier-ignore
    inputs: { a: 640, b: 16, P: 700, l: 5, y0: 0.008, delta: 0.06, c: 9.5, w: 14.5, h_b: 0.12, h_v: 0.09, k_b: 180, k_v: 420, K_d: 1.5, kappa: 0.5, accounting: "cash" },
  },
  {
    id: "raspberries",
    name: "Raspberries in a store",
    description: "Illustrative figures with weekdays, cases and two quotes, for a schedule.",
    period: "day",
    // prettier-ignore
    inputs: { a: 2600, b: 290, P: 3600, l: 6, y0: 0.012, delta: 0.03, c: 1.9, w: 3, h_b: 0.03, h_v: 0.02, k_b: 140, k_v: 240, K_d: 0.2, kappa: 0.35, accounting: "cash" },
    // prettier-ignore
    figures: {
      period: "day", cv: 0.3, d_mon: 0.8, d_tue: 0.8, d_wed: 0.9, d_thu: 1, d_fri: 1.3, d_sat: 1.4, d_sun: 0.8,
      lead: 1, days: "Mon-Sat", pack: 12, fresh: 0.4, fill_min: 0.95, p_step: 0.1, p_ending: 0.09,
      p_today: 4.99, T_today: 3.5, waste_today: 0.12,
    },
    quotes: [
      { name: "Colder store", perPeriod: 45, perUnit: 0, removes: 0.35, days: 0 },
      { name: "Sealed pack", perPeriod: 0, perUnit: 0.06, removes: 0.25, days: 2 },
    ],
  },
];
