import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { FIELD, NUMERIC_FIELDS } from "../../../analysis/fields";
import { canBeUncertain, MOST_DRAWS } from "../../../analysis/risk";
import { inputsSetIn } from "../../../model/scenario";
import { canDeal, DEFAULT_BREAK_EVENS, DEFAULT_RISK, DEFAULT_STEP } from "../../../report/scenario/outline";
import type { BreakEvenOutline, Outline, RiskOutline } from "../../../report/scenario/outline";
import { ChoiceField, NumberField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { Cards } from "./Cards";
import { choicesOf, variableInputs, type OptionsProps } from "./options";

const RESULTS = NUMERIC_FIELDS.map((field) => [field, FIELD[field].header] as const);

function BreakEvenOptions({ outline, scenario, onChange }: OptionsProps): ReactNode {
  const inputs = choicesOf(inputsSetIn(scenario));
  return (
    <Cards<BreakEvenOutline>
      noun="question"
      entries={outline.breakEvens}
      fresh={outline.breakEvens.length < 6 && { key: "a", field: "total", target: 0 }}
      onChange={(breakEvens) => onChange({ ...outline, breakEvens })}
    >
      {(question, change) => (
        <>
          <ChoiceField
            label="At what"
            value={question.key}
            choices={inputs}
            onChange={(key) => change({ key })}
          />
          <ChoiceField
            label="does"
            value={question.field}
            choices={RESULTS}
            onChange={(field) => change({ field })}
          />
          <NumberField label="reach" value={question.target} onChange={(target) => change({ target })} />
        </>
      )}
    </Cards>
  );
}

function RiskOptions({ outline, scenario, onChange, risk }: OptionsProps & { risk: RiskOutline }): ReactNode {
  const styles = useStyles();
  const free = variableInputs(scenario).filter(
    (key) => canBeUncertain(key) && !risk.inputs.some((input) => input.key === key),
  );
  const set = (part: Partial<RiskOutline>): void => onChange({ ...outline, risk: { ...risk, ...part } });
  return (
    <>
      <Cards
        noun="uncertain input"
        entries={risk.inputs}
        fresh={free.length > 0 && { key: free[0], margin: DEFAULT_STEP }}
        onChange={(inputs) => set({ inputs })}
      >
        {(input, change) => (
          <div className={styles.pair} style={{ gridTemplateColumns: "minmax(0, 1fr) 92px" }}>
            <ChoiceField
              label="Input"
              value={input.key}
              choices={choicesOf([input.key, ...free])}
              onChange={(key) => change({ key })}
            />
            <NumberField
              label="May be off by"
              percent
              limits={[0, 0.99]}
              value={input.margin}
              onChange={(margin) => change({ margin })}
            />
          </div>
        )}
      </Cards>
      <NumberField
        label="Random cases to try"
        whole
        limits={[1, MOST_DRAWS]}
        value={risk.draws}
        onChange={(draws) => set({ draws })}
      />
    </>
  );
}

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
