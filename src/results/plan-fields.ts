// The fields of a schedule that reports are made from. Formulas get them on request.
import { listOf } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import type { Advice, Gains, Sharing } from "../store/advice";
import { deliveryDays } from "../store/trial/quantities";
import type { Trial } from "../store/trial/run";
import { deliveriesAWeek, patternIn } from "../store/trial/patterns";
import { levelsInWords, orderDays } from "./schedule-words";

interface PlanField {
  header: string;
  kind: "text" | "units" | "money" | "price" | "input";
  /** Undefined where it needs a today that the item lacks. */
  of: (advice: Advice) => number | string | undefined;
}

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"] as const;
export const COVER_FIELDS = DAYS.map((day) => `cover_${day}` as const);
export const CASES_FIELDS = DAYS.map((day) => `cases_${day}` as const);

/** A field for each day of delivery: its level in multiples of `per`, or empty. */
function byDay<Field extends string>(
  fields: Field[],
  word: string,
  per: (advice: Advice) => number,
): Record<Field, PlanField> {
  const entries = fields.map((field, day): [Field, PlanField] => [
    field,
    {
      header: `${WEEKDAY_NAMES[day].slice(0, 3)} ${word}`,
      kind: "input",
      of: (advice) => (!advice.asToday && advice.levels[day] / per(advice)) || "",
    },
  ]);
  return Object.fromEntries(entries) as Record<Field, PlanField>;
}

const part = (header: string, of: (gains: Gains) => number): PlanField => ({
  header,
  kind: "money",
  of: ({ gains }) => gains && of(gains),
});

/** A figure of the plan, and the same of today. */
function pair(header: string, of: (trial: Trial & Sharing) => number): [PlanField, PlanField] {
  return [
    { header, kind: "units", of },
    { header: `${header} today`, kind: "units", of: ({ before }) => before && of(before) },
  ];
}

const [, sold_today] = pair("Units sold", ({ sold }) => sold);
const [wasted, wasted_today] = pair("Units wasted", ({ received, waste }) => received * waste);
const [missed, missed_today] = pair("Sales missed", ({ sold, fill }) => (fill > 0 ? sold / fill - sold : 0));
const [weekly, weekly_today] = pair("Deliveries a week", (trial) =>
  deliveriesAWeek(trial.truck ?? patternIn(trial)),
);

/** A part of today's waste, by the share of it that is unsold. It is 0 where that cannot be told. */
function todaysWaste(header: string, share: (unsold: number) => number): PlanField {
  return {
    header,
    kind: "units",
    of: ({ before, unsold }) =>
      before && (unsold === undefined ? 0 : share(unsold) * before.waste * before.received),
  };
}

export const GAIN_FIELD = {
  gain_held: part(
    "Gain at today's price",
    ({ days, preservation, availability }) => days + preservation + availability,
  ),
  gain_days: part("From delivery days", ({ days }) => days),
  gain_preservation: part("From preservation", ({ preservation }) => preservation),
  gain_availability: part("From availability", ({ availability }) => availability),
  gain_less: part("From ordering less", ({ orderingLess }) => orderingLess),
  gain_shelves: part(
    "From fewer empty shelves",
    ({ availability, orderingLess }) => availability - orderingLess,
  ),
  gain_price: part("From the price", ({ price }) => price),
};

export const PLAN_FIELD = {
  order: { header: "Order up to", kind: "text", of: (advice) => levelsInWords(advice, advice.pack) },
  cover: {
    header: "Days of cover",
    kind: "text",
    of: ({ levels, demand, asToday }) =>
      asToday
        ? ""
        : listOf(
            deliveryDays(levels).map((day) => (levels[day] / demand).toFixed(1)),
            "and",
          ),
  },
  ...byDay(COVER_FIELDS, "cover", ({ demand }) => demand),
  ...byDay(CASES_FIELDS, "cases", ({ pack }) => pack || 1),
  pack: { header: "Units a case", kind: "input", of: ({ pack }) => pack || 1 },
  lead: { header: "Lead time", kind: "input", of: ({ lead }) => lead },
  order_days: { header: "Order on", kind: "text", of: orderDays },
  ...GAIN_FIELD,
  gain_vendor: {
    header: "The vendor's gain",
    kind: "money",
    of: ({ vendor, before }) => before && vendor - before.vendor,
  },
  gain_if_unsold: {
    header: "Gain if unsold",
    kind: "money",
    of: ({ before, gainIfUnsold = 0 }) => before && gainIfUnsold,
  },
  revenue_today: {
    header: "Revenue today",
    kind: "money",
    of: ({ before }) => before && before.p * before.sold,
  },
  unsold_today: todaysWaste("Units unsold today", (unsold) => unsold),
  spoilt_today: todaysWaste("Units spoilt today", (unsold) => 1 - unsold),
  p_today: { header: "Price today", kind: "price", of: ({ before }) => before?.p },
  ...{ sold_today, wasted, wasted_today, missed, missed_today, weekly, weekly_today },
} satisfies Record<string, PlanField>;
