import { CompoundButton, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { EXAMPLES } from "../../../model/examples";
import { Step } from "../../components/Step";
import { useStyles } from "../../components/styles";
import { addFormulas } from "../../state/actions";
import { draftOfExample, type Draft } from "../../state/draft";
import { useServices } from "../../state/services";
import { Help } from "./Help";
import { WorkbookSection } from "./WorkbookSection";

const useChoice = makeStyles({
  choice: { justifyContent: "flex-start", textAlign: "left", padding: "8px 12px" },
});

interface Props {
  onDraft: (draft: Draft) => void;
  onNumbers: () => void;
  onPortfolio: () => void;
}

export function StartStep({ onDraft, onNumbers, onPortfolio }: Props): ReactNode {
  const [styles, { choice }] = [useStyles(), useChoice()];
  const { workbook, work } = useServices();
  const button = (name: string, description: string, onClick: () => void): ReactNode => (
    <CompoundButton key={name} className={choice} secondaryContent={description} onClick={onClick}>
      {name}
    </CompoundButton>
  );
  return (
    <Step
      title="Preservation Toolkit"
      pinned={
        <p className={styles.quiet}>
          For perishable goods: when to order, what to charge, and what to spend on keeping them fresh.
        </p>
      }
    >
      <WorkbookSection onDraft={onDraft} />
      <h2 className={styles.heading}>Start from your data</h2>
      {button("Plan many items", "From your item list and sales, or from sample data.", onPortfolio)}
      {button("Start from my numbers", "One item's price, sales, waste and costs.", onNumbers)}
      <h2 className={styles.heading}>Start from an example</h2>
      {button("Try the formulas", "Adds a sheet of working formulas to change and copy.", () =>
        work.run("Adding the sheet", (control) => addFormulas(workbook, control)),
      )}
      {EXAMPLES.map((example) =>
        button(example.name, example.description, () => onDraft(draftOfExample(example))),
      )}
      <Help />
    </Step>
  );
}
