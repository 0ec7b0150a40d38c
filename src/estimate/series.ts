// One item's sales over time.

/** One item's sales, a row for each period in which it was on sale and the store open, in order of time. */
export interface Series {
  /** In days, where `Timing.spacing` is known. */
  time: Float64Array;
  /** What was paid. If `unpriced`, the share of the list price that was. */
  price: Float64Array;
  /** As recorded, without clearance sales. */
  quantity: Float64Array;
  /** For each kind of promotion, from 0 for none to 1. */
  promotions: Float64Array[];
  /** The share of each row that was out of stock, or `RAN_OUT`. Absent if the history does not show stock-outs. */
  out?: Float64Array;
  /** The share that was taken off the list price, if the history has discounts. */
  discount?: Float64Array;
  /** Whether the history has no prices in money. */
  unpriced?: boolean;
}

/** The rows of a series that pass a test. */
export function rowsOf(series: Series, keeps: (row: number) => boolean): Series {
  const rows: number[] = [];
  for (let row = 0; row < series.time.length; row++) if (keeps(row)) rows.push(row);
  const cut = (values: Float64Array): Float64Array =>
    new Float64Array(rows.length).map((_, place) => values[rows[place]]);
  const { time, price, quantity, promotions, out, discount } = series;
  return {
    ...series,
    time: cut(time),
    price: cut(price),
    quantity: cut(quantity),
    promotions: promotions.map(cut),
    out: out && cut(out),
    discount: discount && cut(discount),
  };
}

/** How a history's rows lie in time. */
export interface Timing {
  /** The days from one row to the next, if known. */
  spacing?: number;
  /** The days over which a row's quantity was sold, if known. */
  length?: number;
  /** Whether time counts from 1 January 1970, so that weekdays are known. */
  dated: boolean;
  /** Whether the rows have an order in time at all. */
  ordered: boolean;
}
