import { attempt, InfeasibleError, InputError, show, ToolkitError } from "../model/errors";
import { labelOf, type NumericKey, type Scenario } from "../model/inputs";
import { withInput } from "../model/scenario";
import type { Structure } from "../solver/structures";
import { FIELD, solveFor, type NumericField } from "./fields";
import type { Task } from "../tasks/task";

interface Point {
  x: number;
  /** The field less the target; undefined where the scenario has no answer. */
  gap: number | undefined;
}

/** The search reaches this factor above and below the present value. */
const REACH = 1e6;

/** Values ever further from `start`: 1% apart nearby, wider far away, and 0 last on the way down. */
function* walk(start: number, direction: 1 | -1): Generator<number> {
  if (start === 0) {
    for (let x = 1e-9; direction > 0 && x < 1e12; x *= 1.1) yield x;
    return;
  }
  for (let distance = 0.01; distance < Math.log(REACH); distance += Math.max(0.01, distance / 50)) {
    yield start * Math.exp(direction * distance);
  }
  if (direction < 0) yield 0;
}

const sideOf = ({ gap }: Point): number | undefined => (gap === undefined ? undefined : Math.sign(gap));

/**
 * The value of an input, nearest to its present one, at which the re-optimised field reaches the
 * target. For the spend and a target of 0, that is the edge of the stretch where none is spent.
 */
export function* breakEven(
  scenario: Scenario,
  key: NumericKey,
  field: NumericField,
  target: number,
  structure: Structure = "integrated",
): Task<number> {
  const start = scenario[key];
  if (start === undefined)
    throw new InputError(
      `${labelOf(key)} is not set, so there is no present value to search from. Give it one.`,
    );
  const present: Point = { x: start, gap: solveFor(scenario, structure, field) - target };
  const seeksEdge = target === 0 && (field === "tau" || field === "preservation_gain");
  if (present.gap === 0 && !seeksEdge) return start;

  const pointAt = (x: number): Point => {
    const value = attempt(() => solveFor(withInput(scenario, key, x), structure, field));
    return { x, gap: value instanceof ToolkitError ? undefined : value - target };
  };
  let jump: string | undefined;

  /** Each change of side between two points, nearest first, until one is a true root. */
  function* rootBetween(near: Point, end: Point): Task<number | undefined> {
    for (let change = 0; change < 4 && sideOf(near) !== sideOf(end); change++) {
      const span = Math.max(Math.abs(near.gap ?? 0), Math.abs(end.gap ?? 0));
      let far = end;
      for (let halving = 0; halving < 50; halving++) {
        const middle = pointAt((near.x + far.x) / 2);
        if (sideOf(middle) === sideOf(near)) near = middle;
        else far = middle;
        yield;
      }
      if (near.gap !== undefined && far.gap !== undefined) {
        const [closest, miss] =
          Math.abs(near.gap) <= Math.abs(far.gap) ? [near.x, near.gap] : [far.x, far.gap];
        if (Math.abs(miss) <= 1e-6 * span + 1e-9 * Math.abs(target)) return closest;
        jump ??= `jumps from ${show(near.gap + target)} to ${show(far.gap + target)} at ${key} = ${show(near.x)}`;
      }
      near = far;
    }
    return undefined;
  }

  let nearest: number | undefined;
  for (const direction of [-1, 1] as const) {
    const worthwhile = (x: number): boolean =>
      nearest === undefined || Math.abs(x - start) < Math.abs(nearest - start);
    let last = present;
    for (const x of walk(start, direction)) {
      if (!worthwhile(last.x)) break;
      const point = pointAt(x);
      const root = yield* rootBetween(last, point);
      if (root !== undefined && worthwhile(root)) nearest = root;
      last = point;
      yield;
    }
  }
  if (nearest !== undefined) return nearest;

  const { header } = FIELD[field];
  if (jump) throw new InfeasibleError(`${header} never equals ${show(target)}: it ${jump}.`);
  const side = ["below", "at", "above"][1 + (sideOf(present) ?? 0)];
  throw new InfeasibleError(
    `No crossing: ${header.toLowerCase()} stays ${side} ${show(target)} for every value of ${labelOf(key)} that was tried.`,
  );
}
