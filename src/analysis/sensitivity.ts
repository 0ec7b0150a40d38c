import { holdsPrice } from "../estimate/inputs";
import { attempt, ToolkitError } from "../model/errors";
import type { InputKey, InputValue, NumericKey, Scenario } from "../model/inputs";
import { inputsSetIn, withInput, withValid } from "../model/scenario";
import { lacksElasticity } from "../model/stand-ins";
import type { Structure } from "../solver/structures";
import { failedFields, solveFields, solveFor, type Answer, type Field, type NumericField } from "./fields";
import { mapTask, type Task } from "../tasks/task";

/** Values to try for one input. Each is valid alone, or is the reason why it is not. */
export interface Axis {
  key: InputKey;
  values: readonly (InputValue | ToolkitError)[];
}

/** The re-optimised fields for each value of one input. */
export function oneWay(
  scenario: Scenario,
  { key, values }: Axis,
  structure: Structure,
  fields: readonly Field[],
): Task<Answer[][]> {
  return mapTask(values, (value) =>
    value instanceof ToolkitError
      ? failedFields(value, fields)
      : solveFields(() => withValid(scenario, { [key]: value }), structure, fields),
  );
}

/** The re-optimised field for each pair of values of two inputs. */
export function* twoWay(
  scenario: Scenario,
  rows: Axis,
  columns: Axis,
  structure: Structure,
  field: Field,
): Task<Answer[][]> {
  const answer = (row: InputValue, column: InputValue): Answer => {
    const changed = withValid(scenario, { [rows.key]: row, [columns.key]: column });
    return field === "notes"
      ? solveFields(() => changed, structure, [field])[0]
      : solveFor(changed, structure, field);
  };
  const grid: Answer[][] = [];
  let cells = 0;
  for (const row of rows.values) {
    const line: Answer[] = [];
    for (const column of columns.values) {
      if (row instanceof ToolkitError) line.push(row);
      else line.push(column instanceof ToolkitError ? column : attempt(() => answer(row, column)));
      // Reading the clock after every cell would cost a few percent.
      if (++cells % 4 === 0) yield;
    }
    grid.push(line);
  }
  return grid;
}

export interface Swing {
  key: NumericKey;
  low: number | ToolkitError;
  high: number | ToolkitError;
}

/** The re-optimised field with each input that is set at minus and plus `swing`, widest first. */
export function* tornado(
  scenario: Scenario,
  swing: number,
  structure: Structure,
  field: NumericField,
): Task<Swing[]> {
  const base = solveFor(scenario, structure, field);
  // With no elasticity known, nothing can be said of another price.
  const unknown = lacksElasticity(scenario) && holdsPrice(scenario) ? ["b", "p_min", "p_max"] : [];
  const keys = inputsSetIn(scenario).filter((key) => !unknown.includes(key));
  const swings = yield* mapTask(keys, (key): Swing => {
    const [low, high] = [1 - swing, 1 + swing].map((factor) =>
      attempt(() => solveFor(withInput(scenario, key, (scenario[key] ?? 0) * factor), structure, field)),
    );
    return { key, low, high };
  });
  const width = ({ low, high }: Swing): number =>
    Math.abs((typeof high === "number" ? high : base) - (typeof low === "number" ? low : base));
  return swings.sort((first, second) => width(second) - width(first));
}
