import { fitDemand, fitPreservation, fitSpoilage } from "../estimate/fits";
import type { Task } from "../tasks/task";
import { InputError } from "../model/errors";
import { FIGURE } from "../model/figures";
import { readNumber, readPairs } from "../tables/arguments";
import type { Table } from "../tables/cells/cell";

export const OBSERVED = { lowest: FIGURE.p_lowest.name, highest: FIGURE.p_highest.name };

export function* demandTable(prices: unknown, quantities: unknown): Task<Table> {
  const { pairs, incomplete } = yield* readPairs("prices", prices, "quantities", quantities);
  const fit = fitDemand(pairs);
  if (incomplete > 0) fit.warnings.push(`Rows left out for lack of a price or a quantity: ${incomplete}.`);
  return [
    ["a", fit.a],
    ["b", fit.b],
    ["R squared", fit.rSquared],
    ["Standard error of a", fit.errorOfA],
    ["Standard error of b", fit.errorOfB],
    ["Count", fit.count],
    [OBSERVED.lowest, fit.lowestPrice],
    [OBSERVED.highest, fit.highestPrice],
    ["Notes", fit.warnings.join(" ")],
  ];
}

export function spoilageFit(spoiledShare: unknown, T: unknown, l: unknown): number {
  return fitSpoilage(
    readNumber("spoiledShare", spoiledShare),
    readNumber("Cycle time (T)", T),
    readNumber("Shelf life (l)", l),
  );
}

export function* preservationFit(spends: unknown, reductions: unknown): Task<number> {
  const { pairs, incomplete } = yield* readPairs("spends", spends, "reductions", reductions);
  if (incomplete > 0)
    throw new InputError(
      "A quote lacks its spend or its reduction. Each needs a spend above 0 and a share from 0 to below 1.",
    );
  return fitPreservation(pairs);
}
