// The numbers in a column. Each different cell is read once, and one that cannot be read fails its item alone.
import { attempt, InputError, ToolkitError } from "../../model/errors";
import { amountIn, isDash, unsaved, withUnitBeside } from "../cells/amounts";
import { showCell, UNSAVED } from "../cells/cell";
import { converted, inCases, isText, misfits } from "../cells/measures";
import { numberIn, plainNumber } from "../cells/numbers";
import { mergeUnits, NO_UNIT, type Unit } from "../cells/units";
import type { Column } from "./column";
import type { Decisions } from "./decisions";
import { crossed, firstRows, type Groups } from "./groups";
import { HISTORY_WORDS, type HistoryKey } from "./vocabulary";
import { NOT_GIVEN, saysShut } from "./words";

/** Cells that fail their items. */
export interface Faults {
  codes: Int32Array;
  bad: ReadonlySet<number>;
  problemAt: (line: number) => ToolkitError;
}

/** " in row 2, column 5", for a message. */
export function placeOf({ profile }: Decisions, column: Column, line: number): string {
  const [y, x] = profile.origin(line, column);
  return ` in row ${y + 1}, column ${x + 1}`;
}

export class Figures implements Faults {
  readonly codes: Int32Array;
  /** By code: the number, which is NaN if there is none, and the currency that a cell or heading states. */
  readonly values: Float64Array;
  readonly currencies = new Map<number, string>();
  readonly bad = new Set<number>();
  /** Whether any cell was written as a percent, or as money. */
  readonly written: Pick<Unit, "percent" | "money"> = {};
  private readonly beside: Column | undefined;
  private readonly pack: Column | undefined;

  constructor(
    private readonly decisions: Decisions,
    readonly column: Column,
    private readonly role: HistoryKey,
  ) {
    const { slot } = column;
    this.beside = decisions.profile.unitColumns.get(slot.unitColumn ?? -1);
    [this.pack] = decisions.having("pack");
    const groups: Groups = crossed(
      column,
      ...[this.beside, this.pack].filter((other) => other !== undefined),
    );
    this.codes = groups.codes;
    const isPlain = slot.unit === NO_UNIT && !this.beside;
    this.values = Float64Array.from(firstRows(groups), (line, code) => {
      const raw = column.values[column.codes[line]];
      const plain =
        typeof raw === "string" ? plainNumber(raw) : Number.isFinite(raw) ? Number(raw) : undefined;
      if (isPlain && plain !== undefined) return plain;
      const value = attempt(() => this.stated(line, () => ""));
      if (!(value instanceof ToolkitError)) return value;
      this.bad.add(code);
      return NaN;
    });
  }

  at(line: number): number {
    return this.values[this.codes[line]];
  }

  problemAt(line: number): ToolkitError {
    const name = HISTORY_WORDS.column[this.role].name + placeOf(this.decisions, this.column, line);
    return attempt(() => this.stated(line, () => name)) as ToolkitError;
  }

  /** A discount, a share or a time has no measure of its own, since only its whole column settles what it counts. */
  private stated(line: number, name: () => string): number {
    const { column, beside, decisions } = this;
    const { findMark } = decisions.profile;
    const [cell, measure] = [column.cell(column.codes[line]), HISTORY_WORDS.column[this.role].unit];
    if (cell === UNSAVED) throw unsaved(name());
    if (cell === null || (typeof cell === "string" && NOT_GIVEN.test(cell))) return NaN;
    if (isDash(cell) || saysShut(cell)) return 0;
    const own = amountIn(column.values[column.codes[line]], name, findMark);
    const amount = own && beside ? withUnitBeside(own, beside.textAt(line), name) : own;
    if (amount && isText(measure)) {
      this.written.percent ||= amount.unit.percent;
      this.written.money ||= amount.unit.money;
      return amount.value;
    }
    if (!amount || amount.unit.percent || misfits(measure, amount.unit))
      throw new InputError(
        `${name()} is ${showCell(cell)}; it must be a number${isText(measure) ? "" : `, in ${measure}`}.`,
      );
    const unit = mergeUnits(column.slot.unit, amount.unit);
    if (unit.currency) this.currencies.set(this.codes[line], unit.currency);
    const pack =
      inCases(unit) && this.pack
        ? numberIn(this.pack.cell(this.pack.codes[line]), name, findMark)
        : undefined;
    if (inCases(unit) && !pack)
      throw new InputError(`${name()} goes by the case. Add a column Case pack, the units in a case.`);
    return converted(amount.value, measure, unit, undefined, pack);
  }
}

/** Gives a column its role, and reads its numbers. */
export function takeFigures(
  decisions: Decisions,
  column: Column | undefined,
  role: HistoryKey,
): Figures | undefined {
  return column && new Figures(decisions, decisions.take(column, role), role);
}

/** Up to `most` lines, spread evenly over the history. */
export function sampleOf(size: number, most = 2000): number[] {
  const step = Math.max(1, size / most);
  return Array.from({ length: Math.min(size, most) }, (_, place) => Math.floor(place * step));
}
