// A column of a history, dictionary-encoded: its different cells, and which of them each line has.
import { formatOf, isAmount, isDash } from "../cells/amounts";
import { cellOf, textOf, type Cell } from "../cells/cell";
import { isSerial, withoutTime } from "../cells/dates";
import { RANK } from "../cells/headings";
import { plainNumber } from "../cells/numbers";
import type { Slot } from "../layout/slots";
import { MOST_ITEMS } from "../layout/sizes";
import type { Groups } from "./groups";
import { AMOUNT_KEYS, isTime, phraseOf, type HistoryKey } from "./vocabulary";
import { NOT_GIVEN } from "./words";

/** A column with more different cells than this is no key, so they are no longer looked up. */
const MOST_VALUES = MOST_ITEMS + 1000;
/** This many of its different cells tell what kind of thing a column holds. */
const MOST_TESTED = 1000;

export const isNumber = (cell: Cell): boolean => isAmount(cell) || isDash(cell);

export class Column implements Groups {
  /** Its different cells as they came. Beyond `MOST_VALUES` they may repeat, and only amounts are kept. */
  readonly values: unknown[] = [];
  codes = new Int32Array(1024);
  /** Its heading as the patterns see it. */
  readonly phrase: string;
  /** Whether it has dates whose times of day were dropped. */
  hasTimes = false;
  private readonly places = new Map<unknown, number>();
  private last: unknown = Symbol();
  private lastCode = 0;
  private tallied?: Int32Array;
  private folded?: Groups;

  /** `slot` has what the heading, or the user, says that it is. */
  constructor(readonly slot: Readonly<Slot<HistoryKey>>) {
    this.phrase = phraseOf(slot.label);
  }

  get count(): number {
    return this.values.length;
  }

  get label(): string {
    return this.slot.label;
  }

  get isChosen(): boolean {
    return this.slot.rank === RANK.chosen;
  }

  add(line: number, raw: unknown): void {
    if (line === this.codes.length) {
      const longer = new Int32Array(2 * line);
      longer.set(this.codes);
      this.codes = longer;
    }
    if (raw !== this.last) {
      this.last = raw;
      this.lastCode = this.places.get(raw) ?? this.codeOf(raw);
    }
    this.codes[line] = this.lastCode;
  }

  /** Takes these codes for good: those that were added, or the same with blanks filled. */
  settle(codes: Int32Array<ArrayBuffer>): void {
    this.codes = codes;
    this.tallied = this.folded = undefined;
    this.places.clear();
  }

  cell(code: number): Cell {
    return cellOf(this.values[code]);
  }

  textAt(line: number): string {
    return textOf(this.cell(this.codes[line]));
  }

  /** How many lines have each cell. */
  get tallies(): Int32Array {
    if (this.tallied) return this.tallied;
    const [tallies, { codes }] = [new Int32Array(this.count), this];
    for (let line = 0; line < codes.length; line++) tallies[codes[line]]++;
    return (this.tallied = tallies);
  }

  /** Its different cells that say something. */
  get cells(): Cell[] {
    return this.values.slice(0, MOST_TESTED).map(cellOf).filter(isGiven);
  }

  /** The share that passes a test, of the lines whose cell says something. NaN if there are none. */
  share(test: (cell: Cell) => boolean): number {
    let [passed, all] = [0, 0];
    for (let code = 0; code < Math.min(this.count, MOST_TESTED); code++) {
      const cell = this.cell(code);
      if (!isGiven(cell)) continue;
      all += this.tallies[code];
      if (test(cell)) passed += this.tallies[code];
    }
    return passed / all;
  }

  /** The lines grouped by their text, whatever its case and however its letters are encoded. */
  get names(): Groups {
    if (this.folded) return this.folded;
    const places = new Map<string, number>();
    const merged = this.values.map((raw) => {
      const name = textOf(cellOf(raw)).normalize("NFKC").toLowerCase();
      return places.get(name) ?? places.set(name, places.size).size - 1;
    });
    const codes = places.size === this.count ? this.codes : this.codes.map((code) => merged[code]);
    return (this.folded = { codes, count: places.size });
  }

  get isOverfull(): boolean {
    return this.count > MOST_VALUES;
  }

  private codeOf(raw: unknown): number {
    const value = this.withoutClock(raw);
    const key =
      value && typeof value === "object" ? `${formatOf(value)}\n${JSON.stringify(cellOf(value))}` : value;
    const known = key === raw ? undefined : this.places.get(key);
    if (known !== undefined) return known;
    if (!this.isOverfull || cellOf(value) === null) this.places.set(key, this.count);
    else if (!AMOUNT_KEYS.includes(this.slot.key)) return this.values.push(this.values[MOST_VALUES]) - 1;
    else if (typeof value === "string") return this.values.push(plainNumber(value) ?? value) - 1;
    return this.values.push(value) - 1;
  }

  /** A time of day would make every line of a till's file a different cell. */
  private withoutClock(raw: unknown): unknown {
    let value = raw;
    if (typeof raw === "string") value = /^\W?\w*\W*\w*\W*\d/.test(raw) ? withoutTime(raw) : raw;
    else if (isTime(this.slot.key) && isSerial(cellOf(raw))) value = Math.floor(Number(cellOf(raw)));
    this.hasTimes ||= value !== raw && value !== cellOf(raw);
    return value;
  }
}

function isGiven(cell: Cell): boolean {
  return cell !== null && !(typeof cell === "string" && NOT_GIVEN.test(cell));
}
