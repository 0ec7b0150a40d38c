import type { Answer } from "../analysis/fields";
import { FLAWS, untriedPrice } from "../analysis/notes";
import { wordsOf } from "../findings";
import { attempt, InputError, listOf, show, ToolkitError } from "../model/errors";
import { EXAMPLES, PAPER_EXAMPLE } from "../model/examples";
import { FIGURE, isFigure, isInput, type Figures, type ValueKey } from "../model/figures";
import { INPUTS, isOptional, type Scenario } from "../model/inputs";
import { inWords } from "../model/message";
import { valueProblem } from "../model/scenario";
import { solve } from "../solver/structures";
import { cellsIn, readInput } from "../tables/arguments";
import { mayBeEmpty, showCell, singleCell, textOf, type Table } from "../tables/cells/cell";
import type { Pair } from "../tables/choices";
import { normalise } from "../tables/cells/headings";
import { labelsInUse } from "../tables/scenario/labels";
import { ItemTable } from "../tables/scenario/table";
import { quotesTable } from "../tables/quotes";
import {
  absentInputs,
  argumentReader,
  nameSlots,
  nearMisses,
  readItem,
  scenarioOf,
  tableProblems,
} from "../tables/scenario/reading";
import { matchOf } from "../tables/layout/slots";
import { spelledOut } from "../tables/scenario/values";
import { ITEM_WORDS } from "../tables/scenario/vocabulary";
import { mapTask, type Task } from "../tasks/task";
import { addRowAt } from "./item-answers";

export const ALL_WELL = "All is well: the inputs have no problems.";

export function exampleTable(name?: unknown): Table {
  const cell = singleCell("name", name);
  const typed = normalise(textOf(cell));
  const quotes = EXAMPLES.find(({ id }) => typed === normalise(`${id} quotes`))?.quotes;
  if (quotes) return quotesTable(quotes);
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
  const rows: Table = Object.entries({ ...example.inputs, ...example.figures });
  return example === PAPER_EXAMPLE ? rows : [...rows, ["item", `${example.name} (illustrative)`]];
}

/** The changes as names and values, the last of each. */
function readChanges(argument: unknown): Map<ValueKey, Pair> {
  const cells = cellsIn(argument);
  if (cells.length % 2 === 1)
    throw new InputError(
      `The last change, ${showCell(cells[cells.length - 1])}, has no value. Changes come in pairs: a name, then its value.`,
    );
  const changes = new Map<ValueKey, Pair>();
  for (let index = 0; index < cells.length; index += 2) {
    const named = matchOf(cells[index], ITEM_WORDS)?.key;
    const key = named && isFigure(named) ? named : readInput(`Name ${index / 2 + 1}`, cells[index]);
    changes.set(key, [textOf(cells[index]), cells[index + 1]]);
  }
  return changes;
}

/** The scenario in its own direction and period, tidied and with values replaced. It may still lack inputs. */
export function* setTable(scenario: unknown, ...given: unknown[]): Task<Table> {
  // Excel passes repeating arguments as one array.
  const changes = readChanges(given.flat(3).filter((change) => change !== undefined));
  const reader = argumentReader(scenario, { shared: [...changes.values()], replace: true });
  const [slip] = nearMisses(reader);
  if (slip) throw new InputError(slip.message);
  const table = yield* ItemTable.open(reader);
  if (table.conflict) throw table.conflict;

  // Figures come last, so that the inputs keep their places whatever else a table holds.
  const names = nameSlots(reader);
  const own = reader.layout.slots.flatMap((slot) =>
    slot === names[0] ? "item" : (slot.key ?? slot.refused?.key ?? []),
  );
  const all = [...new Set([...own, ...changes.keys(), ...(table.period ? ["period"] : [])])];
  const present = all.filter((key) => key === "item" || key === "period" || reader.has(key as ValueKey));
  const keys = [...present.filter((key) => key === "item" || isInput(key)), ...present.filter(isFigure)] as (
    ValueKey | "item"
  )[];

  const labelKeys = labelsInUse(table.rows.map(table.labelsOf));
  const headings = [...keys, ...labelKeys];

  const valuesOf = (row: number): Answer[] => {
    const { values, problems } = table.read(row);
    const cells = keys.map((key) => {
      if (key === "item") return readItem(table, row, names).name;
      const value = values[key];
      const unread = problems.find(
        (problem) => problem.key === key || (!problem.key && key === keys.find(isInput)),
      );
      const message =
        unread?.message ?? (changes.has(key) && isInput(key) ? valueProblem(key, value) : undefined);
      if (message && changes.has(key)) throw new InputError(message);
      if (message) return isInput(key) ? new InputError(message) : table.typed(key, row);
      return isInput(key) && !isOptional(key) ? (value ?? "") : spelledOut(key, value);
    });
    return [...cells, ...labelKeys.map((key) => table.labelsOf(row)[key])];
  };

  if (reader.layout.direction === "down") {
    return valuesOf(0).map((value, index) => {
      if (value instanceof ToolkitError) throw value;
      return [headings[index], value];
    });
  }
  const result: Table = [headings];
  yield* mapTask(table.rows, (row) => addRowAt(result, 1 + row - reader.firstRow, valuesOf(row)));
  return result;
}

function findingsOn(scenario: Scenario, figures: Figures): string[] {
  const optimum = attempt(() => solve(scenario));
  if (optimum instanceof ToolkitError) return [`Problem: ${optimum.message}`];
  if (optimum.total <= 0) return ["Warning: No policy is profitable with these inputs."];
  const untried = untriedPrice(optimum.p, figures);
  return untried ? [`Warning: ${wordsOf(untried)}`] : [];
}

/** The most rows that `checkTable` returns for one item whose names are all known. */
export const MOST_FINDINGS = INPUTS.length;

/** One sentence a row. It reports bad input instead of failing on it. */
export function* checkTable(scenarioArgument: unknown): Task<Table> {
  const findings: string[] = [];
  try {
    const reader = argumentReader(scenarioArgument);
    const table = yield* ItemTable.open(reader);
    const absent: (ValueKey | undefined)[] = absentInputs(reader);
    const names = nameSlots(reader);
    // An estimate's own table carries what it was made from.
    const isIdle = (key: ValueKey): boolean =>
      isFigure(key) && FIGURE[key].group !== "Labels" && key !== "k_truck" && !reader.has("demand_fit");
    const flaws = new Set<string>();
    findings.push(...tableProblems(table).map(({ message }) => `Problem: ${message}`));
    yield* mapTask(table.rows, (row) => {
      const reading = readItem(table, row, names);
      const scenario = reading.problems.length === 0 && scenarioOf(reading);
      const own = scenario
        ? findingsOn(scenario, reading.values)
        : reading.problems
            .filter(({ key }) => !absent.includes(key))
            .map(({ message }) => `Problem: ${inWords(message)}`);
      const where =
        reader.layout.direction === "down"
          ? ""
          : ` [row ${row + 1}${reading.name && `, ${show(reading.name)}`}]`;
      own.push(...reading.unread.map(({ message }) => `Warning: ${inWords(message)}`));
      findings.push(...own.map((finding) => finding + where));
      for (const flaw of FLAWS)
        if (scenario && flaw.applies(scenario)) flaws.add(`Warning: ${flaw.text} ${flaw.remedy}`);
    });
    findings.push(...flaws, ...table.remarks(isIdle).map(({ level, text }) => `${level}: ${text}`));
  } catch (error) {
    if (!(error instanceof ToolkitError)) throw error;
    findings.push(`Problem: ${error.message}`);
  }
  return findings.length > 0 ? findings.map((finding) => [finding]) : [[ALL_WELL]];
}
