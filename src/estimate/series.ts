// One item's sales over time, with its calendar.

/** What a day was for an item. On a day that "ranOut", its sales are only a floor on demand. */
export type DayState = "onSale" | "ranOut" | "shut" | "notOnSale";

/** A row for each day, week or month of the store's history, in order of time. */
export interface Series {
  /** In days, where `Timing.spacing` is known. */
  time: Float64Array;
  /** The item's calendar, which the fit, the replay and the orders share. */
  state: DayState[];
  /** What was paid. If `unpriced`, the share of the list price that was. */
  price: Float64Array;
  /** Units sold, net of returns and without clearance sales. */
  quantity: Float64Array;
  /** For each kind of promotion, from 0 for none to 1. */
  promotions: Float64Array[];
  /** The share of the opening hours that is known to have been out of stock. Absent if the history shows no stock-outs. */
  timeOut?: Float64Array;
  /** The share that was taken off the list price, if the history has discounts. */
  discount?: Float64Array;
  /** Units sold at a clearance price, wasted and delivered. Each is absent if the history does not record it. */
  cleared?: Float64Array;
  wasted?: Float64Array;
  delivered?: Float64Array;
  /** Whether the history has no prices in money. */
  unpriced?: boolean;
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

/** Whether customers could come for the item, so that the day says something of its demand. */
export function isOffered(state: DayState): boolean {
  return state === "onSale" || state === "ranOut";
}

/** The rows of a series that pass a test, with what a fit needs of them. */
export function rowsOf(series: Series, keeps: (row: number) => boolean): Series {
  const rows: number[] = [];
  for (let row = 0; row < series.time.length; row++) if (keeps(row)) rows.push(row);
  if (rows.length === series.time.length) return series;
  const cut = (values: Float64Array): Float64Array => {
    const kept = new Float64Array(rows.length);
    for (let place = 0; place < rows.length; place++) kept[place] = values[rows[place]];
    return kept;
  };
  const { time, state, price, quantity, promotions, timeOut, discount, unpriced } = series;
  return {
    time: cut(time),
    state: rows.map((row) => state[row]),
    price: cut(price),
    quantity: cut(quantity),
    promotions: promotions.map(cut),
    timeOut: timeOut && cut(timeOut),
    discount: discount && cut(discount),
    unpriced,
  };
}

/** One day of a daily history, in units. */
export interface Day {
  /** Counted from 1 January 1970. */
  day: number;
  state: DayState;
  /** Its row in the series, if it has one. */
  row?: number;
  /** At regular prices and in promotions. `cleared` comes on top. */
  sold: number;
  cleared: number;
  /** Absent if the history does not record them. */
  wasted?: number;
  delivered?: number;
}

/** Each day from `first` to `last` of a daily series. Before and after its store's history an item is not on sale. */
export function daysOf(series: Series, first: number, last: number): Day[] {
  const { time, state, quantity, cleared, wasted, delivered } = series;
  let next = 0;
  return Array.from({ length: last - first + 1 }, (_, ahead): Day => {
    const day = first + ahead;
    while (time[next] < day) next++;
    const row = time[next] === day ? next : undefined;
    const units = (values: Float64Array | undefined): number =>
      values && row !== undefined ? values[row] : 0;
    return {
      day,
      state: row === undefined ? "notOnSale" : state[row],
      row,
      sold: units(quantity),
      cleared: units(cleared),
      ...(wasted && { wasted: units(wasted) }),
      ...(delivered && { delivered: units(delivered) }),
    };
  });
}
