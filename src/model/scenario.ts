import { InputError, show } from "./errors";
import { mention } from "./figures";
import { ACCOUNTINGS, INPUT, INPUTS, isOptional, NUMERIC_INPUTS, RANGES } from "./inputs";
import type { InputKey, Inputs, InputValue, NumericKey, Scenario } from "./inputs";
import { naming, type Message } from "./message";
import { STAND_IN } from "./stand-ins";

export interface Problem {
  key?: InputKey;
  message: Message;
}

/** Why `value` cannot be this input, whatever the others are. */
export function valueProblem(key: InputKey, value: number | string | undefined): Message | undefined {
  const { allowed } = INPUT[key];
  if (value === undefined) {
    return isOptional(key)
      ? undefined
      : naming`${mention(key)} is missing. Give a number that is ${RANGES[allowed].text}.`;
  }
  const valid =
    allowed === "accounting"
      ? ACCOUNTINGS.some((accounting) => accounting === value)
      : typeof value === "number" && Number.isFinite(value) && RANGES[allowed].allows(value);
  if (valid) return undefined;
  let hint = "";
  if (value === 0 && isOptional(key)) hint = ' To leave it unset, type "none".';
  if (allowed === "share" && typeof value === "number" && value > 1 && value < 100)
    hint = ` For a percentage, type ${show(value)}%.`;
  return naming`${mention(key)} is ${show(value)}; it must be ${RANGES[allowed].text}.${hint}`;
}

/** Why inputs that are each valid cannot stand together. */
export function pairProblem(inputs: Partial<Scenario>): Problem | undefined {
  const { t1, l, p_min, p_max, T_min, T_max } = inputs;
  if (t1 !== undefined && l !== undefined && t1 >= l) return outOfOrder("t1", t1, "below", "l", l);
  if (p_min !== undefined && p_max !== undefined && p_min > p_max)
    return outOfOrder("p_min", p_min, "at most", "p_max", p_max);
  if (T_min !== undefined && T_max !== undefined && T_min > T_max)
    return outOfOrder("T_min", T_min, "at most", "T_max", T_max);
  return undefined;
}

function outOfOrder(key: InputKey, value: number, rule: string, other: InputKey, limit: number): Problem {
  return {
    key,
    message: naming`${mention(key)} is ${show(value)}; it must be ${rule} ${mention(other)}, which is ${show(limit)}.`,
  };
}

/** Every reason why these inputs are not a scenario. */
export function problemsOf(inputs: Partial<Scenario>): Problem[] {
  const problems: Problem[] = [];
  for (const { key } of INPUTS) {
    const message = valueProblem(key, inputs[key]);
    if (message) problems.push({ key, message });
  }
  const pair = pairProblem(inputs);
  if (pair && !problems.some(({ key }) => key === pair.key)) problems.push(pair);
  return problems;
}

/** Fills the defaults. Every scenario gets the same fields in the same order, which keeps the solver fast. */
export function withDefaults(inputs: Inputs): Scenario {
  const { a, b, P, l, y0, delta, c, w, h_b, h_v, k_b, k_v, K_d, p_max, T_max, tau_max } = inputs;
  // prettier-ignore
  return {
    a, b, P, l, y0, delta, c, w, h_b, h_v, k_b, k_v, K_d, p_max, T_max, tau_max,
    accounting: inputs.accounting ?? "paper",
    kappa: inputs.kappa ?? 1,
    // For these four, 0 and absent mean the same.
    t1: inputs.t1 || undefined,
    p_min: inputs.p_min || undefined,
    T_min: inputs.T_min || undefined,
    tax_rate: inputs.tax_rate || undefined,
  };
}

/** The numeric inputs that have a value. */
export function inputsSetIn(scenario: Scenario): NumericKey[] {
  return NUMERIC_INPUTS.map(({ key }) => key).filter((key) => scenario[key] !== undefined);
}

/** Checks inputs and fills the defaults. Throws an `InputError` for the first problem. */
export function createScenario(inputs: Partial<Scenario>): Scenario {
  const [problem] = problemsOf(inputs);
  if (problem) throw new InputError(problem.message);
  return withDefaults(inputs as Inputs);
}

/** A copy with inputs changed, each of which is known to be valid alone. Checks them together. */
export function withValid(scenario: Scenario, changes: Partial<Record<InputKey, InputValue>>): Scenario {
  const changed = Object.assign(withDefaults(scenario), changes);
  const problem = pairProblem(changed);
  if (problem) throw new InputError(problem.message);
  return withDefaults(changed);
}

/** A copy with one input changed and checked. */
export function withInput(scenario: Scenario, key: InputKey, value: InputValue): Scenario {
  const message = valueProblem(key, value);
  if (message) throw new InputError(message);
  return withValid(scenario, { [key]: value });
}

/** The inputs with a share of a truck added to the ordering cost, which on a truck may be 0 or absent. */
export function withTruckShare<T extends Partial<Scenario>>(inputs: T, share: number | undefined): T {
  const { k_b = 0 } = inputs;
  return share === undefined || k_b < 0 ? inputs : { ...inputs, k_b: k_b + share || STAND_IN.k_b };
}
