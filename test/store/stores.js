import fc from "fast-check";
import { EXAMPLES } from "../../src/model/examples";
import { createScenario } from "../../src/model/scenario";
import { createStore } from "../../src/store/trial/inputs";

/** A store from one object with both the model's inputs and the store's. */
export const storeOf = (inputs) => createStore(createScenario(inputs), inputs);

export const STRAWBERRIES = EXAMPLES.find(({ id }) => id === "strawberries").inputs;
export const berries = (changes) => storeOf({ ...STRAWBERRIES, cv: 0.3, fresh: 0.4, pack: 12, ...changes });

/** A retailer planning alone, that sells 20 a day at a held price of 4. */
// prettier-ignore
export const retailer = (changes) =>
  storeOf({ a: 60, b: 10, P: 1e12, l: 5, y0: 0, delta: 0, c: 2.5, w: 2.5, h_b: 0.002, h_v: 0, k_b: 3, k_v: 0, K_d: 0, kappa: 0.1, accounting: "cash", p_min: 4, p_max: 4, cv: 0.5, fresh: 0.4, pack: 6, ...changes });

export const quote = (name, changes) => ({ name, perPeriod: 0, perUnit: 0, removes: 0, days: 0, ...changes });

export const daily = (level, p, tau = 0) => ({ levels: new Array(7).fill(level), weeks: 1, p, tau });

const between = (low, high) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** Changes to the strawberries that reach every step of the day. */
export const anyChanges = fc.record({
  l: fc.constantFrom(1, 2, 3.5, 6, 14, 40),
  kappa: fc.constantFrom(1e-12, 0.1, 0.6, 2),
  P: fc.constantFrom(900, 3000, 1e12),
  cv: fc.constantFrom(0, 0.2, 0.5),
  lead: fc.constantFrom(0, 1, 3, 9, 28),
  fresh: fc.constantFrom(0, 0.4, 1),
  pack: fc.constantFrom(undefined, 12, 500),
  q_min: maybe(between(100, 2500)),
  d_sat: maybe(between(1, 2)),
  d_sun: maybe(fc.constant(0)),
});

export const anyRules = fc.record({
  days: maybe(fc.constantFrom("Mon Wed Fri", "Tue-Sat", "Sat-Mon", "Thu")),
  T_min: fc.constantFrom(undefined, undefined, 2),
  T_max: maybe(fc.constantFrom(3, 5, 7)),
  p_min: maybe(between(3, 4.5)),
  p_max: maybe(between(4.5, 6)),
  p_step: maybe(fc.constantFrom(0.1, 0.5)),
  tau_max: maybe(between(5, 60)),
  fill_min: maybe(between(0.8, 0.995)),
});

export const anyQuote = fc.record({
  perPeriod: between(0, 60),
  perUnit: between(0, 0.08),
  removes: between(0, 1),
  days: fc.constantFrom(0, 1, 2.5),
});

export const anySchedule = fc
  .record({
    levels: fc.array(maybe(between(50, 6000)), { minLength: 7, maxLength: 7 }),
    only: fc.integer({ min: 0, max: 6 }),
    weeks: fc.constantFrom(1, 1, 1, 2, 3, 4),
    p: between(3, 6),
    tau: between(0, 100),
    quote: maybe(anyQuote.map((terms) => quote("Offer", terms))),
  })
  .map(({ levels, only, ...rest }) => ({
    ...rest,
    levels: levels.map((level, day) => (day === only ? (level ?? 2000) : rest.weeks > 1 ? 0 : (level ?? 0))),
  }));
