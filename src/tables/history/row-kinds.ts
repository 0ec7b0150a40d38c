// What each line records: a sale, a return, waste, a delivery, or nothing that counts.
import { MOVEMENTS, type Fate, type Movement } from "./line-table";
import { finding } from "../../findings";
import { mayBeEmpty } from "../cells/cell";
import { totalLabel } from "../layout/totals";
import type { Amounts } from "./amounts";
import { meaningAnswers } from "./answers";
import { Column } from "./column";
import type { Decisions } from "./decisions";
import { firstRows } from "./groups";
import type { Time } from "./time";
import { answerIn, moveBetween, movementOf, plainMovement } from "./words";

/** One of the words in a column of types, or a pair of places that goods moved between. */
interface RowType {
  text: string;
  movement: Movement;
  rows: number;
}

export interface RowKinds {
  fate: Fate[];
  types: RowType[];
  /** Whether sales are booked as negative, as in a stock ledger. */
  isLedger: boolean;
  /** In a list of moves between places, the warehouse at the shop's own end of each. */
  warehouse?: Column;
}

/** A column with more unknown words than this holds no types of row. */
const MOST_UNKNOWN = 30;
/** Lines of an unknown type that are this many times as large as sales are likely deliveries, and as small, waste. */
const UNLIKE = 1.5;

/** Lines with no amount at all, and lines without a date. Any other starts as a sale. */
function firstFates(decisions: Decisions, time: Time | undefined, amounts: Amounts): Fate[] {
  const { quantity, price, revenue, delivered, wasted, isCounted } = amounts;
  const figures = [quantity, price, revenue, delivered, ...wasted].flatMap((one) => one?.column ?? []);
  const columns = isCounted ? [] : [...figures, ...decisions.suggested("soldOut", "inStock")];
  const blanks = columns.map((column) => column.map((cell) => cell === null));
  const fate = new Array<Fate>(decisions.profile.size).fill("sale");
  for (let line = 0; line < fate.length; line++) {
    let part = 0;
    while (part < columns.length && blanks[part][columns[part].codes[line]]) part++;
    if (part === columns.length && !isCounted) fate[line] = "blank";
    else if (time && time.place[line] < 0) {
      // Excel passes an empty cell as 0, so without a date a row of zeros is blank too.
      const isEmpty = !isCounted && [...columns, time.column].every((one) => mayBeEmpty(one.cellAt(line)));
      fate[line] = isEmpty ? "blank" : totalLabel(time.column.textAt(line)) ? "total" : "undated";
    }
  }
  return fate;
}

function meaningIn(column: Column, text: string, isStatus: boolean): Movement | undefined {
  // Under "Wasted", yes is a type of row.
  const answer = plainMovement(column.label) === "waste" && !/\d/.test(text) ? answerIn(text) : undefined;
  const movement = answer === 0 ? "sale" : answer === 1 ? "waste" : movementOf(text, isStatus);
  // A refunded order keeps its one line, so there is no sale for a return to undo.
  return isStatus && movement === "return" ? "void" : movement;
}

/** Each type of a column, by the code of its name. One that is not known is asked about, and guessed by its quantities. */
function typesIn(
  decisions: Decisions,
  column: Column,
  meaningAt: (line: number) => Movement | undefined,
  fate: Fate[],
  { units, delivered }: Amounts,
): RowType[] {
  const { codes, count } = column.names;
  const [rows, flows] = [new Int32Array(count), new Float64Array(count)];
  for (let line = 0; line < codes.length; line++) {
    if (fate[line] !== "sale") continue;
    rows[codes[line]]++;
    flows[codes[line]] += delivered
      ? (delivered.on(line) || 0) - Math.abs(units[line] || 0)
      : units[line] || 0;
  }
  const lines = firstRows(column.names);
  const texts = Array.from(lines, (line, code) => (rows[code] > 0 ? column.textAt(line) : ""));
  const known = texts.map((text, code) =>
    text ? (decisions.answers.meanings.get(text.toLowerCase()) ?? meaningAt(lines[code])) : "sale",
  );
  const areFew = known.filter((movement) => !movement).length <= MOST_UNKNOWN;
  if (!areFew) decisions.askRole(finding("tooManyTypes", column.label), column, [undefined]);
  const isSigned = flows.some((flow) => flow < 0);
  const mayBeSale = (code: number): boolean =>
    rows[code] > 0 && (known[code] ?? (isSigned && flows[code] > 0 ? "delivery" : "sale")) === "sale";
  const [sale] = [...texts.keys()]
    .filter(mayBeSale)
    .sort((x, y) => Number(!known[x]) - Number(!known[y]) || rows[y] - rows[x]);
  return texts.map((text, code) => {
    const size = isSigned
      ? Math.sign(flows[code]) * Infinity
      : flows[code] / rows[code] / (flows[sale] / rows[sale]);
    const guess = code === sale ? "sale" : size > UNLIKE ? "delivery" : size < 1 / UNLIKE ? "waste" : "sale";
    if (!known[code] && areFew)
      decisions.ask(finding("whichRowType", text, column.label), meaningAnswers(text, guess));
    return { text, movement: known[code] ?? guess, rows: rows[code] };
  });
}

/** A list of moves tells their kind by where the goods came from and went to. */
function movesIn(
  decisions: Decisions,
): { column: Column; meaningAt: (line: number) => Movement | undefined; warehouse: Column } | undefined {
  const [from, to] = [decisions.first("from"), decisions.first("to")];
  if (!from || !to) return undefined;
  const column = Column.joined(to.slot, [from, to], (places) => places.join(" to "));
  const meaningAt = (line: number): Movement | undefined =>
    moveBetween(from.textAt(line), to.textAt(line))?.movement;
  if (!from.isChosen && !firstRows(column).some((line) => Boolean(meaningAt(line)))) return undefined;
  // The stock of "WH/Input" and of "WH/Stock" is that of one warehouse.
  const own = (places: string[]): string =>
    places[Number(moveBetween(places[0], places[1])?.comesIn ?? 0)].split("/")[0];
  const warehouse = Column.joined(
    { ...from.slot, label: "Warehouse" },
    [decisions.take(from), decisions.take(to)],
    own,
  );
  return { column, meaningAt, warehouse };
}

export function decideRowKinds(decisions: Decisions, time: Time | undefined, amounts: Amounts): RowKinds {
  const { units } = amounts;
  const fate = firstFates(decisions, time, amounts);
  const moves = movesIn(decisions);
  const worded = decisions.takeAll("type", "status").map((column) => ({
    column,
    meaningAt: (line: number) =>
      meaningIn(column, column.textAt(line), decisions.roles.get(column) === "status"),
  }));
  const typed = [...worded, ...(moves ? [moves] : [])];
  const types = typed.map(({ column, meaningAt }) => typesIn(decisions, column, meaningAt, fate, amounts));
  const voids = decisions.takeAll("voided");
  const codes = [...typed.map(({ column }) => column.names), ...voids].map((groups) => groups.codes);
  const kinds = [
    ...types.map((own) => own.map(({ movement }) => MOVEMENTS.indexOf(movement))),
    ...voids.map((column) =>
      column.map((cell) => MOVEMENTS.indexOf((answerIn(cell) ?? 0) === 0 ? "sale" : "void")),
    ),
  ];
  let [signs, gained, lost] = [0, 0, 0];
  for (let line = 0; line < fate.length; line++) {
    if (fate[line] !== "sale") continue;
    let kind = 0;
    for (let part = 0; part < kinds.length; part++) kind = Math.max(kind, kinds[part][codes[part][line]]);
    fate[line] = MOVEMENTS[kind];
    if (kind > 0 || !units[line]) continue;
    signs += Math.sign(units[line]);
    if (units[line] > 0) gained += units[line];
    else lost -= units[line];
  }
  const isLedger = signs < 0 || (signs === 0 && lost > gained);
  // Returns are few, while deliveries about make up for what is sold.
  const against = isLedger && typed.length === 0 && 2 * gained > lost ? "delivery" : "return";
  for (let line = 0; line < fate.length; line++)
    if (fate[line] === "sale" && (isLedger ? units[line] > 0 : units[line] < 0)) fate[line] = against;
  if (isLedger) decisions.findings.push(finding(against === "delivery" ? "untypedLedger" : "stockLedger"));
  return { fate, types: types.flat().filter(({ text }) => text), isLedger, warehouse: moves?.warehouse };
}
