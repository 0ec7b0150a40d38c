// An outline as rows on the Inputs sheet. These labels are the workbook format: later releases must read them.
import { FIELD, NUMERIC_FIELDS } from "../../analysis/fields";
import { MOST_DRAWS } from "../../analysis/risk";
import { textOf, type Cell } from "../../tables/cells/cell";
import { OBSERVED } from "../../results/fit-tables";
import { FORMAT_LABEL } from "../../tables/layout/down";
import type { Remark } from "../../tables/layout/source";
import { inputNamed } from "../../tables/scenario/vocabulary";
import { requireNumber } from "../../tables/cells/numbers";
import { InputError } from "../../model/errors";
import { INPUT, type NumericKey } from "../../model/inputs";
import { REMARKS_LABEL } from "../kit/remarks";
import {
  defaultOutline,
  DEFAULT_RISK,
  type BreakEvenOutline,
  type GridOutline,
  type Outline,
} from "./outline";

/** Format 2 adds the store's inputs and quotes, and 3 more of those inputs. A report without any is still of format 1. */
export const WORKBOOK_FORMAT = 3;

export const LABEL = {
  name: "Scenario name",
  period: "Period",
  currency: "Currency",
  format: FORMAT_LABEL,
  cells: "Results are",
  remarks: REMARKS_LABEL,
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
  grid: ({ rows, columns }: GridOutline): string =>
    `Grid step: ${INPUT[rows].name} by ${INPUT[columns].name}`,
  target: ({ key, field }: BreakEvenOutline): string =>
    `Target: ${FIELD[field].header} by ${INPUT[key].name}`,
  uncertainty: (key: NumericKey): string => `Uncertainty: ${INPUT[key].name}`,
};

export const PLAIN_VALUES = "plain values";

/** A number that formulas depend on. `unit` is in the terms of the table of inputs. */
export interface Setting {
  label: string;
  value: number;
  unit: string;
  help: string;
  /** The lowest and highest value that may be typed. */
  limits?: readonly [number, number];
}

export function settingsOf({
  tables,
  grids,
  vendorShare,
  breakEvens,
  risk,
  today,
  observed,
}: Outline): Setting[] {
  const settings: Setting[] = [];
  const add = (
    label: string,
    value: number,
    unit: string,
    help: string,
    limits?: readonly [number, number],
  ): void => {
    settings.push({ label, value, unit, help, limits });
  };
  const any = [0, 1e15] as const;
  if (today) {
    add(
      LABEL.todayPrice,
      today.p,
      "money per unit",
      "Summary sets today's policy beside the recommended one.",
      any,
    );
    add(LABEL.todayCycle, today.T, "periods", "The time between deliveries today.", any);
    add(
      LABEL.todaySpend,
      today.tau,
      "money per period",
      "On top of what today's spoilage already reflects.",
      any,
    );
  }
  if (observed) {
    add(
      LABEL.lowest,
      observed.lowest,
      "money per unit",
      "Summary warns of a recommended price below this.",
      any,
    );
    add(
      LABEL.highest,
      observed.highest,
      "money per unit",
      "Summary warns of a recommended price above this.",
      any,
    );
  }
  for (const { key, step } of tables)
    add(
      LABEL.table(key),
      step,
      "share",
      "Its table goes two such steps to each side of the value above.",
      [0, 0.49],
    );
  for (const grid of grids)
    add(
      LABEL.grid(grid),
      grid.step,
      "share",
      "The grid goes three such steps to each side of the values above.",
      [0, 0.33],
    );
  if (vendorShare !== undefined)
    add(LABEL.vendorShare, vendorShare, "share", "How the Deal sheet splits the gain.", [0, 1]);
  for (const question of breakEvens)
    add(LABEL.target(question), question.target, "", "The result that the Break-even sheet looks for.");
  if (risk) {
    for (const { key, spread } of risk.inputs)
      add(LABEL.uncertainty(key), spread, "share", "How far it may be off, either way.", [0, 0.99]);
    add(LABEL.draws, risk.draws, "", "How many times the inputs are drawn.", [1, MOST_DRAWS]);
    add(LABEL.seed, risk.seed, "", "The same seed gives the same draws.");
  }
  return settings;
}

/** Texts that record how the report was made. No formula depends on them. */
export function recordOf(outline: Outline, live: boolean): [string, string | number][] {
  const record: [string, string | number][] = [
    [LABEL.name, outline.name],
    [LABEL.period, outline.store ? "" : outline.period],
    [LABEL.currency, outline.currency],
    [LABEL.wholesale, outline.wholesale ? "yes" : ""],
    [LABEL.cells, live ? "live formulas" : PLAIN_VALUES],
    [LABEL.format, outline.store ? WORKBOOK_FORMAT : 1],
  ];
  return record.filter(([, value]) => value !== "");
}

/** The outline that these labelled cells describe. */
export function outlineFrom(cells: ReadonlyMap<string, Cell>): Outline {
  const text = (label: string): string => textOf(cells.get(label) ?? null);
  const number = (label: string): number => requireNumber(cells.get(label) ?? null, label);
  const optional = (label: string): number | undefined => (cells.has(label) ? number(label) : undefined);
  if (number(LABEL.format) > WORKBOOK_FORMAT)
    throw new InputError(
      "This report comes from a newer Preservation Toolkit. Update the add-in to open it.",
    );

  const outline: Outline = {
    ...defaultOutline(text(LABEL.name), text(LABEL.period) || undefined, text(LABEL.currency)),
    tables: [],
    grids: [],
  };
  const uncertain: { key: NumericKey; spread: number }[] = [];
  for (const label of cells.keys()) {
    const [kind, first, second] = label.split(/: | by /);
    const [one, other] = [first, second]
      .map((name) => inputNamed(name ?? null))
      .map((key) => (key === "accounting" ? undefined : key));
    const field = NUMERIC_FIELDS.find((candidate) => FIELD[candidate].header === first);
    if (kind === "Table step" && one) outline.tables.push({ key: one, step: number(label) });
    if (kind === "Grid step" && one && other)
      outline.grids.push({ rows: one, columns: other, step: number(label) });
    if (kind === "Target" && field && other)
      outline.breakEvens.push({ key: other, field, target: number(label) });
    if (kind === "Uncertainty" && one) uncertain.push({ key: one, spread: number(label) });
  }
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

/** The remarks that stand in a run under their heading. */
function remarksAmong(labels: readonly string[]): Remark[] {
  const remarks: Remark[] = [];
  for (const label of labels.slice(labels.indexOf(LABEL.remarks) + 1 || labels.length)) {
    const [, level, text] = /^(Warning|Note): (.*)/s.exec(label) ?? [];
    if (!text) break;
    remarks.push({ level: level as Remark["level"], text });
  }
  return remarks;
}
