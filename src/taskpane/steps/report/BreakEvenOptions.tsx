import { Button, mergeClasses } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { FIELD, NUMERIC_FIELDS } from "../../../analysis/fields";
import { inputsSetIn } from "../../../model/scenario";
import type { BreakEvenOutline } from "../../../report/scenario/outline";
import { ChoiceField, NumberField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { choicesOf, replaced, without, type OptionsProps } from "./options";

const RESULTS = NUMERIC_FIELDS.map((field) => [field, FIELD[field].header] as const);

export function BreakEvenOptions({ outline, scenario, onChange }: OptionsProps): ReactNode {
  const styles = useStyles();
  const { breakEvens } = outline;
  const inputs = choicesOf(inputsSetIn(scenario));
  const change = (index: number, part: Partial<BreakEvenOutline>): void =>
    onChange({ ...outline, breakEvens: replaced(breakEvens, index, part) });
  return (
    <>
      {breakEvens.map(({ key, field, target }, index) => (
        // The count is in the key so that a target's text is read afresh when a question above it goes.
        <div
          key={`${index} of ${breakEvens.length}`}
          role="group"
          aria-label={`Question ${index + 1}`}
          className={mergeClasses(styles.stack, styles.box)}
        >
          <ChoiceField
            label="At what"
            value={key}
            choices={inputs}
            onChange={(chosen) => change(index, { key: chosen })}
          />
          <ChoiceField
            label="does"
            value={field}
            choices={RESULTS}
            onChange={(chosen) => change(index, { field: chosen })}
          />
          <NumberField label="reach" value={target} onChange={(typed) => change(index, { target: typed })} />
          <Button
            size="small"
            onClick={() => onChange({ ...outline, breakEvens: without(breakEvens, index) })}
          >
            Remove this question
          </Button>
        </div>
      ))}
      {breakEvens.length < 6 && (
        <Button
          onClick={() =>
            onChange({ ...outline, breakEvens: [...breakEvens, { key: "a", field: "total", target: 0 }] })
          }
        >
          Add a question
        </Button>
      )}
    </>
  );
}
