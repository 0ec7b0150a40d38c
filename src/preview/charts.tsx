import type { FUniver } from "@univerjs/presets";
import { useMemo, useSyncExternalStore, type CSSProperties, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { CHART_COMPONENT, valuesNamed, type SavedChart } from "../hosts/univer/charts";
import { COLOUR } from "../report/kit/theme";
import { Figure } from "../taskpane/components/Figure";
import { plotOf, type Plot } from "../taskpane/components/plot";

/** One edit sets off many commands; the charts look at their cells once those have paused. */
const SETTLE_MS = 60;

const FRAME: CSSProperties = {
  boxSizing: "border-box",
  height: "100%",
  padding: 8,
  color: COLOUR.ink,
  font: "14px Helvetica, Arial, sans-serif",
  textAlign: "center",
  background: COLOUR.white,
  border: `1px solid ${COLOUR.rule}`,
};

function currentPlot(api: FUniver, chart: SavedChart): Plot {
  const workbook = api.getActiveWorkbook();
  const range = (name: string): { value: unknown[][] } => ({
    value: workbook ? valuesNamed(workbook, name) : [],
  });
  return plotOf({
    ...chart,
    series: chart.series.map((one) => ({ ...one, x: range(one.x), y: range(one.y) })),
  });
}

function onChange(api: FUniver, notify: () => void): () => void {
  let timer: number | undefined;
  const listener = api.addEvent(api.Event.CommandExecuted, () => {
    clearTimeout(timer);
    timer = window.setTimeout(notify, SETTLE_MS);
  });
  return () => {
    clearTimeout(timer);
    listener.dispose();
  };
}

function SheetChart({ api, chart }: { api: FUniver; chart: SavedChart }): ReactNode {
  const subscribe = useMemo(() => (notify: () => void) => onChange(api, notify), [api]);
  // As text, figures that have not changed compare equal and are not drawn again.
  const text = useSyncExternalStore(subscribe, () => JSON.stringify(currentPlot(api, chart)));
  const plot = useMemo(() => JSON.parse(text) as Plot, [text]);
  return (
    <div style={FRAME}>
      <Figure plot={plot} fill />
    </div>
  );
}

/** Tells Univer how to draw a chart. Its bundle has a React of its own, so each chart is a root of ours. */
export function registerCharts(api: FUniver): void {
  api.registerComponent(CHART_COMPONENT, ({ data }: { data: string }) => {
    const mount = (holder: HTMLDivElement): (() => void) => {
      const root = createRoot(holder);
      root.render(<SheetChart api={api} chart={JSON.parse(data) as SavedChart} />);
      return () => root.unmount();
    };
    return <div key={data} ref={mount} style={{ height: "100%" }} />;
  });
}
