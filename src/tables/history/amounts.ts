// Which columns hold the units, the price and the takings.
import { finding } from "../../findings";
import { textOf } from "../cells/cell";
import { RANK } from "../cells/headings";
import type { Answer } from "./answers";
import { isNumber, type Column } from "./column";
import type { Decisions } from "./decisions";
import { Figures, sampleOf } from "./figures";
import { follows } from "./groups";
import type { Time } from "./time";
import { HEADING } from "./vocabulary";

export interface Amounts {
  /** Each line's units as the file has them, or NaN. Without a quantity, the takings over the price give them. */
  units: Float64Array;
  /** Whether no column tells, so that the lines are counted. */
  isCounted: boolean;
  quantity?: Figures;
  /** It may yet prove to be that of the whole line, so its role is given with the prices. */
  price?: Figures;
  revenue?: Figures;
  /** Money that leaves with the goods, in a stock ledger: their cost. */
  stockValue?: Figures;
  delivered?: Figures;
  wasted: Figures[];
}

/** So many lines show how two columns of amounts relate. */
const COMPARED = 500;
/** Counts of units are multiples of their prices by chance once in as many rows as the price. This is e^-9 in all. */
const UNLIKELY_MULTIPLES = 9;
/** A list price is paid in full on this share of the lines at least, and undercut on this share. */
const LIST = { full: 0.2, less: 0.02 };
/** Takings within these multiples of price × units, on this share of the lines, are the same money but for discounts or tax. */
const SAME_MONEY = { least: 0.5, most: 1.3, share: 0.9 };

/** Asks whether a column of numbers under an unknown heading has the units sold, and returns the likeliest. */
function guessUnits(decisions: Decisions, time: Time | undefined): Column | undefined {
  const days = time && { codes: time.place.map((place) => place + 1), count: time.days.length + 1 };
  const wholeShare = (column: Column): number =>
    column.share((cell) => /^-?\d{0,3}([.,]0+)?$/.test(textOf(cell)));
  const mayCount = (column: Column): boolean =>
    !HEADING.code.test(column.phrase) &&
    !HEADING.notUnits.test(column.phrase) &&
    !(days && column.count > 1 && follows(column, days)) &&
    !(column.count === column.codes.length && column.count > 20);
  const candidates = decisions.open
    .filter((column) => !decisions.likely.has(column) && column.share(isNumber) > 0.9 && mayCount(column))
    .sort((first, second) => wholeShare(second) - wholeShare(first) || first.count - second.count);
  const answers: Answer[] = candidates.map((column) => decisions.answer("quantity", column));
  if (time) answers.push(["units per row", "1"], ["layout", "item columns"]);
  if (candidates.length > 0) decisions.ask(finding("whichQuantity"), answers);
  return candidates[0];
}

/** The columns of units and of takings. "Sales" and "Amount" may be either, which the prices beside them tell. */
function unitsAndMoney(
  decisions: Decisions,
  price: Figures | undefined,
  lines: number[],
): (Column | undefined)[] {
  const counts = decisions.suggested("quantity");
  const units = decisions.surest("quantity", counts);
  const named = decisions.suggested("revenue");
  const hasNet = named.some(({ phrase }) => /^net/.test(phrase));
  const takings = named.filter(({ phrase, isChosen }) => isChosen || !hasNet || !/^gross/.test(phrase));
  const sales = counts.find((column) => column !== units && HEADING.takings.test(column.phrase));
  const money = (price && units ? takings[0] : decisions.surest("revenue", takings)) ?? sales;

  const vague = Figures.of(decisions, units ? "quantity" : "revenue", units ?? money);
  if (vague?.column.slot.rank !== RANK.hint || decisions.answers.unitsPerRow) return [units, money];
  const ratios = lines.map((line) => vague.on(line) / (price?.on(line) ?? NaN));
  const areMultiples = price && ratios.every((ratio) => !(Math.abs(ratio - Math.round(ratio)) > 0.011));
  const hasFractions = vague.values.some((value) => value % 1 > 0);
  const surprise = lines.reduce(
    (sum, line, place) => sum + (price && ratios[place] > 0 ? Math.max(0, Math.log(price.on(line))) : 0),
    0,
  );
  if (units && areMultiples && (hasFractions || surprise > UNLIKELY_MULTIPLES)) return [undefined, units];
  if (units && hasFractions && (price ?? !money)) decisions.findings.push(finding("mayBeMoney", units.label));
  if (units || !price || areMultiples) return [units, money];
  decisions.askRole(finding("moneyOrUnits", vague.column.label), vague.column, ["quantity", "revenue"]);
  return [money, undefined];
}

export function decideAmounts(decisions: Decisions, time: Time | undefined): Amounts {
  const { answers, profile } = decisions;
  decisions.take(decisions.first("pack"));
  const lines = sampleOf(profile.size, COMPARED);
  const listed = Figures.of(decisions, "price", decisions.surest("price"));
  const [named, money] = unitsAndMoney(decisions, listed, lines);
  const isKnown = answers.unitsPerRow ?? (listed && money);
  const quantity = Figures.of(
    decisions,
    "quantity",
    named ?? (isKnown ? undefined : guessUnits(decisions, time)),
  )?.take();
  const taken = Figures.of(decisions, "revenue", money);

  const paid =
    listed && quantity && taken
      ? lines.map((line) => Math.abs(taken.on(line) / listed.on(line) / quantity.on(line)))
      : [];
  const known = paid.filter((share) => share > 0 && share < Infinity);
  const between = (least: number, most: number): number =>
    known.filter((share) => share >= least && share <= most).length / known.length;
  const isList =
    listed &&
    !listed.column.isChosen &&
    HEADING.listPrice.test(listed.column.phrase) &&
    !decisions.first("discount");
  const isUndercut = isList && money && between(0.99, 1.01) > LIST.full && between(0, 0.97) > LIST.less;
  if (isUndercut)
    decisions.reasons.set(listed.column, finding("takingsWerePaid", listed.column.label, money.label));
  const isOther =
    !isUndercut && !money?.isChosen && between(SAME_MONEY.least, SAME_MONEY.most) < SAME_MONEY.share;
  const goesOut = (figures?: Figures): boolean =>
    2 * lines.filter((line) => figures && figures.on(line) < 0).length > lines.length;
  const isStockValue = money?.slot.rank === RANK.hint && goesOut(quantity) && goesOut(taken);

  const isCounted = !quantity && (Boolean(answers.unitsPerRow) || !isKnown);
  const units = new Float64Array(profile.size).fill(answers.unitsPerRow ?? 1);
  for (let line = 0; !isCounted && line < units.length; line++) {
    const sold = quantity ? quantity.on(line) : (taken as Figures).on(line) / (listed as Figures).on(line);
    units[line] = Math.abs(sold) < Infinity ? sold : NaN;
  }
  return {
    ...{ units, isCounted, quantity, price: isUndercut ? undefined : listed },
    ...(isStockValue
      ? { stockValue: taken?.take("cost") }
      : { revenue: isOther ? undefined : taken?.take() }),
    delivered: Figures.of(decisions, "delivered", decisions.first("delivered"))?.take(),
    wasted: decisions.suggested("waste").map((column) => new Figures(decisions, column, "waste").take()),
  };
}
