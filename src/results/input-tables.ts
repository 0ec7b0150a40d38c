import type { Answer } from "../analysis/fields";
import { FLAWS } from "../analysis/notes";
import { mapTask, type Task } from "../tasks/task";
import { attempt, InputError, listOf, show, ToolkitError } from "../model/errors";
import { EXAMPLES, PAPER_EXAMPLE } from "../model/examples";
import { INPUTS, isOptional, type InputKey, type Scenario } from "../model/inputs";
import { solve } from "../solver/structures";
import { cellsIn, readInput } from "../tables/arguments";
import { gridOf, mayBeEmpty, showCell, singleCell, textOf, type Table } from "../tables/cell";
import { OBSERVED } from "./fit-tables";
import type { Slot } from "../tables/layout";
import { normalise } from "../tables/names";
import { markFinder } from "../tables/numbers";
import { scenarioOf, ScenarioTable } from "../tables/scenario-table";
import { UNSET, validValueIn } from "../tables/values";

export const ALL_WELL = "All is well: the inputs have no problems.";

export function exampleTable(name?: unknown): Table {
  const cell = singleCell("name", name);
  const typed = normalise(textOf(cell));
  const example = mayBeEmpty(cell)
    ? PAPER_EXAMPLE
    : EXAMPLES.find(({ id, name }) => typed === id || typed === normalise(name));
  if (!example)
    throw new InputError(
      `name is ${showCell(cell)}; it must be ${listOf(
        EXAMPLES.map(({ id }) => id),
        "or",
      )}.`,
    );
  const rows: Table = Object.entries(example.inputs);
  return example === PAPER_EXAMPLE ? rows : [...rows, ["item", `${example.name} (illustrative)`]];
}

function readChanges(argument: unknown): Map<InputKey, Answer> {
  const cells = cellsIn(argument);
  if (cells.length % 2 === 1)
    throw new InputError(
      `The last change, ${showCell(cells[cells.length - 1])}, has no value. Changes come in pairs: a name, then its value.`,
    );
  const findMark = markFinder(() => [cells]);
  const changes = new Map<InputKey, Answer>();
  for (let index = 0; index < cells.length; index += 2) {
    const key = readInput(`Name ${index / 2 + 1}`, cells[index]);
    changes.set(key, validValueIn(key, cells[index + 1], findMark) ?? UNSET);
  }
  return changes;
}

/** The scenario in its own direction, tidied and with inputs replaced. It may still lack inputs. */
export function* setTable(scenario: unknown, ...given: unknown[]): Task<Table> {
  // Excel passes repeating arguments as one array.
  const changes = readChanges(given.flat(3).filter((change) => change !== undefined));
  const table = new ScenarioTable(gridOf(scenario));
  const slip = table.nearMisses.find(({ key }) => !changes.has(key));
  if (slip) throw new InputError(slip.message);
  const slots = table.layout.slots.filter((slot) => slot.role);
  const added = [...changes].filter(([key]) => !slots.some(({ role }) => role === key));
  const names = [...slots.map(({ role }) => role ?? ""), ...added.map(([key]) => key)];

  const valueOf = (slot: Slot, row: number): Answer => {
    const key = slot.role;
    if (!key || key === "item") return textOf(table.cell(slot, row));
    return changes.get(key) ?? attempt(() => table.value(slot, key, row)) ?? (isOptional(key) ? UNSET : "");
  };
  const valuesOf = (row: number): Answer[] => [
    ...slots.map((slot) => valueOf(slot, row)),
    ...added.map(([, value]) => value),
  ];

  if (table.layout.direction === "down") {
    return valuesOf(0).map((value, index) => {
      if (value instanceof ToolkitError) throw value;
      return [names[index], value];
    });
  }
  const result: Table = [names];
  yield* mapTask(yield* table.itemRows(), (row) => {
    while (result.length <= row - table.firstRow) result.push(names.map(() => ""));
    result.push(valuesOf(row));
  });
  return result;
}

/** The range of prices from `PT.FITDEMAND`, if its rows stand in the scenario. */
function observedPrices(table: ScenarioTable, row: number): number[] {
  return [OBSERVED.lowest, OBSERVED.highest]
    .map((name) => table.layout.slots.find(({ label }) => label === name))
    .map((slot) => slot && table.cell(slot, row))
    .filter((cell) => typeof cell === "number");
}

function findingsOn(scenario: Scenario, [lowest, highest]: number[]): string[] {
  const optimum = attempt(() => solve(scenario));
  if (optimum instanceof ToolkitError) return [`Problem: ${optimum.message}`];
  if (optimum.total <= 0) return ["Warning: No policy is profitable with these inputs."];
  if (highest === undefined || (optimum.p >= lowest && optimum.p <= highest)) return [];
  return [
    `Warning: The best price, ${show(optimum.p)}, lies outside the prices observed, ${show(lowest)} to ${show(highest)}.`,
  ];
}

/** The most rows that `checkTable` returns for one item whose names are all known. */
export const MOST_FINDINGS = INPUTS.length;

/** One sentence a row. It reports bad input instead of failing on it. */
export function* checkTable(scenarioArgument: unknown): Task<Table> {
  const findings: string[] = [];
  try {
    const table = new ScenarioTable(gridOf(scenarioArgument));
    const absent = table.absentInputs;
    const flaws = new Set<string>();
    findings.push(...table.problems.map(({ message }) => `Problem: ${message}`));
    yield* mapTask(yield* table.itemRows(), (row) => {
      const reading = table.read(row);
      const scenario = scenarioOf(reading);
      const valid = !(scenario instanceof InputError);
      const own = valid
        ? findingsOn(scenario, observedPrices(table, row))
        : reading.problems
            .filter(({ key }) => !(key && absent.includes(key)))
            .map(({ message }) => `Problem: ${message}`);
      const where =
        table.layout.direction === "down"
          ? ""
          : ` [row ${row + 1}${reading.name && `, ${show(reading.name)}`}]`;
      findings.push(...own.map((finding) => finding + where));
      for (const flaw of FLAWS)
        if (valid && flaw.applies(scenario)) flaws.add(`Warning: ${flaw.text} ${flaw.remedy}`);
    });
    findings.push(
      ...flaws,
      ...table.unknownNames.map((name) => `Note: ${show(name)} is not an input and is passed over.`),
    );
  } catch (error) {
    if (!(error instanceof ToolkitError)) throw error;
    findings.push(`Problem: ${error.message}`);
  }
  return findings.length > 0 ? findings.map((finding) => [finding]) : [[ALL_WELL]];
}
