// The parts of a step that take a sales history.
import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Selection } from "../../../hosts/workbook";
import type { HistoryOptions } from "../../../tables/history/columns";
import { HISTORY_WORDS } from "../../../tables/history/vocabulary";
import { columnReadings } from "../../../plan/readings";
import { ChoiceField } from "../../components/Fields";
import { Message } from "../../components/Message";
import { useStyles } from "../../components/styles";
import { fitSales, withChoice, type Sales } from "../../state/own-data";
import { useServices } from "../../state/services";
import { ReadingRows } from "./ReadingTable";

interface Props {
  sales: Sales | undefined;
  onChange: (sales: Sales | undefined) => void;
}

const ROLES = HISTORY_WORDS.columns.map(({ key, name }) => [key, name] as const);
const ORDERS = [
  ["", "Choose…"],
  ["dmy", "Day first: 31/03/2026"],
  ["mdy", "Month first: 03/31/2026"],
] as const;

/** Fits a selection, the present one if none is given, with progress and a way to cancel. */
function useFit(onChange: Props["onChange"]): (options: HistoryOptions, selection?: Selection) => void {
  const { workbook, work } = useServices();
  return (options, selection) =>
    work.run("Fitting the history", async ({ signal, onProgress }) => {
      const start = selection ? 0 : 0.5;
      const cells =
        selection ??
        (await workbook.readSelection({ signal, onProgress: (share) => onProgress?.(start * share) }));
      onChange(
        await fitSales(cells, options, {
          signal,
          onProgress: (share) => onProgress?.(start + (1 - start) * share),
        }),
      );
    });
}

export function HistoryButtons({ sales, onChange }: Props): ReactNode {
  const styles = useStyles();
  const fit = useFit(onChange);
  return (
    <div className={styles.row}>
      <Button onClick={() => fit({})}>Use the selection as history</Button>
      {sales && (
        <Button appearance="subtle" onClick={() => onChange(undefined)}>
          Remove
        </Button>
      )}
    </div>
  );
}

export function HistoryRows({ sales, onChange }: Props): ReactNode {
  const fit = useFit(onChange);
  if (!sales) return null;
  const { selection, options, columns } = sales;
  return (
    <ReadingRows
      title={`History, ${selection.address}`}
      readings={columnReadings(columns.reader)}
      roles={ROLES}
      onChoose={(choice) =>
        fit({ ...options, choices: withChoice(options.choices ?? [], choice) }, selection)
      }
    />
  );
}

/** What keeps the history from being fitted, and the order of day and month where the dates do not tell. */
export function HistoryQuestion({ sales, onChange }: Props): ReactNode {
  const fit = useFit(onChange);
  if (!sales) return null;
  const { selection, options, columns, problem } = sales;
  const asksOrder = problem?.kind === "ambiguous" && columns.problems.length === 0;
  return (
    <>
      {problem && !asksOrder && (
        <Message intent="warning" announce>
          {problem.message}
        </Message>
      )}
      {(asksOrder || options.order) && (
        <ChoiceField
          label="The history's dates do not tell which comes first"
          value={options.order ?? ""}
          choices={ORDERS}
          onChange={(order) => fit({ ...options, order: order || undefined }, selection)}
        />
      )}
    </>
  );
}
