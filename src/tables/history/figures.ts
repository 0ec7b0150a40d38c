// The numbers in a column. Each different cell is read once, and one that cannot be read fails its item alone.
import { attempt, InputError, ToolkitError } from "../../model/errors";
import { amountIn, isDash, unsaved, withUnitBeside } from "../cells/amounts";
import { showCell, UNSAVED } from "../cells/cell";
import { converted, inCases, isText, misfits } from "../cells/measures";
import { numberIn, plainNumber } from "../cells/numbers";
import { mergeUnits, NO_UNIT, type Unit } from "../cells/units";
import type { Column } from "./column";
import type { Checks, Decisions } from "./decisions";
import { crossed, firstRows } from "./groups";
import { HISTORY_WORDS, type HistoryKey } from "./vocabulary";
import { NOT_GIVEN, saysShut } from "./words";

export class Figures implements Checks {
  readonly codes: Int32Array;
  /** By code. NaN where there is no number. */
  readonly values: Float64Array;
  readonly currencies = new Map<number, string>();
  readonly bad: Required<Checks>["bad"] = new Map();
  /** Whether any cell was written as a percent, or as money. */
  readonly written: Pick<Unit, "percent" | "money"> = {};
  private readonly beside: Column | undefined;
  private readonly pack: Column | undefined;

  constructor(
    private readonly decisions: Decisions,
    readonly column: Column,
    private readonly role: HistoryKey,
  ) {
    const { profile, columns, likely } = decisions;
    this.beside = profile.unitColumns.find(({ slot }) => slot.index === column.slot.unitColumn);
    this.pack = columns.find((other) => likely.get(other) === "pack");
    const groups = crossed(column, ...[this.beside, this.pack].filter((other) => other !== undefined));
    this.codes = groups.codes;
    const isPlain = column.slot.unit === NO_UNIT && !this.beside;
    const problemAt = (line: number): ToolkitError =>
      attempt(() =>
        this.stated(line, () => HISTORY_WORDS.column[role].name + profile.place(line, column)),
      ) as ToolkitError;
    this.values = Float64Array.from(firstRows(groups), (line, code) => {
      const raw = column.values[column.codes[line]];
      const plain =
        typeof raw === "string" ? plainNumber(raw) : Number.isFinite(raw) ? Number(raw) : undefined;
      const value = isPlain && plain !== undefined ? plain : attempt(() => this.stated(line, String));
      if (value instanceof ToolkitError) this.bad.set(code, problemAt);
      return value instanceof ToolkitError ? NaN : value;
    });
  }

  static of(decisions: Decisions, role: HistoryKey, column: Column | undefined): Figures | undefined {
    return column && new Figures(decisions, column, role);
  }

  /** The size of its largest number. */
  get most(): number {
    return this.values.reduce((largest, value) => Math.max(largest, Math.abs(value) || 0), 0);
  }

  on(line: number): number {
    return this.values[this.codes[line]];
  }

  /** Gives its column a role, so that its bad cells count. */
  take(role = this.role): this {
    this.decisions.take(this.column, role);
    this.decisions.checks.push(this);
    return this;
  }

  /** A discount, a share or a time has no measure of its own, since only its whole column settles what it counts. */
  private stated(line: number, name: () => string): number {
    const { column, beside, decisions } = this;
    const { findMark } = decisions.profile;
    const [cell, measure] = [column.cellAt(line), HISTORY_WORDS.column[this.role].unit];
    if (cell === UNSAVED) throw unsaved(name());
    if (cell === null || (typeof cell === "string" && NOT_GIVEN.test(cell))) return NaN;
    if (isDash(cell) || saysShut(cell)) return 0;
    const own = amountIn(column.values[column.codes[line]], name, findMark);
    const amount = own && beside ? withUnitBeside(own, beside.textAt(line), name) : own;
    this.written.percent ||= amount?.unit.percent;
    this.written.money ||= amount?.unit.money;
    if (amount && isText(measure)) return amount.value;
    const kind = isText(measure) ? "a number" : `a number, in ${measure}`;
    if (!amount || amount.unit.percent || misfits(measure, amount.unit))
      throw new InputError(`${name()} is ${showCell(cell)}; it must be ${kind}.`);
    const unit = mergeUnits(column.slot.unit, amount.unit);
    if (unit.currency) this.currencies.set(this.codes[line], unit.currency);
    const pack = inCases(unit) ? numberIn(this.pack?.cellAt(line) ?? null, name, findMark) : undefined;
    if (inCases(unit) && !pack)
      throw new InputError(`${name()} goes by the case. Add a column Case pack, the units in a case.`);
    return converted(amount.value, measure, unit, undefined, pack);
  }
}

/** Up to `most` of so many places, spread evenly. */
export function sampleOf(size: number, most: number): number[] {
  const step = Math.max(1, size / most);
  return Array.from({ length: Math.min(size, most) }, (_, place) => Math.floor(place * step));
}
