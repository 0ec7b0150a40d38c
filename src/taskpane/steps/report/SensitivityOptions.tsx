import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { INPUT, type NumericKey } from "../../../model/inputs";
import { DEFAULT_STEP, type GridOutline } from "../../../report/scenario/outline";
import { ChoiceField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { Cards } from "./Cards";
import { choicesOf, variableInputs, type OptionsProps } from "./options";

export function SensitivityOptions({ outline, scenario, onChange }: OptionsProps): ReactNode {
  const styles = useStyles();
  const keys = variableInputs(scenario);
  const { tables, grids } = outline;
  const toggle = (key: NumericKey, on: boolean): void =>
    onChange({
      ...outline,
      tables: on ? [...tables, { key, step: DEFAULT_STEP }] : tables.filter((table) => table.key !== key),
    });
  const choices = choicesOf(keys);

  return (
    <>
      <div role="group" aria-label="One-way tables" className={styles.stack} style={{ gap: 0 }}>
        <p className={styles.quiet}>
          Tick an input to see what happens if it is higher or lower. You can set by how much on the Inputs
          sheet.
        </p>
        {keys.map((key) => (
          <Checkbox
            key={key}
            label={INPUT[key].name}
            checked={tables.some((table) => table.key === key)}
            onChange={(_, { checked }) => toggle(key, checked === true)}
          />
        ))}
      </div>
      <Cards<GridOutline>
        noun="grid"
        entries={grids}
        fresh={grids.length < 6 && { rows: "a", columns: "b", step: DEFAULT_STEP }}
        onChange={(changed) => onChange({ ...outline, grids: changed })}
      >
        {(grid, change) =>
          (["rows", "columns"] as const).map((axis) => (
            <ChoiceField
              key={axis}
              label={`Grid ${axis}`}
              value={grid[axis]}
              choices={choices}
              onChange={(key) => change({ [axis]: key })}
            />
          ))
        }
      </Cards>
    </>
  );
}
