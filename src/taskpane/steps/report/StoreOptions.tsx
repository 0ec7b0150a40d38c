import { Button, Checkbox } from "@fluentui/react-components";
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
import { replaced, without, type OptionsProps } from "./options";

const MOST_QUOTES = 8;
const COST = [0, Infinity] as const;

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

function QuoteFields({
  quotes,
  period,
  onChange,
}: {
  quotes: Quote[];
  period: string;
  onChange: (quotes: Quote[]) => void;
}): ReactNode {
  const styles = useStyles();
  const blank = { name: `Quote ${quotes.length + 1}`, perPeriod: 0, perUnit: 0, removes: 0, days: 0 };
  return (
    <>
      {quotes.map((quote, index) => {
        const set = (key: keyof Quote) => (value: number | string) =>
          onChange(replaced(quotes, index, { [key]: value }));
        // The boxes keep their own text, so they start afresh when a quote is removed.
        return (
          <div
            key={`${index} of ${quotes.length}`}
            role="group"
            aria-label={`Quote ${index + 1}`}
            className={styles.stack}
          >
            <TextField label="Quote name" value={quote.name} onChange={set("name")} maxLength={60} />
            <NumberField
              label={`Cost per ${period}`}
              value={quote.perPeriod}
              limits={COST}
              onChange={set("perPeriod")}
            />
            <NumberField
              label="Cost per unit"
              value={quote.perUnit}
              limits={COST}
              onChange={set("perUnit")}
            />
            <NumberField
              label="Spoilage that it removes"
              percent
              value={quote.removes}
              limits={[0, 1]}
              onChange={set("removes")}
            />
            <NumberField
              label="Days of life added"
              value={quote.days}
              limits={[0, 365]}
              onChange={set("days")}
            />
            <div className={styles.row}>
              <Button onClick={() => onChange(without(quotes, index))}>Remove this quote</Button>
            </div>
          </div>
        );
      })}
      <div className={styles.row}>
        <Button disabled={quotes.length >= MOST_QUOTES} onClick={() => onChange([...quotes, blank])}>
          Add a quote
        </Button>
      </div>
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
          {OUTLINED_FIGURES.map((key) => (
            <FigureField
              key={key}
              figure={key}
              voice={voice}
              value={store.figures[key]}
              onChange={(value) => set({ ...store, figures: { ...store.figures, [key]: value } })}
            />
          ))}
          <h3 className={styles.heading}>Quotes for preservation</h3>
          <QuoteFields
            quotes={store.quotes}
            period={voice.period}
            onChange={(quotes) => set({ ...store, quotes })}
          />
        </>
      )}
    </>
  );
}
