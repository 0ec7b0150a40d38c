// Sales histories as tills and stock systems export them.
import { readFileSync } from "node:fs";
import { fitHistory, readRows } from "../../src/library/own-data";

/** The fits of a table, and all that is told about it as one text. */
export function read(table, columns) {
  const { fits, remarks } = fitHistory(table, columns);
  return { fits, fit: fits[0], told: remarks.map(({ text }) => text).join("\n") };
}

export async function readExport(name, columns) {
  return read(await readRows(readFileSync(`test/fixtures/exports/${name}.csv`)), columns);
}

/** Matches a number within a share of `value`. */
export const near = (value, share = 0.05) => ({
  asymmetricMatch: (found) => Math.abs(found - value) <= share * Math.abs(value),
  toAsymmetricMatcher: () => `${value} ± ${100 * share}%`,
  $$typeof: Symbol.for("jest.asymmetricMatcher"),
});

/** The rows that `rowsOf` gives for each of some days, counted from 0. */
export const overDays = (count, rowsOf) => Array.from({ length: count }, (_, day) => rowsOf(day)).flat();

/** A made-up file in the shape of a public one. */
export const reading = (name) => readRows(readFileSync(`test/fixtures/readings/${name}.csv`));
