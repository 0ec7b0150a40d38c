// Whether the columns beside the sales hold what their headings suggest: stock, shut days, waste and types of row.
import { InputError } from "../../model/errors";
import { isAmount, isDash } from "../cells/amounts";
import { cellOf, textOf, type Cell } from "../cells/cell";
import { isDate } from "../cells/dates";
import { RANK } from "../cells/headings";
import { quoted } from "../cells/phrases";
import { splitUnit, wordsOf } from "../cells/units";
import type { Reader } from "../layout/reader";
import type { KnownSlot, Slot } from "../layout/slots";
import { assign, phraseOf, type HistoryKey } from "./vocabulary";
import { answerIn, CLOCK, NOT_GIVEN, plainMovement, STATES } from "./words";

type History = Reader<HistoryKey>;
type Column = KnownSlot<HistoryKey>;

/** Under these a "Delivery" is a way to sell. */
const HOW_SOLD = /\b(order type|fulfil\w*|dining|service|shipping|channel|payment|tender)\b/;
const NOT_A_TYPE = /\b(category|department|group|class|notes?|comments?|customer|name)\b/;

const cellsOf = (reader: History, slot: Slot): Cell[] =>
  reader
    .sample(slot)
    .map(cellOf)
    .filter((cell) => !NOT_GIVEN.test(textOf(cell)));
const mostly = (cells: Cell[], test: (cell: Cell) => boolean): boolean =>
  cells.filter(test).length >= 0.9 * cells.length;
const isNumber = (cell: Cell): boolean => isAmount(cell) || isDash(cell);
const isAnswer = (cell: Cell): boolean => !Number.isNaN(answerIn(cell));
const isState = (kind: keyof typeof STATES, cell: Cell): boolean =>
  STATES[kind].some((words) => words.test(textOf(cell)));

const isZeroOrOne = (cells: Cell[]): boolean => [...new Set(cells.map(answerIn))].sort().join() === "0,1";

/** The minutes, hours or days in which a heading counts. */
export function periodOf({ label }: Slot): string | undefined {
  return splitUnit(wordsOf(label)).unit.period;
}

function settleStock(reader: History, slot: Column, problems: InputError[]): void {
  const cells = cellsOf(reader, slot);
  const [period, phrase] = [periodOf(slot), phraseOf(slot.label)];
  const isTimed =
    period === "hour" || period === "minute" || (/\bdays\b/.test(phrase) && slot.key === "soldOut");
  if (slot.unit.foreign) reader.refuse(slot, "it does not say whether there was stock");
  else if (isTimed || slot.key === "timeOut" || slot.key === "timeIn") {
    if (!mostly(cells, isNumber)) return reader.refuse(slot, "it holds no numbers");
    if (slot.key !== "timeIn") assign(slot, /\b(in ?stock|availab\w+)\b/.test(phrase) ? "timeIn" : "timeOut");
  } else if (slot.key === "stock" && (slot.unit.money || /\b(days|weeks)\b/.test(phrase)))
    reader.refuse(slot, "it is no count of units");
  else if (slot.key === "stock" && mostly(cells, isNumber)) return;
  else if (slot.key === "soldOut" && mostly(cells, (cell) => CLOCK.test(textOf(cell)))) return;
  else if (!mostly(cells, (cell) => isAnswer(cell) || isState("stock", cell)))
    reader.refuse(slot, "its cells are not yes or no");
  else if (slot.key === "stock") assign(slot, "inStock");
  else if (!slot.unit.percent && cells.some((cell) => Number(answerIn(cell)) > 1)) {
    if (slot.key === "inStock") assign(slot, "stock");
    else
      problems.push(
        new InputError(
          `${quoted(slot.label)} has numbers above 1. Give it the role hours out of stock, or out of stock for any number but 0, or ignore.`,
          "ambiguous",
        ),
      );
  }
}

/** A column under a vague heading, or none that is known, holds types of row if its words are those of such types. */
export function holdsTypes({ label }: Slot, cells: readonly Cell[], hinted: boolean): boolean {
  const phrase = phraseOf(label);
  const texts = cells.map(textOf).filter(Boolean);
  if (HOW_SOLD.test(phrase) || (!hinted && (NOT_A_TYPE.test(phrase) || new Set(texts).size > 12)))
    return false;
  const known = texts.flatMap((text) => (/\d/.test(text) ? [] : (plainMovement(text) ?? [])));
  if (hinted && known.includes("sale")) return true;
  if (known.length === 0 || 3 * known.length < texts.length) return false;
  if (!hinted) return new Set(known).size > 1;
  return (
    known.length === texts.length || known.some((movement) => movement !== "delivery" && movement !== "other")
  );
}

/** Checks these columns against their cells, and finds those that only their cells give away. */
export function settleStockColumns(reader: History, problems: InputError[]): void {
  for (const slot of reader.slots.filter(({ rank, refused }) => rank < RANK.chosen && !refused)) {
    const { key } = slot;
    const cells = cellsOf(reader, slot);
    const isVague =
      !key || key === "status" || (key === "type" && (slot.rank === RANK.hint || /^type$/i.test(slot.label)));
    const isOut = (cell: Cell): boolean => STATES.stock[1].test(textOf(cell)) && textOf(cell).length > 3;
    const isFlag = cells.length > 0 && cells.every((cell) => !isNumber(cell) && isAnswer(cell));
    if (isFlag && reader.vocabulary.match(slot.label)?.key === "waste") assign(slot, "type");
    else if (isVague && cells.some(isOut) && mostly(cells, (cell) => isState("stock", cell)))
      assign(slot, "inStock");
    else if (
      isVague &&
      cells.some((cell) => STATES.store[0].test(textOf(cell))) &&
      cells.every((cell) => isState("store", cell))
    )
      assign(slot, "open");
    else if (isVague && key !== "status") {
      if (holdsTypes(slot, cells, Boolean(key))) assign(slot, "type");
      else slot.key = undefined;
    } else if (/^(soldOut|inStock|timeOut|timeIn|stock)$/.test(key ?? ""))
      settleStock(reader, slot as Column, problems);
    else if (key === "open" || key === "closed") {
      if (!mostly(cells, (cell) => isAnswer(cell) || isState("store", cell)))
        reader.refuse(slot, "its cells are not yes or no");
    } else if (key === "voided") {
      const isMark = (cell: Cell): boolean =>
        Number(answerIn(cell)) <= 1 || isDate(cell, "date", true) || plainMovement(textOf(cell)) === "void";
      if (!cells.every(isMark)) reader.refuse(slot, "its cells are not yes or no");
    } else if (key === "waste" || key === "delivered") {
      if (slot.unit.percent || !mostly(cells, isNumber)) reader.refuse(slot, "it is no count of units");
    } else if (key === "discount" && (!mostly(cells, isNumber) || isZeroOrOne(cells)))
      assign(slot, "promotion");
  }
}
