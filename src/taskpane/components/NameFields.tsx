import type { ReactNode } from "react";
import type { Plan } from "../../report/plan";
import { ChoiceField, TextField } from "./Fields";
import { useStyles } from "./styles";

const PERIODS = ["day", "week", "month", "year", "period"].map((period) => [period, period] as const);

export function NameFields({ plan, onChange }: { plan: Plan; onChange: (plan: Plan) => void }): ReactNode {
  const styles = useStyles();
  return (
    <>
      <TextField label="Scenario name" value={plan.name} onChange={(name) => onChange({ ...plan, name })} />
      <div className={styles.pair}>
        <ChoiceField
          label="Period"
          value={plan.period}
          choices={PERIODS}
          onChange={(period) => onChange({ ...plan, period })}
        />
        <TextField
          label="Currency"
          value={plan.currency}
          placeholder="$, €, CHF"
          maxLength={6}
          onChange={(currency) => onChange({ ...plan, currency })}
        />
      </div>
      <p className={styles.quiet}>These name the units of the numbers that you type; nothing is converted.</p>
    </>
  );
}
