// Univer's open edition has no charts, but it floats any element over a sheet and saves its data with the workbook.
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type {} from "@univerjs/preset-sheets-drawing";
import type { FUniver } from "@univerjs/presets";
import { addressOf, area, sheetPrefix, type Chart, type Place } from "../../report/kit/description";
import { valuesIn } from "./values";

/** The name under which the page registers the element that draws a chart. */
export const CHART_COMPONENT = "PreservationChart";

/** A chart's ranges are hidden names, which Univer keeps right when rows are inserted or a sheet is renamed. */
export type SavedChart = Pick<Chart, "kind" | "title" | "xTitle" | "yTitle" | "markers"> & {
  series: { name: string; colour: string; x: string; y: string }[];
};

const NAME_PREFIX = "PT_chart_";

function nameFor(workbook: FWorkbook, place: Place): string {
  const name = NAME_PREFIX + Math.random().toString(36).slice(2, 12);
  const address = sheetPrefix(place.sheet) + addressOf(place, "$");
  workbook.insertDefinedNameBuilder(
    workbook.newDefinedNameBuilder().setName(name).setRef(address).setHidden(true).build(),
  );
  return name;
}

export function addCharts(api: FUniver, worksheet: FWorksheet, charts: readonly Chart[]): void {
  const workbook = api.getActiveWorkbook();
  if (!workbook || charts.length === 0) return;
  // Univer measures places on the sheet that is in front.
  workbook.setActiveSheet(worksheet);
  for (const { kind, title, xTitle, yTitle, markers, series, area: place } of charts) {
    const named = series.map(({ name, colour, x, y }) => ({
      name,
      colour,
      x: nameFor(workbook, x),
      y: nameFor(workbook, y),
    }));
    const saved: SavedChart = { kind, title, xTitle, yTitle, markers, series: named };
    const { startX, startY } = worksheet.getRange(place.row, place.column).getCell();
    const { endX, endY } = worksheet
      .getRange(place.row + place.rows - 1, place.column + place.columns - 1)
      .getCell();
    const added = worksheet.addFloatDomToPosition({
      componentKey: CHART_COMPONENT,
      initPosition: { startX, startY, endX, endY },
      data: JSON.stringify(saved),
    });
    if (!added) throw new Error(`The chart "${title}" could not be placed. Reload the page and try again.`);
  }
}

/** What a chart's range holds now: nothing, if its cells have been deleted. */
export function valuesNamed(workbook: FWorkbook, name: string): unknown[][] {
  const address = workbook.getDefinedName(name)?.getFormulaOrRefString() ?? "";
  const [, quoted, plain, cells] = /^=?(?:'(.*)'|(.*))!([$A-Z\d:]+)$/.exec(address) ?? [];
  const worksheet = cells && workbook.getSheetByName(plain ?? quoted.replace(/''/g, "'"));
  if (!worksheet) return [];
  const range = worksheet.getRange(cells);
  return valuesIn(worksheet, area(range.getRow(), range.getColumn(), range.getHeight(), range.getWidth()));
}

/** The charts on a sheet, which this brings to the front. */
export function chartsOn(workbook: FWorkbook, worksheet: FWorksheet): SavedChart[] {
  return workbook
    .setActiveSheet(worksheet)
    .getAllFloatDoms()
    .filter(({ componentKey }) => componentKey === CHART_COMPONENT)
    .map(({ data }) => JSON.parse(data as string) as SavedChart);
}
