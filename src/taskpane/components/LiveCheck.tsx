import { Button } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import { messageOf } from "../../model/errors";
import { checkKeyFigure, type Verdict } from "../checks/key-figure";
import { added, write, type Maker, type Written } from "../state/actions";
import { useServices } from "../state/services";
import { Message } from "./Message";
import { useStyles } from "./styles";

/** Says whether a live report has calculated, and offers plain values if not. It never holds the user up. */
export function LiveCheck({ report }: { report: Written }): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const [verdict, setVerdict] = useState<Verdict>();
  const [round, setRound] = useState(0);
  const { make, live, keyFigure } = report;
  useEffect(() => {
    if (!live || !keyFigure) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    setVerdict(undefined);
    void checkKeyFigure(workbook, report, keyFigure, { signal })
      .catch((error: unknown) => ({
        sound: false,
        text: `The formulas could not be checked. ${messageOf(error)}`,
      }))
      .then((ending) => signal.aborted || setVerdict(ending));
    return () => controller.abort();
  }, [workbook, report, live, keyFigure, round]);

  if (!live || !keyFigure) return null;
  if (!verdict || verdict.sound) {
    return (
      <p className={styles.quiet} aria-live="polite">
        {verdict?.text ?? "Checking that the formulas calculate…"}
      </p>
    );
  }
  const addValues = (maker: Maker): void =>
    work.run("Writing plain values", async (control) =>
      added(await write(workbook, maker, { live: false, tag: "values" }, control)),
    );
  return (
    <>
      <Message intent="warning" announce>
        {verdict.text}
      </Message>
      <div className={styles.row}>
        {make && <Button onClick={() => addValues(make)}>Add it as plain values</Button>}
        <Button onClick={() => setRound(round + 1)}>Check again</Button>
      </div>
    </>
  );
}
