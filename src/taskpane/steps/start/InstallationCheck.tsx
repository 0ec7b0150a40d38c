import { Button, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from "react";
import type { Findings } from "../../checks/installation";
import { Message } from "../../components/Message";
import { useStyles } from "../../components/styles";
import { onDemand } from "../../on-demand";
import { useServices } from "../../state/services";

const BOX: CSSProperties = {
  padding: 6,
  font: `${tokens.fontSizeBase200} ${tokens.fontFamilyMonospace}`,
  color: "inherit",
  background: "none",
  border: `1px solid ${tokens.colorNeutralStroke1}`,
  resize: "vertical",
};

export function InstallationCheck(): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const [findings, setFindings] = useState<Findings>();
  const box = useRef<HTMLTextAreaElement>(null);
  // The findings appear below the fold.
  useEffect(() => box.current?.focus(), [findings]);

  const check = (): void =>
    work.run("Checking", async (control) => {
      setFindings(undefined);
      const { checkInstallation } = await onDemand(import("../../checks/installation"));
      setFindings(await checkInstallation(workbook, control));
    });
  const copy = (): void => {
    box.current?.select();
    // Unlike `navigator.clipboard`, this needs no permission in a framed page.
    const copied = document.execCommand("copy");
    work.run("Copying", async () => {
      if (!copied) throw new Error("The text is selected. Press Ctrl+C, or Command+C, to copy it.");
      return "Copied.";
    });
  };

  return (
    <>
      <p className={styles.quiet}>
        To see whether the add-in works here, check it. That adds two test sheets and deletes them again.
      </p>
      <div className={styles.row}>
        <Button onClick={check}>Check this installation</Button>
        {findings && <Button onClick={copy}>Copy</Button>}
      </div>
      {findings && (
        <>
          <Message intent={findings.failed > 0 ? "warning" : "success"} announce>
            {findings.summary}
          </Message>
          <textarea
            ref={box}
            aria-label="What was checked"
            readOnly
            rows={12}
            value={findings.text}
            style={BOX}
          />
        </>
      )}
    </>
  );
}
