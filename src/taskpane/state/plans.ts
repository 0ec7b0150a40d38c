// The reports that a workbook holds. This brings the table reader with it, so the first step loads it on demand.
import type { Workbook } from "../../hosts/workbook";
import { createScenario } from "../../model/scenario";
import { findOrders, findPortfolios, type FoundOrders, type FoundPortfolio } from "../../report/portfolios";
import { findScenarios, requireScenario, type Found } from "../../report/scenario/discovery";
import { onDemand } from "../on-demand";
import type { Maker } from "./actions";
import { draftOfFound, type Draft } from "./draft";

export interface Plans {
  scenarios: Found[];
  portfolios: FoundPortfolio[];
  orders: FoundOrders[];
}

export async function plansIn(workbook: Workbook): Promise<Plans> {
  const corners = await workbook.readCorners();
  return {
    scenarios: findScenarios(corners),
    portfolios: findPortfolios(corners),
    orders: findOrders(corners),
  };
}

async function withOrdering(workbook: Workbook, found: Found, stands: boolean): Promise<Found> {
  if (!found.outline.store) return found;
  const { orderingWith } = await onDemand(import("./orders"));
  const ordering = { ...(await orderingWith(workbook, found.sheet)), stands };
  return { ...found, outline: { ...found.outline, ordering } };
}

export async function draftOn(workbook: Workbook, sheet: string): Promise<Draft> {
  const [found] = findScenarios(await workbook.readCorners([sheet]));
  if (!found) throw new Error("That sheet has been renamed or no longer holds a scenario.");
  return draftOfFound(await withOrdering(workbook, found, false));
}

/** The report on a sheet's inputs as they stand. Results are never read from cells, which may still be calculating. */
export async function makerOn(workbook: Workbook, sheet: string): Promise<Maker> {
  const { scenarioReport } = await onDemand(import("../../report/scenario"));
  const found = requireScenario(await workbook.readCorners([sheet]), sheet);
  const { reading, outline } = await withOrdering(workbook, found, true);
  return (destination) => scenarioReport(createScenario(reading.values), outline, destination);
}

export async function comparisonOf(workbook: Workbook, sheets: readonly string[]): Promise<Maker> {
  const { sideBySideReport } = await onDemand(import("../../report/scenario/side-by-side"));
  const corners = await workbook.readCorners(sheets);
  const scenarios = sheets.map((sheet) => requireScenario(corners, sheet));
  return (destination) => sideBySideReport(scenarios, destination);
}
