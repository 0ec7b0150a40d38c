import type { ReactNode } from "react";
import type { Remark } from "../../../findings";
import { Fold } from "../../components/Fold";
import { Message } from "../../components/Message";
import { useStyles } from "../../components/styles";

/** Warnings in view, and the other remarks one click away. */
export function Remarks({ remarks }: { remarks: readonly Remark[] }): ReactNode {
  const styles = useStyles();
  const [warnings, notes] = ["Warning", "Note"].map((kind) =>
    remarks
      .filter(({ level }) => level === kind)
      .map(({ text }, index) => (
        <p key={index} className={kind === "Note" ? styles.quiet : styles.text}>
          {text}
        </p>
      )),
  );
  return (
    <>
      {warnings.length > 0 && (
        <Message intent="warning">
          <div className={styles.stack} style={{ gap: 6 }}>
            {warnings}
          </div>
        </Message>
      )}
      {notes.length > 0 && <Fold title={`What was assumed or left out (${notes.length})`}>{notes}</Fold>}
    </>
  );
}
