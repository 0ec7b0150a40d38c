/** An offer of preservation. */
export interface Quote {
  name: string;
  perPeriod: number;
  /** Cost per unit received. */
  perUnit: number;
  /** The share of the spoilage rate that it removes. */
  removes: number;
  /** Days of life added. */
  days: number;
}

/**
 * An item's own quote and a shared one as the one quote that its shelf plays: the shares of spoilage that remain
 * multiply, and days and costs add. It bears the own quote's name, if there is one.
 */
export function combinedQuote(own: Quote | undefined, shared: Quote | undefined): Quote | undefined {
  if (!own || !shared) return own ?? shared;
  return {
    name: own.name,
    perPeriod: own.perPeriod + shared.perPeriod,
    perUnit: own.perUnit + shared.perUnit,
    removes: 1 - (1 - own.removes) * (1 - shared.removes),
    days: own.days + shared.days,
  };
}

/** One cost, for each store, that covers many items. `perPeriod` is all of it, with the up-front cost spread. */
export interface SharedQuote extends Quote {
  upFront: number;
  /** 0 where they are not given. */
  years: number;
  /** Whom it is for, such as "Dairy"; "" for every item. */
  covers: string;
}
