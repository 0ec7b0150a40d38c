import type { Chart } from "../../report/description";

/** A chart with its numbers in place of ranges. `dots` draws a series as points with no line. */
export interface Plot extends Pick<Chart, "kind" | "title" | "xTitle" | "yTitle" | "markers"> {
  series: {
    name: string;
    colour: string;
    dots?: boolean;
    x: (number | string | null)[];
    y: (number | null)[];
  }[];
}

export function plotOf(chart: Chart): Plot {
  const series = chart.series.map(({ name, colour, x, y }) => ({
    name,
    colour,
    x: x.value.map(([cell]) => (typeof cell === "object" ? null : cell)),
    y: y.value.map(([cell]) => (typeof cell === "number" ? cell : null)),
  }));
  return { ...chart, series };
}
