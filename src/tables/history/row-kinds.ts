// What each line records: a sale, a return, waste, a delivery, or nothing that counts.
import { finding } from "../../findings";
import { mayBeEmpty, textOf } from "../cells/cell";
import { totalLabel } from "../layout/totals";
import type { Amounts } from "./amounts";
import { meaningAnswer, type Answer } from "./answers";
import type { Column } from "./column";
import type { Decisions } from "./decisions";
import { crossed, firstRows, type Groups } from "./groups";
import { MOVEMENTS, type Fate, type Movement } from "./line-table";
import type { Time } from "./time";
import { answerIn, moveBetween, movementOf, plainMovement } from "./words";

/** One of the words in a column of types, or a pair of places that goods moved between. */
export interface RowType {
  text: string;
  heading: string;
  /** Undefined if it is not known. */
  movement: Movement | undefined;
  rows: number;
}

export interface RowKinds {
  fate: Fate[];
  types: RowType[];
  /** Whether sales are booked as negative, as in a stock ledger. */
  isLedger: boolean;
  /** In a list of moves between places: the shop's own end of each. */
  ownPlace?: (line: number) => string;
}

/** A column with more unknown words than this holds no types of row. */
const MOST_UNKNOWN = 30;
/** An unknown type whose lines are this many times as large as sales is likely a delivery. */
const BULK = 1.5;

/** A column of types, or the two ends of a move. */
interface Typed extends Groups {
  column: Column;
  textAt: (line: number) => string;
  meaningAt: (line: number) => Movement | undefined;
}

/** The answers to what a type of row means, with the likeliest first. */
export function meaningsFor(text: string, guess: Movement): Answer[] {
  return [...new Set<Movement>([guess, "sale", "waste", "delivery", "other"])].map((movement) =>
    meaningAnswer(text, movement),
  );
}

function typedBy(column: Column, isStatus: boolean): Typed {
  const meaningAt = (line: number): Movement | undefined => {
    const text = column.textAt(line);
    // Under "Wasted", yes is a type of row.
    const answer = plainMovement(column.label) === "waste" && !/\d/.test(text) ? answerIn(text) : undefined;
    const movement = answer === 0 ? "sale" : answer === 1 ? "waste" : movementOf(text, isStatus);
    // A refunded order keeps its one line, so there is no sale for a return to undo.
    return isStatus && movement === "return" ? "void" : movement;
  };
  return { ...column.names, column, textAt: (line) => column.textAt(line), meaningAt };
}

/** Lines with no amount at all, and lines without a date. Any other starts as a sale. */
function firstFates(decisions: Decisions, time: Time | undefined, amounts: Amounts): Fate[] {
  const { quantity, price, revenue, delivered, wasted, unitsPerRow } = amounts;
  const figures = [quantity, price, revenue, delivered, ...wasted].flatMap((one) => one?.column ?? []);
  const columns = unitsPerRow ? [] : [...figures, ...decisions.suggested("soldOut", "inStock")];
  const blanks = columns.map((column) => column.values.map((_, code) => column.cell(code) === null));
  const isBlank = (line: number): boolean => {
    for (let part = 0; part < columns.length; part++)
      if (!blanks[part][columns[part].codes[line]]) return false;
    return columns.length > 0;
  };
  const fate = new Array<Fate>(decisions.profile.size).fill("sale");
  for (let line = 0; line < fate.length; line++)
    if (isBlank(line)) fate[line] = "blank";
    else if (time && time.place[line] < 0) {
      // Excel passes an empty cell as 0, so without a date a row of zeros is blank too.
      const cell = time.cellAt(line);
      const isEmpty =
        columns.length > 0 && columns.every((column) => mayBeEmpty(column.cell(column.codes[line])));
      fate[line] = isEmpty && mayBeEmpty(cell) ? "blank" : totalLabel(textOf(cell)) ? "total" : "undated";
    }
  return fate;
}

/** Each type of a column with its meaning, by code. One that is not known is asked about, and guessed by its quantities. */
function typesIn(
  decisions: Decisions,
  typed: Typed,
  fate: Fate[],
  units: Float64Array,
  { delivered }: Amounts,
): (RowType & { guess?: Movement })[] {
  const { codes, count, column } = typed;
  const [rows, flows] = [new Int32Array(count), new Float64Array(count)];
  const arrivals = new Float64Array(count);
  for (let line = 0; line < codes.length; line++) {
    if (fate[line] !== "sale") continue;
    rows[codes[line]]++;
    flows[codes[line]] += units[line] || 0;
    arrivals[codes[line]] += delivered?.at(line) || 0;
  }
  const types: ReturnType<typeof typesIn> = Array.from(firstRows(typed), (line, code) => {
    const text = rows[code] > 0 ? typed.textAt(line) : "";
    const movement = text
      ? (decisions.answers.meanings.get(text.toLowerCase()) ?? typed.meaningAt(line))
      : "sale";
    return { text, heading: column.label, movement, rows: rows[code] };
  });
  const unknown = [...types.keys()].filter((code) => !types[code].movement);
  if (unknown.length > MOST_UNKNOWN) {
    decisions.ask(finding("tooManyTypes", column.label), [decisions.answer(undefined, column)]);
    return [];
  }
  const isSigned = flows.some((flow) => flow < 0);
  const comesIn = (code: number): boolean =>
    arrivals[code] > Math.abs(flows[code]) || (isSigned && flows[code] > 0);
  const byRows = [...types.keys()].sort((x, y) => rows[y] - rows[x]);
  const sale =
    byRows.find((code) => types[code].movement === "sale" && rows[code] > 0) ??
    byRows.find((code) => unknown.includes(code) && !comesIn(code));
  const size = (code = -1): number => flows[code] / rows[code];
  for (const code of unknown) {
    const { text } = types[code];
    const isDelivery = comesIn(code) || (!isSigned && size(code) > BULK * size(sale));
    const guess = (types[code].guess = code === sale ? "sale" : isDelivery ? "delivery" : "waste");
    decisions.ask(finding("whichRowType", text, column.label, rows[code]), meaningsFor(text, guess));
  }
  return types;
}

/** A list of moves tells their kind by where the goods came from and went to. */
function movesIn(decisions: Decisions): (Typed & Required<Pick<RowKinds, "ownPlace">>) | undefined {
  const [from, to] = (["from", "to"] as const).map(
    (role): Column | undefined => decisions.suggested(role)[0],
  );
  if (!from || !to) return undefined;
  const groups = crossed(from.names, to.names);
  const moveAt = (line: number): ReturnType<typeof moveBetween> =>
    moveBetween(from.textAt(line), to.textAt(line));
  if (!from.isChosen && !firstRows(groups).some((line) => Boolean(moveAt(line)))) return undefined;
  const places = Array.from(firstRows(groups), (line) => (moveAt(line)?.comesIn ? to : from).textAt(line));
  decisions.take(from);
  return {
    ...groups,
    column: decisions.take(to),
    textAt: (line) => `${from.textAt(line)} to ${to.textAt(line)}`,
    meaningAt: (line) => moveAt(line)?.movement,
    ownPlace: (line) => places[groups.codes[line]],
  };
}

export function decideRowKinds(
  decisions: Decisions,
  time: Time | undefined,
  amounts: Amounts,
  units: Float64Array,
): RowKinds {
  const fate = firstFates(decisions, time, amounts);
  const moves = movesIn(decisions);
  const columns = decisions
    .takeAll("type", "status")
    .map((column) => typedBy(column, decisions.roles.get(column) === "status"));
  const typed = [...columns, ...(moves ? [moves] : [])];
  const types = typed.map((one) => typesIn(decisions, one, fate, units, amounts));
  const marks = [
    ...typed.map(({ codes }, part) => ({
      codes,
      kinds: types[part].map(({ movement, guess }) => MOVEMENTS.indexOf(movement ?? guess ?? "sale")),
    })),
    ...decisions.takeAll("voided").map(({ codes, values }) => ({
      codes,
      kinds: values.map((raw) => MOVEMENTS.indexOf((answerIn(raw) ?? 0) === 0 ? "sale" : "void")),
    })),
  ];
  let [signs, gained, lost] = [0, 0, 0];
  for (let line = 0; line < fate.length; line++) {
    if (fate[line] !== "sale") continue;
    let kind = 0;
    for (const { codes, kinds } of marks) kind = Math.max(kind, kinds[codes[line]] ?? 0);
    fate[line] = MOVEMENTS[kind];
    if (kind > 0 || !units[line]) continue;
    signs += Math.sign(units[line]);
    if (units[line] > 0) gained += units[line];
    else lost -= units[line];
  }
  const isLedger = signs < 0 || (signs === 0 && lost > gained);
  // Returns are few, while deliveries about make up for what is sold.
  const isUntyped = isLedger && typed.length === 0 && 2 * gained > lost;
  for (let line = 0; line < fate.length; line++)
    if (fate[line] === "sale" && (isLedger ? units[line] > 0 : units[line] < 0))
      fate[line] = isUntyped ? "delivery" : "return";
  if (isLedger) decisions.findings.push(finding(isUntyped ? "untypedLedger" : "stockLedger"));
  return { fate, types: types.flat().filter(({ text }) => text), isLedger, ownPlace: moves?.ownPlace };
}
