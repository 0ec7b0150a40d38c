import type { ReactNode } from "react";
import { USUAL_PERIODS } from "../../model/periods";
import type { Outline } from "../../report/scenario/outline";
import { ChoiceField, TextField } from "./Fields";
import { useStyles } from "./styles";

interface Props {
  outline: Outline;
  periods?: readonly string[];
  onChange: (outline: Outline) => void;
}

export function NameFields({ outline, periods = [...USUAL_PERIODS, "period"], onChange }: Props): ReactNode {
  const styles = useStyles();
  return (
    <>
      <TextField
        label="Scenario name"
        value={outline.name}
        onChange={(name) => onChange({ ...outline, name })}
      />
      <div className={styles.pair}>
        <ChoiceField
          label="Period"
          value={outline.period}
          choices={periods.map((period) => [period, period])}
          onChange={(period) => onChange({ ...outline, period })}
        />
        <TextField
          label="Currency"
          value={outline.currency}
          placeholder="$, €, CHF"
          maxLength={6}
          onChange={(currency) => onChange({ ...outline, currency })}
        />
      </div>
      <p className={styles.quiet}>
        Type your figures for this period and in this currency. Changing either does not convert them.
      </p>
    </>
  );
}
