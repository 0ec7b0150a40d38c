import { DEFAULT_ROW_HEIGHT, type Chart, type Sheet, type Source } from "../../report/description";
import type { NativeChart, Writer } from "./library";

const MARGIN = 6;

export function nativeChart(writer: Writer, sheet: Sheet, chart: Chart): NativeChart {
  const { ChartType, ChartFormat, ChartFont, Color } = writer;
  const line = chart.markers ? ChartType.ScatterStraightWithMarkers : ChartType.ScatterStraight;
  const native = new writer.Chart(
    { columns: ChartType.Column, bars: ChartType.Bar, lines: line }[chart.kind],
  );
  const rangeOf = ({
    sheet: name,
    row,
    column,
    rows,
    columns,
  }: Source): ReturnType<typeof writer.ChartRange.newFromRange> =>
    writer.ChartRange.newFromRange(name, row, column, row + rows - 1, column + columns - 1);

  for (const { name, colour, x, y } of chart.series) {
    const fill = new ChartFormat().setSolidFill(new writer.ChartSolidFill().setColor(Color.parse(colour)));
    const stroke = new ChartFormat().setLine(
      new writer.ChartLine().setColor(Color.parse(colour)).setWidth(2),
    );
    let series = new writer.ChartSeries().setName(name).setCategories(rangeOf(x)).setValues(rangeOf(y));
    series = series.setFormat(chart.kind === "lines" ? stroke : fill);
    if (chart.markers)
      series = series.setMarker(
        new writer.ChartMarker()
          .setType(writer.ChartMarkerType.Circle)
          .setSize(6)
          .setFormat(fill.setNoBorder()),
      );
    native.pushSeries(series);
  }

  const axisFont = new ChartFont().setSize(9).unsetBold();
  native.title().setName(chart.title).setFont(new ChartFont().setSize(12).setBold());
  // The library names a bar chart's axes by their direction on the page.
  const [categories, values] =
    chart.kind === "bars" ? [native.yAxis(), native.xAxis()] : [native.xAxis(), native.yAxis()];
  if (chart.xTitle) categories.setName(chart.xTitle).setNameFont(axisFont).setNumFormat("General");
  values.setName(chart.yTitle).setNameFont(axisFont).setNumFormat(chart.format);
  if (chart.series.length > 1) native.legend().setPosition(writer.ChartLegendPosition.Bottom);
  else native.legend().setHidden();

  const { row, column, rows, columns } = chart.area;
  const width = sheet.columnWidths.slice(column, column + columns).reduce((sum, pixels) => sum + pixels);
  const height = Array.from(
    { length: rows },
    (_, offset) => sheet.rowHeights.get(row + offset) ?? DEFAULT_ROW_HEIGHT,
  ).reduce((sum, pixels) => sum + pixels);
  return native
    .setWidth(width - MARGIN)
    .setHeight(height - MARGIN)
    .setAltText(chart.title);
}
