import { Button, Checkbox, mergeClasses } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { INPUT, type NumericKey } from "../../../model/inputs";
import { DEFAULT_STEP, type GridOutline } from "../../../report/scenario/outline";
import { ChoiceField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { choicesOf, replaced, variableInputs, without, type OptionsProps } from "./options";

export function SensitivityOptions({ outline, scenario, onChange }: OptionsProps): ReactNode {
  const styles = useStyles();
  const keys = variableInputs(scenario);
  const { tables, grids } = outline;
  const toggle = (key: NumericKey, on: boolean): void =>
    onChange({
      ...outline,
      tables: on ? [...tables, { key, step: DEFAULT_STEP }] : tables.filter((table) => table.key !== key),
    });
  const changeGrid = (index: number, change: Partial<GridOutline>): void =>
    onChange({ ...outline, grids: replaced(grids, index, change) });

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
      {grids.map((grid, index) => (
        <div
          key={index}
          role="group"
          aria-label={`Grid ${index + 1}`}
          className={mergeClasses(styles.stack, styles.box)}
        >
          <ChoiceField
            label="Grid rows"
            value={grid.rows}
            choices={choicesOf(keys)}
            onChange={(rows) => changeGrid(index, { rows })}
          />
          <ChoiceField
            label="Grid columns"
            value={grid.columns}
            choices={choicesOf(keys)}
            onChange={(columns) => changeGrid(index, { columns })}
          />
          <Button size="small" onClick={() => onChange({ ...outline, grids: without(grids, index) })}>
            Remove this grid
          </Button>
        </div>
      ))}
      {grids.length < 6 && (
        <Button
          onClick={() =>
            onChange({ ...outline, grids: [...grids, { rows: "a", columns: "b", step: DEFAULT_STEP }] })
          }
        >
          Add a grid
        </Button>
      )}
    </>
  );
}
