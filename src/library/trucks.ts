// Trucks and shared quotes as the library returns them, with their days as text, such as "Mon Thu".
import type { Investment as Appraised } from "../plan/sharing/investments";
import type { Rhythm, Truck as Planned, Week } from "../plan/sharing/trucks";
import { formatPattern } from "../store/trial/patterns";

type WithDays<T> = Omit<T, "pattern"> & { days: string };

export interface Truck extends WithDays<Omit<Planned, "patternToday" | "before" | "rhythms">> {
  /** "" where no item tells them. */
  daysToday: string;
  before?: WithDays<Week>;
  rhythms: WithDays<Rhythm>[];
}

export interface Investment extends Omit<Appraised, "moves"> {
  moves: { supplier: string; from: string; to: string }[];
}

function withDays<T extends Rhythm>({ pattern, ...rest }: T): WithDays<T> {
  return { ...rest, days: formatPattern(pattern) };
}

export function wordedTruck({ patternToday, before, rhythms, ...truck }: Planned): Truck {
  const daysToday = formatPattern(patternToday);
  return {
    ...withDays(truck),
    daysToday,
    before: before && withDays(before),
    rhythms: rhythms.map(withDays),
  };
}

export function wordedInvestment(investment: Appraised): Investment {
  const moves = investment.moves.map((move) => ({
    ...move,
    from: formatPattern(move.from),
    to: formatPattern(move.to),
  }));
  return { ...investment, moves };
}
