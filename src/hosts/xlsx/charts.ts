// DrawingML charts. The order of elements is that of dml-chart.xsd in ECMA-376; Excel refuses any other.
import { addressOf, sheetPrefix, type Chart, type Series, type Source } from "../../report/kit/description";
import { COLOUR } from "../../report/kit/theme";
import { DRAWING, escaped } from "./xml";

const [ACROSS, VALUES] = [1, 2];
/** Two points, in DrawingML's units. */
const LINE_WIDTH = 25_400;

/** Elements that hold nothing but a value, in the order given. */
function settings(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `<c:${name} val="${value}"/>`)
    .join("");
}

const fill = (colour: string): string => `<a:solidFill><a:srgbClr val="${colour.slice(1)}"/></a:solidFill>`;
const outline = (colour: string): string => `<a:ln>${fill(colour)}</a:ln>`;

function titleXml(text: string | undefined, look: string, turned = false): string {
  if (!text) return "";
  const body = turned ? '<a:bodyPr rot="-5400000" vert="horz"/>' : "<a:bodyPr/>";
  const words = `<a:p><a:pPr><a:defRPr ${look}/></a:pPr><a:r><a:rPr lang="en-US" ${look}/><a:t>${escaped(text)}</a:t></a:r></a:p>`;
  return `<c:title><c:tx><c:rich>${body}${words}</c:rich></c:tx>${settings({ overlay: 0 })}</c:title>`;
}

/** A range with a copy of its values, for viewers that draw from the copy. */
function rangeXml(source: Source, kind: "num" | "str"): string {
  const cells = source.value.flat();
  const points = cells.map((cell, index) =>
    Number.isFinite(cell) || (kind === "str" && typeof cell === "string")
      ? `<c:pt idx="${index}"><c:v>${escaped(String(cell))}</c:v></c:pt>`
      : "",
  );
  const address = escaped(sheetPrefix(source.sheet) + addressOf(source, "$"));
  const copy = `<c:${kind}Cache>${settings({ ptCount: cells.length })}${points.join("")}</c:${kind}Cache>`;
  return `<c:${kind}Ref><c:f>${address}</c:f>${copy}</c:${kind}Ref>`;
}

function lineXml({ colour, x, y }: Series, markers: boolean | undefined): string {
  const marker = markers
    ? `${settings({ symbol: "circle", size: 6 })}<c:spPr>${fill(colour)}${outline(colour)}</c:spPr>`
    : settings({ symbol: "none" });
  return [
    `<c:spPr><a:ln w="${LINE_WIDTH}">${fill(colour)}</a:ln></c:spPr><c:marker>${marker}</c:marker>`,
    `<c:xVal>${rangeXml(x, "num")}</c:xVal><c:yVal>${rangeXml(y, "num")}</c:yVal>`,
    settings({ smooth: 0 }),
  ].join("");
}

function barXml({ colour, x, y }: Series): string {
  return [
    `<c:spPr>${fill(colour)}</c:spPr>`,
    settings({ invertIfNegative: 0 }),
    `<c:cat>${rangeXml(x, "str")}</c:cat><c:val>${rangeXml(y, "num")}</c:val>`,
  ].join("");
}

function plotXml({ kind, markers, series }: Chart): string {
  const all = series
    .map((one, index) => {
      const name = `<c:tx><c:v>${escaped(one.name)}</c:v></c:tx>`;
      const data = kind === "lines" ? lineXml(one, markers) : barXml(one);
      return `<c:ser>${settings({ idx: index, order: index })}${name}${data}</c:ser>`;
    })
    .join("");
  const axes = settings({ axId: ACROSS }) + settings({ axId: VALUES });
  if (kind === "lines")
    return `<c:scatterChart>${settings({ scatterStyle: "lineMarker", varyColors: 0 })}${all}${axes}</c:scatterChart>`;
  const style = settings({ barDir: kind === "bars" ? "bar" : "col", grouping: "clustered", varyColors: 0 });
  const spacing = kind === "bars" ? settings({ gapWidth: 50, overlap: 100 }) : settings({ gapWidth: 150 });
  return `<c:barChart>${style}${all}${spacing}${axes}</c:barChart>`;
}

function axesXml({ kind, xTitle, yTitle, format }: Chart): string {
  const sideways = kind === "bars";
  const head = (axId: number, orientation: string, axPos: string): string =>
    `${settings({ axId })}<c:scaling>${settings({ orientation })}</c:scaling>${settings({ delete: 0, axPos })}`;
  const labels = (code: string, tickLblPos: string): string =>
    `<c:numFmt formatCode="${escaped(code)}" sourceLinked="0"/>` +
    settings({ majorTickMark: "out", minorTickMark: "none", tickLblPos });
  const look = 'sz="900" b="0"';
  const across = [
    head(ACROSS, sideways ? "maxMin" : "minMax", sideways ? "l" : "b"),
    titleXml(xTitle, look, sideways),
    labels("General", "low"),
    settings({ crossAx: VALUES, crosses: "autoZero" }),
  ].join("");
  const values = [
    head(VALUES, "minMax", sideways ? "b" : "l"),
    `<c:majorGridlines><c:spPr>${outline(COLOUR.rule)}</c:spPr></c:majorGridlines>`,
    titleXml(yTitle, look, !sideways),
    labels(format, "nextTo"),
    // Bars run from the top down, so the far end of their categories is the bottom.
    settings({ crossAx: ACROSS, crosses: sideways ? "max" : "autoZero" }),
    settings({ crossBetween: kind === "lines" ? "midCat" : "between" }),
  ].join("");
  const first =
    kind === "lines"
      ? `<c:valAx>${across}${settings({ crossBetween: "midCat" })}</c:valAx>`
      : `<c:catAx>${across}</c:catAx>`;
  return `${first}<c:valAx>${values}</c:valAx>`;
}

export function chartXml(chart: Chart): string {
  return [
    `<c:chartSpace xmlns:c="${DRAWING}/chart" xmlns:a="${DRAWING}/main">`,
    settings({ roundedCorners: 0 }),
    "<c:chart>",
    titleXml(chart.title, 'sz="1200" b="1"'),
    settings({ autoTitleDeleted: 0 }),
    `<c:plotArea><c:layout/>${plotXml(chart)}${axesXml(chart)}<c:spPr><a:noFill/></c:spPr></c:plotArea>`,
    chart.series.length > 1 ? `<c:legend>${settings({ legendPos: "b", overlay: 0 })}</c:legend>` : "",
    settings({ plotVisOnly: 1, dispBlanksAs: "gap" }),
    "</c:chart>",
    `<c:spPr>${fill(COLOUR.white)}${outline(COLOUR.rule)}</c:spPr>`,
    "</c:chartSpace>",
  ].join("");
}
