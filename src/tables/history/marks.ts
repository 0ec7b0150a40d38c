// What a line says beside its amounts: its type, and whether the store was open and the shelf full.
import { InputError } from "../../model/errors";
import { cellOf, showCell, textOf } from "../cells/cell";
import { quoted, some } from "../cells/phrases";
import type { KnownSlot } from "../layout/slots";
import type { HistoryColumns } from "./columns";
import type { HistoryKey } from "./vocabulary";
import {
  answerIn,
  CLOCK,
  movementOf,
  MOVEMENTS,
  plainMovement,
  saysShut,
  STATES,
  type Movement,
} from "./words";

type Column = KnownSlot<HistoryKey>;
type Line = readonly unknown[];

/** A line's kind as a number: a place in `MOVEMENTS`, or a day on which the store was shut. */
export const KIND = Object.fromEntries([...MOVEMENTS, "shut"].map((name, place) => [name, place])) as Record<
  Movement | "shut",
  number
>;

/** In place of a share out of stock: the stock was 0 at the close. */
export const NONE_LEFT = -2;
export const RAN_OUT = -1;
const MOST_TYPES = 200;

/** One of the words in a column of types. */
export interface RowType {
  text: string;
  heading: string;
  /** Undefined if it is not known. */
  movement: Movement | undefined;
  rows: number;
}

/** The question of what some types of row mean. It carries all that were found, for a host to list. */
export class UnknownTypes extends InputError {
  constructor(readonly types: RowType[]) {
    const unknown = types.filter(({ movement }) => !movement);
    const [{ text, heading }] = unknown;
    const names = some(
      unknown.map((type) => quoted(type.text.slice(0, 16))),
      2,
    );
    super(
      `What kind of row is ${names} under ${quoted(heading.slice(0, 20))}? Give it the role sale rows, waste rows, delivery rows or ignore rows, as in "waste rows=${text.slice(0, 16)}".`,
      "ambiguous",
    );
  }
}

export class Marks {
  readonly types: RowType[] = [];
  /** The first cell of the last line that could not be read. */
  unreadable: { slot: Column; shown: string } | undefined;
  private readonly typed: { slot: Column; seen: Map<unknown, RowType | undefined> }[];
  private readonly flags: Column[];
  private readonly voids: Column[];
  private readonly doors: Column[];
  private readonly stock: Column | undefined;
  private readonly sales: Column | undefined;

  constructor(private readonly columns: HistoryColumns) {
    const all = (...keys: HistoryKey[]): Column[] => keys.flatMap((key) => columns.reader.slotsOf(key));
    this.typed = all("type", "status").map((slot) => ({
      slot,
      seen: new Map<unknown, RowType | undefined>(),
    }));
    this.flags = all("soldOut", "inStock");
    this.voids = all("voided");
    this.doors = all("open", "closed");
    this.stock = columns.one("stock");
    this.sales = columns.one("quantity") ?? columns.one("revenue");
  }

  /** A line that `sold` something is not of a shut day: "Closed" may be said of a bill, too. */
  kindOf(line: Line, sold: boolean): number {
    let kind = KIND.sale;
    for (const { slot, seen } of this.typed) {
      const raw = typeof line[slot.index] === "object" ? textOf(cellOf(line[slot.index])) : line[slot.index];
      if (!seen.has(raw)) seen.set(raw, this.typeOf(slot, textOf(cellOf(raw))));
      const type = seen.get(raw);
      if (!type) continue;
      type.rows++;
      // A refunded order keeps its one line, so there is no sale for a return to undo.
      const undone = slot.key === "status" && type.movement === "return";
      kind = Math.max(kind, KIND[undone ? "void" : (type.movement ?? "sale")]);
    }
    for (const { index } of this.voids) if ((answerIn(line[index]) ?? 0) !== 0) kind = KIND.void;
    for (const slot of this.doors)
      if (!sold && this.lack(slot, line, "store", slot.key === "open") === 1) kind = KIND.shut;
    return !sold && this.sales && saysShut(line[this.sales.index]) ? KIND.shut : kind;
  }

  /** The share of a line's period that was out of stock, `RAN_OUT` or `NONE_LEFT`. A flag outweighs the stock. */
  outOf(line: Line): number {
    for (const slot of this.flags) {
      const lack = this.lack(slot, line, "stock", slot.key === "inStock");
      if (lack !== undefined) return lack === 1 ? RAN_OUT : lack;
    }
    return this.stock && answerIn(line[this.stock.index]) === 0 ? NONE_LEFT : 0;
  }

  /** From 0 for open or in stock to 1 for neither. `positive` says that yes means the first. */
  private lack(slot: Column, line: Line, state: keyof typeof STATES, positive: boolean): number | undefined {
    const raw = line[slot.index];
    const answer = answerIn(raw);
    if (answer === undefined) return undefined;
    if (Number.isNaN(answer)) {
      if (slot.key === "soldOut" && CLOCK.test(textOf(cellOf(raw)))) return 1;
      const place = STATES[state].findIndex((words) => words.test(textOf(cellOf(raw))));
      if (place < 0) this.unreadable ??= { slot, shown: showCell(cellOf(raw)) };
      return place < 0 ? undefined : place;
    }
    const share = Math.max(0, Math.min(1, slot.unit.percent && answer > 1 ? answer / 100 : answer));
    return positive ? 1 - share : share;
  }

  private typeOf({ key, label: heading }: Column, text: string): RowType | undefined {
    const same = (other: string): boolean => other.toLowerCase() === text.toLowerCase();
    let type = this.types.find((one) => one.heading === heading && same(one.text));
    if (type || !text) return type;
    const meant = this.columns.options.meanings?.find(([other]) => same(other))?.[1];
    // Under "Wasted", yes is a type of row.
    const answer = /\d/.test(text) ? undefined : answerIn(text);
    const flagged =
      plainMovement(heading) === "waste" ? (["sale", "waste"] as const)[answer ?? NaN] : undefined;
    type = { text, heading, movement: meant ?? flagged ?? movementOf(text, key === "status"), rows: 0 };
    if (this.types.length < MOST_TYPES) this.types.push(type);
    else if (!type.movement)
      throw new InputError(
        `${quoted(heading)} has too many different values to be a type of row. Give it the role ignore.`,
        "ambiguous",
      );
    return type;
  }
}
