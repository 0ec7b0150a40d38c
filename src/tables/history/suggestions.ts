// What each column may be, by its heading and by the kind of cells that it holds.
import { finding, type Finding } from "../../findings";
import { attempt, ToolkitError } from "../../model/errors";
import { amountIn } from "../cells/amounts";
import { ErrorValue, textOf, type Cell } from "../cells/cell";
import { isDate, type Counts } from "../cells/dates";
import { RANK } from "../cells/headings";
import { isText, misfits } from "../cells/measures";
import { splitUnit, wordsOf } from "../cells/units";
import { isKey, namesProduct } from "../layout/keys";
import type { Answers } from "./answers";
import { isNumber, type Column } from "./column";
import { DISCOUNT_KEYS, HEADING, HISTORY_WORDS, isTime, TIME_KEYS, type HistoryKey } from "./vocabulary";
import { answerIn, CLOCK, plainMovement, STATES } from "./words";

/** A role, or why the column cannot have the one that its heading names. */
type Suggestion = HistoryKey | Finding | undefined;

/** A column is of the kind that this share of its cells have. The rest are slips, which fail their items. */
const MOSTLY = 0.9;
/** A column under an unknown heading has at most this many types of row, and words that we know on this share of them. */
const TYPES = { most: 12, known: 1 / 3 };

const mostly = (column: Column, test: (cell: Cell) => boolean): boolean => !(column.share(test) < MOSTLY);
const isAnswer = (cell: Cell): boolean => !Number.isNaN(answerIn(cell));
const isClock = (cell: Cell): boolean => CLOCK.test(textOf(cell));
const isDay = (cell: Cell): boolean => isDate(cell, "date", true);
const tellsStock = (cell: Cell): boolean => STATES.stock.some((words) => words.test(textOf(cell)));
const tellsDoor = (cell: Cell): boolean => STATES.store.some((words) => words.test(textOf(cell)));

/** What the cells of a role must mostly be. */
const CELLS: Partial<Record<HistoryKey, (cell: Cell) => boolean>> = {
  ...{ timeOut: isNumber, timeIn: isNumber, stock: isNumber, waste: isNumber, delivered: isNumber },
  soldOut: (cell) => isAnswer(cell) || tellsStock(cell) || isClock(cell),
  inStock: (cell) => isAnswer(cell) || tellsStock(cell),
  open: (cell) => isAnswer(cell) || tellsDoor(cell),
  closed: (cell) => isAnswer(cell) || tellsDoor(cell),
  voided: (cell) => Number(answerIn(cell)) <= 1 || isDay(cell) || plainMovement(textOf(cell)) === "void",
};

/** The minutes, hours, days or weeks in which a heading counts. */
export function periodOf({ label }: Column): string | undefined {
  return splitUnit(wordsOf(label)).unit.period;
}

/** Whether cells such as 2026-07 go on past the twelfth within one year, as months do not. */
function runsPastDecember({ cells }: Column): boolean {
  const years = cells.flatMap((cell) => /^(\d{4})[-/ ](1[3-9]|[2-5]\d)$/.exec(textOf(cell))?.[1] ?? []);
  return new Set(years).size < years.length;
}

/** What a column's bare numbers count. One that is called the date may count weeks all the same. */
export function countsOf(column: Column): Counts {
  const period = column.isChosen && column.slot.key === "date" ? periodOf(column) : column.slot.key;
  const counts = TIME_KEYS.find((kind) => kind === period) ?? "date";
  return counts !== "month" && runsPastDecember(column) ? "week" : counts;
}

/** `dated` asks for real days, and not for a mere count. */
export function holdsDates(column: Column, dated: boolean): boolean {
  const counts = countsOf(column);
  return column.share((cell) => isDate(cell, counts, dated)) > 0.5;
}

export function exceedsOne({ cells }: Column): boolean {
  return cells.some((cell) => Number(answerIn(cell)) > 1);
}

/** Whether a column's words are those of types of row. `hinted` says that its heading may mean that. */
function holdsTypes(column: Column, hinted: boolean, { meanings }: Answers): boolean {
  const { phrase, cells } = column;
  if (
    HEADING.howSold.test(phrase) ||
    (!hinted && (HEADING.notAType.test(phrase) || cells.length > TYPES.most))
  )
    return false;
  const plain = (cell: Cell): string | undefined =>
    /\d/.test(textOf(cell)) ? undefined : plainMovement(textOf(cell));
  const known = cells.flatMap((cell) => plain(cell) ?? []);
  if (hinted && (known.includes("sale") || cells.some((cell) => meanings.has(textOf(cell).toLowerCase()))))
    return true;
  const ofLines = column.share((cell) => Boolean(plain(cell)));
  if (known.length === 0 || Math.max(known.length / cells.length, ofLines) < TYPES.known) return false;
  if (!hinted) return new Set(known).size > 1;
  return (
    known.length === cells.length || known.some((movement) => movement !== "delivery" && movement !== "other")
  );
}

/** For a column under a vague heading, or none that is known. */
function roleByCells(column: Column, answers: Answers): Suggestion {
  const { cells, slot } = column;
  const isOut = (cell: Cell): boolean => STATES.stock[1].test(textOf(cell)) && textOf(cell).length > 3;
  if (cells.some(isOut) && mostly(column, tellsStock)) return "inStock";
  if (cells.some((cell) => STATES.store[0].test(textOf(cell))) && cells.every(tellsDoor)) return "open";
  if (slot.key === "status") return "status";
  if (holdsTypes(column, slot.key === "type", answers)) return "type";
  return !cells.some(isNumber) && holdsDates(column, true) ? "date" : undefined;
}

/** Whether a heading is too vague to go by, or its cells show that it means something else. */
function isMisleading(column: Column, key: HistoryKey): boolean {
  const { slot, cells } = column;
  if (key === "status" || key === "type")
    return key === "status" || slot.rank === RANK.hint || /^((item|unit)\W*)?type$/i.test(column.phrase);
  if (isTime(key)) return !holdsDates(column, false) && !(key === "date" && slot.rank > RANK.hint);
  // "Day name" names no product.
  if (isKey(key)) return slot.unit.period !== undefined;
  if (key === "from" || key === "to") return cells.some((cell) => isDay(cell) || isClock(cell));
  const isWords = cells.length > 0 && !cells.some((cell) => isNumber(cell) || cell instanceof ErrorValue);
  return (
    isWords &&
    slot.rank <= RANK.hint &&
    (key === "price" || key === "quantity" || key === "revenue" || key === "cost")
  );
}

/** Whether a heading, or most of the first cells, state a unit of another kind than a role's. */
function hasOtherUnit({ slot, values, cells }: Column, key: HistoryKey): boolean {
  const { unit: measure } = HISTORY_WORDS.column[key];
  if (isText(measure))
    return key in CELLS && (slot.unit.foreign !== undefined || (key === "stock" && slot.unit.money === true));
  const foreign = values.slice(0, 50).filter((raw) => {
    const amount = attempt(() => amountIn(raw, String, () => "."));
    return amount && !(amount instanceof ToolkitError) && misfits(measure, amount.unit);
  });
  return misfits(measure, slot.unit) || 2 * foreign.length > Math.min(50, cells.length);
}

/** The role of a heading's family that its other words and its cells point to. */
function kindred(column: Column, key: HistoryKey): HistoryKey {
  const { slot, phrase, cells } = column;
  const isWorded =
    cells.length > 0 && cells.every((cell) => !isNumber(cell) && (isAnswer(cell) || tellsStock(cell)));
  if (key === "soldOut" || key === "inStock" || key === "stock" || key === "timeOut") {
    const isTimed =
      /hour|minute/.test(periodOf(column) ?? "") || (key === "soldOut" && /\bdays\b/.test(phrase));
    if (isTimed || key === "timeOut") return HEADING.inStock.test(phrase) ? "timeIn" : "timeOut";
    if (key === "stock" && isWorded) return "inStock";
    if (key === "inStock" && !slot.unit.percent && exceedsOne(column)) return "stock";
  }
  if (key === "waste" && isWorded) return "type";
  if (key === "waste" && (slot.unit.percent || cells.some((cell) => /%$/.test(textOf(cell)))))
    return "wasteShare";
  if (key === "price" && HEADING.cost.test(phrase)) return "cost";
  if (key === "quantity" && HEADING.takings.test(phrase) && hasOtherUnit(column, key)) return "revenue";
  if (key !== "discount") return key;
  const isFlag = [...new Set(column.values.map((raw) => answerIn(raw) ?? 0))].sort().join() === "0,1";
  return !mostly(column, isNumber) || (isFlag && !cells.some((cell) => /\p{Sc}/u.test(textOf(cell))))
    ? "promotion"
    : key;
}

function suggestionFor(column: Column, answers: Answers): Suggestion {
  const { slot, label, phrase } = column;
  if (!slot.key || isMisleading(column, slot.key)) return roleByCells(column, answers);
  const key = kindred(column, slot.key);
  const [{ name }, test] = [HISTORY_WORDS.column[key], CELLS[key]];
  if (key === "price" && HEADING.notThePrice.test(phrase)) return finding("notWhatWasPaid", label);
  const isCover = key === "stock" && /\b(days|weeks)\b/.test(phrase);
  if (isCover || hasOtherUnit(column, key) || (key === "delivered" && slot.unit.percent))
    return finding("unitMisfits", label, name);
  return test && !mostly(column, test) ? finding("cellsMisfit", label, name) : key;
}

/** In a web shop's orders, "Name" is the order's number, and only the line items' own amounts are theirs. */
export function suggestionsFor(columns: readonly Column[], answers: Answers): Map<Column, Suggestion> {
  const isLine = ({ phrase }: Column): boolean => HEADING.lineItem.test(phrase);
  const hasLines = columns.filter(isLine).length > 1;
  const hasTwoNames = columns.filter(({ slot }) => namesProduct(slot.key)).length > 1;
  const ofOrder = (column: Column): Suggestion => {
    const { label, cells, slot } = column;
    if (
      /^name$/i.test(label) &&
      hasTwoNames &&
      (hasLines || cells.every((cell) => /^#\w*\d$/.test(textOf(cell))))
    )
      return "receipt";
    const isAmount = slot.key === "revenue" || DISCOUNT_KEYS.some((key) => key === slot.key);
    return hasLines && isAmount && !isLine(column) ? finding("forWholeOrder", label) : undefined;
  };
  return new Map(
    columns.map((column) => [
      column,
      column.isChosen ? column.slot.key : (ofOrder(column) ?? suggestionFor(column, answers)),
    ]),
  );
}
