// Today's policy against the recommended one.
import { attempt, InputError, ToolkitError } from "../model/errors";
import { FIGURE, type Figures } from "../model/figures";
import type { Scenario } from "../model/inputs";
import { evaluate, type Outcome, type Policy } from "../model/profit";
import { withDefaults } from "../model/scenario";
import { solve, STRUCTURE, type Structure } from "../solver/structures";
import { todaysDays } from "../store/trial/weekdays";
import { daysInPeriod } from "../model/periods";

/** The results that need today's price and time between deliveries. */
export const TODAY_FIELD = {
  today: {
    header: "Profit today",
    kind: "money",
    meaning: "The profit of whoever decides, under today's policy",
  },
  gain: { header: "Gain", kind: "money", meaning: "Their profit under the best policy, less today's" },
  gain_cycle: { header: "From the cycle", kind: "money", meaning: "The gain from the best cycle alone" },
  gain_preservation: {
    header: "From preservation",
    kind: "money",
    meaning: "What the best spend then adds, at today's price",
  },
  gain_held: { header: "Gain at today's price", kind: "money", meaning: "Those two together" },
  gain_price: { header: "From the price", kind: "money", meaning: "What the best price then adds" },
  price_change: { header: "Price change", kind: "share", meaning: "The best price over today's, less 1" },
  wasted_today: { header: "Waste today", kind: "units", meaning: "Units spoiled per period today" },
  wasted: {
    header: "Waste planned",
    kind: "units",
    meaning: "Units spoiled per period under the best policy",
  },
  sold_today: { header: "Sold today", kind: "units", meaning: "Units sold per period today" },
  sold: { header: "Sold planned", kind: "units", meaning: "Units sold per period under the best policy" },
} as const;

type TodayField = keyof typeof TODAY_FIELD;
export type Gains = Record<TodayField, number>;

export function isTodayField(field: string): field is TodayField {
  return field in TODAY_FIELD;
}

/** Today's spoilage already reflects whatever preservation there is, so today's further spend is 0. */
export function todaysPolicy({ p_today, T_today, days_today, period }: Figures): Policy | InputError {
  const days = days_today === undefined || T_today ? [] : attempt(() => todaysDays(days_today));
  if (days instanceof ToolkitError) return new InputError(days.message);
  const T = days.length > 0 ? 7 / days.length / daysInPeriod(period) : T_today;
  if (p_today && T) return { T, tau: 0, p: p_today };
  return new InputError(
    `${FIGURE[p_today ? "T_today" : "p_today"].name} is missing, so there is no comparison with today.`,
  );
}

/**
 * The gain, split by freeing one decision after another: the cycle, the spend, and last the price,
 * which is then the only part that rests on the elasticity. Throws if today's policy is not feasible.
 */
export function gainsOver(today: Policy, scenario: Scenario, structure: Structure, best: Outcome): Gains {
  const { objective } = STRUCTURE[structure];
  const present = attempt(() => evaluate(scenario, today));
  if (present instanceof ToolkitError)
    throw new InputError(`Today's policy does not fit. ${present.message}`);
  const held = withDefaults({ ...scenario, p_min: today.p, p_max: today.p });
  const isHeld = scenario.p_min === today.p && scenario.p_max === today.p;
  const preserved = isHeld ? best : solve(held, structure);
  const cycled = preserved.tau === 0 ? preserved : solve(withDefaults({ ...held, y0: 0 }), structure);
  return {
    today: present[objective],
    gain: best[objective] - present[objective],
    gain_cycle: cycled[objective] - present[objective],
    gain_preservation: preserved[objective] - cycled[objective],
    gain_held: preserved[objective] - present[objective],
    gain_price: best[objective] - preserved[objective],
    price_change: best.p / today.p - 1,
    wasted_today: present.spoiled / present.T,
    wasted: best.spoiled / best.T,
    sold_today: present.demand,
    sold: best.demand,
  };
}
