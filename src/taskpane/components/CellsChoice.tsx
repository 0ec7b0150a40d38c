import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import type { ReactNode } from "react";

export function CellsChoice({
  live,
  onChange,
}: {
  live: boolean;
  onChange: (live: boolean) => void;
}): ReactNode {
  return (
    <Field label="Write the results as">
      <RadioGroup value={live ? "live" : "values"} onChange={(_, { value }) => onChange(value === "live")}>
        <Radio value="live" label="Live formulas, which follow the inputs" />
        <Radio value="values" label="Plain values, which need no add-in" />
      </RadioGroup>
    </Field>
  );
}
