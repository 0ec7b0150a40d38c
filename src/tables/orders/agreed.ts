// The table of agreed schedules: all that ordering needs of a plan, as plain values that a user may type over.
import type { Column } from "../../model/columns";
import { attempt, InputError, isolated, show, ToolkitError } from "../../model/errors";
import { FIGURE, WEEKDAY_KEYS, WEEKDAY_NAMES } from "../../model/figures";
import { sum } from "../../model/lists";
import type { OrderRule } from "../../store/order";
import { DEFAULT_WINDOW } from "../../store/trial/inputs";
import { EVERY_DAY } from "../../store/trial/weekdays";
import type { Grid } from "../cells/cell";
import { dayIn, EXCEL_EPOCH } from "../cells/dates";
import { Vocabulary } from "../cells/headings";
import { GROUPING_COLUMNS, KEY_COLUMNS, type KeyKind } from "../layout/keys";
import type { SourceFacts } from "../layout/source";
import { KeyedTable } from "./keyed";

/** One item's row. */
export interface Agreed extends OrderRule {
  /** Whether it is counted, and so comes in whole units where it has no cases. */
  whole: boolean;
  cost: number;
  /** The daily sales on which it was planned, at today's price. They stand in where a history has none. */
  planned: number;
  window: number;
  /** Each weekday's demand. */
  factors: readonly number[];
  /** Today's shelf life in days, and the share that picks the freshest. With them a ledger shows the days that ran out. */
  life: number;
  fresh: number;
}

const byWeekday = <Word extends string>(word: Word, unit: Column["unit"]): Column<`${Word}_${number}`>[] =>
  WEEKDAY_NAMES.map((name, day) => ({ key: `${word}_${day}`, name: `${name.slice(0, 3)} ${word}`, unit }));

/** In the order of the sheet, after the keys. */
const COLUMNS = [
  GROUPING_COLUMNS[0],
  { ...FIGURE.lead, key: "lead" },
  ...byWeekday("cover", "multiplier"),
  { key: "weeks", name: "Weeks between deliveries", unit: "multiplier" },
  { key: "anchor", name: "A week with a delivery", unit: "text" },
  { key: "standing", name: "Lasts one day", unit: "text" },
  { ...FIGURE.pack, key: "pack" },
  { ...FIGURE.q_min, key: "q_min" },
  { key: "whole", name: "Whole units", unit: "text" },
  { key: "cost", name: "Purchase price", unit: "money per unit" },
  { key: "planned", name: "Planned daily sales", unit: "units per period" },
  { ...FIGURE.window, key: "window" },
  ...WEEKDAY_KEYS.map((key) => ({ ...FIGURE[key], key })),
  { key: "life", name: "Days of life today", unit: "days" },
  { ...FIGURE.fresh, key: "fresh" },
  ...byWeekday("limit", "units"),
  { key: "notes", name: "Notes", unit: "text" },
] as const satisfies readonly Column[];

export type AgreedKey = KeyKind | (typeof COLUMNS)[number]["key"];
const WORDS = new Vocabulary<AgreedKey>([...KEY_COLUMNS, ...COLUMNS]);

export interface AgreedRow {
  /** Its name, and then whatever else a history or a count may know it by. */
  keys: string[];
  supplier: string;
  /** Absent where it has no levels. `notes` then says why. */
  agreed?: Agreed;
  notes: string;
}

/** The header and the rows. `kinds` are those of each row's keys. The vendor's limits are left out unless one can bind. */
export function agreedGrid(kinds: readonly KeyKind[], rows: readonly AgreedRow[]): (string | number)[][] {
  const limited = rows.some(({ agreed }) => agreed?.largest.some(Number.isFinite));
  const columns = COLUMNS.filter(({ key }) => limited || !key.startsWith("limit"));
  const cellsOf = ({ keys, supplier, agreed, notes }: AgreedRow): (string | number)[] => {
    const cells: Partial<Record<AgreedKey, string | number | boolean>> = { supplier, notes, ...agreed };
    if (agreed) cells.anchor = agreed.weeks > 1 ? agreed.anchor + EXCEL_EPOCH : "";
    agreed?.covers.forEach((cover, day) => {
      cells[`cover_${day}`] = cover || "";
      cells[WEEKDAY_KEYS[day]] = agreed.factors[day];
      cells[`limit_${day}`] = Number.isFinite(agreed.largest[day]) ? agreed.largest[day] : "";
    });
    const values = columns.map(({ key }) => cells[key] ?? "");
    return [...keys, ...values.map((value) => (value === true ? "Yes" : value === false ? "No" : value))];
  };
  return [
    [...kinds.map((kind) => WORDS.column[kind].name), ...columns.map(({ name }) => name)],
    ...rows.map(cellsOf),
  ];
}

export class AgreedTable extends KeyedTable<AgreedKey> {
  /** For each of `rows`. A row that cannot be read, or that has no cover, fails alone. */
  readonly items: { name: string; supplier: string; agreed: Agreed | ToolkitError }[];

  constructor(grid: Grid, facts: SourceFacts = {}) {
    super(grid, WORDS, facts);
    const lacking = COLUMNS.find(({ key }) => !key.startsWith("limit") && !this.reader.has(key));
    if (lacking) throw new InputError(`The agreed schedules lack the column ${lacking.name}. Take them all.`);
    this.items = this.rows.map((row) => ({
      name: this.text("item", row),
      supplier: this.text("supplier", row),
      agreed: isolated(() => this.agreedIn(row)),
    }));
  }

  /** The column of a key, counted from 0; undefined for limits that are left out. */
  columnOf(key: AgreedKey): number | undefined {
    return this.reader.slotsOf(key)[0]?.index;
  }

  private agreedIn(row: number): Agreed {
    const { reader } = this;
    const number = (key: AgreedKey): number => this.number(key, row) ?? 0;
    const whole = (key: AgreedKey, most: number): number => {
      if (Number.isInteger(number(key)) && number(key) <= most) return number(key);
      throw new InputError(`${reader.nameOf(key)} is ${show(number(key))}; it must be whole, up to ${most}.`);
    };
    const isYes = (key: AgreedKey): boolean => {
      const text = this.text(key, row);
      if (/^(yes|no|)$/i.test(text)) return /^yes$/i.test(text);
      throw new InputError(`${reader.nameOf(key)} is ${show(text)}; it must be Yes or No.`);
    };
    const covers = EVERY_DAY.map((day) => number(`cover_${day}`));
    if (!covers.some(Boolean))
      throw new InputError(
        `It has no days of cover, so there is no order. ${this.text("notes", row)}`.trim(),
        "leftOut",
      );
    const weeks = whole("weeks", 52) || 1;
    const demands = WEEKDAY_KEYS.map(number);
    const [date] = reader.slotsOf("anchor");
    return {
      ...{ covers, weeks, lead: whole("lead", 366), standing: isYes("standing"), whole: isYes("whole") },
      anchor: weeks > 1 ? dayIn(date.label, reader.cell(date, row), reader.options.date1904) : 0,
      ...{ pack: number("pack"), q_min: number("q_min"), cost: number("cost"), planned: number("planned") },
      largest: EVERY_DAY.map((day) => number(`limit_${day}`) || Infinity),
      window: Math.ceil(number("window")) || DEFAULT_WINDOW,
      factors: demands.map((demand) => (sum(demands) > 0 ? (7 * demand) / sum(demands) : 1)),
      ...{ life: number("life"), fresh: Math.min(1, number("fresh")) },
    };
  }
}

/** Whether the first rows of a table are those of agreed schedules. */
export function isAgreed(head: Grid): boolean {
  const table = attempt(() => new KeyedTable(head.slice(0, 10), WORDS, {}));
  return !(table instanceof ToolkitError) && table.reader.has("cover_0") && table.reader.has("lead");
}
