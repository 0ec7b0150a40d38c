import { Field, Input, Select } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { cellOf } from "../../tables/cells/cell";
import { requireNumber } from "../../tables/cells/numbers";
import { attempt, ToolkitError } from "../../model/errors";
import { plannersName } from "../../estimate/inputs";
import { definitionOf, isInput, titleOf, type ValueKey } from "../../model/figures";
import { ACCOUNTINGS, INPUT } from "../../model/inputs";
import type { Voice } from "../../report/kit/wording";
import { typedMark } from "../state/draft";
import { useStyles } from "./styles";

interface TextProps {
  label: string;
  value?: string;
  onChange: (value: string) => void;
  unit?: string;
  help?: string;
  error?: string;
  placeholder?: string;
  maxLength?: number;
}

export function TextField({
  label,
  value = "",
  onChange,
  unit,
  help,
  error,
  placeholder,
  maxLength,
}: TextProps): ReactNode {
  const styles = useStyles();
  return (
    <Field label={label} hint={help} validationMessage={error}>
      <Input
        className={styles.narrow}
        value={value}
        placeholder={placeholder}
        maxLength={maxLength ?? 100}
        autoComplete="off"
        contentAfter={
          unit ? (
            <span className={styles.quiet} style={{ whiteSpace: "nowrap" }}>
              {unit}
            </span>
          ) : undefined
        }
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  choices: readonly (readonly [T, string])[];
  onChange: (value: T) => void;
  disabled?: boolean;
  help?: string;
  error?: string;
}

export function ChoiceField<T extends string | number>({
  label,
  value,
  choices,
  onChange,
  help,
  error,
  disabled,
}: ChoiceProps<T>): ReactNode {
  const styles = useStyles();
  const listed = choices.some(([choice]) => choice === value)
    ? choices
    : [...choices, [value, String(value)] as const];
  return (
    <Field label={label} hint={help} validationMessage={error}>
      <Select
        className={styles.narrow}
        value={String(value)}
        aria-disabled={disabled}
        onChange={({ target }) => onChange(listed[target.selectedIndex][0])}
      >
        {listed.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}

interface InputProps extends Pick<TextProps, "value" | "onChange" | "error"> {
  input: ValueKey;
  voice: Voice;
  /** In a planner's words, without the model's symbol. */
  plain?: boolean;
}

const WASTE_CAUSES = [
  ["", "I don't know"],
  ["100%", "Reached its date unsold"],
  ["0%", "Gone bad before its date"],
  ["50%", "About half of each"],
] as const;

/** The box for one of the model's inputs or today's figures, with its name, unit and help. */
export function InputField({ input, voice, plain, ...box }: InputProps): ReactNode {
  const { unit, help } = definitionOf(input);
  const ifAbsent = isInput(input) ? INPUT[input].ifAbsent : undefined;
  if (input === "accounting") {
    return (
      <ChoiceField
        {...box}
        label={titleOf(input)}
        help={help}
        value={box.value ?? "cash"}
        choices={ACCOUNTINGS.map((choice) => [choice, choice])}
      />
    );
  }
  if (input === "unsold_today") {
    return (
      <ChoiceField
        {...box}
        label="What you throw away has mostly…"
        help="Ordering less mends the first, and preservation the second."
        value={box.value ?? ""}
        choices={WASTE_CAUSES}
      />
    );
  }
  return (
    <TextField
      {...box}
      label={plain ? plannersName(input) : titleOf(input)}
      unit={unit === "text" ? undefined : voice.unit(unit)}
      help={help}
      placeholder={ifAbsent && (input === "t1" ? "none" : ifAbsent)}
    />
  );
}

interface NumberProps {
  label: string;
  value: number;
  /** Gets NaN while the text is not an allowed number. */
  onChange: (value: number) => void;
  /** Shown and typed as a percentage. */
  percent?: boolean;
  limits?: readonly [number, number];
  whole?: boolean;
}

export function NumberField({
  label,
  value,
  onChange,
  percent,
  limits = [-Infinity, Infinity],
  whole,
}: NumberProps): ReactNode {
  const scale = percent ? 100 : 1;
  const [text, setText] = useState(
    Number.isNaN(value) ? "" : String(Number((value * scale).toPrecision(10))),
  );
  const [low, high] = limits;
  const change = (typed: string): void => {
    const number = attempt(
      () =>
        requireNumber(cellOf(percent ? typed.replace(/%\s*$/, "") : typed), label, typedMark(typed)) / scale,
    );
    setText(typed);
    onChange(
      number instanceof ToolkitError || number < low || number > high || (whole && !Number.isInteger(number))
        ? NaN
        : number,
    );
  };
  const range = Number.isFinite(high) ? ` from ${low * scale} to ${high * scale}` : "";
  const error = Number.isNaN(value) ? `Type a ${whole ? "whole " : ""}number${range}.` : undefined;
  return (
    <TextField label={label} value={text} onChange={change} unit={percent ? "%" : undefined} error={error} />
  );
}
