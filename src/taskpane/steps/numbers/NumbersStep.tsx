import { Field, mergeClasses, Radio, RadioGroup } from "@fluentui/react-components";
import { useMemo, type ReactNode } from "react";
import { plannersName } from "../../../estimate/inputs";
import { listOf, show } from "../../../model/errors";
import type { ValueKey } from "../../../model/figures";
import { USUAL_PERIODS } from "../../../model/periods";
import { lossByAge } from "../../../model/stock";
import { formatted } from "../../../report/kit/formats";
import { outlineOfItem, type Outline } from "../../../report/scenario/outline";
import { Voice } from "../../../report/kit/wording";
import { remarksOf } from "../../../findings";
import { fitRemarks } from "../../../plan/history";
import { estimateTyped, fitAtLife, pairsOf, typedList, type Typed } from "../../../plan/typed";
import { quotesTable, readQuotes } from "../../../tables/quotes";
import { InputField } from "../../components/Fields";
import { Fold } from "../../components/Fold";
import { NameFields } from "../../components/NameFields";
import { Step } from "../../components/Step";
import { useStyles } from "../../components/styles";
import { textsOf, type Draft } from "../../state/draft";
import type { Sales } from "../../state/own-data";
import { useTask } from "../../state/useTask";
import { FitPlot } from "../own-data/FitPlot";
import { HistoryButtons, HistoryQuestion, HistoryRows, HistoryTotals } from "../own-data/History";
import { ReadingTable } from "../own-data/ReadingTable";
import { Remarks } from "../own-data/Remarks";
import { Advice } from "./Advice";

export interface Numbers {
  outline: Outline;
  typed: Typed;
  fromHistory: boolean;
  sales?: Sales;
  /** Which of the history's items this is. */
  item: number;
}

const VENDOR_COSTS = ["c", "P", "k_v", "h_v", "delta"] as const;

interface Props {
  numbers: Numbers;
  onChange: (change: Partial<Numbers>) => void;
  onNext: (draft: Draft) => void;
}

const rough = (value: number): string => show(Number(value.toPrecision(4)));

export function NumbersStep({ numbers, onChange, onNext }: Props): ReactNode {
  const styles = useStyles();
  const { typed, fromHistory, sales, item } = numbers;
  const { name, period, currency } = numbers.outline;
  const history = fromHistory ? sales?.history : undefined;
  const life = typed.l;
  const { value: atLife, busy } = useTask(
    useMemo(() => history && (() => fitAtLife(history, item, life, period)), [history, item, life, period]),
  );
  const fit = (busy ? undefined : atLife) ?? history?.items[item].fit;
  const answers = fromHistory ? { ...typed, sales_today: "", elasticity: "" } : typed;
  const { values, findings, errors, missing, scenario } = estimateTyped(answers, period, fit);
  const remarks = [
    ...remarksOf(history?.findings ?? []),
    ...fitRemarks(fit ? [fit] : []),
    ...remarksOf(findings),
  ];
  const replaying: Outline["replaying"] =
    history &&
    (({ figures, quotes }) => {
      // What the history gave must come again from its earlier days alone.
      const added = Object.entries(figures).filter(([key, value]) => value !== values[key as ValueKey]);
      const list = typedList([...pairsOf({ ...answers, period }), ...added], history, item);
      return { list, history, quotes: quotes.length > 0 ? readQuotes(quotesTable(quotes)) : undefined };
    });
  const outline = {
    ...outlineOfItem(name, { ...values, period, currency }, remarks),
    answers: history?.answers,
    replaying,
    sales: history && { history, item },
  };
  const voice = new Voice(outline);
  const { b, l, kappa, y0, elasticity } = values;
  const needed = missing.map((key) =>
    fromHistory && key === "sales_today" ? "a sales history" : plannersName(key).toLowerCase(),
  );

  const box = (key: ValueKey): ReactNode => (
    <InputField
      key={key}
      plain
      input={key}
      voice={voice}
      value={typed[key]}
      error={errors[key]}
      onChange={(text) => onChange({ typed: { ...typed, [key]: text } })}
    />
  );
  const implies = (text: string | 0 | undefined): ReactNode =>
    text ? <p className={mergeClasses(styles.text, styles.box)}>{text}</p> : null;
  const salesProps = {
    sales,
    onChange: (changed: Sales | undefined) => onChange({ sales: changed, item: 0 }),
  };

  return (
    <Step
      title="Start from my numbers"
      next={{
        label: "Next",
        disabled: !scenario || busy,
        onClick: () => onNext({ texts: textsOf(values), outline, figures: values }),
      }}
    >
      <NameFields
        outline={numbers.outline}
        periods={USUAL_PERIODS}
        onChange={(changed) => onChange({ outline: changed })}
      />
      <h2 className={styles.heading}>Demand</h2>
      <Field label="Work out demand from">
        <RadioGroup
          value={fromHistory ? "history" : "elasticity"}
          onChange={(_, { value }) => onChange({ fromHistory: value === "history" })}
        >
          <Radio value="elasticity" label="Today's sales, and my own estimate of how price affects them" />
          <Radio value="history" label="A history of prices and sales" />
        </RadioGroup>
      </Field>
      {fromHistory && (
        <>
          <p className={styles.quiet}>
            On a sheet, select the history with its headings. You can then leave today&apos;s price empty.
          </p>
          <HistoryButtons {...salesProps} />
          <HistoryQuestion {...salesProps} />
          {sales && (
            <ReadingTable>
              <HistoryTotals sales={sales} />
              <HistoryRows {...salesProps} />
            </ReadingTable>
          )}
          {history && (
            <FitPlot history={history} index={item} onChange={(index) => onChange({ item: index })} />
          )}
        </>
      )}
      {box("p_today")}
      {!fromHistory && (["sales_today", "elasticity"] as const).map(box)}
      {elasticity !== undefined && box("p_change")}
      {implies(
        elasticity &&
          b &&
          `Near today's price, every 0.10 more loses ${rough(b / 10)} units of sales a ${period}.`,
      )}

      <h2 className={styles.heading}>Spoilage</h2>
      {(["l", "T_today", "waste_today"] as const).map(box)}
      {!fit?.ledger && box("unsold_today")}
      {implies(
        l &&
          kappa &&
          values.waste_today &&
          `Without preservation, ${formatted("share", lossByAge({ l, kappa }, l))} of stock that is kept until expiry spoils. If that looks wrong, check the period and the shelf life.`,
      )}

      <h2 className={styles.heading}>A preservation quote</h2>
      {(["quote_cost", "quote_removes"] as const).map(box)}
      {implies(y0 && `Spending ${formatted("money", 1 / y0)} a ${period} would halve the spoilage rate.`)}

      <h2 className={styles.heading}>Costs</h2>
      {(["w", "k_b", "h_b", "K_d"] as const).map(box)}
      <Fold title="The vendor's costs, if you know them" open={VENDOR_COSTS.some((key) => typed[key])}>
        {VENDOR_COSTS.map(box)}
      </Fold>

      <h2 className={styles.heading}>Recommendation</h2>
      {scenario ? (
        <>
          <p className={styles.quiet}>
            A first look, as if every day sold the same. A schedule, on the report&apos;s step, gives the
            plan.
          </p>
          <Advice scenario={scenario} figures={{ ...values, currency }} />
          <Remarks remarks={remarks} />
        </>
      ) : (
        <p className={styles.text}>
          {needed.length > 0 ? `Still needed: ${listOf(needed, "and")}.` : (Object.values(errors)[0] ?? "")}
        </p>
      )}
    </Step>
  );
}
