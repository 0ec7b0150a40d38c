import { ProgressBar } from "@fluentui/react-components";
import { useCallback, useMemo, type ReactNode } from "react";
import type { Maker } from "../state/actions";
import { useTask } from "../state/useTask";
import { Figure } from "./Figure";
import { Message } from "./Message";
import { plotOf } from "./plot";
import { useStyles } from "./styles";

/** A report's sentences and charts, before anything is written. A new `make` cancels the work on the last. */
export function ReportPreview({ make }: { make: Maker }): ReactNode {
  const styles = useStyles();
  const { value: report, error, busy, share } = useTask(useCallback(() => make({ live: false }), [make]));
  const plots = useMemo(() => {
    const charts = report?.sheets.flatMap(({ charts }) => charts) ?? [];
    return [...new Map(charts.map((chart) => [chart.title, chart])).values()].map(plotOf);
  }, [report]);
  const findings = (report?.findings ?? []).map((finding, index) => (
    <p key={index} className={styles.text}>
      {finding}
    </p>
  ));
  const figures = plots.map((plot) => <Figure key={plot.title} plot={plot} />);
  return (
    <section
      className={styles.stack}
      aria-label="Preview"
      aria-busy={busy}
      style={{ opacity: busy && report ? 0.6 : 1 }}
    >
      <h2 className={styles.heading}>Preview</h2>
      {busy && <ProgressBar aria-label="Preparing the preview" value={share} />}
      {error && <Message intent="error">{error.message}</Message>}
      {findings.slice(0, 1)}
      {figures.slice(0, 1)}
      {findings.slice(1)}
      {figures.slice(1)}
    </section>
  );
}
