import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { DEFAULT_BREAK_EVENS, DEFAULT_RISK, type Plan } from "../../../report/plan";
import { NumberField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { BreakEvenOptions } from "./BreakEvenOptions";
import type { OptionsProps } from "./options";
import { RiskOptions } from "./RiskOptions";

export function ExtraOptions(props: OptionsProps): ReactNode {
  const styles = useStyles();
  const { plan, scenario, onChange } = props;
  const cash = scenario.accounting === "cash";
  const box = (
    label: string,
    checked: boolean,
    change: (on: boolean) => Partial<Plan>,
    enabled = true,
  ): ReactNode => (
    <Checkbox
      label={label}
      checked={checked}
      disabled={!enabled}
      onChange={() => onChange({ ...plan, ...change(!checked) })}
    />
  );
  return (
    <>
      {!cash && (
        <p className={styles.quiet}>Wholesale and Deal need cash accounting. Go back to correct it.</p>
      )}
      {box("Wholesale: the vendor sets its price", plan.wholesale, (on) => ({ wholesale: on }), cash)}
      {box(
        "Deal: terms that both would sign",
        plan.vendorShare !== undefined,
        (on) => ({ vendorShare: on ? 0.5 : undefined }),
        cash,
      )}
      {plan.vendorShare !== undefined && (
        <NumberField
          label="Vendor's share of the gain"
          percent
          limits={[0, 1]}
          value={plan.vendorShare}
          onChange={(vendorShare) => onChange({ ...plan, vendorShare })}
        />
      )}
      {box("Break-even: how far an input can move", plan.breakEvens.length > 0, (on) => ({
        breakEvens: on ? DEFAULT_BREAK_EVENS : [],
      }))}
      {plan.breakEvens.length > 0 && <BreakEvenOptions {...props} />}
      {box("Risk: if the inputs are wrong", plan.risk !== undefined, (on) => ({
        risk: on ? DEFAULT_RISK : undefined,
      }))}
      {plan.risk && <RiskOptions {...props} risk={plan.risk} />}
    </>
  );
}
