// The sales of some whole days, on which columns are tested as keys. Whole days keep rows of one item and date together.
import type { Column } from "./column";
import { among, crossed, oneGroup, pairsIn, type Groups } from "./groups";
import type { Fate } from "./line-table";
import type { Time } from "./time";

/** Evenly spread days are taken until they have about this many lines, and at least this many days. */
const SAMPLE = { lines: 40_000, days: 4 };
/** A key may leave this share of the repeated rows, as slips do, and this share of what an unrelated column would. */
const LEFT = { ofRepeats: 0.02, ofChance: 0.1 };
/** A column that parts all rows does so by luck with a chance of e^-5, if an unrelated one would leave 5 pairs. */
const LEAST_BY_CHANCE = 5;
/** Series that have a row on this share of the days are items however small the table, and however idle their code looks. */
const FILLED = { complete: 2 / 3, plausible: 0.2 };
/** A column sets the price if it explains this share of a day's second prices, and this share of its own splits bring one. */
const PRICED = { least: 3, ofPrices: 0.6, ofSplits: 0.8 };

interface Rows {
  lines: Int32Array;
  days: Groups;
  /** Absent if the history has no time, so that nothing is meant to be unique. */
  isTimed: boolean;
  prices: Groups;
  receipts?: Groups;
}

/** `priceAt` gives a line's price of a unit, or NaN. */
export function rowsToTest(
  fate: Fate[],
  time: Time | undefined,
  priceAt: (line: number) => number,
  receipts?: Groups,
): Rows {
  const step = time
    ? Math.max(1, Math.min(Math.ceil(fate.length / SAMPLE.lines), Math.floor(time.days.length / SAMPLE.days)))
    : 1;
  const taken: number[] = [];
  for (let line = 0; line < fate.length; line++)
    if (fate[line] === "sale" && (time?.place[line] ?? 0) % step === 0) taken.push(line);
  const lines = Int32Array.from(taken);
  const levels = new Map<number, number>();
  const codes = lines.map((line) => {
    // Prices within 2% of each other differ by rounding.
    const level = Math.round(Math.log(Math.abs(priceAt(line))) / 0.02);
    return levels.get(level) ?? levels.set(level, levels.size).size - 1;
  });
  const days = time ? among({ codes: time.place, count: time.days.length }, lines) : oneGroup(lines.length);
  return {
    lines,
    days,
    isTimed: Boolean(time),
    prices: { codes, count: levels.size },
    receipts: receipts && among(receipts, lines),
  };
}

export class KeySample {
  readonly days: Groups;
  private readonly size: number;
  private readonly base: Groups;
  private readonly known = new Map<Column, Groups>();

  /** `apart` are groups of lines that are different items whatever the keys. */
  constructor(
    readonly rows: Rows,
    apart: readonly Groups[] = [],
  ) {
    [this.days, this.size] = [rows.days, rows.lines.length];
    this.base = crossed(oneGroup(this.size), ...apart.map((groups) => among(groups, rows.lines)));
  }

  of(column: Column): Groups {
    if (!this.known.has(column)) this.known.set(column, among(column.names, this.rows.lines));
    return this.known.get(column) as Groups;
  }

  groupsBy(columns: readonly Column[]): Groups {
    return crossed(this.base, ...columns.map((column) => this.of(column)));
  }

  /** The share of the sales that have the keys and the date of an earlier one. */
  merged(keys: readonly Column[]): number {
    return this.size > 0 ? 1 - crossed(this.groupsBy(keys), this.days).count / this.size : 0;
  }

  /** Whether a column's values hardly come twice, as numbers of rows or receipts do. */
  isSparse(column: Column): boolean {
    return 2 * this.of(column).count > this.size + 1;
  }

  /**
   * A test of whether further columns make item and date unique, and not by luck. Undefined if not even `all` do.
   * `areNames` says that they hold words or codes, and not what may be a running balance.
   */
  uniquenessTest(
    keys: readonly Column[],
    all: readonly Column[],
  ): ((further: Column[], areNames: boolean) => boolean) | undefined {
    const { size, days } = this;
    const items = this.groupsBy(keys);
    const cells = crossed(items, days);
    const allowed = LEFT.ofRepeats * (size - cells.count);
    const own = (columns: readonly Column[]): Groups =>
      crossed(oneGroup(size), ...columns.map((column) => this.of(column)));
    if (!this.rows.isTimed || size - crossed(cells, own(all)).count > allowed) return undefined;
    const pairs = pairsIn(cells);
    return (further, areNames) => {
      const groups = own(further);
      const left = size - crossed(cells, groups).count;
      if (left > allowed) return false;
      const byChance = (pairs * pairsIn(groups)) / pairsIn(oneGroup(size));
      const series = crossed(items, groups).count;
      const filled = size / series / days.count;
      const isNoLuck = byChance >= LEAST_BY_CHANCE && left <= LEFT.ofChance * byChance && 2 * series <= size;
      return (
        (filled >= FILLED.complete && 4 * (size - cells.count) >= size) ||
        (isNoLuck && (areNames || filled >= FILLED.plausible))
      );
    };
  }

  /** Whether a column explains why rows of one item and date differ in price. `only` asks that it parts little else. */
  setsPrice(column: Column, keys: readonly Column[], only: boolean): boolean {
    const cells = crossed(this.groupsBy(keys), this.days);
    const parted = crossed(cells, this.of(column));
    const [before, after] = [cells, parted].map(
      (groups) => crossed(groups, this.rows.prices).count - groups.count,
    );
    const splits = only ? parted.count - cells.count : 0;
    const least = Math.max(
      PRICED.least,
      PRICED.ofSplits * splits,
      (only ? PRICED.ofPrices : PRICED.ofSplits) * before,
    );
    // A column that leaves each row on its own explains any price.
    const byChance = (before * (this.size - parted.count)) / (this.size - cells.count);
    return before - after >= least && (only || after < byChance / 2);
  }

  /** Whether a column changes from one sale to the next less than half as often as it would in a random order. */
  comesInRuns(column: Column): boolean {
    const [{ codes }, receipts] = [this.of(column), this.rows.receipts?.codes];
    let [steps, changes] = [0, 0];
    for (let row = 1; row < codes.length; row++) {
      if (receipts && receipts[row] === receipts[row - 1]) continue;
      steps++;
      if (codes[row] !== codes[row - 1]) changes++;
    }
    return 2 * changes < steps * (1 - pairsIn(this.of(column)) / pairsIn(oneGroup(this.size)));
  }
}
