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
