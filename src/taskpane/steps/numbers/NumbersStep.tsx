import { Field, mergeClasses, Radio, RadioGroup } from "@fluentui/react-components";
import { useMemo, type ReactNode } from "react";
import { listOf, show, ToolkitError } from "../../../model/errors";
import type { InputKey } from "../../../model/inputs";
import { lossByAge } from "../../../model/stock";
import { formatted } from "../../../report/formats";
import { defaultOutline, type Outline } from "../../../report/outline";
import { Voice } from "../../../report/wording";
import { InputField, TextField } from "../../components/Fields";
import { NameFields } from "../../components/NameFields";
import { Step } from "../../components/Step";
import { useStyles } from "../../components/styles";
import { textsOf, type Draft } from "../../state/draft";
import { COSTS, FIRST_ANSWERS, imply, KNOWN, type Answers, type KnownKey } from "../../state/my-numbers";
import { Advice } from "./Advice";
import { fitHistory, History, type HistorySource } from "./History";

export interface Numbers {
  outline: Outline;
  answers: Answers;
  fromHistory: boolean;
  history?: HistorySource;
}

export const FIRST_NUMBERS: Numbers = {
  outline: defaultOutline("My item", "day"),
  answers: FIRST_ANSWERS,
  fromHistory: false,
};

interface Props {
  numbers: Numbers;
  onChange: (numbers: Numbers) => void;
  onBack: () => void;
  onNext: (draft: Draft) => void;
}

const rough = (value: number): string => show(Number(value.toPrecision(4)));

export function NumbersStep({ numbers, onChange, onBack, onNext }: Props): ReactNode {
  const styles = useStyles();
  const { answers, fromHistory, history } = numbers;
  const fitted = useMemo(() => history && fitHistory(history), [history]);
  const fit = fromHistory && fitted && !(fitted instanceof ToolkitError) ? fitted.fit : undefined;
  const { inputs, errors, missing, scenario, today } = imply(answers, fit, fromHistory);
  const outline: Outline = {
    ...numbers.outline,
    today,
    observed: fit && { lowest: fit.lowestPrice, highest: fit.highestPrice },
  };
  const voice = new Voice(outline);
  const { a, b, l, kappa, y0 } = inputs;

  const box = (
    key: KnownKey | InputKey,
  ): { value?: string; error?: string; onChange: (text: string) => void } => ({
    value: answers[key],
    error: errors[key],
    onChange: (text) => onChange({ ...numbers, answers: { ...answers, [key]: text } }),
  });
  const known = (key: KnownKey): ReactNode => (
    <TextField
      label={KNOWN[key].name}
      unit={voice.unit(KNOWN[key].unit)}
      help={KNOWN[key].help}
      {...box(key)}
    />
  );
  const implies = (text: string | 0 | undefined): ReactNode =>
    text ? <p className={mergeClasses(styles.text, styles.box)}>{text}</p> : null;

  return (
    <Step
      title="Start from my numbers"
      onBack={onBack}
      next={{
        label: "Next",
        disabled: !scenario,
        onClick: () => onNext({ texts: textsOf(inputs), outline }),
      }}
    >
      <NameFields
        outline={numbers.outline}
        onChange={(changed) => onChange({ ...numbers, outline: changed })}
      />
      <h2 className={styles.heading}>Demand</h2>
      {known("price")}
      <Field label="Work out demand from">
        <RadioGroup
          value={fromHistory ? "history" : "elasticity"}
          onChange={(_, { value }) => onChange({ ...numbers, fromHistory: value === "history" })}
        >
          <Radio value="elasticity" label="Sales and an elasticity" />
          <Radio value="history" label="A history of prices and sales" />
        </RadioGroup>
      </Field>
      {fromHistory ? (
        <History
          source={history}
          fitted={fitted}
          period={outline.period}
          onChange={(source) => onChange({ ...numbers, history: source })}
        />
      ) : (
        <>
          {known("sales")}
          {known("elasticity")}
        </>
      )}
      {implies(
        a &&
          b &&
          `Demand is ${rough(a)} − ${rough(b)} × price, so nothing would sell at ${formatted("price", a / b)}.`,
      )}

      <h2 className={styles.heading}>Spoilage</h2>
      <InputField input="l" voice={voice} {...box("l")} />
      {known("cycle")}
      {known("spoiled")}
      {implies(
        l &&
          kappa &&
          `Without preservation, ${formatted("share", lossByAge({ l, kappa }, l))} of stock that is kept until expiry spoils (a spoilage scale of ${rough(kappa)}). If that looks wrong, check the period and the shelf life.`,
      )}

      <h2 className={styles.heading}>A preservation quote</h2>
      {known("quote")}
      {known("reduction")}
      {implies(
        y0 &&
          `Spending ${formatted("money", 1 / y0)} a ${outline.period} would halve the spoilage rate (an effectiveness of ${rough(y0)}).`,
      )}

      <h2 className={styles.heading}>Costs and capacity</h2>
      {COSTS.map((key) => (
        <InputField key={key} input={key} voice={voice} {...box(key)} />
      ))}

      <h2 className={styles.heading}>Recommendation</h2>
      {scenario && today ? (
        <Advice scenario={scenario} today={today} outline={outline} />
      ) : (
        <p className={styles.text}>
          {missing.length > 0
            ? `Still needed: ${listOf(missing, "and").toLowerCase()}.`
            : "Correct the marked numbers first."}
        </p>
      )}
    </Step>
  );
}
