import type { Chart } from "../../report/kit/description";
import { formatted } from "../../report/kit/formats";
import type { Grid } from "../../tables/cells/cell";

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

/** A chart whose ranges are known only by their values. */
export type Charted = Omit<Plot, "series"> & {
  series: { name: string; colour: string; x: { value: Grid }; y: { value: Grid } }[];
};

export function plotOf(chart: Charted): Plot {
  const series = chart.series.map(({ name, colour, x, y }) => ({
    name,
    colour,
    x: x.value.map(([cell]) => (typeof cell === "number" || typeof cell === "string" ? cell : null)),
    y: y.value.map(([cell]) => (typeof cell === "number" ? cell : null)),
  }));
  return { ...chart, series };
}

const shown = (value: number | string | null): string =>
  typeof value === "number" ? formatted("money", value) : (value ?? "");

/** What a plot shows, in words: every bar, or where each line starts, turns and ends. */
export function describe({ kind, title, xTitle, yTitle, series }: Plot): string {
  const sentences = series.flatMap(({ name, x, y }) => {
    const points = y.flatMap((value, index) => (value === null ? [] : [{ at: shown(x[index]), value }]));
    if (points.length === 0) return [];
    if (kind !== "lines")
      return `${name}: ${points.map(({ at, value }) => `${at} ${shown(value)}`).join("; ")}.`;
    const highest = points.reduce((best, point) => (point.value > best.value ? point : best));
    const lowest = points.reduce((best, point) => (point.value < best.value ? point : best));
    const ends = [points[0], points[points.length - 1]];
    const say = ({ at, value }: typeof highest): string => `${shown(value)} at ${at}`;
    const turns = Object.entries({ highest, lowest })
      .filter(([, point]) => ends.every(({ value }) => value !== point.value))
      .map(([word, point]) => `; ${word} ${say(point)}`);
    return `${name}: from ${say(ends[0])} to ${say(ends[1])}${turns.join("")}.`;
  });
  const axes = xTitle ? `Up: ${yTitle}. Across: ${xTitle}.` : `${yTitle}.`;
  return `Chart: ${title}. ${sentences.length > 0 ? [axes, ...sentences].join(" ") : "There are no figures to draw."}`;
}
