import { finding, type Finding } from "../../findings";
import { quoted } from "../../findings/phrases";
import type { TableKind } from "../../findings/tables";
import { attempt, InputError, listOf, ToolkitError } from "../../model/errors";
import type { Message } from "../../model/message";
import { amountIn, isAmount, isDash, withUnitBeside, type Amount } from "../cells/amounts";
import { cellOf, ErrorValue, mayBeEmpty, textOf, type Cell, type Grid } from "../cells/cell";
import { isSmallP, normalise, RANK, type Vocabulary } from "../cells/headings";
import { findLayout, type LayoutOptions } from "./find-layout";
import { DIMENSION, isText, misfits } from "../cells/measures";
import { markFinder, type MarkFinder } from "../cells/numbers";
import { slotNamed, slotOf, type KnownSlot, type Layout, type Slot } from "./slots";
import type { SourceFacts } from "./source";
import { NO_UNIT } from "../cells/units";

/** A user's word on a column: its heading, or "Column 3", and what it is. No key passes it over. */
export interface Choice<Key extends string = string> {
  heading: string;
  key: Key | undefined;
}

export interface ReaderOptions<Key extends string> extends SourceFacts, LayoutOptions {
  choices?: readonly Choice<Key>[];
  /** Names and values for what an item's own cells do not give. */
  shared?: readonly (readonly [name: string, value: unknown])[];
  /** Whether the shared values stand in for the table's own, and not only for its gaps. */
  replace?: boolean;
  /** Whether a 0 may be an empty cell, as in the arguments that some builds of Excel pass to a formula. */
  zeroMayBeEmpty?: boolean;
  /** Tells the columns that hold results of ours, which need no mention. */
  isResult?: (slot: Slot, slots: readonly Slot[]) => boolean;
}

const SAMPLED_ROWS = 1000;

/** Reads any kind of table as named columns with their units. A `Vocabulary` says which kind. */
export class Reader<Key extends string> {
  readonly layout: Layout<Key>;
  /** The table's own, then the shared values. */
  readonly slots: Slot<Key>[];
  readonly findMark: MarkFinder;

  constructor(
    readonly grid: Grid,
    readonly vocabulary: Vocabulary<Key>,
    readonly options: ReaderOptions<Key> = {},
  ) {
    const { choices = [], shared = [] } = options;
    this.layout =
      grid.length === 0 && shared.length > 0
        ? { direction: "down", valueColumn: 0, slots: [], ours: false }
        : findLayout(grid, vocabulary, { anyHeadings: choices.length > 0, ...options });
    const { slots, direction } = this.layout;
    if (direction === "across") this.layout.slots = slots.filter((slot) => !options.isResult?.(slot, slots));
    this.slots = [...this.layout.slots, ...shared.map(([name, raw]) => this.sharedSlot(name, raw))];
    this.findMark = markFinder(
      () =>
        this.sampleRows().map((row) =>
          this.known
            .filter((slot) => this.isMeasured(slot) && !slot.shared)
            .map((slot) => this.raw(slot, row)),
        ),
      options.mark,
    );
    for (const choice of choices) this.choose(choice);
    const replaced = options.replace ? this.slots.filter(({ shared }) => shared).map(({ key }) => key) : [];
    const hasRate = this.slots.some(({ key, label }) => key === "P" && !isSmallP(label));
    for (const slot of this.known) {
      if (hasRate && isSmallP(slot.label)) (slot as Slot).key = undefined;
      else if (!slot.shared && replaced.includes(slot.key)) this.refuse(slot, "its value is replaced");
      else this.checkKind(slot);
    }
    this.keepSurest();
  }

  get known(): KnownSlot<Key>[] {
    return this.slots.filter((slot): slot is KnownSlot<Key> => slot.key !== undefined);
  }

  /** The row of the first item. A table that runs down has one item, in row 0. */
  get firstRow(): number {
    return this.layout.direction === "down" ? 0 : this.layout.firstRow;
  }

  slotsOf(key: Key): KnownSlot<Key>[] {
    return this.known.filter((slot) => slot.key === key);
  }

  has(key: Key): boolean {
    return this.slots.some((slot) => slot.key === key);
  }

  isMeasured({ key }: KnownSlot<Key>): boolean {
    return !isText(this.vocabulary.column[key].unit);
  }

  raw(slot: Slot, row: number): unknown {
    const { layout, grid } = this;
    if (slot.shared) return slot.shared.raw;
    return layout.direction === "down" ? grid[slot.index][layout.valueColumn] : grid[row][slot.index];
  }

  cell(slot: Slot, row: number): Cell {
    return cellOf(this.raw(slot, row));
  }

  /** " in row 2, column 5", for a message. */
  place(slot: Slot, row: number): string {
    const { layout } = this;
    if (slot.shared) return "";
    const [y, x] = layout.direction === "down" ? [slot.index, layout.valueColumn] : [row, slot.index];
    return ` in row ${y + 1}, column ${x + 1}`;
  }

  /** A cell's number, with the unit from that cell and from its column of units. `line` is its row's cells. */
  amount(slot: Slot, raw: unknown, line: readonly unknown[], name: () => Message): Amount | undefined {
    // The pane shows a decimal point, so a point in a shared value is one.
    const findMark = slot.shared
      ? () => (String(raw).includes(".") ? ("." as const) : undefined)
      : this.findMark;
    const amount = amountIn(raw, name, findMark);
    if (!amount || slot.unitColumn === undefined) return amount;
    return withUnitBeside(amount, textOf(cellOf(line[slot.unitColumn])), name);
  }

  /** A slot's first cells that are not empty. */
  sample(slot: Slot): unknown[] {
    return this.sampleRows()
      .map((row) => this.raw(slot, row))
      .filter((raw) => !mayBeEmpty(cellOf(raw)));
  }

  /** Passes over a slot whose heading is known. */
  refuse(slot: Slot<Key>, reason: string): void {
    if (slot.key) slot.refused = { key: slot.key, reason };
    slot.key = undefined;
  }

  /** What was passed over or understood loosely. */
  findings(table: TableKind, nameOf = (key: Key): string => this.nameOf(key)): Finding[] {
    const { layout, options } = this;
    const findings = [...(options.findings ?? [])];
    if (layout.direction === "down" && layout.ours) return findings;
    const loose = this.known.filter(
      ({ rank, shared, key, label }) =>
        rank < RANK.exact && !shared && normalise(label) !== normalise(nameOf(key)),
    );
    const meanings = loose.map(({ label, key }) => [label, nameOf(key)]);
    if (loose.length > 0) findings.push(finding("looseHeadings", meanings));
    for (const slot of this.slots) {
      const { label, unit, refused, key } = slot;
      if (refused) findings.push(finding("refusedColumn", label, refused.reason));
      else if (key && unit.unknown && this.isMeasured({ ...slot, key }))
        findings.push(finding("unknownUnit", label, unit.unknown));
    }
    const unknown = this.unknown.map(({ label }) => label);
    if (unknown.length > 0) findings.push(finding("unknownColumns", unknown, table));
    const isHidden = ({ index, shared }: Slot): boolean =>
      !shared &&
      Boolean(options[layout.direction === "down" ? "hiddenRows" : "hiddenColumns"]?.includes(index));
    const hidden = this.known.filter(isHidden).map(({ label }) => label);
    if (hidden.length > 0) findings.push(finding("hiddenColumns", hidden));
    return findings;
  }

  /** The slots that are passed over because nothing knows their heading. */
  get unknown(): Slot<Key>[] {
    return this.slots.filter(({ key, refused }) => !key && !refused);
  }

  nameOf(key: Key): string {
    return this.vocabulary.column[key].name;
  }

  private sampleRows(): number[] {
    if (this.layout.direction === "down") return [0];
    const { firstRow, grid } = this;
    return Array.from({ length: Math.min(SAMPLED_ROWS, grid.length - firstRow) }, (_, row) => firstRow + row);
  }

  private sharedSlot(name: string, raw: unknown): Slot<Key> {
    const { vocabulary } = this;
    const match = vocabulary.match(name);
    if (match && !misfits(vocabulary.column[match.key].unit, match.unit))
      return { ...slotOf(-1, name, match), shared: { raw } };
    const guess =
      match?.key ?? vocabulary.nearMiss(name, Object.keys(vocabulary.column) as Key[], () => true);
    const hint = guess ? `: did you mean ${this.nameOf(guess)}, in ${vocabulary.column[guess].unit}?` : ".";
    throw new InputError(`A shared value is named ${quoted(name)}, which is not an input${hint}`);
  }

  private choose({ heading, key }: Choice<Key>): void {
    const slot = slotNamed(this.layout.slots, heading);
    if (!key) {
      // Any key will do: the mark keeps the column from being taken for something by its content.
      slot.refused = {
        key: slot.key ?? this.vocabulary.columns[0].key,
        reason: "that was asked for",
        asked: true,
      };
      slot.key = undefined;
      return;
    }
    const unit = slot.key === key ? slot.unit : this.vocabulary.unitOf(slot.label, key);
    Object.assign(slot, { key, unit, rank: RANK.chosen, refused: undefined });
  }

  /** A heading does not count if its unit, or its cells, are of another kind. */
  private checkKind(slot: KnownSlot<Key>): void {
    if (!this.isMeasured(slot) || slot.shared) return;
    const { name, unit: measure } = this.vocabulary.column[slot.key];
    const sample = this.sample(slot).slice(0, 50);
    const amounts = sample.map((raw) =>
      attempt(() =>
        amountIn(
          raw,
          () => "",
          () => ".",
        ),
      ),
    );
    const foreign = amounts.filter(
      (one) => one && !(one instanceof ToolkitError) && misfits(measure, one.unit),
    );
    const isNumber = (cell: Cell): boolean => isAmount(cell) || isDash(cell) || cell instanceof ErrorValue;
    if (misfits(measure, slot.unit) || 2 * foreign.length > sample.length)
      this.refuse(slot, `its unit does not suit ${name}, which is in ${measure}`);
    else if (slot.rank <= RANK.hint && sample.length > 0 && !sample.map(cellOf).some(isNumber))
      Object.assign(slot, { key: undefined, unit: NO_UNIT });
  }

  /** Of several headings for one column, only the surest count. A time that has no place makes one less sure, and no cells least. */
  private keepSurest(): void {
    const own = this.known.filter(({ shared, key }) => !shared && !this.vocabulary.column[key].several);
    const sureness = (slot: KnownSlot<Key>): number => {
      const { key, rank, unit } = slot;
      const isMistimed = unit.days && DIMENSION[this.vocabulary.column[key].unit].time === 0;
      const isEmpty = this.sampleRows().every((row) => this.cell(slot, row) === null);
      return rank === RANK.chosen ? rank : rank - (isMistimed ? 10 : 0) - (isEmpty ? 20 : 0);
    };
    const losers = own.map((slot) => ({
      slot,
      surer: own.filter((other) => other.key === slot.key && sureness(other) > sureness(slot)),
    }));
    for (const { slot, surer } of losers.filter(({ surer }) => surer.length > 0)) {
      const best = Math.max(...surer.map(({ rank }) => rank));
      const labels = surer.filter(({ rank }) => rank === best).map(({ label }) => quoted(label));
      this.refuse(slot, `${listOf(labels, "or")} is read as ${this.nameOf(slot.key)}`);
    }
  }
}
