import type { ReactNode } from "react";
import { LiveCheck } from "../components/LiveCheck";
import { Message } from "../components/Message";
import { ShareButtons } from "../components/ShareButtons";
import { Step } from "../components/Step";
import { useStyles } from "../components/styles";
import { added, type Written } from "../state/actions";

export function DoneStep({ report, onRestart }: { report: Written; onRestart: () => void }): ReactNode {
  const styles = useStyles();
  const { inputsSheet, findings, live } = report;
  return (
    <Step title="Your report is ready" next={{ label: "Start another", onClick: onRestart }}>
      <Message intent={report.refused?.length ? "warning" : "success"}>{added(report)}</Message>
      <LiveCheck report={report} />
      {inputsSheet ? (
        <>
          <p className={styles.text}>
            {live
              ? `Edit the yellow cells on ${inputsSheet}, and the other sheets follow.`
              : `It holds plain values. To change it, go back to the first step and choose Open.`}
          </p>
          <h2 className={styles.heading}>Share it</h2>
          <p className={styles.text}>
            {live
              ? "A reader without the add-in would see #NAME? in live formulas. Send plain values, worked out from the inputs as they stand."
              : "These sheets open without the add-in."}
          </p>
          <ShareButtons sheet={inputsSheet} />
        </>
      ) : (
        findings.map((finding) => (
          <p key={finding} className={styles.text}>
            {finding}
          </p>
        ))
      )}
    </Step>
  );
}
