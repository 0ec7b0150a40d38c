import { Button, mergeClasses } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { canBeUncertain, MOST_DRAWS } from "../../../analysis/risk";
import { DEFAULT_STEP, type RiskOutline } from "../../../report/scenario/outline";
import { ChoiceField, NumberField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { choicesOf, replaced, variableInputs, without, type OptionsProps } from "./options";

export function RiskOptions({
  outline,
  scenario,
  onChange,
  risk,
}: OptionsProps & { risk: RiskOutline }): ReactNode {
  const styles = useStyles();
  const { inputs } = risk;
  const free = variableInputs(scenario).filter(
    (key) => canBeUncertain(key) && !inputs.some((input) => input.key === key),
  );
  const change = (part: Partial<RiskOutline>): void => onChange({ ...outline, risk: { ...risk, ...part } });
  return (
    <>
      {inputs.map(({ key, spread }, index) => (
        <div
          key={`${index} of ${inputs.length}`}
          role="group"
          aria-label={`Uncertain input ${index + 1}`}
          className={mergeClasses(styles.stack, styles.box)}
        >
          <div className={styles.pair} style={{ gridTemplateColumns: "minmax(0, 1fr) 92px" }}>
            <ChoiceField
              label="Input"
              value={key}
              choices={choicesOf([key, ...free])}
              onChange={(chosen) => change({ inputs: replaced(inputs, index, { key: chosen }) })}
            />
            <NumberField
              label="May be off by"
              percent
              limits={[0, 0.99]}
              value={spread}
              onChange={(typed) => change({ inputs: replaced(inputs, index, { spread: typed }) })}
            />
          </div>
          <Button size="small" onClick={() => change({ inputs: without(inputs, index) })}>
            Remove this input
          </Button>
        </div>
      ))}
      {free.length > 0 && (
        <Button onClick={() => change({ inputs: [...inputs, { key: free[0], spread: DEFAULT_STEP }] })}>
          Add an uncertain input
        </Button>
      )}
      <NumberField
        label="Random cases to try"
        whole
        limits={[1, MOST_DRAWS]}
        value={risk.draws}
        onChange={(draws) => change({ draws })}
      />
    </>
  );
}
