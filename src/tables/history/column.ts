// A column of a history, dictionary-encoded: its different cells, and which of them each line has.
import { formatOf, isAmount, isDash } from "../cells/amounts";
import { cellOf, textOf, type Cell } from "../cells/cell";
import { isSerial, withoutTime } from "../cells/dates";
import { RANK } from "../cells/headings";
import { plainNumber } from "../cells/numbers";
import { MOST_ITEMS } from "../layout/sizes";
import type { Slot } from "../layout/slots";
import { crossed, firstRows, type Groups } from "./groups";
import { AMOUNT_KEYS, isTime, phraseOf, type HistoryKey } from "./vocabulary";
import { NOT_GIVEN } from "./words";

/** A column with more different cells than this is no key, so they are no longer looked up. */
const MOST_VALUES = MOST_ITEMS + 1000;
/** This many of its different cells tell what kind of thing a column holds. */
const MOST_TESTED = 1000;

export const isNumber = (cell: Cell): boolean => isAmount(cell) || isDash(cell);
const isGiven = (cell: Cell): boolean => cell !== null && !(typeof cell === "string" && NOT_GIVEN.test(cell));

export class Column implements Groups {
  readonly label: string;
  /** Its heading as the patterns see it. */
  readonly phrase: string;
  /** Whether the user has said what it is. */
  readonly isChosen: boolean;
  private tallied?: Int32Array;
  private folded?: Groups;

  /** `slot` has what the heading, or the user, says that it is. `values` are its different cells, as they came. */
  constructor(
    readonly slot: Readonly<Slot<HistoryKey>>,
    readonly values: readonly unknown[],
    readonly codes: Int32Array,
  ) {
    [this.label, this.phrase, this.isChosen] = [slot.label, phraseOf(slot.label), slot.rank === RANK.chosen];
  }

  /** A column whose text follows from those of several others. */
  static joined(slot: Slot<HistoryKey>, parts: Column[], join: (texts: string[]) => string): Column {
    const groups = crossed(parts[0], ...parts.slice(1));
    const values = Array.from(firstRows(groups), (line) => join(parts.map((part) => part.textAt(line))));
    return new Column(slot, values, groups.codes);
  }

  get count(): number {
    return this.values.length;
  }

  /** The first of its different cells that say something. */
  get cells(): Cell[] {
    return this.values.slice(0, MOST_TESTED).map(cellOf).filter(isGiven);
  }

  /** The lines grouped by their text, whatever its case and however its letters are encoded. */
  get names(): Groups {
    if (this.folded) return this.folded;
    const places = new Map<string, number>();
    const merged = this.map((cell) => {
      const name = textOf(cell).normalize("NFKC").toLowerCase();
      return places.get(name) ?? places.set(name, places.size).size - 1;
    });
    const codes = places.size === this.count ? this.codes : this.codes.map((code) => merged[code]);
    return (this.folded = { codes, count: places.size });
  }

  /** A value for each code. */
  map<Value>(change: (cell: Cell) => Value): Value[] {
    return this.values.map((raw) => change(cellOf(raw)));
  }

  cellAt(line: number): Cell {
    return cellOf(this.values[this.codes[line]]);
  }

  textAt(line: number): string {
    return textOf(this.cellAt(line));
  }

  /** The share of the lines that pass a test, among those whose cell says something or passes `counts`. NaN if there are none. */
  share(test: (cell: Cell) => boolean, counts = isGiven): number {
    const { codes, values } = this;
    if (!this.tallied) {
      this.tallied = new Int32Array(values.length);
      for (let line = 0; line < codes.length; line++) this.tallied[codes[line]]++;
    }
    let [passed, all] = [0, 0];
    for (const [code, lines] of this.tallied.subarray(0, MOST_TESTED).entries()) {
      if (!counts(cellOf(values[code]))) continue;
      all += lines;
      if (test(cellOf(values[code]))) passed += lines;
    }
    return passed / all;
  }

  get blankShare(): number {
    return this.share(
      (cell) => !textOf(cell),
      () => true,
    );
  }
}

/** Builds a column, a line at a time. */
export class Encoder {
  private readonly values: unknown[] = [];
  private readonly places = new Map<unknown, number>();
  private codes = new Int32Array(1024);
  private last: unknown = Symbol();
  private code = 0;

  constructor(readonly slot: Slot<HistoryKey>) {}

  add(line: number, raw: unknown): void {
    if (line === this.codes.length) {
      const shorter = this.codes;
      (this.codes = new Int32Array(2 * line)).set(shorter);
    }
    if (raw !== this.last) this.code = this.places.get((this.last = raw)) ?? this.codeOf(raw);
    this.codes[line] = this.code;
  }

  column(lines: number): Column {
    return new Column(this.slot, this.values, this.codes.subarray(0, lines));
  }

  private codeOf(raw: unknown): number {
    const { values, places, slot } = this;
    // A time of day would make every line of a till's file a different cell.
    let value = typeof raw === "string" ? withoutTime(raw) : raw;
    if (isTime(slot.key) && isSerial(cellOf(raw))) value = Math.floor(Number(cellOf(raw)));
    const key = value && typeof value === "object" ? JSON.stringify([formatOf(value), cellOf(value)]) : value;
    const known = key === raw ? undefined : places.get(key);
    if (known !== undefined) return known;
    if (values.length <= MOST_VALUES || cellOf(value) === null) places.set(key, values.length);
    // Of so many different cells, only amounts are worth their memory.
    else if (!AMOUNT_KEYS.includes(slot.key)) value = values[MOST_VALUES];
    else if (typeof value === "string") value = plainNumber(value) ?? value;
    return values.push(value) - 1;
  }
}
