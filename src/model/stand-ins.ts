// A scenario's inputs travel through cells, in which a formula wants b, kappa, k_b and P to be numbers above 0.
// Where an estimate has none, these numbers stand in. They change no result, and no other file knows them.
import type { Scenario } from "./inputs";

export const STAND_IN = { elasticity: 1e-9, kappa: 1e-12, k_b: 1e-9, P: 1e12 };

export function hasCapacityLimit({ P = 0 }: Partial<Scenario>): boolean {
  return P < STAND_IN.P;
}

export function lacksElasticity({ a, b, p_min, p_max }: Scenario): boolean {
  return b * (p_min ?? p_max ?? 1) < 100 * STAND_IN.elasticity * a;
}
