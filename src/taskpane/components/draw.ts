// Loaded when the first chart is shown, to keep Chart.js out of the first load.
import { Chart, type ChartConfiguration } from "chart.js/auto";
import type { Plot } from "./plot";

function dataOf({ kind, markers, series }: Plot): ChartConfiguration<"bar" | "scatter">["data"] {
  return {
    // A list of words is drawn one word to a line, which fits under a narrow column.
    labels:
      kind === "lines"
        ? undefined
        : series[0].x.map((label) =>
            kind === "columns" ? String(label).split(" ") : String(label).slice(0, 26),
          ),
    datasets: series.map(({ name, colour, dots, x, y }) => ({
      label: name,
      backgroundColor: colour,
      borderColor: colour,
      ...(kind === "lines"
        ? {
            data: y.map((value, index) => ({ x: Number(x[index] ?? NaN), y: value ?? NaN })),
            showLine: !dots,
            borderWidth: dots ? 0 : 2,
            pointRadius: dots || markers ? 3 : 0,
          }
        : { data: y, grouped: kind === "columns" }),
    })),
  };
}

/** Draws a plot and returns the function that removes it. */
export function draw(canvas: HTMLCanvasElement, plot: Plot, dark: boolean): () => void {
  const [color, lines] = dark ? ["#D6D6D6", "#4A4A4A"] : ["#424242", "#E4E8EA"];
  const font = { size: 11 };
  const axis = (text: string | undefined, ticks: object): object => ({
    title: { display: Boolean(text), text, color, font },
    ticks: { color, font, ...ticks },
    grid: { color: lines },
  });
  const across = axis(plot.xTitle, plot.kind === "lines" ? { maxTicksLimit: 6 } : { autoSkip: false });
  const values = axis(plot.yTitle, { maxTicksLimit: 6 });
  const chart = new Chart(canvas, {
    type: plot.kind === "lines" ? "scatter" : "bar",
    data: dataOf(plot),
    options: {
      animation: false,
      maintainAspectRatio: false,
      locale: "en-US",
      indexAxis: plot.kind === "bars" ? "y" : "x",
      scales: plot.kind === "bars" ? { x: values, y: across } : { x: across, y: values },
      plugins: {
        legend: {
          display: plot.series.length > 1,
          position: "bottom",
          labels: { color, font, boxWidth: 10 },
        },
      },
    },
  });
  return () => chart.destroy();
}
