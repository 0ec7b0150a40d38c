// An item's lines, added up by period.
import type { Series } from "../../estimate/series";
import { RAN_OUT } from "../../estimate/censored-demand";
import type { Flow } from "../../estimate/supply";
import { FIELD, type Ledger } from "./ledger";
import { KIND, NONE_LEFT } from "./marks";

/** A series that grows a row at a time. A price that is not known yet is NaN. */
export class Rows {
  readonly series: Required<Omit<Series, "unpriced">>;
  size = 0;

  constructor(most: number, kinds: number) {
    // One buffer, since a history may have 100,000 short series.
    const buffer = new Float64Array(most * (5 + kinds));
    const [time, price, quantity, out, discount, ...promotions] = Array.from(
      { length: 5 + kinds },
      (_, part) => buffer.subarray(part * most, (part + 1) * most),
    );
    this.series = { time, price, quantity, out, discount, promotions };
  }

  /** Gives a row the price, discount and promotions of a row of `from`. */
  offer(row: number, from: Rows["series"], source: number): void {
    const { price, discount, promotions } = this.series;
    price[row] = from.price[source];
    discount[row] = from.discount[source];
    for (let kind = 0; kind < promotions.length; kind++)
      promotions[kind][row] = from.promotions[kind][source];
  }

  get filled(): Rows["series"] {
    const cut = (values: Float64Array): Float64Array => values.subarray(0, this.size);
    const { time, price, quantity, out, discount, promotions } = this.series;
    return {
      time: cut(time),
      price: cut(price),
      quantity: cut(quantity),
      out: cut(out),
      discount: cut(discount),
      promotions: promotions.map(cut),
    };
  }
}

export interface Periods {
  rows: Rows;
  /** Empty unless the history records waste or deliveries. */
  flows: Flow[];
  /** The days that have lines but no row, and those that ended with no stock. */
  left: Set<number>;
  emptied: Set<number>;
  /** The table's rows that lack a figure, and those whose returns exceed the period's sales. */
  incomplete: number[];
  returned: number[];
  shut: number;
  cleared: number;
}

/** Some tills cancel a sale by a second line for minus its quantity, and leave the first as it was. */
function reversed(ledger: Ledger, day: Int32Array): number {
  const sales = Array.from(
    day.filter((line) => ledger.isSale(line)),
    (line) => ledger.read(line, FIELD.quantity),
  );
  let units = 0;
  for (const line of day) {
    const undone = -ledger.read(line, FIELD.quantity);
    const place = ledger.read(line, FIELD.kind) === KIND.void && undone > 0 ? sales.indexOf(undone) : -1;
    if (place >= 0) units += sales.splice(place, 1)[0];
  }
  return units;
}

/** Returns are netted; price, discount and promotions are weighted by what was sold. */
export function periodsOf(
  ledger: Ledger,
  lines: Int32Array,
  dayOf: (line: number) => number,
  shutDays: ReadonlySet<number>,
): Periods {
  const { kinds, records } = ledger;
  const rows = new Rows(lines.length, kinds);
  const { time, price, quantity, out, discount, promotions } = rows.series;
  const found: Periods = {
    rows,
    flows: [],
    left: new Set(),
    emptied: new Set(),
    incomplete: [],
    returned: [],
    shut: 0,
    cleared: 0,
  };
  for (let start = 0, end = 0; start < lines.length; start = end) {
    const day = dayOf(lines[start]);
    const row = rows.size;
    let net = 0;
    let weights = 0;
    let takings = 0;
    let listed = 0;
    let lastReturn = -1;
    let only = NaN;
    let cleared = 0;
    let wasted = 0;
    let delivered = 0;
    let lack = 0;
    let counted = false;
    let lacking = false;
    let voids = false;
    let isShut = shutDays.has(day);
    for (let kind = 0; kind < kinds; kind++) promotions[kind][row] = 0;
    for (; end < lines.length && dayOf(lines[end]) === day; end++) {
      const line = lines[end];
      const type = ledger.read(line, FIELD.kind);
      const sold = ledger.read(line, FIELD.quantity);
      const paid = ledger.read(line, FIELD.price);
      const gone = ledger.read(line, FIELD.out);
      const lost = type === KIND.waste ? sold || 0 : ledger.read(line, FIELD.waste);
      const came = type === KIND.delivery ? sold || 0 : ledger.read(line, FIELD.delivered);
      if (gone !== 0) lack = lack === 0 ? gone : Math.max(lack, gone);
      wasted += lost;
      delivered += came;
      if (type === KIND.shut) isShut = true;
      else if (type === KIND.void) voids = true;
      else if (type === KIND.clearance) cleared += sold || 0;
      if (type !== KIND.sale && type !== KIND.return) continue;
      if (Number.isNaN(sold) || (sold > 0 && Number.isNaN(paid))) {
        if (Number.isNaN(sold) && (gone !== 0 || lost > 0 || came > 0)) continue;
        found.incomplete.push(ledger.read(line, FIELD.row));
        lacking = true;
        continue;
      }
      counted = true;
      net += sold;
      if (sold < 0) lastReturn = ledger.read(line, FIELD.row);
      if (sold < 0 || Number.isNaN(paid)) continue;
      // A line that sold nothing still tells the price, if no other does.
      const weight = sold || 1e-30;
      only = weights === 0 || only === paid ? paid : NaN;
      weights += weight;
      takings += weight * paid;
      listed += (weight * paid) / (1 - ledger.read(line, FIELD.discount));
      for (let kind = 0; kind < kinds; kind++)
        promotions[kind][row] += weight * ledger.read(line, FIELD.promotions + kind);
    }
    if (voids) net -= reversed(ledger, lines.subarray(start, end));
    if (records.waste || records.deliveries)
      found.flows.push({ day, sold: net + cleared, wasted, delivered });
    if (lack === NONE_LEFT) found.emptied.add(day);
    // A shelf that was emptied into the bin did not run out.
    if (lack === NONE_LEFT) lack = wasted > 0 ? 0 : RAN_OUT;
    found.cleared += cleared;
    if (isShut) found.shut++;
    else if (net < -1e-9) found.returned.push(lastReturn);
    if (isShut || net < -1e-9 || (lacking && !counted)) found.left.add(day);
    else if (counted || lack !== 0 || cleared > 0) {
      time[row] = day;
      // Lines at one price give it back to the last digit.
      price[row] = only || Math.round((takings / weights) * 1e10) / 1e10;
      quantity[row] = Math.max(0, net);
      out[row] = lack === RAN_OUT && net + cleared <= 0 ? 1 : lack;
      discount[row] = weights > 0 ? Math.max(0, 1 - takings / listed) : 0;
      for (let kind = 0; kind < kinds; kind++) promotions[kind][row] /= weights;
      rows.size++;
    }
  }
  return found;
}
