// The pass that applies a reading: each line's period, and its units with one meaning of their sign.
import type { Figures } from "./figures";
import type { ItemLines } from "./items";
import type { Lines } from "./line-table";
import type { Reading } from "./reading";
import { HEADING } from "./vocabulary";
import { promotionIn, saysShut } from "./words";

/** A longer time without any line is not filled with periods. It comes from a slip in a date. */
const LONGEST_GAP = 366;

/** Every day or week from the first line to the last, and each line's place among them. Without a time, an item's lines are its periods. */
function periodsIn(
  { time, timing: { spacing = 0 }, fate }: Reading,
  items: readonly ItemLines[],
): Pick<Lines, "days" | "period"> {
  if (!time) {
    const period = new Int32Array(fate.length);
    for (const { lines } of items) lines.forEach((line, place) => (period[line] = place));
    const longest = items.reduce((most, { lines }) => Math.max(most, lines.length), 0);
    return { period, days: Float64Array.from({ length: longest }, (_, place) => place) };
  }
  const isUsed = new Uint8Array(time.days.length);
  for (let line = 0; line < fate.length; line++)
    if (fate[line] !== "blank" && fate[line] !== "total" && fate[line] !== "undated")
      isUsed[time.place[line]] = 1;
  const days: number[] = [];
  const places = Int32Array.from(time.days, (day, place) => {
    if (!isUsed[place]) return -1;
    const gap = day - days[days.length - 1];
    if ((spacing === 1 || spacing === 7) && gap % spacing === 0 && gap < LONGEST_GAP)
      for (let between = day - gap + spacing; between < day; between += spacing) days.push(between);
    return days.push(day) - 1;
  });
  return {
    days: Float64Array.from(days),
    period: time.place.map((place) => (place < 0 ? -1 : places[place])),
  };
}

/** The units that lines of one kind record, whichever sign the system books them with, and those of columns beside the sales. */
function flowOf(
  { fate, units }: Reading,
  kind: "waste" | "delivery",
  columns: readonly Figures[],
): Float64Array | undefined {
  if (columns.length === 0 && !fate.includes(kind)) return undefined;
  const flow = new Float64Array(fate.length);
  let signs = 0;
  for (let line = 0; line < fate.length; line++)
    if (fate[line] === kind) signs += Math.sign(units[line] || 0);
  for (let line = 0; line < fate.length; line++) {
    if (fate[line] === kind && units[line]) flow[line] = signs < 0 ? -units[line] : units[line];
    else if (fate[line] === kind || fate[line] === "sale" || fate[line] === "clearance")
      for (const column of columns)
        flow[line] += (kind === "waste" ? Math.abs(column.on(line)) : column.on(line)) || 0;
  }
  return flow;
}

export function linesOf(reading: Reading, items: readonly ItemLines[]): Lines {
  const { decisions, fate, isLedger, delivered, doors, wasteShare, paid, priced, shelf, timeOut } = reading;
  const sales = (reading.quantity ?? reading.revenue)?.column;
  const isShut = sales?.values.map(saysShut);
  const units = new Float64Array(fate.length);
  for (let line = 0; line < fate.length; line++) {
    const own = reading.units[line];
    // A ledger with a column for what comes in has its returns there.
    if (fate[line] === "return") units[line] = -Math.abs(own || (delivered?.on(line) ?? own));
    else units[line] = fate[line] === "clearance" ? Math.abs(own) : isLedger ? 0 - own : own;
    // A line that sold something is not of a shut day: "Closed" may be said of a bill, too.
    if (own || fate[line] !== "sale") continue;
    if ((sales && isShut?.[sales.codes[line]]) || doors.some(({ codes, lacks }) => lacks[codes[line]] === 1))
      fate[line] = "shut";
  }
  let wasted = flowOf(reading, "waste", reading.wasted);
  if (wasteShare && !wasted) {
    const scale = !wasteShare.written.percent && wasteShare.values.some((share) => share >= 1) ? 100 : 1;
    // The share is of all that left the shelf, sold or wasted.
    wasted = units.map((sold, line) =>
      wasteShare.on(line) < scale && sold > 0 ? sold / (scale / wasteShare.on(line) - 1) : 0,
    );
  }
  return {
    ...{ fate, units, paid, priced, shelf, timeOut, wasted, ...periodsIn(reading, items) },
    rowOf: decisions.profile.rowOf,
    promotions: reading.promotions.map(({ values, codes, phrase }) => ({
      codes,
      values: values.map(promotionIn),
      isMarkdown: HEADING.markdown.test(phrase),
    })),
    discount: reading.discount,
    delivered: flowOf(reading, "delivery", delivered ? [delivered] : []),
  };
}
