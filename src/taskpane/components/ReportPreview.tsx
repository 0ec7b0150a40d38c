import { ProgressBar } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import { Cancelled, runTask } from "../../tasks/task";
import { messageOf } from "../../model/errors";
import type { Maker } from "../state/actions";
import { Figure } from "./Figure";
import { Message } from "./Message";
import { plotOf, type Plot } from "./plot";
import { useStyles } from "./styles";

interface Shown {
  make: Maker;
  findings: string[];
  plots: Plot[];
  error?: string;
}

/** A report's sentences and charts, before anything is written. A new `make` cancels the work on the last. */
export function ReportPreview({ make }: { make: Maker }): ReactNode {
  const styles = useStyles();
  const [shown, setShown] = useState<Shown>();
  const [share, setShare] = useState(0);
  useEffect(() => {
    const controller = new AbortController();
    const show = (next: Omit<Shown, "make">): void => {
      if (!controller.signal.aborted) setShown({ ...next, make });
    };
    runTask(make({ live: false }), { signal: controller.signal, onProgress: setShare }).then(
      ({ findings, sheets }) => {
        const charts = new Map(sheets.flatMap(({ charts }) => charts).map((chart) => [chart.title, chart]));
        show({ findings, plots: [...charts.values()].map(plotOf) });
      },
      (error: unknown) => {
        if (!(error instanceof Cancelled)) show({ findings: [], plots: [], error: messageOf(error) });
      },
    );
    return () => controller.abort();
  }, [make]);

  const busy = shown?.make !== make;
  const findings = (shown?.findings ?? []).map((finding, index) => (
    <p key={index} className={styles.text}>
      {finding}
    </p>
  ));
  const figures = (shown?.plots ?? []).map((plot) => <Figure key={plot.title} plot={plot} />);
  return (
    <section
      className={styles.stack}
      aria-label="Preview"
      aria-busy={busy}
      style={{ opacity: busy && shown ? 0.6 : 1 }}
    >
      <h2 className={styles.heading}>Preview</h2>
      {busy && <ProgressBar aria-label="Preparing the preview" value={share} />}
      {shown?.error && <Message intent="error">{shown.error}</Message>}
      {findings.slice(0, 1)}
      {figures.slice(0, 1)}
      {findings.slice(1)}
      {figures.slice(1)}
    </section>
  );
}
