// What only the whole of a ledger shows: which sign a sale has, and how long a day is open.
import { DAYS_IN } from "../../model/periods";
import { count, quoted } from "../cells/phrases";
import { note, warning, type Remark } from "../layout/source";
import type { HistoryColumns } from "./columns";
import { FIELD, type Ledger } from "./ledger";
import { KIND } from "./marks";
import { periodOf } from "./stock-columns";
import { MOVEMENT_NAMES, MOVEMENTS } from "./words";

const USUAL_HOURS = 12;

/** Makes sales, waste and deliveries positive and returns negative, whichever way the system books them. */
export function settleSigns(ledger: Ledger): Remark[] {
  const [votes, gained, lost] = [0, 1, 2].map(() => new Float64Array(KIND.shut + 1));
  for (let line = 0; line < ledger.count; line++) {
    const kind = ledger.read(line, FIELD.kind);
    const units = ledger.read(line, FIELD.quantity) || 0;
    votes[kind] += Math.sign(units);
    (units > 0 ? gained : lost)[kind] += Math.abs(units);
  }
  const isLedger = votes[KIND.sale] < 0 || (votes[KIND.sale] === 0 && lost[KIND.sale] > gained[KIND.sale]);
  // Returns are few, while deliveries about make up for what is sold.
  const untyped = isLedger && ledger.marks.types.length === 0 && 2 * gained[KIND.sale] > lost[KIND.sale];
  if (untyped) ledger.records.deliveries = true;
  let voids = 0;
  for (let line = 0; line < ledger.count; line++) {
    const kind = ledger.read(line, FIELD.kind);
    const units = ledger.read(line, FIELD.quantity);
    if (kind === KIND.void) voids++;
    const flips = kind === KIND.sale || kind === KIND.void ? isLedger : votes[kind] < 0;
    if (untyped && kind === KIND.sale && units > 0) ledger.write(line, FIELD.kind, KIND.delivery);
    else if (kind === KIND.return) ledger.write(line, FIELD.quantity, -Math.abs(units));
    else if (flips) ledger.write(line, FIELD.quantity, 0 - units);
  }
  const remarks = voids > 0 ? [warning(`Voided or cancelled, and left out: ${count(voids, "row")}.`)] : [];
  const others = untyped ? " Positive ones are read as deliveries, and any waste counts as sold." : "";
  if (isLedger) remarks.push(warning(`This is a stock ledger: negative quantities are sales.${others}`));
  return remarks;
}

/** How each type of row was read. It is a warning if some were no sales. */
export function typeRemarks({ marks: { types } }: Ledger): Remark[] {
  const parts = MOVEMENTS.flatMap((movement) => {
    const own = types.filter((type) => type.movement === movement).slice(0, 8);
    const texts = own.map(({ text, rows }) => `${quoted(text)} (${count(rows, "row")})`);
    return own.length > 0 ? `${MOVEMENT_NAMES[movement]}: ${texts.join(", ")}.` : [];
  });
  const level = types.some(({ movement }) => movement !== "sale") ? warning : note;
  return parts.length > 0 ? [level(`The rows are read by their type. ${parts.join(" ")}`)] : [];
}

/** Turns hours out of stock into shares of a row of `days` days, and returns the hours in a day if it needed them. */
export function settleHours(
  ledger: Ledger,
  columns: HistoryColumns,
  days = 1,
): { hours?: number; remarks: Remark[] } {
  const slot = columns.timeOut;
  if (!slot) return { remarks: [] };
  let most = 0;
  for (let line = 0; line < ledger.count; line++) most = Math.max(most, ledger.read(line, FIELD.hours) || 0);
  const meanSold = (time: number): number => {
    let [sum, lines] = [0, 0];
    for (let line = 0; line < ledger.count; line++)
      if (ledger.read(line, FIELD.hours) === time)
        [sum, lines] = [sum + (ledger.read(line, FIELD.quantity) || 0), lines + 1];
    return sum / lines;
  };
  const [atMost, atNone] = [meanSold(most), meanSold(0)];
  // "Stock hours" may count either way, but only an empty shelf sells nothing.
  if (slot.key === "timeOut" && !/\b(out|oos)|stockout/i.test(slot.label) && atNone < 0.2 * atMost)
    slot.key = "timeIn";
  const isIn = slot.key === "timeIn";
  const period = periodOf(slot);
  const inDays = period === "day" && !/hour|hrs|min/i.test(slot.label);
  const perHour = period === "minute" ? DAYS_IN.hour / DAYS_IN.minute : 1;
  const longest = most / perHour / days;
  const shown = isIn || atMost < 0.2 * atNone;
  const hours = columns.options.hours ?? (shown ? longest : Math.max(USUAL_HOURS, longest + 1));
  const whole = inDays ? days : hours * perHour * days;
  for (let line = 0; line < ledger.count; line++) {
    const share = Math.min(1, ledger.read(line, FIELD.hours) / whole);
    if (share >= 0 && (share > 0 || isIn)) ledger.write(line, FIELD.out, isIn ? 1 - share : share);
  }
  if (inDays || most === 0) return { remarks: [] };
  const told = `${quoted(slot.label)} is the time ${isIn ? "in" : "out of"} stock in a day of ${Number(hours.toFixed(1))} opening hours, over which demand is taken to be even.`;
  return {
    hours,
    remarks: [columns.options.hours ? note(told) : warning(`${told} "opening hours" sets another length.`)],
  };
}
