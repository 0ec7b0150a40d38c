// Which columns hold the units, the price and the takings.
import { finding } from "../../findings";
import { RANK } from "../cells/headings";
import type { Answer } from "./answers";
import { isNumber, type Column } from "./column";
import type { Decisions } from "./decisions";
import { Figures, sampleOf, takeFigures } from "./figures";
import { follows } from "./groups";
import type { Time } from "./time";
import { HEADING } from "./vocabulary";

export interface Amounts {
  /** Without a quantity, the takings over the price give it, or else each line is so many units. */
  quantity?: Figures;
  unitsPerRow?: number;
  /** It may yet prove to be that of the whole line, so its role is given with the prices. */
  price?: Figures;
  revenue?: Figures;
  /** Money that leaves with the goods, in a stock ledger: their cost. */
  stockValue?: Figures;
  delivered?: Figures;
  wasted: Figures[];
}

/** Counts of units are multiples of their prices by chance once in as many rows as the price. This is e^-9 in all. */
const UNLIKELY_MULTIPLES = 9;
/** A list price is paid in full on this share of the lines at least, and undercut on this share. */
const LIST = { full: 0.2, less: 0.02 };
/** Takings within these multiples of price × units are the same money, but for discounts or tax. */
const SAME_MONEY = { least: 0.5, most: 1.3 };

/** Whether amounts are whole multiples of their prices, and whether that can hardly be chance. */
function multiples(amounts: Figures, price: Figures, lines: number[]): { all: boolean; surely: boolean } {
  const all = lines.every((line) => {
    const units = amounts.at(line) / price.at(line);
    return !(Math.abs(units - Math.round(units)) > 0.011);
  });
  const surprise = lines.reduce(
    (sum, line) => sum + (price.at(line) > 1 && amounts.at(line) > 0 ? Math.log(price.at(line)) : 0),
    0,
  );
  return { all, surely: all && (hasFractions(amounts) || surprise > UNLIKELY_MULTIPLES) };
}

const hasFractions = ({ values }: Figures): boolean => values.some((value) => value % 1 > 0);

/** The columns of numbers under unknown headings that could be units sold, the likeliest first. */
function mayBeUnits(decisions: Decisions, time: Time | undefined): Column[] {
  const days = time && { codes: time.place.map((place) => place + 1), count: time.days.length + 1 };
  const isSerial = ({ count, codes, cells }: Column): boolean =>
    count === codes.length && count > 20 && cells.every((cell) => /^\d+$/.test(String(cell as number)));
  const smallShare = (column: Column): number =>
    column.share((cell) => /^-?\d{1,2}$/.test(String(cell as number)));
  return decisions.open
    .filter(
      (column) =>
        !decisions.likely(column) && !column.isOverfull && column.share(isNumber) > 0.9 && !isSerial(column),
    )
    .filter(
      (column) =>
        !HEADING.code.test(column.phrase) &&
        !HEADING.notUnits.test(column.phrase) &&
        !(days && follows(column, days) && column.count > 1),
    )
    .sort((first, second) => smallShare(second) - smallShare(first));
}

export function decideAmounts(decisions: Decisions, time: Time | undefined): Amounts {
  const { answers, profile } = decisions;
  decisions.take(decisions.suggested("pack")[0]);
  const lines = sampleOf(profile.size, 500);
  const peek = (column: Column | undefined, role: "price" | "quantity" | "revenue"): Figures | undefined =>
    column && new Figures(decisions, column, role);

  let price = peek(decisions.surest("price"), "price");
  const counts = answers.unitsPerRow ? [] : decisions.suggested("quantity");
  let units = decisions.surest("quantity", counts);
  const named = decisions.suggested("revenue");
  const hasNet = named.some(({ phrase }) => /^net/.test(phrase));
  const takings = named.filter(({ phrase, isChosen }) => isChosen || !hasNet || !/^gross/.test(phrase));
  // Beside a surer count of units, "Sales" is money.
  takings.push(
    ...counts
      .filter((column) => column !== units && HEADING.takings.test(column.phrase))
      .slice(0, takings.length > 0 ? 0 : 1),
  );
  let money = price && units ? (takings[0] as Column | undefined) : decisions.surest("revenue", takings);

  const vague = peek(
    [units ?? money].find((column) => column?.slot.rank === RANK.hint),
    units ? "quantity" : "revenue",
  );
  const fits = vague && price && multiples(vague, price, lines);
  if (vague && units && fits?.surely) [units, money] = [undefined, units];
  else if (vague && units && hasFractions(vague) && (price ?? !money))
    decisions.findings.push(finding("mayBeMoney", units.label));
  else if (vague && !units && fits && !fits.all && !answers.unitsPerRow) {
    decisions.ask(
      finding("moneyOrUnits", vague.column.label),
      (["quantity", "revenue"] as const).map((role) => decisions.answer(role, vague.column)),
    );
    [units, money] = [money, undefined];
  }

  if (!units && !(price && money) && !answers.unitsPerRow) {
    const candidates = mayBeUnits(decisions, time);
    const others: Answer[] = time ? [["units per row", "1"]] : [];
    if (time && candidates.length > 1) others.push(["layout", "item columns"]);
    if (candidates.length > 0)
      decisions.ask(finding("whichQuantity"), [
        ...candidates.map((column) => decisions.answer("quantity", column)),
        ...others,
      ]);
    [units] = candidates;
  }
  const quantity = takeFigures(decisions, units, "quantity");
  let revenue = peek(money, "revenue");
  if (price && quantity && revenue) {
    const [listed, taken] = [price, revenue];
    const paid = lines
      .map((line) => Math.abs(taken.at(line) / listed.at(line) / quantity.at(line)))
      .filter((share) => share > 0 && share < Infinity);
    const shareOf = (test: (share: number) => boolean): number => paid.filter(test).length / paid.length;
    const isList =
      !price.column.isChosen &&
      HEADING.listPrice.test(price.column.phrase) &&
      decisions.suggested("discount").length === 0;
    if (
      isList &&
      shareOf((share) => Math.abs(share - 1) < 0.01) > LIST.full &&
      shareOf((share) => share < 0.97) > LIST.less
    ) {
      decisions.reasons.set(
        price.column,
        finding("takingsWerePaid", price.column.label, revenue.column.label),
      );
      price = undefined;
    } else if (
      !revenue.column.isChosen &&
      shareOf((share) => share >= SAME_MONEY.least && share <= SAME_MONEY.most) < 0.9
    )
      revenue = undefined;
  }
  const goesOut = (figures: Figures): boolean =>
    2 * lines.filter((line) => figures.at(line) < 0).length > lines.length;
  const isStockValue =
    revenue?.column.slot.rank === RANK.hint && quantity && goesOut(quantity) && goesOut(revenue);
  decisions.take(revenue?.column, isStockValue ? "cost" : "revenue");
  return {
    quantity,
    unitsPerRow:
      quantity || (price && revenue && !answers.unitsPerRow) ? undefined : (answers.unitsPerRow ?? 1),
    price,
    ...(isStockValue ? { stockValue: revenue } : { revenue }),
    delivered: takeFigures(decisions, decisions.suggested("delivered")[0], "delivered"),
    wasted: decisions.suggested("waste").flatMap((column) => takeFigures(decisions, column, "waste") ?? []),
  };
}

/** Each line's units as the file has them. NaN where it has none. */
export function unitsIn({ quantity, unitsPerRow, price, revenue }: Amounts, size: number): Float64Array {
  const units = new Float64Array(size).fill(unitsPerRow ?? NaN);
  if (quantity) for (let line = 0; line < size; line++) units[line] = quantity.at(line);
  else if (price && revenue && !unitsPerRow)
    for (let line = 0; line < size; line++) {
      const sold = revenue.at(line) / price.at(line);
      if (Math.abs(sold) < Infinity) units[line] = sold;
    }
  return units;
}
