import { CompoundButton, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { EXAMPLES } from "../../../model/examples";
import { Step } from "../../components/Step";
import { useStyles } from "../../components/styles";
import { draftOfExample, type Draft } from "../../state/draft";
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
          The best price, delivery cycle and preservation spend for perishable goods.
        </p>
      }
    >
      <WorkbookSection onDraft={onDraft}>
        <h2 className={styles.heading}>Start from an example</h2>
        {EXAMPLES.map((example) =>
          button(example.name, example.description, () => onDraft(draftOfExample(example))),
        )}
        <h2 className={styles.heading}>Start from your data</h2>
        {button("Start from my numbers", "Today's price, sales, spoilage and costs.", onNumbers)}
        {button(
          "Plan many items",
          "An item list on a sheet, and a sales history if you have one.",
          onPortfolio,
        )}
      </WorkbookSection>
    </Step>
  );
}
