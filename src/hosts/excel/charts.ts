import type { Chart, Sheet, Source } from "../../report/kit/description";
import { COLOUR } from "../../report/kit/theme";
import { rangeAt } from "./format";

function typeOf({
  kind,
  markers,
}: Chart): "ColumnClustered" | "BarClustered" | "XYScatterLines" | "XYScatterLinesNoMarkers" {
  if (kind === "lines") return markers ? "XYScatterLines" : "XYScatterLinesNoMarkers";
  return kind === "bars" ? "BarClustered" : "ColumnClustered";
}

function decorate(native: Excel.Chart, chart: Chart): void {
  const { categoryAxis, valueAxis } = native.axes;
  native.name = chart.title;
  native.title.text = chart.title;
  native.title.format.font.size = 12;
  native.title.format.font.bold = true;
  native.legend.visible = chart.series.length > 1;
  if (chart.series.length > 1) native.legend.position = "Bottom";
  if (chart.xTitle) categoryAxis.title.text = chart.xTitle;
  categoryAxis.tickLabelPosition = "Low";
  if (chart.kind === "bars") {
    categoryAxis.reversePlotOrder = true;
    // The value axis crosses at the first category, which is now at the top, unless it is sent to the last.
    categoryAxis.position = "Maximum";
  }
  valueAxis.title.text = chart.yTitle;
  valueAxis.numberFormat = chart.format;
  valueAxis.majorGridlines.format.line.color = COLOUR.rule;
}

/**
 * Adds a sheet's charts. Excel guesses series from the range that a chart is made with, and guesses
 * differently on the web, so the guessed ones are deleted and each series is set explicitly.
 */
export async function addCharts(worksheet: Excel.Worksheet, { charts }: Sheet): Promise<void> {
  const { context } = worksheet;
  const rangeOf = (source: Source): Excel.Range =>
    rangeAt(context.workbook.worksheets.getItem(source.sheet), source);
  const natives = charts.map((chart) =>
    worksheet.charts.add(typeOf(chart), rangeOf(chart.series[0].y), "Columns"),
  );
  const guessed = natives.map((native) => native.series.load("items/name"));
  await context.sync();

  charts.forEach((chart, index) => {
    const native = natives[index];
    for (const series of [...guessed[index].items].reverse()) series.delete();
    for (const { name, colour, x, y } of chart.series) {
      const series = native.series.add(name);
      series.setValues(rangeOf(y));
      series.setXAxisValues(rangeOf(x));
      if (chart.kind === "lines") series.format.line.color = colour;
      else series.format.fill.setSolidColor(colour);
      if (chart.markers) series.markerBackgroundColor = series.markerForegroundColor = colour;
      if (chart.kind === "bars") series.overlap = 100;
    }
    decorate(native, chart);
    const place = rangeAt(worksheet, chart.area);
    native.setPosition(place.getCell(0, 0), place.getLastCell());
  });
}

export async function removeCharts(worksheet: Excel.Worksheet): Promise<void> {
  const charts = worksheet.charts.load("items/id");
  await worksheet.context.sync();
  for (const chart of charts.items) chart.delete();
}
