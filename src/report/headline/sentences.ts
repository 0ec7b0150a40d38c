// What a first sheet says of the plan, the surest first.
import { above, abs, choose, max, min, minus, numeric, times, type Expression } from "../kit/expression";
import { fixed, percent, say, type Voice } from "../kit/wording";
import { fixedText, signOf } from "../kit/formats";
import { Years } from "../kit/years";
import type { Split, Totals } from "./tables";

/** A sum under this reads as nothing. */
const TRIFLE = 0.005;

/** Three digits of a sum a year, and no pennies. */
export function yearly(perPeriod: Expression, voice: Voice): Expression {
  return numeric(
    [times(perPeriod, new Years(voice).of(1))],
    (text) => `ROUND(${text},2-INT(LOG10(MAX(ABS(${text}),100))))`,
    (sum) => (Math.abs(sum) < 100 ? Math.round(sum) : Number(sum.toPrecision(3))),
  );
}

const isLarge = (sum: Expression): Expression => above(abs(sum), 100);

/** The size of a sum: whole money where `scale` is large. */
function size(sum: Expression, { currency }: Voice, scale = sum): Expression {
  const decimals = choose(isLarge(scale), 0, 2);
  return say`${signOf(currency)}${numeric([abs(sum), decimals], (...texts) => `FIXED(${texts.join()})`, fixedText)}`;
}

function orAYear(sum: Expression, voice: Voice): Expression | string {
  return voice.period === "year"
    ? ""
    : say`, or ${signOf(voice.currency)}${fixed(abs(yearly(sum, voice)), 0)} a year`;
}

/** "from 7.5% to 4.9%", with the verb that suits. */
function movement(before: Expression, after: Expression): Expression {
  const moved = say`${choose(above(after, before), "rises", "falls")} from ${percent(before)} to ${percent(after)}`;
  return choose(above(abs(minus(after, before)), 0.001), moved, say`stays at ${percent(after)}`);
}

/** ": $18 from delivery days, $13 from preservation". A part that is nothing goes unsaid. */
function parts(split: Split, voice: Voice): Expression {
  const named = [
    [split("gain_days"), "delivery days"],
    [split("gain_preservation"), "preservation"],
    [split("gain_availability"), "availability"],
  ] as const;
  const least = choose(isLarge(split("gain_held")), 0.5, TRIFLE);
  const texts = named.map(([part, name], index) => {
    const earlier = named.slice(0, index).map(([other]) => abs(other));
    const mark = index === 0 ? ":" : choose(above(max(...earlier), least), ",", ":");
    const words = say`${mark} ${size(part, voice, split("gain_held"))} ${choose(above(0, part), "lost on", "from")} ${name}`;
    return choose(above(abs(part), least), words, "");
  });
  return say`${texts[0]}${texts[1]}${texts[2]}`;
}

export function gainSentence(split: Split, today: Totals, planned: Totals, voice: Voice): Expression {
  const gain = split("gain_held");
  const earns = say`${size(gain, voice)} a ${voice.period} ${choose(above(0, gain), "less", "more")} than today${orAYear(gain, voice)}${parts(split, voice)}`;
  return say`At today's prices the plan earns ${choose(above(abs(gain), TRIFLE), earns, "what today does")}. Waste ${movement(today.waste, planned.waste)}, and availability ${movement(today.fill, planned.fill)}.`;
}

/** Where there is no today. */
export function profitSentence({ profit, fill, waste }: Totals, voice: Voice): Expression {
  return say`The plan ${choose(above(0, profit), "loses", "earns")} ${voice.cost(abs(profit), "money")} a ${voice.period}${orAYear(profit, voice)}. It meets ${percent(fill)} of demand and wastes ${percent(waste)} of what is delivered.`;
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
  const terms = choose(above(min(minus(0, loss), split("gain")), TRIFLE), fee, "");
  const each = say` The vendor ${does(vendor)} a ${voice.period} and the buyer ${does(buyer)}.${terms}`;
  return choose(above(max(abs(vendor), abs(buyer)), TRIFLE), each, "");
}

/** `test` says how to try the new prices. */
export function priceSentence(split: Split, voice: Voice, subject: string, test: Expression): Expression {
  const gain = split("gain_price");
  const adds = say`${subject} could add ${size(gain, voice)} a ${voice.period}, if sales answer to price as expected. ${test}`;
  const costs = say`${subject} would cost ${size(gain, voice)} a ${voice.period}: check the rules on prices.`;
  return choose(
    above(gain, TRIFLE),
    adds,
    choose(above(-TRIFLE, gain), costs, "None of the gain rests on a change of price."),
  );
}
