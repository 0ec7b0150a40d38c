import type { ReactNode } from "react";
import type { Outline } from "../../report/outline";
import { ChoiceField, TextField } from "./Fields";
import { useStyles } from "./styles";

const PERIODS = ["day", "week", "month", "year", "period"].map((period) => [period, period] as const);

export function NameFields({
  outline,
  onChange,
}: {
  outline: Outline;
  onChange: (outline: Outline) => void;
}): ReactNode {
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
          choices={PERIODS}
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
      <p className={styles.quiet}>These name the units of the numbers that you type; nothing is converted.</p>
    </>
  );
}
