import { Button } from "@fluentui/react-components";
import { useMemo, type ReactNode } from "react";
import { finish } from "../../../tasks/task";
import { guessHistoryColumns, type HistoryColumns } from "../../../tables/columns";
import { readHistory, type History as FittedHistory } from "../../../results/fit-tables";
import type { Selection } from "../../../hosts/workbook";
import { attempt, InputError, ToolkitError } from "../../../model/errors";
import { COLOUR } from "../../../report/theme";
import { ChoiceField } from "../../components/Fields";
import { Figure } from "../../components/Figure";
import { Message } from "../../components/Message";
import type { Plot } from "../../components/plot";
import { useStyles } from "../../components/styles";
import { useServices } from "../../state/services";

export type HistorySource = Selection & HistoryColumns;
export type Fitted = FittedHistory | ToolkitError;

const MOST_DOTS = 1000;

export function fitHistory({ cells, price, quantity }: HistorySource): Fitted {
  if (price === quantity) return new InputError("Choose different columns for the price and the units sold.");
  const column = (index: number): unknown[][] => cells.map((row) => [row[index]]);
  return attempt(() => finish(readHistory(column(price), column(quantity))));
}

function plotOfFit({ pairs, fit }: FittedHistory): Plot {
  const shown = pairs.filter((_, index) => index % Math.ceil(pairs.length / MOST_DOTS) === 0);
  const ends = [fit.lowestPrice, fit.highestPrice];
  return {
    kind: "lines",
    title: "Sales against price",
    xTitle: "Price",
    yTitle: "Units sold",
    series: [
      {
        name: "Fitted demand",
        colour: COLOUR.vendor,
        x: ends,
        y: ends.map((price) => fit.a - fit.b * price),
      },
      {
        name: "History",
        colour: COLOUR.buyer,
        dots: true,
        x: shown.map(([price]) => price),
        y: shown.map(([, quantity]) => quantity),
      },
    ],
  };
}

interface Props {
  source: HistorySource | undefined;
  fitted: Fitted | undefined;
  period: string;
  onChange: (source: HistorySource) => void;
}

export function History({ source, fitted, period, onChange }: Props): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const good = fitted instanceof ToolkitError ? undefined : fitted;
  const plot = useMemo(() => good && plotOfFit(good), [good]);
  const read = (): void =>
    work.run("Reading the selection", async (control) => {
      const selection = await workbook.readSelection(control);
      onChange({ ...selection, ...guessHistoryColumns(selection.cells) });
    });
  const choices = source?.choices.map(({ index, label }) => [index, label] as const) ?? [];

  return (
    <>
      <p className={styles.quiet}>On a sheet, select the columns of prices and of units sold per {period}.</p>
      <Button onClick={read}>Use the selected cells</Button>
      {source && (
        <div className={styles.pair}>
          <ChoiceField
            label="Price column"
            value={source.price}
            choices={choices}
            onChange={(price) => onChange({ ...source, price })}
          />
          <ChoiceField
            label="Sales column"
            value={source.quantity}
            choices={choices}
            onChange={(quantity) => onChange({ ...source, quantity })}
          />
        </div>
      )}
      {fitted instanceof ToolkitError && (
        <Message intent="error" announce>
          {fitted.message}
        </Message>
      )}
      {plot && <Figure plot={plot} />}
      {good && (
        <p className={styles.quiet}>
          {good.fit.count} rows from {source?.address}. Price explains {Math.round(100 * good.fit.rSquared)}%
          of the variation in sales.
        </p>
      )}
      {good?.fit.warnings.map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
    </>
  );
}
