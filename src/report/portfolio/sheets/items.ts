import { ITEM_FIELD, type Answer, type ItemField } from "../../../analysis/fields";
import { plannersName, plansAlone, withVendorDefaults } from "../../../estimate/inputs";
import type { Remark } from "../../../findings";
import type { Measure } from "../../../model/columns";
import { InputError } from "../../../model/errors";
import { definitionOf, FIGURE, isFigure, type ValueKey } from "../../../model/figures";
import { INPUT } from "../../../model/inputs";
import { isPeriod } from "../../../model/periods";
import { cellFor } from "../../../results/estimate-tables";
import { mapItems, type Item, type Items } from "../../../plan/items";
import { itemAnswers } from "../../../results/item-answers";
import { DIMENSION } from "../../../tables/cells/measures";
import { textOf, type Table } from "../../../tables/cells/cell";
import { codeSlots } from "../../../plan/jobs";
import { clashIn } from "../../../tables/cells/currencies";
import { isLabel } from "../../../tables/scenario/labels";
import { ITEM_WORDS } from "../../../tables/scenario/vocabulary";
import { Assumptions } from "../../../plan/assumptions";
import { type Task } from "../../../tasks/task";
import type { PlanColumns } from "../../headline/columns";
import { NUMBER_WIDTH, SheetBuilder } from "../../kit/sheet-builder";
import type { Column } from "../../kit/aggregates";
import { area } from "../../kit/description";
import { arrivalOf, callText, rangeOf, slice, type Range } from "../../kit/expression";
import { STYLE } from "../../kit/theme";
import { validationOf } from "../../scenario/sheets/inputs";
import type { Units } from "../../kit/wording";

/** Excel on the web is reported to answer #CALC! to a function that is given more cells. */
export const MOST_LIVE_CELLS = 10_000;
const HEADER_ROW = 2;
/** The inputs that fit across a printed page. */
const PRINTED_INPUTS = 11;
const STANDING = "No result follows an edit until you choose Update in the add-in.";

export interface ItemsSheet extends Units, PlanColumns {
  page: SheetBuilder;
  live: boolean;
  /** Whether no item has a vendor. */
  alone: boolean;
  /** All inputs, as the `scenario` argument of a formula. */
  scenario: string;
  /** The cells that a user may edit, with their headers. */
  edited: Range[];
  names: Column;
  /** Undefined if the sheet has no such column. */
  input: (key: ValueKey) => Column | undefined;
  /** What was assumed for the items. */
  remarks: Remark[];
}

/** Without schedules, the first sheet is made from these. The reader knows results as the columns from T to the notes. */
function fieldsFor(
  { compared, alone }: { compared: boolean; alone: boolean },
  scheduled: boolean,
): ItemField[] {
  const profits: ItemField[] = alone ? ["total"] : ["vendor", "buyer", "total"];
  const results: ItemField[] = ["T", "tau", "p", "Q", ...profits, "preservation_gain"];
  if (scheduled) return [...results, "notes"];
  if (!compared) return [...results, "doubts", "notes"];
  // prettier-ignore
  return [
    "T", "tau", "p", "price_change", "Q", ...profits, "today", "gain", "gain_held", "gain_cycle", "gain_preservation",
    "gain_price", "wasted_today", "wasted", "sold_today", "sold", "untried", "doubts", "notes",
  ];
}

const RATES: readonly Measure[] = [
  "units per period",
  "deliveries per period",
  "money per period",
  "money per unit per period",
];

/** A heading that the reader takes for this value, with its unit of time. */
function headingOf(key: ValueKey, { estimated, table: { period } }: Items): string {
  const { name, unit } = definitionOf(key);
  if (!estimated || !isPeriod(period)) return name;
  const time =
    unit === "periods" ? `${period}s` : unit === "days" ? unit : RATES.includes(unit) && `per ${period}`;
  return time ? `${plannersName(key)} (${time})` : plannersName(key);
}

/** What the items have in common. Throws an `InputError` if their results could not be added up. */
function* commonGround(items: Items): Task<Units & { alone: boolean; compared: boolean }> {
  const [periods, currencies] = [new Set<string>(), new Set<string>()];
  let [alone, compared] = [items.estimated, false];
  const { table, givenKeys } = items;
  const hasToday =
    givenKeys.includes("p_today") && (givenKeys.includes("T_today") || givenKeys.includes("days_today"));
  const fromHistory = items.history?.items.some(({ fit }) => fit.gap);
  for (let index = 0; index < table.rows.length; index++) {
    if (index % 200 === 0) yield;
    const { values } = table.read(table.rows[index]);
    if (values.period) periods.add(values.period);
    if (values.currency) currencies.add(values.currency);
    alone &&= plansAlone(withVendorDefaults(values));
    compared ||=
      hasToday && Boolean(values.T_today ?? values.deliveries_today ?? values.days_today ?? fromHistory);
  }
  for (const { currency } of items.history?.items ?? []) if (currency) currencies.add(currency);
  const [period = "period", other] = [...periods];
  const clash = isPeriod(period) && isPeriod(other) ? [`${period}s`, `${other}s`] : clashIn([...currencies]);
  if (clash)
    throw new InputError(
      `Some items are in ${clash[0]} and some in ${clash[1]}, so they cannot be added up. Report on each kind alone.`,
    );
  return { period: other ? "period" : period, currency: [...currencies][0] ?? "", alone, compared };
}

/** Every item's results, with what they follow from beside them. Beside schedules those results are not the plan, so the inputs come first. */
export function* itemsSheet(
  name: string,
  items: Items,
  wantsLive: boolean,
  { scheduled, quoted }: { scheduled: boolean; quoted: boolean },
): Task<ItemsSheet> {
  const ground = yield* commonGround(items);
  const fields = fieldsFor(ground, scheduled);
  const isAside = (key: ValueKey): boolean => isFigure(key) && FIGURE[key].group === "Store";
  const marked = items.givenKeys.includes("demand_fit");
  const given = items.givenKeys.filter((key) => key !== "demand_fit");
  const fed = given.filter((key) => !isAside(key));
  const aside = given.filter(isAside);
  // The steady model needs the labels to tell which items share a truck.
  const { labelKeys } = items;
  const keys = [...fed, ...labelKeys, ...aside];
  const fedWidth = fed.length + (given.includes("k_truck") ? labelKeys.length : 0);
  // PT.ESTIMATE hands on a wider table than it gets: an item's name, inputs, figures and notes.
  const width =
    fedWidth + (items.estimated ? items.keys.filter((key) => !isAside(key)).length + 2 - fed.length : 0);
  const live = wantsLive && (items.count + 1) * width <= MOST_LIVE_CELLS;

  // A quote may call an item by its code, and must still find it when the sheet is read back.
  const codes = quoted ? codeSlots(items) : [];

  const assumptions = new Assumptions(quoted);
  const labels: Table = [marked ? ["Item", FIGURE.demand_fit.name] : ["Item"]];
  const inputRows: Table = [
    [
      ...keys.map((key) => (isLabel(key) ? ITEM_WORDS.column[key].name : headingOf(key, items))),
      ...codes.map(({ key }) => ITEM_WORDS.column[key].name),
    ],
  ];
  // Most items have the same notes, and need not each hold a copy.
  const seen = new Map<Answer, Answer>();
  const shared = (text: Answer): Answer => seen.get(text) ?? (seen.size < 1000 && seen.set(text, text), text);
  const answersOf = (item: Item, label: string): Answer[] => {
    assumptions.add(label, item);
    labels.push(marked ? [label, item.values.demand_fit ?? "none"] : [label]);
    inputRows.push([
      ...keys.map((key) =>
        isLabel(key) ? item.labels[key] : cellFor(items, item, key, item.given, key === keys[0]),
      ),
      ...codes.map((slot) => textOf(items.table.reader.cell(slot, item.row))),
    ]);
    const answers = itemAnswers(item, "integrated", fields);
    answers[fields.length - 1] = shared(answers[fields.length - 1]);
    return answers;
  };
  const answers = yield* mapItems(items, answersOf, "Solving");

  const first = labels[0].length;
  const resultWidths = fields.map((field) =>
    field === "notes" ? 340 : field === "doubts" ? 220 : NUMBER_WIDTH,
  );
  const inputWidths = [
    ...keys.map((key) => (ITEM_WORDS.column[key].unit === "text" ? 140 : NUMBER_WIDTH)),
    ...codes.map(() => 140),
  ];
  const widths = scheduled ? [...inputWidths, ...resultWidths] : [...resultWidths, ...inputWidths];
  const page = new SheetBuilder(name, [210, ...(marked ? [76] : []), ...widths], live, ground.currency);
  const best = `best policy for each item${ground.alone ? "" : ", acting together"}, per ${ground.period}`;
  const edit = wantsLive ? ": edit the yellow cells" : "";
  const subtitle = scheduled
    ? `What the plan was made from${edit}. Far right, and not the plan, is the steady model's ${best}.`
    : `The ${best}. Its inputs are to the right${edit}.`;
  page.title("Items", live ? subtitle : `${subtitle} ${STANDING}`);
  page.sheet.frozenRows = HEADER_ROW + 1;
  page.sheet.frozenColumns = 1;
  // With every column, a page would be too small to read.
  const steadily = fields.includes("today") ? fields.indexOf("wasted_today") : fields.length;
  page.sheet.printedColumns = first + (scheduled ? Math.min(PRINTED_INPUTS, inputWidths.length) : steadily);

  const inputs = page.values(HEADER_ROW, scheduled ? first : first + fields.length, inputRows);
  const names = page.values(HEADER_ROW, 0, labels);
  const scenarioIn = (columns: number): string => {
    const { text } = rangeOf({ ...inputs, columns });
    return items.estimated ? callText("ESTIMATE", text) : text;
  };
  const text = callText("OPTIMIZE", scenarioIn(fedWidth), '"integrated"', `"${fields.join(",")}"`);
  const columns = fields.map((field) => ITEM_FIELD[field]);
  const results = page.results(
    scheduled ? first + inputs.columns : first,
    columns,
    { text, value: answers },
    items.count,
  );
  page.table(names, []);
  page.table(inputs, [], items.estimated ? 70 : 36);
  // Notes that are out of sight must not make the rows tall.
  const texts = area(HEADER_ROW, results.column + fields.length - 2, items.count + 1, 2);
  if (scheduled)
    page.style({ ...texts, column: texts.column + 1, columns: 1 }, { indent: true, wrap: false });
  else {
    page.style(texts, { indent: true });
    page.notes(slice(results, 0, fields.length - 1, items.count, 1));
  }
  page.style(inputs, { align: "right" });
  keys.forEach((key, column) => {
    const { unit } = ITEM_WORDS.column[key];
    const sample = slice(inputs, 1, column, Math.min(1000, items.count), 1);
    const kind = unit === "share" ? "share" : DIMENSION[unit].money > 0 ? "price" : "input";
    if (wantsLive && key === "tau_max")
      page.sheet.validations.push(validationOf(INPUT[key], area(sample.row, sample.column, items.count)));
    if (sample.value.some(([value]) => typeof value === "number" && (value % 1 !== 0 || kind !== "input")))
      page.format({ ...sample, rows: items.count }, kind);
  });
  if (wantsLive)
    page.style(
      area(HEADER_ROW + 1, inputs.column, items.count, scheduled ? keys.length : fedWidth),
      STYLE.input,
    );

  const made = new Map<number, Column>();
  const flat = (range: Range, column: number, skip: number): Column => {
    const known = made.get(range.column + column);
    if (known) return known;
    const value: Answer[] = [];
    for (let row = 0; row < items.count; row++) value.push(range.value[skip + row][column]);
    const { text } = rangeOf({ ...range, ...area(range.row + skip, range.column + column, items.count) });
    const flattened = { text, value, anchors: range === results ? [arrivalOf(results, 1)] : [] };
    made.set(range.column + column, flattened);
    return flattened;
  };
  const input: ItemsSheet["input"] = (key) => {
    if (key === "demand_fit") return marked ? flat(names, 1, 1) : undefined;
    return keys.includes(key) ? flat(inputs, keys.indexOf(key), 1) : undefined;
  };
  const placeOf = (field: string): number => fields.indexOf(field === "spend" ? "tau" : (field as ItemField));
  return {
    ...ground,
    page,
    live,
    scenario: scenarioIn(keys.length),
    edited: [names, inputs],
    names: flat(names, 0, 1),
    has: (field) => placeOf(field) >= 0,
    column: (field) => (field === "p_today" && input(field)) || flat(results, placeOf(field), 0),
    input,
    remarks: assumptions.remarks,
  };
}
