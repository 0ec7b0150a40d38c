// What a first sheet says of the plan, the surest first.
import { FIGURE } from "../../model/figures";
import { isPeriod } from "../../model/periods";
import type { Verdict } from "../../plan/verdict";
import { NEAR_ENOUGH } from "../../store/search/simplest";
import { sumOf } from "../kit/aggregates";
import {
  above,
  abs,
  choose,
  lift,
  max,
  min,
  minus,
  numeric,
  plus,
  shareOf,
  times,
  type Expression,
} from "../kit/expression";
import { fixed, percent, say, type Voice } from "../kit/wording";
import { fixedText, signOf } from "../kit/formats";
import { Years } from "../kit/years";
import { DECISIONS, type PlanColumns } from "./columns";
import type { Split, Totals } from "./tables";

/** A sum under this reads as nothing. */
const LEAST_SUM = 0.005;

type Decisions = readonly (typeof DECISIONS)[number][];

const isLarge = (sum: Expression): Expression => above(abs(sum), 100);

/** The size of a sum: whole money where `scale` is large. */
function size(sum: Expression, { currency }: Voice, scale = sum): Expression {
  const decimals = choose(isLarge(scale), 0, 2);
  return say`${signOf(currency)}${numeric([abs(sum), decimals], (...texts) => `FIXED(${texts.join()})`, fixedText)}`;
}

function orAYear(sum: Expression, voice: Voice): Expression | string {
  return voice.period === "year" || !isPeriod(voice.period)
    ? ""
    : say`, or ${signOf(voice.currency)}${fixed(abs(new Years(voice).formula(sum)), 0)} a year`;
}

/** "from 7.5% to 4.9%", with the verb that suits. */
function movement(before: Expression, after: Expression): Expression {
  const moved = say`${choose(above(after, before), "rises", "falls")} from ${percent(before)} to ${percent(after)}`;
  return choose(above(abs(minus(after, before)), 0.001), moved, say`stays at ${percent(after)}`);
}

/** ": $18 from delivery days, $13 from preservation". A part that is nothing goes unsaid. */
function parts(split: Split, decisions: Decisions, voice: Voice): Expression {
  const named = decisions.map(({ field, name }) => [split(field), name] as const);
  const least = choose(isLarge(split("gain_held")), 0.5, LEAST_SUM);
  const texts = named.map(([part, name], index) => {
    const earlier = named.slice(0, index).map(([other]) => abs(other));
    const mark = index === 0 ? ":" : choose(above(max(...earlier), least), ",", ":");
    const words = say`${mark} ${size(part, voice, split("gain_held"))} ${choose(above(0, part), "lost on", "from")} ${name}`;
    return choose(above(abs(part), least), words, "");
  });
  return texts.reduce((all, next) => say`${all}${next}`);
}

/** Whether the gain at today's prices is more than the search's own noise, which is a share of revenue. */
export function isMeasurable({ has, column }: PlanColumns, split: Split): Expression {
  const noise = has("revenue_today") ? times(NEAR_ENOUGH, sumOf(column("revenue_today"))) : LEAST_SUM;
  return above(abs(split("gain_held")), noise);
}

export function gainSentence(
  plan: PlanColumns,
  split: Split,
  today: Totals,
  planned: Totals,
  voice: Voice,
): Expression {
  const gain = split("gain_held");
  const decisions = DECISIONS.filter(({ field }) => plan.has(field));
  const earns = say`${size(gain, voice)} a ${voice.period} ${choose(above(0, gain), "less", "more")} than today${orAYear(gain, voice)}${parts(split, decisions, voice)}`;
  const fill =
    today.fill && planned.fill ? say`, and availability ${movement(today.fill, planned.fill)}` : "";
  const waste =
    today.waste && planned.waste ? say` Waste ${movement(today.waste, planned.waste)}${fill}.` : "";
  return say`At today's prices the plan earns ${choose(isMeasurable(plan, split), earns, "what today does, as near as can be told")}.${waste}`;
}

/** How today's waste divides, and what is at stake where nothing tells. */
export function wasteSentence({ column }: PlanColumns, voice: Voice): Expression {
  const [all, unsold, spoilt, stake] = (
    ["wasted_today", "unsold_today", "spoilt_today", "gain_if_unsold"] as const
  ).map((field) => sumOf(column(field)));
  const [known, open] = [plus(unsold, spoilt), minus(minus(all, unsold), spoilt)].map((part) =>
    shareOf(part, all),
  );
  const whole = (share: Expression): Expression => say`${fixed(times(100, share), 0)}%`;
  const [unsoldShare, spoiltShare] = [unsold, spoilt].map((part) => shareOf(part, all));
  const isUnsold = say`${whole(unsoldShare)} reaches its date unsold, which ordering less mends`;
  const isSpoilt = say`${whole(spoiltShare)} spoils early, which preservation mends`;
  const both = choose(above(spoiltShare, 0.005), say`${isUnsold}, and ${isSpoilt}`, isUnsold);
  const divides = say`Of today's waste, ${choose(above(unsoldShare, 0.005), both, isSpoilt)}. `;
  const which = choose(above(known, 0.005), say`the other ${whole(open)}`, "today's waste");
  const ifUnsold = say` If it is unsold, ordering less would gain about ${size(stake, voice)} a ${voice.period} more. To settle it, give "${FIGURE.unsold_today.name}", or a history with deliveries and waste.`;
  const unknown = say`Nothing tells whether ${which} spoils early or reaches its date unsold, so the plan takes the cautious view.${choose(above(stake, 0), ifUnsold, "")}`;
  const told = say`${choose(above(known, 0.005), divides, "")}${choose(above(open, 0.005), unknown, "")}`;
  return choose(above(all, 0), told, "Nothing is wasted today.");
}

/** What a replay gained over the store's own books, as a further sentence. */
export function replayGain({ gain, gainPromised }: Verdict, voice: Voice): string {
  const inWords = (sum: number): string => String(voice.change(lift(sum)).value);
  const promised = gainPromised === undefined ? "" : `, against ${inWords(gainPromised)} promised`;
  return gain === undefined
    ? ""
    : ` It earned ${inWords(gain)} a ${voice.period} than the store did${promised}.`;
}

export function replayInWords(verdict: Verdict, voice: Voice): string {
  return `${verdict.failure ?? ""} ${verdict.sentence}${replayGain(verdict, voice)}`.trim();
}

/** Where there is no today. */
export function profitSentence({ profit, fill, waste, spend, preserved }: Totals, voice: Voice): Expression {
  const service =
    fill &&
    waste &&
    say` It meets ${percent(fill)} of demand and wastes ${percent(waste)} of what is delivered.`;
  const worth =
    preserved &&
    say` Spending ${voice.money(spend)} on preservation earns ${voice.money(preserved)} more than spending nothing.`;
  return say`The plan ${choose(above(0, profit), "loses", "earns")} ${voice.cost(abs(profit), "money")} a ${voice.period}${orAYear(profit, voice)}.${service ?? worth ?? ""}`;
}

/** A fee moves profit from one side to the other and changes nothing else. */
export function whoGains(split: Split, voice: Voice): Expression {
  const vendor = split("gain_vendor");
  const buyer = minus(split("gain"), vendor);
  const does = (gain: Expression): Expression =>
    say`${choose(above(0, gain), "loses", "gains")} ${size(gain, voice)}`;
  const [loss, gain] = [min(vendor, buyer), max(vendor, buyer)];
  const payer = choose(above(0, vendor), "buyer pays the vendor", "vendor pays the buyer");
  const fee = say` Both gain if the ${payer} a fee of between ${size(loss, voice)} and ${size(gain, voice)} a ${voice.period}.`;
  const terms = choose(above(min(minus(0, loss), split("gain")), LEAST_SUM), fee, "");
  const each = say` The vendor ${does(vendor)} a ${voice.period} and the buyer ${does(buyer)}.${terms}`;
  return choose(above(max(abs(vendor), abs(buyer)), LEAST_SUM), each, "");
}

/** `test` says how to try the new prices. */
export function priceSentence(split: Split, voice: Voice, subject: string, test: Expression): Expression {
  const gain = split("gain_price");
  const adds = say`${subject} could add ${size(gain, voice)} a ${voice.period}, if sales answer to price as expected. ${test}`;
  const costs = say`${subject} would cost ${size(gain, voice)} a ${voice.period}: check the rules on prices.`;
  return choose(
    above(gain, LEAST_SUM),
    adds,
    choose(above(-LEAST_SUM, gain), costs, "None of the gain rests on a change of price."),
  );
}
