import { breakEven } from "../analysis/breakeven";
import { contract } from "../analysis/contract";
import type { Answer } from "../analysis/fields";
import { simulate, type Uncertainty } from "../analysis/risk";
import type { Statistics } from "../analysis/statistics";
import type { Task } from "../tasks/task";
import { InfeasibleError, InputError } from "../model/errors";
import { labelOf } from "../model/inputs";
import {
  readNumber,
  readNumericField,
  readNumericInput,
  readOptionalNumber,
  readStructure,
} from "../tables/arguments";
import { cellOf, gridOf, isEmptyRow, mayBeEmpty, type Table } from "../tables/cells/cell";
import { inputNamed } from "../tables/scenario/vocabulary";
import { isNumeric, markFinder, requireNumber } from "../tables/cells/numbers";
import { readScenario } from "../tables/scenario/reading";

export function contractTable(scenario: unknown, fallback?: unknown, vendorShare?: unknown): Table {
  const terms = contract(
    readScenario(scenario),
    readStructure(fallback, "fallback", "buyer"),
    readOptionalNumber("vendorShare", vendorShare),
  );
  return [
    ["Unit price", terms.unitPrice],
    ["Fee per order", terms.orderFee],
    ["Fixed fee", terms.fixedFee],
    ["Vendor profit", terms.vendor],
    ["Buyer profit", terms.buyer],
    ["Gain", terms.gain],
    ["Notes", terms.notes.join(" ")],
  ];
}

export function breakEvenValue(
  scenario: unknown,
  input: unknown,
  field: unknown,
  target: unknown,
  structure?: unknown,
): Task<number> {
  return breakEven(
    readScenario(scenario),
    readNumericInput("input", input),
    readNumericField(field),
    readNumber("target", target),
    readStructure(structure),
  );
}

/** Rows of input, low, likely and high. Headings, empty rows and an empty margin are passed over. */
function readUncertainty(argument: unknown): Uncertainty[] {
  const grid = gridOf(argument);
  const findMark = markFinder(() => grid);
  const rows = grid.flatMap((row, index): Uncertainty[] => {
    if (isEmptyRow(row)) return [];
    const cells = row.map(cellOf);
    const [name, ...values] = cells.slice(cells.findIndex((cell) => !mayBeEmpty(cell)));
    if (!inputNamed(name) && !values.some((cell) => cell !== 0 && isNumeric(cell))) return [];
    const key = readNumericInput(`Row ${index + 1} of uncertainty`, name);
    const [low, likely, high] = ["low", "likely", "high"].map((word, place) =>
      requireNumber(values[place] ?? null, `The ${word} value of ${labelOf(key)}`, findMark),
    );
    return [{ key, low, likely, high }];
  });
  if (rows.length === 0)
    throw new InputError("uncertainty names no input. Give rows of input, low, likely and high.");
  return rows;
}

function statisticsRow(statistics: Statistics | undefined): Answer[] {
  if (!statistics) return Array<Answer>(6).fill(new InfeasibleError("No draw has a feasible policy."));
  const { mean, deviation, p5, p50, p95, chanceOfLoss } = statistics;
  return [mean, deviation, p5, p50, p95, chanceOfLoss];
}

export function* riskTable(
  scenario: unknown,
  uncertainty: unknown,
  draws?: unknown,
  seed?: unknown,
  structure?: unknown,
): Task<Table> {
  const options = {
    draws: readOptionalNumber("draws", draws),
    seed: readOptionalNumber("seed", seed),
    structure: readStructure(structure),
  };
  const risk = yield* simulate(readScenario(scenario), readUncertainty(uncertainty), options);
  const cut =
    risk.infeasible > 0
      ? `In ${risk.infeasible} infeasible draws the goods expire before the cycle ends; they count with the cycle cut to fit.`
      : "";
  const unsolved =
    risk.unsolved > 0 ? `${risk.unsolved} draws have no feasible policy and are left out of this row.` : "";
  return [
    [
      "Profit",
      "Mean",
      "Standard deviation",
      "P5",
      "P50",
      "P95",
      "Chance of loss",
      "Infeasible draws",
      "Notes",
    ],
    ["Vendor", ...statisticsRow(risk.vendor), risk.infeasible, ""],
    ["Buyer", ...statisticsRow(risk.buyer), risk.infeasible, ""],
    ["Total", ...statisticsRow(risk.total), risk.infeasible, cut],
    ["Total, re-optimised", ...statisticsRow(risk.reoptimised), risk.unsolved, unsolved],
  ];
}
