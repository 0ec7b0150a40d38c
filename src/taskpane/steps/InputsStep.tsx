import { Button } from "@fluentui/react-components";
import { Fragment, type ReactNode } from "react";
import { compare } from "../../analysis/comparison";
import { FLAWS } from "../../analysis/notes";
import { attempt, ToolkitError } from "../../model/errors";
import { INPUTS, type InputDefinition } from "../../model/inputs";
import { Voice } from "../../report/kit/wording";
import { STANDARD_STRUCTURES, STRUCTURE } from "../../solver/structures";
import { InputField } from "../components/Fields";
import { Fold } from "../components/Fold";
import { Message } from "../components/Message";
import { NameFields } from "../components/NameFields";
import { PolicyTable } from "../components/PolicyTable";
import { Step } from "../components/Step";
import { useStyles } from "../components/styles";
import { parseTexts, type Draft } from "../state/draft";

const FOLDED: InputDefinition["group"] = "Rules and limits";
const GROUPS = [...new Set(INPUTS.map(({ group }) => group))].filter((group) => group !== FOLDED);

interface Props {
  draft: Draft;
  onChange: (draft: Draft) => void;
  onNext: () => void;
}

export function InputsStep({ draft, onChange, onNext }: Props): ReactNode {
  const styles = useStyles();
  const { texts, outline } = draft;
  const { scenario, errors } = parseTexts(texts);
  const result = scenario && attempt(() => compare(scenario));
  const compared = result instanceof ToolkitError ? undefined : result;
  const obstacle = result instanceof ToolkitError ? result.message : Object.values(errors)[0];
  const flaws = FLAWS.filter(({ applies }) => scenario && applies(scenario));
  const voice = new Voice(outline);

  const fields = (group: string): ReactNode =>
    INPUTS.filter((input) => input.group === group).map(({ key }) => (
      <InputField
        key={key}
        input={key}
        voice={voice}
        value={texts[key]}
        error={errors[key]}
        onChange={(text) => onChange({ outline, texts: { ...texts, [key]: text } })}
      />
    ));
  const correct = (
    <Button
      size="small"
      onClick={() => onChange({ outline, texts: { ...texts, accounting: "cash", t1: "" } })}
    >
      {flaws.length > 1 ? "Correct both" : "Correct it"}
    </Button>
  );
  const results = (
    <>
      <PolicyTable
        label="The best policy under each structure"
        currency={outline.currency}
        columns={STANDARD_STRUCTURES.map((structure, index) => ({
          title: STRUCTURE[structure].title,
          outcome: compared?.[index].outcome,
        }))}
      />
      <p className={styles.quiet} role="status">
        {obstacle ?? compared?.[0].notes.join(" ")}
      </p>
    </>
  );

  return (
    <Step
      title="Check the inputs"
      pinned={results}
      next={{ label: "Next", disabled: !compared, onClick: onNext }}
    >
      {flaws.length > 0 && (
        <Message intent="warning" action={correct}>
          <div className={styles.stack} style={{ gap: 6 }}>
            <strong>
              {flaws.length > 1 ? "Two flaws in the paper change" : "A flaw in the paper changes"} the advice.
            </strong>
            {flaws.map(({ text }) => (
              <span key={text}>{text}</span>
            ))}
          </div>
        </Message>
      )}
      <NameFields outline={outline} onChange={(changed) => onChange({ texts, outline: changed })} />
      {GROUPS.map((group) => (
        <Fragment key={group}>
          <h2 className={styles.heading}>{group}</h2>
          {fields(group)}
        </Fragment>
      ))}
      <Fold title={FOLDED} open={INPUTS.some(({ key, group }) => group === FOLDED && errors[key])}>
        {fields(FOLDED)}
      </Fold>
    </Step>
  );
}
