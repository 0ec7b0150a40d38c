import { finish, type Task } from "../tasks/task";
import { attempt, InputError, listOf, show, ToolkitError } from "../model/errors";
import { INPUTS, isOptional, labelOf } from "../model/inputs";
import type { InputKey, Inputs, InputValue, Scenario } from "../model/inputs";
import { problemsOf, withDefaults, type Problem } from "../model/scenario";
import { cellOf, gridOf, mayBeEmpty, textOf, type Cell, type Grid } from "./cell";
import { findLayout, type Layout, type Slot } from "./layout";
import { inputNamed, nearMiss } from "./names";
import { isNumeric, markFinder, type DecimalMark, type MarkFinder } from "./numbers";
import { valueIn } from "./values";

export const MOST_ITEMS = 100_000;

export function tooManyItems(): InputError {
  return new InputError("The table has more than the limit of 100,000 items. Split it into smaller tables.");
}

/** What one item's cells say. */
export interface Reading {
  name: string;
  /** The values that could be read, whether or not they are in range. */
  inputs: Partial<Scenario>;
  problems: Problem[];
}

export interface TableOptions {
  /** The layout, where the user has corrected it. */
  layout?: Layout;
  /** The decimal mark to assume when no number in the table tells. */
  mark?: DecimalMark;
  /** Values for inputs that an item does not give. */
  shared?: Partial<Scenario>;
}

/** A range read as one item (down) or as many (across). An item is addressed by its row. */
export class ScenarioTable {
  readonly layout: Layout;
  readonly inputSlots: (Slot & { role: InputKey })[];
  private readonly nameSlot: Slot | undefined;
  private readonly findMark: MarkFinder;
  readonly shared: Partial<Scenario>;

  constructor(
    readonly grid: Grid,
    options: TableOptions = {},
  ) {
    this.layout = options.layout ?? findLayout(grid);
    this.shared = options.shared ?? {};
    const { slots } = this.layout;
    this.inputSlots = slots.filter(
      (slot): slot is Slot & { role: InputKey } => slot.role !== undefined && slot.role !== "item",
    );
    this.nameSlot = slots.find(({ role }) => role === "item");
    const cellsOfItem = (row: number): Cell[] => this.inputSlots.map((slot) => this.cell(slot, row));
    const first = this.firstRow;
    this.findMark = markFinder(
      () =>
        this.layout.direction === "down"
          ? [cellsOfItem(0)]
          : grid.slice(first, first + 1000).map((_, row) => cellsOfItem(first + row)),
      options.mark,
    );
  }

  /** The row below the header. */
  get firstRow(): number {
    return this.layout.direction === "down" ? 0 : this.layout.headerRow + 1;
  }

  /** The names that are passed over. */
  get unknownNames(): string[] {
    return this.layout.slots.filter(({ role }) => !role).map(({ label }) => label);
  }

  /** The inputs that the table does not name at all. */
  get absentInputs(): InputKey[] {
    return INPUTS.map(({ key }) => key).filter(
      (key) => this.shared[key] === undefined && !this.inputSlots.some(({ role }) => role === key),
    );
  }

  /** The absent inputs that are required. */
  get missingInputs(): InputKey[] {
    return this.absentInputs.filter((key) => !isOptional(key));
  }

  /** Unknown names that look like a slip for an absent input. */
  get nearMisses(): (Problem & { key: InputKey })[] {
    const absent = this.absentInputs;
    return this.unknownNames.flatMap((label) => {
      const key = nearMiss(label, absent);
      return key ? [{ key, message: `${show(label)} is not an input: did you mean ${labelOf(key)}?` }] : [];
    });
  }

  /** What is wrong with the names, and so with every item. */
  get problems(): Problem[] {
    const misses = this.nearMisses;
    const missing = this.missingInputs.filter((key) => !misses.some((miss) => miss.key === key));
    if (missing.length === 0) return misses;
    const names = listOf(missing.length > 4 ? missing : missing.map(labelOf), "and");
    const where = this.layout.direction === "down" ? "row" : "column";
    return [
      ...misses,
      {
        message: `${names} ${missing.length > 1 ? "are" : "is"} missing. The scenario needs a ${where} for each required input.`,
      },
    ];
  }

  /** The table itself, if its names are in order. Throws an `InputError` if they are not. */
  checked(): this {
    const [problem] = this.problems;
    if (problem) throw new InputError(problem.message);
    return this;
  }

  cell(slot: Slot, row: number): Cell {
    const { layout, grid } = this;
    return cellOf(layout.direction === "down" ? grid[slot.index][layout.valueColumn] : grid[row][slot.index]);
  }

  /** The value of one slot of an item. Throws an `InputError` that names the cell. */
  value(slot: Slot, key: InputKey, row: number): InputValue {
    const { layout } = this;
    const place = (): string =>
      layout.direction === "down"
        ? `row ${slot.index + 1}, column ${layout.valueColumn + 1}`
        : `row ${row + 1}, column ${slot.index + 1}`;
    return valueIn(key, this.cell(slot, row), this.findMark, place);
  }

  /** The rows that hold items. Refuses a table with none, or with too many. */
  *itemRows(): Task<number[]> {
    if (this.layout.direction === "down") return [0];
    const rows: number[] = [];
    for (let row = this.firstRow; row < this.grid.length; row++) {
      if (this.holdsItem(row) && rows.push(row) > MOST_ITEMS) {
        throw tooManyItems();
      }
      if (row % 1000 === 999) yield 0;
    }
    if (rows.length === 0) throw new InputError("The table has a header row but no items below it.");
    return rows;
  }

  nameOf(row: number): string {
    return this.nameSlot ? textOf(this.cell(this.nameSlot, row)) : "";
  }

  read(row: number): Reading {
    const given: Partial<Record<InputKey, InputValue>> = {};
    const problems: Problem[] = [];
    for (const slot of this.inputSlots) {
      const key = slot.role;
      const value = attempt(() => this.value(slot, key, row));
      const earlier = given[key];
      if (value instanceof ToolkitError) problems.push({ key, message: value.message });
      else if (earlier === undefined) given[key] = value;
      else if (value !== undefined && value !== earlier) {
        problems.push({
          key,
          message: `${labelOf(key)} is given twice, as ${show(earlier)} and ${show(value)}. Keep one.`,
        });
      }
    }
    for (const key of Object.keys(this.shared) as InputKey[]) given[key] ??= this.shared[key];
    const inputs = given as Partial<Scenario>;
    const unread = problems.map(({ key }) => key);
    problems.push(...problemsOf(inputs).filter(({ key }) => !unread.includes(key)));
    return { name: this.nameOf(row), inputs, problems };
  }

  /** Not an empty row, a row of totals, a row of units under the header, or the header repeated. */
  private holdsItem(row: number): boolean {
    const name = this.nameOf(row);
    if (/^((grand |sub-?)?totals?|sum|average):?$/i.test(name)) return false;
    let filled = 0;
    let names = 0;
    for (const slot of this.inputSlots) {
      const cell = this.cell(slot, row);
      if (mayBeEmpty(cell)) continue;
      if (typeof cell !== "string" || isNumeric(cell)) return true;
      filled++;
      if (inputNamed(cell) === slot.role) names++;
    }
    if (filled === 0) return name !== "";
    // A row that names an item is one, however unreadable its cells.
    const isUnits = filled > 2 && row === this.firstRow && /^([([]?units?[)\]]?:?|-)?$/i.test(name);
    return !(names > 2 || isUnits);
  }
}

export function openTable(argument: unknown): ScenarioTable {
  return new ScenarioTable(gridOf(argument)).checked();
}

export function scenarioOf({ inputs, problems }: Reading): Scenario | InputError {
  return problems.length > 0 ? new InputError(problems[0].message) : withDefaults(inputs as Inputs);
}

/** The one item in a range. Throws an `InputError` for its first problem. */
export function readScenario(argument: unknown): Scenario {
  const table = openTable(argument);
  const rows = finish(table.itemRows());
  if (rows.length > 1)
    throw new InputError(
      `The scenario has ${rows.length} items, and this function takes one. PT.OPTIMIZE takes many.`,
    );
  const scenario = scenarioOf(table.read(rows[0]));
  if (scenario instanceof InputError) throw scenario;
  return scenario;
}
