/** The days in each unit of time. */
export const DAYS_IN = {
  minute: 1 / 1440,
  hour: 1 / 24,
  day: 1,
  week: 7,
  fortnight: 14,
  month: 365 / 12,
  quarter: 365 / 4,
  year: 365,
} as const;

export type Period = keyof typeof DAYS_IN;

/** The periods that are offered and named in messages. */
export const USUAL_PERIODS = ["day", "week", "month", "year"] as const satisfies Period[];

export function isPeriod(word: string | undefined): word is Period {
  return word !== undefined && Object.keys(DAYS_IN).includes(word);
}

/** Where days must be counted, as in a schedule, a period without a known name is a day. */
export function daysInPeriod(period: string | undefined): number {
  return isPeriod(period) ? DAYS_IN[period] : 1;
}

/** Of a day that counts from 1 January 1970, a Thursday. 0 is Monday. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** A day that counts from 1 January 1970, as in 2026-12-21. */
export function isoDate(day: number): string {
  return new Date(day * 86_400_000).toISOString().slice(0, 10);
}
