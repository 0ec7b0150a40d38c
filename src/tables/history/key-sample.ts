// The sales of some whole days, on which columns are tested as keys. Whole days keep rows of one item and date together.
import type { Fate } from "./line-table";
import type { Amounts } from "./amounts";
import type { Column } from "./column";
import { among, crossed, follows, oneGroup, pairsIn, type Groups } from "./groups";
import type { Time } from "./time";

/** Evenly spread days are taken until they have about this many lines, and at least this many days. */
const SAMPLE = { lines: 40_000, days: 4 };
/** A key may leave this share of the repeated rows, as slips do, and this share of what an unrelated column would. */
const LEFT = { ofRepeats: 0.02, ofChance: 0.1 };
/** A column that parts all rows does so by luck with a chance of e^-5, if an unrelated one would leave 5 pairs. */
const LEAST_BY_CHANCE = 5;
/** Series with a row on this share of the days are items however small the table, or however like a count their codes are. */
const FILLED = { complete: 2 / 3, plausible: 0.2 };
/** A column sets the price if it explains this many of the days' second prices, and these shares of them and of its own splits. */
const PRICED = { least: 3, ofPrices: 0.6, ofSplits: 0.8 };
/** Prices within this share of each other differ by rounding. */
const SAME_PRICE = 0.02;

export class KeySample {
  readonly days: Groups;
  private readonly lines: Int32Array;
  private readonly size: number;
  private readonly prices: Groups;
  private readonly known = new Map<Column, Groups>();

  constructor(fate: Fate[], time: Time | undefined, { price, revenue, units }: Amounts) {
    const most = Math.floor((time?.days.length ?? 0) / SAMPLE.days);
    const step = Math.max(1, Math.min(Math.ceil(fate.length / SAMPLE.lines), most));
    const taken: number[] = [];
    for (let line = 0; line < fate.length; line++)
      if (fate[line] === "sale" && (time?.place[line] ?? 0) % step === 0) taken.push(line);
    [this.lines, this.size] = [Int32Array.from(taken), taken.length];
    this.days = time
      ? among({ codes: time.place, count: time.days.length }, this.lines)
      : oneGroup(this.size);
    const levels = new Map<number, number>();
    const codes = this.lines.map((line) => {
      const each = price?.on(line) ?? (revenue?.on(line) ?? NaN) / units[line];
      const level = Math.round(Math.log(Math.abs(each)) / SAME_PRICE);
      return levels.get(level) ?? levels.set(level, levels.size).size - 1;
    });
    this.prices = { codes, count: levels.size };
  }

  /** The lines grouped by some columns. */
  by(...columns: Column[]): Groups {
    for (const column of columns)
      if (!this.known.has(column)) this.known.set(column, among(column.names, this.lines));
    return crossed(oneGroup(this.size), ...columns.map((column) => this.known.get(column) as Groups));
  }

  follows(effect: Column, causes: Column[], slack = 0): boolean {
    return follows(this.by(effect), this.by(...causes), slack);
  }

  /** The share of the sales that have the keys and the date of an earlier one. */
  merged(keys: Column[]): number {
    return this.size > 0 ? 1 - crossed(this.by(...keys), this.days).count / this.size : 0;
  }

  /** Whether a column's values hardly come twice, as numbers of rows or receipts do. */
  isSparse(column: Column): boolean {
    return 2 * this.by(column).count > this.size + 1;
  }

  /** Whether further columns make item and date unique, and not by luck. Unless they `areNames`, they may be a running balance. */
  makeUnique(further: Column[], keys: Column[], areNames: boolean): boolean {
    const { size, days } = this;
    const [cells, series] = [crossed(this.by(...keys), days), this.by(...keys, ...further)];
    const [repeats, left] = [size - cells.count, size - crossed(series, days).count];
    if (left > LEFT.ofRepeats * repeats) return false;
    const byChance = pairsIn(cells) * this.chanceAlike(further);
    const filled = size / series.count / days.count;
    const isNoLuck =
      byChance >= LEAST_BY_CHANCE && left <= LEFT.ofChance * byChance && 2 * series.count <= size;
    return (
      (filled >= FILLED.complete && 4 * repeats >= size) ||
      (isNoLuck && (areNames || filled >= FILLED.plausible))
    );
  }

  /** Whether a column explains why rows of one item and date differ in price. `only` asks that it parts little else. */
  setsPrice(column: Column, keys: Column[], only: boolean): boolean {
    const cells = crossed(this.by(...keys), this.days);
    const parted = crossed(cells, this.by(column));
    const [before, after] = [cells, parted].map(
      (groups) => crossed(groups, this.prices).count - groups.count,
    );
    const wanted = only
      ? [PRICED.ofPrices * before, PRICED.ofSplits * (parted.count - cells.count)]
      : [PRICED.ofSplits * before];
    // A column that leaves each row on its own explains any price.
    const byChance = (before * (this.size - parted.count)) / (this.size - cells.count);
    return before - after >= Math.max(PRICED.least, ...wanted) && (only || after < byChance / 2);
  }

  /** Whether a column changes from one receipt to the next less than half as often as it would in a random order. */
  comesInRuns(column: Column, receipt: Column | undefined): boolean {
    const [{ codes }, { lines }] = [this.by(column), this];
    const steps = [...codes.keys()].filter(
      (row) => row > 0 && (!receipt || receipt.codes[lines[row]] !== receipt.codes[lines[row - 1]]),
    );
    return (
      2 * steps.filter((row) => codes[row] !== codes[row - 1]).length <
      steps.length * (1 - this.chanceAlike([column]))
    );
  }

  /** The chance that two lines taken at random agree in some columns. */
  private chanceAlike(columns: Column[]): number {
    return pairsIn(this.by(...columns)) / pairsIn(oneGroup(this.size));
  }
}
