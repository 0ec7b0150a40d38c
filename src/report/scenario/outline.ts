import type { NumericField } from "../../analysis/fields";
import { DEFAULT_DRAWS, DEFAULT_SEED } from "../../analysis/risk";
import { todaysPolicy } from "../../analysis/gains";
import type { Remark } from "../../findings";
import { InputError } from "../../model/errors";
import { WEAK_FITS, type FigureKey, type Figures } from "../../model/figures";
import { holdsPrice, plansAlone } from "../../estimate/inputs";
import { PAPER_EXAMPLE, type Example } from "../../model/examples";
import { INPUT, type NumericKey, type Scenario } from "../../model/inputs";
import type { Policy } from "../../model/profit";
import { isPeriod } from "../../model/periods";
import { lacksElasticity } from "../../model/stand-ins";
import type { Tables } from "../../plan";
import type { History } from "../../plan/history";
import type { Replay } from "../../plan/replay";
import type { Quote } from "../../store/trial/inputs";
import { hasStoreInputs, picked, STORE_KEYS } from "../../tables/scenario/store-inputs";
import type { Units } from "../kit/wording";
import type { Ordering } from "../orders";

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
  /** Each input may be off by up to `margin`, as a share of its value. */
  inputs: { key: NumericKey; margin: number }[];
  draws: number;
  seed: number;
}

/** What the Schedule sheet needs beside the inputs and today's policy. */
export interface StoreOutline {
  figures: Figures;
  quotes: Quote[];
}

/** In their order on the Inputs sheet. */
export const OUTLINED_FIGURES: readonly FigureKey[] = [
  ...STORE_KEYS.filter((key) => key !== "fill_today"),
  "fill_today",
  "waste_today",
  "sales_today",
  "days_today",
];

export function storeOutline(figures: Figures, quotes: Quote[] = []): StoreOutline {
  return { figures: picked(figures, OUTLINED_FIGURES), quotes };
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
  /** Undefined for no Schedule sheet. */
  store?: StoreOutline;
  /** The Replay sheet, or the tables from which one can be made with the store's inputs as they end up. */
  replay?: Replay;
  replaying?: (store: StoreOutline) => Tables;
  /** For Orders: the history, which of its items this is, and what an earlier report's sheets hold. */
  sales?: { history: History; item: number };
  ordering?: Ordering;
  /** The prices that the demand line was fitted to. */
  observed?: { lowest: number; highest: number };
  /** Whether the elasticity comes from a weak fit, or from other items. */
  weakFit?: boolean;
  /** What was converted, assumed or passed over in the table that the inputs came from. */
  remarks?: Remark[];
  /** What the user said of the history that it came from. */
  answers?: string;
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
  inputs: (["a", "b", "c", "kappa"] as const).map((key) => ({ key, margin: 0.1 })),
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
  const { name, period, figures, quotes } = example;
  const outline = outlineOfItem(`${name} (illustrative)`, { ...figures, period }, []);
  return figures ? { ...outline, store: storeOutline(figures, quotes) } : outline;
}

/** The outline for an item that was read from a table, or typed as today's figures. */
export function outlineOfItem(name: string, values: Figures, remarks: Remark[]): Outline {
  const { period, currency, p_lowest: lowest, p_highest: highest } = values;
  const today = todaysPolicy(values);
  return {
    ...defaultOutline(name, period, currency),
    ...(!(today instanceof InputError) && { today }),
    ...(hasStoreInputs(values) && { store: storeOutline(values) }),
    ...(lowest && highest && { observed: { lowest, highest } }),
    ...(WEAK_FITS.includes(values.demand_fit ?? "") && { weakFit: true }),
    ...(remarks.length > 0 && { remarks }),
  };
}

/** Whether moving an input by a share of its value tells anything. A buyer alone pays the unit cost. */
export function canVary(key: NumericKey, scenario: Scenario): boolean {
  const needsVendor = key === "w" || (INPUT[key].group === "Vendor" && key !== "c");
  const needsElasticity = key === "b" || key === "p_min" || key === "p_max";
  if (needsVendor && plansAlone(scenario)) return false;
  return Boolean(scenario[key]) && !(needsElasticity && lacksElasticity(scenario) && holdsPrice(scenario));
}

/** Whether there are two parties, and the one pays the other. */
export function canDeal(scenario: Scenario): boolean {
  return scenario.accounting === "cash" && !plansAlone(scenario);
}

/** An outline without the analyses that these inputs rule out. */
export function suitedTo(outline: Outline, scenario: Scenario): Outline {
  const deals = canDeal(scenario);
  const varies = (key: NumericKey): boolean => canVary(key, scenario);
  const uncertain = outline.risk?.inputs.filter(({ key }) => varies(key)) ?? [];
  const grids = outline.grids.map((grid): GridOutline => {
    // With no preservation on offer, the usual grid sets shelf life against the cost of a delivery.
    const usual = outline.grids.length === 1 && grid.rows === "l" && grid.columns === "y0" && !varies("y0");
    return usual ? { ...grid, columns: "k_b" } : grid;
  });
  return {
    ...outline,
    // A schedule takes a period that has no name to be a day.
    period: outline.store && !isPeriod(outline.period) ? "day" : outline.period,
    tables: outline.tables.filter(({ key }) => varies(key)),
    grids: grids.filter(({ rows, columns }) => varies(rows) && varies(columns)),
    wholesale: deals && outline.wholesale,
    vendorShare: deals ? outline.vendorShare : undefined,
    breakEvens: outline.breakEvens
      .filter(({ key }) => scenario[key] !== undefined)
      .map((question) =>
        question.field === "vendor" && plansAlone(scenario) ? { ...question, field: "total" } : question,
      ),
    risk: outline.risk && uncertain.length > 0 ? { ...outline.risk, inputs: uncertain } : undefined,
  };
}
