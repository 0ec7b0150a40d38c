// What a column of discounts counts, and the price that was paid.
import { InputError, listOf } from "../../model/errors";
import { quoted } from "../cells/phrases";
import type { KnownSlot } from "../layout/slots";
import { note, warning, type Remark } from "../layout/source";
import type { HistoryColumns } from "./columns";
import { FIELD, type Ledger } from "./ledger";
import { assign, phraseOf, type HistoryKey } from "./vocabulary";

type Reading = "percentOff" | "unitOff" | "lineOff" | "sharePaid";
/** The share of the list price that a line's discount takes off. */
type ShareOff = (line: number) => number;

const MEANING: Record<Reading, string> = {
  percentOff: "a share off the price",
  unitOff: "an amount off each unit",
  lineOff: "an amount off the whole row",
  sharePaid: "the share of the list price that was paid",
};
const SAMPLED_LINES = 2000;

/** Lines with a discount, spread over the whole history, and how many lines have 0 and 1. */
function survey(ledger: Ledger): { lines: number[]; zeros: number; ones: number; most: number } {
  const all: number[] = [];
  let [ones, most] = [0, 0];
  for (let line = 0; line < ledger.count; line++) {
    const value = ledger.read(line, FIELD.discount);
    if (value > 0) all.push(line);
    if (value === 1) ones++;
    if (value > most) most = value;
  }
  const step = Math.ceil(all.length / SAMPLED_LINES);
  return {
    lines: all.filter((_, place) => place % step === 0),
    zeros: ledger.count - all.length,
    ones,
    most,
  };
}

/** For each line, its item's latest price without a discount, or its first such price. */
function listPrices(ledger: Ledger): Float64Array {
  const latest = new Float64Array(ledger.items.length).fill(NaN);
  const prices = new Float64Array(ledger.count);
  const visit = (line: number): void => {
    const [item, price] = [ledger.read(line, FIELD.item), ledger.read(line, FIELD.price)];
    if (price > 0 && ledger.isSale(line) && !(ledger.read(line, FIELD.discount) > 0)) latest[item] = price;
    prices[line] = latest[item];
  };
  for (let line = ledger.count - 1; line >= 0; line--) visit(line);
  for (let line = 0; line < ledger.count; line++) visit(line);
  return prices;
}

/** Whether the prices are what was paid already: by their falling with the discount, or else by their heading. */
function isNet(ledger: Ledger, columns: HistoryColumns, lines: number[], list: Float64Array): boolean {
  const known = lines.filter((line) => list[line] > 0 && ledger.read(line, FIELD.price) > 0);
  const lower = known.filter((line) => ledger.read(line, FIELD.price) < 0.998 * list[line]);
  if (known.length > 0) return lower.length > 0.75 * known.length;
  const price = columns.one("price");
  const heading = phraseOf((price ?? columns.one("revenue"))?.label ?? "");
  return price ? /\b(net|paid|final|after|discounted)\b/.test(heading) : !/\b(gross|brutto)\b/.test(heading);
}

/** The one reading that gives possible discounts, or else round ones. Throws an `InputError` if there is none. */
function choose(
  { label }: KnownSlot,
  readings: Reading[],
  shares: Record<Reading, ShareOff>,
  lines: number[],
): Reading {
  const mostly = (reading: Reading, test: (share: number) => boolean): boolean =>
    lines.filter((line) => !test(shares[reading](line))).length <= 0.05 * lines.length;
  const agree = (first: Reading, second: Reading): boolean =>
    lines.every((line) => !(Math.abs(shares[first](line) - shares[second](line)) > 1e-9));
  const distinct = readings.filter(
    (reading, place) => !readings.slice(0, place).some((other) => agree(other, reading)),
  );
  const possible = distinct.filter((reading) => mostly(reading, (share) => !(share > 1)));
  const round = possible.filter((reading) =>
    mostly(reading, (share) => !(share < 0.04 || Math.abs(20 * share - Math.round(20 * share)) > 0.06)),
  );
  const [only] = [distinct, possible, round].find(({ length }) => length === 1) ?? [];
  if (only) return only;
  const roles = {
    percentOff: "percent off",
    unitOff: "amount off each",
    lineOff: "amount off the row",
    sharePaid: "share paid",
  };
  throw new InputError(
    `${quoted(label)} can be read in several ways. Give it the role ${listOf([...distinct.map((reading) => roles[reading]), "promotion"], "or")}.`,
    "ambiguous",
  );
}

/** The readings that a column's heading, units and range leave open. */
function readingsOf(
  slot: KnownSlot<HistoryKey>,
  ledger: Ledger,
  found: ReturnType<typeof survey>,
  priced: boolean,
): Reading[] {
  if (slot.key !== "discount") return [slot.key as Reading];
  const phrase = phraseOf(slot.label);
  const { percent, money } = { ...slot.unit, ...ledger.discountUnit };
  // Hardly any line is given away, while most are sold at the full price.
  if (!money && found.most < 1.5 && found.zeros < 0.02 * ledger.count)
    if (found.ones > 0) return ["sharePaid"];
    else if (found.lines.every((line) => ledger.read(line, FIELD.discount) > 0.5))
      return ["sharePaid", "percentOff"];
  if (percent || /\b(rate|ratio)\b|率/.test(phrase) || !priced) return ["percentOff"];
  if (/\b(unit|each)\b/.test(phrase)) return ["unitOff"];
  if (/\b(total|line|lineitem)\b/.test(phrase)) return ["lineOff"];
  return money || /\b(amount|value)\b|[額额]/.test(phrase)
    ? ["unitOff", "lineOff"]
    : ["percentOff", "unitOff", "lineOff"];
}

/**
 * Leaves in each line the price paid and the share taken off. Returns undefined if the column only says
 * yes or no: it has then become a promotion, and the lines must be read again.
 */
export function settleDiscounts(ledger: Ledger, columns: HistoryColumns): Remark[] | undefined {
  const slot = columns.discount;
  if (!slot) return [];
  const found = survey(ledger);
  if (found.most === 0) return [];
  if (
    slot.key === "discount" &&
    found.ones + found.zeros === ledger.count &&
    found.zeros > 0 &&
    !ledger.discountUnit.money
  ) {
    assign(slot, "promotion");
    return undefined;
  }
  const value = (line: number): number => ledger.read(line, FIELD.discount);
  const price = (line: number): number => ledger.read(line, FIELD.price);
  const lines = found.lines.filter((line) => ledger.isSale(line));
  const readings = readingsOf(slot, ledger, found, columns.priced);
  const list = listPrices(ledger);
  const net = columns.priced && readings[0] !== "sharePaid" && isNet(ledger, columns, lines, list);
  const scale = found.most >= 1.5 ? 100 : 1;
  const shares: Record<Reading, ShareOff> = {
    percentOff: (line) => value(line) / scale,
    unitOff: (line) => value(line) / price(line),
    lineOff: (line) => value(line) / price(line) / Math.abs(ledger.read(line, FIELD.quantity)),
    sharePaid: (line) => 1 - value(line) / scale,
  };
  const reading = net ? undefined : choose(slot, readings, shares, lines);
  for (let line = 0; line < ledger.count; line++) {
    const share = !(value(line) > 0) ? 0 : reading ? shares[reading](line) : 1 - price(line) / list[line];
    const off = Number.isFinite(share) ? share : 0;
    if (reading)
      ledger.write(line, FIELD.price, off < 1 ? Math.round(price(line) * (1 - off) * 1e9) / 1e9 : NaN);
    ledger.write(line, FIELD.discount, Math.max(0, off));
  }
  if (!reading) return [note(`The prices are taken to be after ${quoted(slot.label)} already.`)];
  const level = slot.key === "discount" ? warning : note;
  slot.key = reading;
  return [level(`${quoted(slot.label)} is read as ${MEANING[reading]}, and the fit goes by the price paid.`)];
}
