import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { canDeal, DEFAULT_BREAK_EVENS, DEFAULT_RISK, type Outline } from "../../../report/scenario/outline";
import { NumberField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { BreakEvenOptions } from "./BreakEvenOptions";
import type { OptionsProps } from "./options";
import { RiskOptions } from "./RiskOptions";

export function ExtraOptions(props: OptionsProps): ReactNode {
  const styles = useStyles();
  const { outline, scenario, onChange } = props;
  const cash = canDeal(scenario);
  const box = (
    label: string,
    checked: boolean,
    change: (on: boolean) => Partial<Outline>,
    enabled = true,
  ): ReactNode => (
    <Checkbox
      label={label}
      checked={checked}
      disabled={!enabled}
      onChange={() => onChange({ ...outline, ...change(!checked) })}
    />
  );
  return (
    <>
      {!cash && (
        <p className={styles.quiet}>
          Wholesale and Deal need the vendor&apos;s costs, and Accounting set to cash. Go back to enter those.
        </p>
      )}
      {box("Wholesale: the vendor sets its price", outline.wholesale, (on) => ({ wholesale: on }), cash)}
      {box(
        "Deal: terms that both would sign",
        outline.vendorShare !== undefined,
        (on) => ({ vendorShare: on ? 0.5 : undefined }),
        cash,
      )}
      {outline.vendorShare !== undefined && (
        <NumberField
          label="Vendor's share of the gain"
          percent
          limits={[0, 1]}
          value={outline.vendorShare}
          onChange={(vendorShare) => onChange({ ...outline, vendorShare })}
        />
      )}
      {box("Break-even: how far an input can move", outline.breakEvens.length > 0, (on) => ({
        breakEvens: on ? DEFAULT_BREAK_EVENS : [],
      }))}
      {outline.breakEvens.length > 0 && <BreakEvenOptions {...props} />}
      {box("Risk: if the inputs are wrong", outline.risk !== undefined, (on) => ({
        risk: on ? DEFAULT_RISK : undefined,
      }))}
      {outline.risk && <RiskOptions {...props} risk={outline.risk} />}
    </>
  );
}
