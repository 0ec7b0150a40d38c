import { Checkbox } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { attempt, ToolkitError } from "../../../model/errors";
import { FIGURE, figureProblem, type FigureKey, type Figures } from "../../../model/figures";
import type { Scenario } from "../../../model/inputs";
import { inWords } from "../../../model/message";
import {
  OUTLINED_FIGURES,
  storeOutline,
  type Outline,
  type StoreOutline,
} from "../../../report/scenario/outline";
import { Voice } from "../../../report/kit/wording";
import { createStore, type Quote, type StoreInputs } from "../../../store/trial/inputs";
import { cellOf } from "../../../tables/cells/cell";
import { requireNumber } from "../../../tables/cells/numbers";
import { InputField, NumberField, TextField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { typedMark } from "../../state/draft";
import { Cards } from "./Cards";
import type { OptionsProps } from "./options";

const MOST_QUOTES = 8;
const NO_EFFECT = { perPeriod: 0, perUnit: 0, removes: 0, days: 0 };

/** Why the store's inputs cannot be scheduled as they stand. */
export function storeProblem({ store, period }: Outline, scenario: Scenario): string | undefined {
  if (!store) return undefined;
  const wrong = OUTLINED_FIGURES.find((key) => Number.isNaN(store.figures[key]));
  if (wrong) return `Correct the store's ${FIGURE[wrong].name.toLowerCase()}.`;
  const names = store.quotes.map(({ name }) => name.trim());
  if (names.some((name, index) => !name || names.indexOf(name) < index))
    return "Give each quote a name of its own.";
  const unread = store.quotes.find((quote) => Object.values(quote).some(Number.isNaN));
  if (unread) return `Correct the quote "${unread.name}".`;
  const made = attempt(() => createStore(scenario, { ...store.figures, period } as StoreInputs));
  return made instanceof ToolkitError ? made.message : undefined;
}

interface FigureProps {
  figure: FigureKey;
  value: number | string | undefined;
  voice: Voice;
  /** Gets NaN while the text is not an allowed number. */
  onChange: (value: number | string | undefined) => void;
}

function FigureField({ figure, value, voice, onChange }: FigureProps): ReactNode {
  const { name, unit } = FIGURE[figure];
  const shown = (number: number): string =>
    unit === "share" ? `${Number((100 * number).toPrecision(6))}%` : String(Number(number.toPrecision(6)));
  const [text, setText] = useState(
    typeof value !== "number" ? (value ?? "") : Number.isNaN(value) ? "?" : shown(value),
  );
  const [error, setError] = useState<string>();
  const change = (typed: string): void => {
    const isText = unit === "text" || typed.trim() === "";
    const read = isText
      ? typed.trim() || undefined
      : attempt(() => requireNumber(cellOf(typed), name, typedMark(typed)));
    const problem =
      read instanceof ToolkitError
        ? read.message
        : typeof read === "number"
          ? figureProblem(figure, read)
          : undefined;
    setText(typed);
    setError(problem && inWords(problem));
    onChange(problem || read instanceof ToolkitError ? NaN : read);
  };
  return <InputField plain input={figure} voice={voice} value={text} error={error} onChange={change} />;
}

function quoteFields(quote: Quote, change: (part: Partial<Quote>) => void, period: string): ReactNode {
  const box = (label: string, key: Exclude<keyof Quote, "name">, most: number): ReactNode => (
    <NumberField
      label={label}
      percent={key === "removes"}
      value={quote[key]}
      limits={[0, most]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  return (
    <>
      <TextField label="Quote name" value={quote.name} onChange={(name) => change({ name })} maxLength={60} />
      {box(`Cost per ${period}`, "perPeriod", Infinity)}
      {box("Cost per unit", "perUnit", Infinity)}
      {box("Spoilage that it removes", "removes", 1)}
      {box("Days of life added", "days", 365)}
    </>
  );
}

export function StoreOptions({
  outline,
  known = {},
  onChange,
}: OptionsProps & { known?: Figures }): ReactNode {
  const styles = useStyles();
  const { store } = outline;
  const [last, setLast] = useState(() => store ?? storeOutline(known));
  const set = (changed: StoreOutline): void => {
    setLast(changed);
    onChange({ ...outline, store: changed });
  };
  const voice = new Voice(outline);
  return (
    <>
      <Checkbox
        label="Add a Schedule sheet: delivery days, order levels and a shelf price"
        checked={Boolean(store)}
        onChange={(_, { checked }) => onChange({ ...outline, store: checked ? last : undefined })}
      />
      {store && (
        <>
          <p className={styles.quiet}>You can leave any of these empty. Figures are per {voice.period}.</p>
          {OUTLINED_FIGURES.filter((key) => key !== "stock_ledger").map((key) => (
            <FigureField
              key={key}
              figure={key}
              voice={voice}
              value={store.figures[key]}
              onChange={(value) => set({ ...store, figures: { ...store.figures, [key]: value } })}
            />
          ))}
          <h3 className={styles.heading}>Quotes for preservation</h3>
          <Cards
            noun="quote"
            entries={store.quotes}
            fresh={
              store.quotes.length < MOST_QUOTES && { name: `Quote ${store.quotes.length + 1}`, ...NO_EFFECT }
            }
            onChange={(quotes) => set({ ...store, quotes })}
          >
            {(quote, change) => quoteFields(quote, change, voice.period)}
          </Cards>
        </>
      )}
    </>
  );
}
