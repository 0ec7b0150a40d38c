// The items of a planner's list, joined to their history, with the model's inputs worked out.
import { estimateInputs, missingText, stillNeeded, type Estimated } from "../estimate/inputs";
import { keysGivenBy } from "../estimate/from-history";
import type { Goods } from "../estimate/ledger";
import { finding, remarksOf, wordsOf, type Finding } from "../findings";
import { InputError, isolated, ToolkitError } from "../model/errors";
import { FIGURE, FIGURES, isFigure, isInput, type ValueKey } from "../model/figures";
import { INPUTS, isOptional } from "../model/inputs";
import { frequencies } from "../model/lists";
import { naming } from "../model/message";
import type { Sales } from "../tables/history";
import { goodsIn } from "./ledgers";
import type { Task } from "../tasks/task";
import { textOf } from "../tables/cells/cell";
import { sameCurrency } from "../tables/cells/currencies";
import { fitted, readingFindings, type History } from "./history";
import { ItemTable } from "../tables/scenario/table";
import type { Cells } from "../tables/scenario/values";
import { Fleet } from "../tables/scenario/fleet";
import { labelsInUse, type Labels } from "../tables/scenario/labels";
import { isKey, namesFor, namesPlace, namesProduct } from "../tables/layout/keys";
import { nearMisses, refusalAmong } from "../tables/scenario/reading";
import type { ItemReader } from "../tables/scenario/reading";
import { MOST_ITEMS, tooManyItems } from "../tables/layout/sizes";
import type { Slot } from "../tables/layout/slots";
import { Tax } from "../tables/scenario/tax";
import { usersHeadings } from "../tables/scenario/users-headings";
import { join } from "../tables/items/join";
import type { Item, ItemOptions, Items } from "./item";

function priceIn(history: Sales | undefined): Slot | undefined {
  return ["price", "revenue"].flatMap((role) => history?.columns.find(({ key }) => key === role) ?? [])[0];
}

/** What an item list and its history lack altogether. */
export function lackingIn(reader: ItemReader, history: History | undefined): ValueKey[] {
  const told = keysGivenBy(history?.fits);
  const untaxed = new Tax(reader.slots, priceIn(history)).gross && !reader.has("tax_rate");
  return [
    ...stillNeeded((key) => reader.has(key) || told.includes(key)),
    ...(untaxed ? ["tax_rate" as const] : []),
  ];
}

/** Columns that `PT.ESTIMATE` has gained. They come last, in this order, so that the others keep their places. */
const LATER_KEYS: ValueKey[] = ["window", "k_truck", "unsold_today", "stock_ledger"];
const ALWAYS_MADE: ValueKey[] = ["kappa", "accounting", "p_min", "p_max", "demand_fit"];

/** Throws an `InputError` for what the list and its history lack altogether. */
function checkColumns(table: ItemTable, history: History | undefined): void {
  const { reader } = table;
  const noWaste = reader
    .slotsOf("waste_today")
    .every(
      (slot) =>
        !((table.seen.get(slot)?.largest ?? 0) > 0) &&
        table.rows.every((row) => table.read(row).values.waste_today === 0),
    );
  const lacking = lackingIn(reader, history).filter(
    (key) => !(key === "T_today" && reader.has("waste_today") && noWaste),
  );
  const [slip] = nearMisses(reader).filter(({ key }) => isOptional(key) || lacking.includes(key));
  if (slip) throw new InputError(slip.message);
  if (lacking.length > 0) {
    const remedy =
      refusalAmong(reader, lacking) ??
      `Add ${lacking.length > 1 ? "a column for each" : "a column"}, or give one value for all items.`;
    const truck =
      lacking.includes("k_b") && table.rows.length > 1
        ? " A Truck cost can stand in for the Ordering cost."
        : "";
    throw new InputError(naming`${missingText(lacking)} ${remedy}${truck}`, "missing");
  }
}

export function* estimateItems(
  reader: ItemReader,
  { history: sold, until, period, uses = () => false }: ItemOptions,
): Task<Items> {
  const table = yield* ItemTable.open(reader, {
    period,
    defaultPeriod: "day",
    incomplete: true,
    otherPrice: priceIn(sold),
  });
  if (table.tax.gross && !reader.has("tax_rate")) throw new InputError(table.tax.question, "missing");
  const joined = sold && join(table, sold);
  const own = listNames(table);
  const pairs = table.rows.flatMap((row, place) => {
    const partners: (number | undefined)[] = joined?.partners[place].length
      ? joined.partners[place]
      : [undefined];
    return partners.map((partner) => ({ row, place, partner, hasSeveral: partners.length > 1 }));
  });
  if (pairs.length > MOST_ITEMS) throw tooManyItems();
  const claims = frequencies(pairs.map(({ partner }) => partner));
  const rowOf = new Map(pairs.map(({ partner, row }) => [partner, row]));
  const goodsOf = (place: number): Goods | undefined =>
    goodsIn(rowOf.has(place) ? table.read(rowOf.get(place) ?? 0).values : {});
  const history = sold && (yield* fitted(sold, goodsOf, until));
  checkColumns(table, history);

  const labels = pairs.map(({ row, partner }) => withStoreSold(table.labelsOf(row), history, partner));
  const cellsAt = (index: number): Cells => table.read(pairs[index].row);

  const itemFrom = ({ values, problems: all, clash, truckShare }: Cells, index: number): Item => {
    const { row, place, partner, hasSeveral } = pairs[index];
    const sales = partner === undefined ? undefined : history?.items[partner];
    const unread = all.filter(({ key }) => key && isFigure(key) && FIGURE[key].group === "Store");
    const problems = all.filter((problem) => !unread.includes(problem));
    const findings: Finding[] = [];
    let fit = sales?.fit;
    if (hasSeveral && values.sales_today !== undefined) {
      values.sales_today = undefined;
      findings.push(finding("salesFromHistory"));
    }
    if (fit && (claims.get(partner) ?? 0) > 1) {
      fit = { ...fit, sales: 0 };
      findings.push(finding("salesFromList"));
    }
    const taxed = fit?.price ? table.tax.fromHistory(values, fit.price) : 1;
    if (fit && taxed !== 1) {
      const [price, lowest, highest] = [fit.price, fit.lowest, fit.highest].map((one) => one && one * taxed);
      fit = { ...fit, price, lowest, highest };
      findings.push(finding("historyTaxed"));
    }
    if (history && !sales) findings.push(finding("noHistory"));
    if (sales?.currency && values.currency && !sameCurrency(sales.currency, values.currency))
      problems.push({
        message: `Its history is in ${sales.currency} and the list in ${values.currency}. Convert them to one currency.`,
      });
    values.currency ??= sales?.currency;
    const outcome = isolated(() => estimateInputs(values, fit));
    const estimated: Estimated =
      outcome instanceof ToolkitError
        ? { values, given: values, findings: [], problems: [{ message: outcome.wording }] }
        : outcome;
    const further = estimated.problems.filter(
      ({ key }) => !key || !problems.some((problem) => problem.key === key),
    );
    const why =
      findings.length > 0 && further.some(({ key }) => key === "sales_today")
        ? ` ${wordsOf(findings[findings.length - 1])}`
        : "";
    return {
      name: hasSeveral && fit ? partnerName(own[place], fit.item) : own[place] || (fit?.item ?? ""),
      values: estimated.values,
      problems: [
        ...problems,
        ...(clash && further[0]?.kind !== "leftOut" ? [{ message: clash }] : []),
        ...further.map((problem) => ({ ...problem, message: [problem.message, why] })),
      ],
      given: estimated.given,
      unread,
      garbled: [...problems, ...unread],
      findings: [...findings, ...estimated.findings],
      row,
      sold: sales,
      fit: sales?.fit,
      labels: labels[index],
      truckShare,
    };
  };
  const isSound = (cells: Cells, index: number): boolean => itemFrom(cells, index).problems.length === 0;
  const fleet = reader.has("k_truck")
    ? yield* Fleet.of([...pairs.keys()], (index) => labels[index], cellsAt, isSound)
    : undefined;
  const item = (index: number): Item =>
    itemFrom(fleet?.withTruckCost(labels[index], cellsAt(index)) ?? cellsAt(index), index);

  const isIdle = (key: ValueKey): boolean =>
    isFigure(key) && FIGURE[key].group === "Store" && !uses(key, reader);
  const remarks = table.remarks(isIdle);
  if (history && joined) {
    const unmatched = pairs
      .filter(({ partner }) => partner === undefined)
      .map(({ row, place }) => own[place] || `Row ${row + 1}`);
    const unlisted = history.items.filter((_, place) => !claims.has(place)).map(({ fit }) => fit.item);
    const findings = [joined.finding];
    if (unmatched.length > 0) findings.push(finding("notInHistory", unmatched));
    if (unlisted.length > 0) findings.push(finding("notInList", unlisted));
    remarks.push(...remarksOf(findings));
    remarks.push(...remarksOf(readingFindings(history).map((one) => ({ ...one, table: "History" }))));
  }
  const hasCurrency =
    history?.items.some(({ currency }) => currency) ||
    [...table.seen].some(
      ([slot, { units }]) => slot.unit.currency || [...units.values()].some(({ currency }) => currency),
    );
  const fromHistory = keysGivenBy(history?.fits);
  const isGiven = (key: ValueKey): boolean =>
    key === "T_today"
      ? reader.has(key) || reader.has("deliveries_today") || fromHistory.includes(key)
      : key !== "deliveries_today" &&
        (reader.has(key) ||
          key === "period" ||
          fromHistory.includes(key) ||
          (key === "currency" && hasCurrency));
  const [inputs, figures] = [INPUTS, FIGURES].map((list) => list.map(({ key }): ValueKey => key));
  const isMade = (key: ValueKey): boolean => (isInput(key) && !isOptional(key)) || ALWAYS_MADE.includes(key);
  const keys = [...inputs, ...figures].filter((key) => isGiven(key) || isMade(key));
  const last: ValueKey[] = isGiven("days_today") ? ["T_today", "T_min"] : ["T_min"];
  const today = figures.filter((key) => isFigure(key) && FIGURE[key].group === "Today");
  return {
    table,
    count: pairs.length,
    item,
    keys: [
      ...new Set([
        ...keys.filter((key) => !LATER_KEYS.includes(key)),
        ...last,
        ...LATER_KEYS.filter(isGiven),
      ]),
    ],
    labelKeys: labelsInUse(labels),
    givenKeys: [...new Set([...today, ...inputs, ...figures])].filter(isGiven),
    estimated: true,
    headings: usersHeadings(reader, true),
    history,
    remarks,
  };
}

/** Each row's name: its description or else its code, with whatever tells it from the others. */
function listNames({ reader, rows }: ItemTable): string[] {
  const slots = reader.layout.slots.filter(({ key }) => isKey(key));
  const parts = slots.map((_, part) => part);
  const kinds = (test: (key: string | undefined) => boolean): number[] =>
    parts.filter((part) => test(slots[part].key));
  const [main] = [
    ...kinds((key) => key === "item"),
    ...kinds((key) => key === "name"),
    ...kinds((key) => !namesPlace(key)),
  ];
  const texts = rows.map((row) => slots.map((slot) => textOf(reader.cell(slot, row))));
  return namesFor(texts, main === undefined ? [] : [main], kinds(namesProduct));
}

/** The history's name for one of a row's several items, with the list's own name if it lacks that. */
function partnerName(listed: string, sold: string): string {
  return listed && !sold.toLowerCase().includes(listed.toLowerCase()) ? `${sold} / ${listed}` : sold;
}

/** Where the list names no store, an item's history may. */
function withStoreSold(labels: Labels, history: History | undefined, partner: number | undefined): Labels {
  if (labels.store || !history || partner === undefined) return labels;
  const store = history.items[partner].keys
    .filter((_, part) => namesPlace(history.keyColumns[part].key))
    .join(" / ");
  return store ? { ...labels, store } : labels;
}
