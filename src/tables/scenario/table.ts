import { plannersName } from "../../estimate/inputs";
import { finding, remarksOf, thatApply, type Finding, type Remark } from "../../findings";
import { attempt, InputError, show, ToolkitError } from "../../model/errors";
import { FIGURE, figureProblem, isFigure, isInput, rangeText, titled } from "../../model/figures";
import type { ValueKey, Values } from "../../model/figures";
import { isOptional } from "../../model/inputs";
import { naming, type Message } from "../../model/message";
import { isPeriod, type Period } from "../../model/periods";
import type { Task } from "../../tasks/task";
import { isDash } from "../cells/amounts";
import { ErrorValue, showCell, textOf, type Cell } from "../cells/cell";
import { convert, findingsOn, type Basis } from "./conversion";
import { clashIn, isCurrency } from "../cells/currencies";
import { Fleet, isScenario } from "./fleet";
import { labelReader, type Labels } from "./labels";
import { RANK } from "../cells/headings";
import { DIMENSION } from "../cells/measures";
import { impliedPeriod, isTimed, unitsOf, type Implied } from "./implied-period";
import type { Reader } from "../layout/reader";
import type { KnownSlot, Slot } from "../layout/slots";
import { survey, type Survey } from "./survey";
import { mergeUnits, NO_UNIT, periodNamed, type Unit } from "../cells/units";
import { Tax } from "./tax";
import { UNSET, valueIn, ZERO, zeroDiffersFromUnset, type Cells, type ValueProblem } from "./values";
import type { ItemKey } from "./vocabulary";

export interface PeriodOptions {
  /** Asked for by the user; it overrides the table's own. */
  period?: string;
  /** For a table that gives none. Without it, the units that are stated decide. */
  defaultPeriod?: Period;
  /** Whether any input may be left out, as where an estimate fills the gaps. */
  incomplete?: boolean;
  /** A history's column of prices, whose heading may speak of tax. */
  otherPrice?: Slot;
}

type ValueSlot = KnownSlot<ValueKey>;

/** A conversion may need the case pack, and a holding cost may be a share of another cost. */
const ORDER: Partial<Record<ValueKey, number>> = { pack: -1, h_b: 1, h_v: 1 };

/** A table of items with its rows found and its period settled. An item is addressed by its row. */
export class ItemTable {
  readonly rows: number[];
  readonly seen: Survey["seen"];
  /** The period of every item; undefined if nothing tells, or if items differ. */
  readonly period: string | undefined;
  /** Why the units cannot be brought together. */
  readonly conflict: InputError | undefined;
  /** In the order in which they are read. */
  readonly slots: ValueSlot[];
  readonly tax: Tax;
  readonly labelsOf: (row: number) => Labels;
  /** Where a table of the model's inputs has truck costs. An estimate has a fleet of its own. */
  fleet?: Fleet;
  private readonly findings: Finding[];
  private readonly implied: Period | undefined;
  private readonly periodSlots: ValueSlot[];

  static *open(reader: Reader<ItemKey>, options: PeriodOptions = {}): Task<ItemTable> {
    const table = new ItemTable(reader, yield* survey(reader), options);
    if (reader.has("k_truck") && !options.incomplete)
      table.fleet = yield* Fleet.of(table.rows, table.labelsOf, (row) => table.read(row), isScenario);
    return table;
  }

  private constructor(
    readonly reader: Reader<ItemKey>,
    { rows, seen, findings }: Survey,
    private readonly options: PeriodOptions,
  ) {
    [this.rows, this.seen, this.findings] = [rows, seen, [...findings]];
    this.labelsOf = labelReader(reader);
    this.periodSlots = reader.slotsOf("period") as ValueSlot[];
    const { period, from, conflict }: Implied = options.defaultPeriod
      ? { period: options.defaultPeriod }
      : impliedPeriod(reader.known, seen);
    this.implied = period;
    const stated = new Set(
      this.periodSlots.length > 0 ? rows.map((row) => this.statedPeriod(row)) : [undefined],
    );
    const periods = [...new Set([...stated].map((word) => this.settle(word)))];
    this.period = periods.length === 1 ? periods[0] : undefined;
    this.conflict = periods.every(isPeriod) ? undefined : conflict;

    // Beside the model's own inputs, a bare "Tax" need not be a rate in the price.
    for (const slot of reader.slotsOf("tax_rate"))
      if (slot.rank === RANK.hint && !slot.shared && !options.incomplete)
        reader.refuse(slot, 'in a scenario, only "Tax rate" takes tax out of the price');
    for (const slot of reader.known) {
      const { name, unit: measure } = reader.vocabulary.column[slot.key];
      const idle = slot.unit.days && DIMENSION[measure].time === 0 && reader.isMeasured(slot);
      // A share that spoils per week is not a share of each delivery, even where the period is a week.
      if (idle && (slot.unit.period !== this.period || !isInput(slot.key)))
        reader.refuse(slot, `it is per ${slot.unit.period}, and ${name} is in ${measure}`);
      else if (idle) this.findings.push(finding("timeIgnored", slot.label, measure));
    }
    this.slots = reader.known
      .filter((slot): slot is ValueSlot => isInput(slot.key) || isFigure(slot.key))
      .filter(({ key }) => key !== "period")
      .sort((first, second) => (ORDER[first.key] ?? 0) - (ORDER[second.key] ?? 0));
    this.tax = new Tax(this.slots, options.otherPrice);

    const asked = options.period && (periodNamed(options.period) ?? options.period);
    const overridden = [...stated].find((word) => asked && isPeriod(word) && word !== asked);
    if (asked && overridden) this.findings.push(finding("periodOverridden", overridden, asked));
    const unitless = this.slots.filter(
      (slot) => isTimed(slot) && unitsOf(slot, seen).some(({ days }) => !days),
    );
    const labels = unitless.map(({ label }) => label);
    if (period && !isPeriod(asked) && ![...stated].every(isPeriod) && labels.length > 0)
      this.findings.push(finding("periodImplied", period, labels, from));
  }

  /** All that was converted, assumed or passed over. `unused` are the figures that the caller has no use for. */
  remarks(unused: (key: ValueKey) => boolean = () => false): Remark[] {
    const { reader, seen } = this;
    const general = reader.findings("items", (key) =>
      this.options.incomplete && isInput(key) ? plannersName(key) : reader.nameOf(key),
    );
    if (reader.layout.direction === "down" && reader.layout.ours) return remarksOf(general);
    const byTheCase = this.slots.some(
      (slot) => !unused(slot.key) && unitsOf(slot, seen).some(({ goods }) => goods === "case"),
    );
    const idle = this.slots.filter(({ key }) => unused(key) && !(key === "pack" && byTheCase));
    const shared = this.slots
      .filter((slot) => slot.shared && slot.key !== "accounting" && slot.key !== "currency")
      .map((slot) => [
        slot.label in reader.vocabulary.column ? reader.nameOf(slot.key) : slot.label,
        textOf(reader.cell(slot, 0)) || "0",
      ]);
    const idleLabels = idle.map(({ label }) => label);
    const findings = thatApply([
      ...this.findings,
      ...this.tax.findings,
      reader.has("k_truck") &&
        (this.rows.length > 1 ? finding("sharedTrucks", reader.has("supplier")) : finding("ownTruck")),
      ...this.slots.flatMap((slot) => (idle.includes(slot) ? [] : findingsOn(slot, this))),
      ...this.slots
        .filter((slot) => this.options.incomplete && this.rows.some((row) => this.isUnclearZero(slot, row)))
        .map(({ label }) => finding("zeroTakenAsEmpty", label, ZERO)),
      shared.length > 0 && finding("sharedValues", shared),
      idle.length > 0 && finding("unusedColumns", idleLabels),
      ...general,
    ]);
    return remarksOf(findings);
  }

  /** What the user typed for a value, to be shown where it could not be read. */
  typed(key: ValueKey, row: number): string {
    return this.slots
      .filter((slot) => slot.key === key)
      .map((slot) => textOf(this.reader.cell(slot, row)))
      .filter(Boolean)
      .join(" or ");
  }

  read(row: number): Cells {
    const values: Record<string, number | string | undefined> = {};
    const problems: ValueProblem[] = [];
    const basis: Basis = { period: this.settle(this.statedPeriod(row)), pack: undefined, worth: undefined };
    const units: [ValueKey, Unit][] = [];
    for (const slot of this.slots) {
      const { key } = slot;
      const earlier = values[key];
      if (slot.shared && (earlier !== undefined || problems.some((problem) => problem.key === key))) continue;
      basis.pack = values.pack as number | undefined;
      basis.worth = (key === "h_b" ? values.w || values.c : values.c) as number | undefined;
      const value = attempt(() => this.value(slot, row, basis, units));
      if (value instanceof ToolkitError) problems.push({ key, message: value.wording });
      else if (value === undefined) continue;
      else if (earlier === undefined) values[key] = value;
      else if (!agree(earlier, value))
        problems.push({
          key,
          message: naming`${titled(key)} is given twice, as ${show(earlier)} and ${show(value)}. Keep one.`,
        });
    }
    if (basis.period) values.period = basis.period;
    if (units.length > 0) problems.push(...reconcile(units, values));
    if (!this.tax.apply(values) && !problems.some(({ key }) => key === "tax_rate"))
      problems.push({ key: "tax_rate", message: this.tax.question });
    return { values, problems };
  }

  private value(
    slot: ValueSlot,
    row: number,
    basis: Basis,
    units: [ValueKey, Unit][],
  ): number | string | undefined {
    const { reader } = this;
    const { key } = slot;
    const raw = reader.raw(slot, row);
    const cell = reader.cell(slot, row);
    const name = (): Message => [titled(key), reader.place(slot, row)];
    const optional = !isInput(key) || isOptional(key);
    const unset =
      (optional || this.options.incomplete) && typeof cell === "string" && cell.toLowerCase() === UNSET;
    if (cell === null || unset) return undefined;
    if (this.isUnclearZero(slot, row)) {
      if (this.options.incomplete) return undefined;
      throw new InputError(
        naming`${name()} is 0, and Excel can pass an empty cell as 0. Type "${ZERO}" for 0; for no limit, type "${UNSET}".`,
      );
    }
    if (key === "accounting")
      return isDash(cell) ? undefined : valueIn(key, cell, undefined, () => reader.place(slot, row));
    if (isFigure(key) && !FIGURE[key].allowed) {
      if (cell instanceof ErrorValue) throw new InputError(naming`${name()} is ${showCell(cell)}.`);
      return textOf(cell) || undefined;
    }
    if (key === "l" && mayBeDate(cell) && (slot.unit.days ?? 1) >= 1 && basis.period !== "hour")
      throw new InputError(
        naming`${name()} is ${cell}, which looks like a date. Excel turns a range such as 3-5 into one; give a single number, or 9999 for goods that keep.`,
      );
    const plain = typeof raw === "number" && slot.unit === NO_UNIT && slot.unitColumn === undefined;
    if (plain && isInput(key) && key !== "tax_rate" && cell === raw) return raw;

    const amount = reader.amount(slot, raw, reader.grid[row] ?? [], name);
    if (!amount) {
      if (isInput(key)) return valueIn(key, cell, undefined, () => reader.place(slot, row));
      throw new InputError(
        naming`${name()} is ${showCell(cell)}; it must be a number, ${rangeText(FIGURE[key])}.`,
      );
    }
    if (amount.dash && optional && key !== "waste_today") return undefined;
    if (slot.unit !== NO_UNIT) units.push([key, mergeUnits(amount.unit, slot.unit)]);
    if (amount.unit !== NO_UNIT) units.push([key, amount.unit]);
    const value = convert(
      slot,
      amount,
      this.seen.get(slot),
      basis,
      () => naming`${name()} is ${showCell(cell)}`,
    );
    // Under a bare "VAT", 2 could be an amount of money.
    if (
      key === "tax_rate" &&
      value >= 1 &&
      value <= 50 &&
      /rate|satz|taux|tipo|aliquota|tarief/i.test(slot.label)
    )
      return value / 100;
    if (isInput(key)) return value;
    // A 0 that is not allowed is an empty cell, or what a stock system writes for a figure that it lacks.
    if (raw === 0 && !slot.shared && FIGURE[key].allowed === "positive") return undefined;
    const problem = figureProblem(key, value);
    if (problem) throw new InputError(problem);
    return value;
  }

  private isUnclearZero(slot: ValueSlot, row: number): boolean {
    const { reader } = this;
    return (
      zeroDiffersFromUnset(slot.key) && reader.options.zeroMayBeEmpty === true && reader.cell(slot, row) === 0
    );
  }

  private statedPeriod(row: number): string | undefined {
    for (const slot of this.periodSlots) {
      const text = textOf(this.reader.cell(slot, row));
      if (text && text !== UNSET && text !== "period") return periodNamed(text) ?? text;
    }
    return undefined;
  }

  /** A word of the user's own, such as "shift", names the period but cannot be converted to. */
  private settle(stated: string | undefined): string | undefined {
    const { period: asked, defaultPeriod } = this.options;
    const word = asked ? (periodNamed(asked) ?? asked) : stated;
    return isPeriod(word) || (word && defaultPeriod) ? word : (this.implied ?? word);
  }
}

/** Whether a number is a day from 1930 to 2049 as Excel counts them, and no way of saying "for ever". */
function mayBeDate(cell: Cell): cell is number {
  const isDay = typeof cell === "number" && Number.isInteger(cell) && cell >= 10_959 && cell < 54_789;
  return isDay && cell % 5000 !== 0 && ![32_767, 36_500].includes(cell);
}

function agree(first: number | string, second: number | string): boolean {
  return first === second || Math.abs(Number(first) - Number(second)) <= 1e-9 * Math.abs(Number(first));
}

/** Checks that an item's money is in one currency, which it records, and its goods in one measure. */
function reconcile(units: readonly [ValueKey, Unit][], values: Values): ValueProblem[] {
  const currencies = units.flatMap(([, { currency }]) => currency ?? []);
  if (values.currency && isCurrency(values.currency)) currencies.push(values.currency);
  const clash = clashIn(currencies);
  if (clash)
    return [
      { message: `The item has two currencies, ${clash[0]} and ${clash[1]}. Convert its amounts to one.` },
    ];
  if (currencies.length > 0) values.currency ??= currencies[0];

  const counted = units.filter(
    ([, { goods, perGoods }]) => goods && goods !== "case" && (goods !== "unit" || perGoods),
  );
  const [first] = counted.filter(([, { goods }]) => goods !== "unit");
  if (!first) return [];
  const [key, { goods }] = first;
  const other = counted.find(([, unit]) => unit.goods !== goods);
  const soldSo = counted.some(([which]) => which === "a" || which === "sales_today");
  if (other)
    return [
      {
        message: naming`${titled(key)} goes by the ${goods} and ${titled(other[0])} by the ${other[1].goods}. Restate one of them.`,
      },
    ];
  if (!soldSo && (goods === "pallet" || (goods === "box" && values.pack)))
    return [
      {
        message: naming`${titled(key)} goes by the ${goods}, whose size is not known. Give it per unit or per case.`,
      },
    ];
  return [];
}
