// An outline as rows on the Inputs sheet. These labels are the workbook format: later releases must read them.
import { ANSWERS_LABEL } from "../kept-answers";
import { FIELD, NUMERIC_FIELDS } from "../../analysis/fields";
import { MOST_DRAWS } from "../../analysis/risk";
import { textOf, type Cell } from "../../tables/cells/cell";
import { OBSERVED } from "../../results/fit-tables";
import { requireNumber } from "../../tables/cells/numbers";
import { INPUT, NUMERIC_INPUTS, type NumericKey } from "../../model/inputs";
import { ABOUT, checkFormat } from "../format";
import { remarksAmong } from "../kit/remarks";
import {
  defaultOutline,
  DEFAULT_RISK,
  type BreakEvenOutline,
  type GridOutline,
  type Outline,
} from "./outline";

export const LABEL = {
  name: "Scenario name",
  period: "Period",
  currency: "Currency",
  store: "Inputs of the schedule",
  wholesale: "Wholesale sheet",
  vendorShare: "Vendor's share of the gain",
  draws: "Risk draws",
  seed: "Risk seed",
  todayPrice: "Today's price",
  todayCycle: "Today's cycle time",
  todaySpend: "Today's preservation spend",
  ...OBSERVED,
  table: (key: NumericKey): string => `Table step: ${INPUT[key].name}`,
  grid: ({ rows, columns }: Omit<GridOutline, "step">): string =>
    `Grid step: ${INPUT[rows].name} by ${INPUT[columns].name}`,
  target: ({ key, field }: Omit<BreakEvenOutline, "target">): string =>
    `Target: ${FIELD[field].header} by ${INPUT[key].name}`,
  uncertainty: (key: NumericKey): string => `Uncertainty: ${INPUT[key].name}`,
};

const TABLE_HELP = "Its table goes two such steps to each side of the value above.";
const GRID_HELP = "The grid goes three such steps to each side of the values above.";

/** A number that formulas depend on. `unit` is in the terms of the table of inputs. */
export interface Setting {
  label: string;
  value: number;
  unit: string;
  help: string;
  /** The lowest and highest value that may be typed. */
  limits?: readonly [low: number, high?: number];
}

type Row = [label: string, value: number, unit: string, help: string, limits?: Setting["limits"]];

export function settingsOf(outline: Outline): Setting[] {
  const { tables, grids, vendorShare, breakEvens, risk, today, observed } = outline;
  const rows: Row[] = [];
  const any = [0] as const;
  const [price, spend] = ["money per unit", "money per period"];
  if (today)
    rows.push(
      [LABEL.todayPrice, today.p, price, "Summary sets today's policy beside the recommended one.", any],
      [LABEL.todayCycle, today.T, "periods", "The time between deliveries today.", any],
      [LABEL.todaySpend, today.tau, spend, "On top of what today's spoilage already reflects.", any],
    );
  if (observed)
    rows.push(
      [LABEL.lowest, observed.lowest, price, "Summary warns of a recommended price below this.", any],
      [LABEL.highest, observed.highest, price, "Summary warns of a recommended price above this.", any],
    );
  for (const { key, step } of tables) rows.push([LABEL.table(key), step, "share", TABLE_HELP, [0, 0.49]]);
  for (const grid of grids) rows.push([LABEL.grid(grid), grid.step, "share", GRID_HELP, [0, 0.33]]);
  if (vendorShare !== undefined)
    rows.push([LABEL.vendorShare, vendorShare, "share", "How the Deal sheet splits the gain.", [0, 1]]);
  for (const question of breakEvens)
    rows.push([
      LABEL.target(question),
      question.target,
      "",
      "The result that the Break-even sheet looks for.",
    ]);
  if (risk) {
    for (const { key, margin } of risk.inputs)
      rows.push([LABEL.uncertainty(key), margin, "share", "How far it may be off, either way.", [0, 0.99]]);
    rows.push(
      [LABEL.draws, risk.draws, "", "How many times the inputs are drawn.", [1, MOST_DRAWS]],
      [LABEL.seed, risk.seed, "", "The same seed gives the same draws."],
    );
  }
  return rows.map(([label, value, unit, help, limits]) => ({ label, value, unit, help, limits }));
}

/** The outline that these labelled cells describe. */
export function outlineFrom(cells: ReadonlyMap<string, Cell>): Outline {
  const text = (label: string): string => textOf(cells.get(label) ?? null);
  const number = (label: string): number => requireNumber(cells.get(label) ?? null, label);
  const optional = (label: string): number | undefined => (cells.has(label) ? number(label) : undefined);
  checkFormat(number(ABOUT.format));

  /** Those of all possible settings whose labels are among the cells, in the cells' order, each with its value. */
  const present = <T>(all: T[], labelOf: (one: T) => string): [T, number][] => {
    const byLabel = new Map(all.map((one) => [labelOf(one), one]));
    return [...cells.keys()].flatMap((label) =>
      byLabel.has(label) ? [[byLabel.get(label) as T, number(label)]] : [],
    );
  };
  const keys = NUMERIC_INPUTS.map(({ key }) => key);
  const grids = keys.flatMap((rows) => keys.map((columns) => ({ rows, columns })));
  const questions = keys.flatMap((key) => NUMERIC_FIELDS.map((field) => ({ key, field })));
  const outline: Outline = {
    ...defaultOutline(text(LABEL.name), text(LABEL.period) || undefined, text(LABEL.currency)),
    ...(text(ANSWERS_LABEL) && { answers: text(ANSWERS_LABEL) }),
    tables: present(keys, LABEL.table).map(([key, step]) => ({ key, step })),
    grids: present(grids, LABEL.grid).map(([grid, step]) => ({ ...grid, step })),
    breakEvens: present(questions, LABEL.target).map(([question, target]) => ({ ...question, target })),
  };
  const uncertain = present(keys, LABEL.uncertainty).map(([key, margin]) => ({ key, margin }));
  outline.wholesale = text(LABEL.wholesale) === "yes";
  outline.vendorShare = optional(LABEL.vendorShare);
  if (uncertain.length > 0)
    outline.risk = {
      inputs: uncertain,
      draws: optional(LABEL.draws) ?? DEFAULT_RISK.draws,
      seed: optional(LABEL.seed) ?? DEFAULT_RISK.seed,
    };
  if (cells.has(LABEL.todayPrice))
    outline.today = {
      T: number(LABEL.todayCycle),
      tau: number(LABEL.todaySpend),
      p: number(LABEL.todayPrice),
    };
  if (cells.has(LABEL.lowest))
    outline.observed = { lowest: number(LABEL.lowest), highest: number(LABEL.highest) };
  const remarks = remarksAmong([...cells.keys()]);
  return remarks.length > 0 ? { ...outline, remarks } : outline;
}
