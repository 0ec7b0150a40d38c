import type { NumericField } from "../analysis/fields";
import { DEFAULT_DRAWS, DEFAULT_SEED } from "../analysis/risk";
import { PAPER_EXAMPLE, type Example } from "../model/examples";
import type { NumericKey, Scenario } from "../model/inputs";
import type { Policy } from "../model/profit";
import type { Units } from "./wording";

/** Five values: the present one, and two steps to each side. A step is a share of the present value. */
export interface TableOutline {
  key: NumericKey;
  step: number;
}

/** Seven values by seven, three steps to each side. */
export interface GridOutline {
  rows: NumericKey;
  columns: NumericKey;
  step: number;
}

export interface BreakEvenOutline {
  key: NumericKey;
  field: NumericField;
  target: number;
}

export interface RiskOutline {
  /** Each input may be off by up to `spread`, as a share of its value. */
  inputs: { key: NumericKey; spread: number }[];
  draws: number;
  seed: number;
}

/** What a report holds, apart from the inputs themselves. */
export interface Outline extends Units {
  name: string;
  tables: TableOutline[];
  grids: GridOutline[];
  wholesale: boolean;
  /** The vendor's share of the gain from a deal; undefined for no Deal sheet. */
  vendorShare?: number;
  breakEvens: BreakEvenOutline[];
  risk?: RiskOutline;
  today?: Policy;
  /** The prices that the demand line was fitted to. */
  observed?: { lowest: number; highest: number };
}

export const DEFAULT_STEP = 0.1;

/** These steps give the values in the paper's five tables. */
const PAPER_TABLES: TableOutline[] = [
  { key: "l", step: 1 / 3 },
  { key: "b", step: 1 / 3 },
  { key: "a", step: 1 / 12 },
  { key: "h_b", step: 2 / 9 },
  { key: "y0", step: 1 / 4 },
];

export const DEFAULT_BREAK_EVENS: BreakEvenOutline[] = [
  { key: "y0", field: "tau", target: 0 },
  { key: "c", field: "vendor", target: 0 },
];

export const DEFAULT_RISK: RiskOutline = {
  inputs: (["a", "b", "c", "kappa"] as const).map((key) => ({ key, spread: 0.1 })),
  draws: DEFAULT_DRAWS,
  seed: DEFAULT_SEED,
};

export function defaultOutline(name: string, period = "period", currency = ""): Outline {
  return {
    name,
    period,
    currency,
    tables: PAPER_TABLES.map(({ key }) => ({ key, step: DEFAULT_STEP })),
    grids: [{ rows: "l", columns: "y0", step: DEFAULT_STEP }],
    wholesale: false,
    breakEvens: [],
  };
}

export function exampleOutline(example: Example): Outline {
  if (example === PAPER_EXAMPLE) return { ...defaultOutline(example.name), tables: PAPER_TABLES };
  return defaultOutline(`${example.name} (illustrative)`, example.period);
}

/** An outline without the analyses that these inputs rule out. */
export function fitted(outline: Outline, scenario: Scenario): Outline {
  const cash = scenario.accounting === "cash";
  const uncertain = outline.risk?.inputs.filter(({ key }) => scenario[key]) ?? [];
  return {
    ...outline,
    tables: outline.tables.filter(({ key }) => scenario[key]),
    grids: outline.grids.filter(({ rows, columns }) => scenario[rows] && scenario[columns]),
    wholesale: cash && outline.wholesale,
    vendorShare: cash ? outline.vendorShare : undefined,
    breakEvens: outline.breakEvens.filter(({ key }) => scenario[key] !== undefined),
    risk: outline.risk && uncertain.length > 0 ? { ...outline.risk, inputs: uncertain } : undefined,
  };
}
