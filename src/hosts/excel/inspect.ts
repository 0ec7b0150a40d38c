import type { Area, Place } from "../../report/kit/description";
import type { HostFacts, Inspection, Shown } from "../workbook";
import { cellsOf, rangeOn } from "./cells";

export async function readCells(context: Excel.RequestContext, places: readonly Place[]): Promise<Shown> {
  const ranges = places.map((place) => rangeOn(context, place).load("values,valueTypes"));
  const application = context.workbook.application.load("calculationMode");
  await context.sync();
  return { cells: ranges.map(cellsOf), manual: String(application.calculationMode) === "Manual" };
}

export async function inspect(
  context: Excel.RequestContext,
  sheet: string,
  cells: readonly Area[],
): Promise<Inspection> {
  const charts = context.workbook.worksheets.getItem(sheet).charts.load("items/id");
  const rules = cells.map((cell) => rangeOn(context, { ...cell, sheet }).dataValidation.load("valid"));
  await context.sync();
  const lists = charts.items.map((chart) => chart.series.load("items/name"));
  await context.sync();
  return {
    series: lists.map(({ items }) => items.map(({ name }) => name)),
    valid: rules.map(({ valid }) => valid),
  };
}

export async function describeHost(context: Excel.RequestContext): Promise<HostFacts> {
  const application = context.workbook.application.load("decimalSeparator");
  const culture = application.cultureInfo.load("name");
  await context.sync();
  const { diagnostics, displayLanguage } = Office.context;
  return {
    host: `${diagnostics.host} on ${diagnostics.platform}`,
    version: diagnostics.version,
    language: displayLanguage,
    locale: culture.name,
    decimalSeparator: application.decimalSeparator,
  };
}
