// The parts of a step that take a sales history.
import { Button, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Selection } from "../../../hosts/workbook";
import type { HistoryOptions } from "../../../tables/history/columns";
import { UnknownOrder } from "../../../tables/cells/dates";
import { count } from "../../../tables/cells/phrases";
import { UnknownTypes } from "../../../tables/history/marks";
import { MOVEMENT_NAMES, MOVEMENTS } from "../../../tables/history/words";
import { leftOutOf, measuredIn } from "../../../plan/history";
import { columnReadings } from "../../../plan/readings";
import { ChoiceField } from "../../components/Fields";
import { Message } from "../../components/Message";
import { useStyles } from "../../components/styles";
import { fitSales, withChoice, withMeaning, type Sales } from "../../state/own-data";
import { useServices } from "../../state/services";
import { FindingRows, ReadingRows } from "./ReadingTable";
import { HISTORY_MENU } from "./roles";

interface Props {
  sales: Sales | undefined;
  onChange: (sales: Sales | undefined) => void;
}

const MEANINGS = MOVEMENTS.map((movement) => [movement, MOVEMENT_NAMES[movement]] as const);
const HOURS = Array.from({ length: 24 }, (_, hour) => hour + 1);
const ORDERS = [
  ["", "Choose…"],
  ["dmy", "Day first: 31/03/2026"],
  ["mdy", "Month first: 03/31/2026"],
] as const;

/** Fits a selection, the present one if none is given, with progress and a way to cancel. */
function useFit(onChange: Props["onChange"]): (options: HistoryOptions, selection?: Selection) => void {
  const { workbook, work } = useServices();
  return (options, selection) =>
    work.run("Reading the sales", async (control) =>
      onChange(await fitSales(selection ?? (await workbook.readSelection(control)), options, control)),
    );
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
  const { selection, options, columns, history, problem } = sales;
  const change = (more: HistoryOptions): void => fit({ ...options, ...more }, selection);
  const types = history?.types ?? (problem instanceof UnknownTypes ? problem.types : []);
  const fits = history?.items.map((item) => item.fit) ?? [];
  const hours = history?.hours && Number(history.hours.toFixed(1));
  const findings: [string, ReactNode][] = [
    ...(history?.layout ?? []).map((text): [string, string] => ["Layout", text]),
    ...leftOutOf(fits),
    ...measuredIn(fits),
  ];
  if (hours)
    findings.push([
      "Opening hours",
      <Hours hours={hours} onChange={(chosen) => change({ hours: chosen })} />,
    ]);
  return (
    <>
      <ReadingRows
        title={`History, ${selection.address}`}
        readings={columnReadings((history?.columns ?? columns).reader)}
        menu={HISTORY_MENU}
        onChoose={(choice) => change({ choices: withChoice(options.choices ?? [], choice) })}
      />
      {types.length > 0 && (
        <ReadingRows
          title="Types of row"
          none="Choose…"
          readings={types.map(({ text, movement, rows }, place) => ({
            id: String(place),
            heading: `${text} (${count(rows, "row")})`,
            key: movement,
            first: "",
            comment: "",
          }))}
          menu={[{ roles: MEANINGS }]}
          onChoose={({ heading, key }) =>
            change({ meanings: withMeaning(options.meanings ?? [], types[Number(heading)].text, key) })
          }
        />
      )}
      <FindingRows title="Found in the history" findings={findings} />
    </>
  );
}

function Hours({ hours, onChange }: { hours: number; onChange: (hours: number) => void }): ReactNode {
  return (
    <Select
      size="small"
      appearance="filled-darker"
      className={useStyles().narrow}
      aria-label="Opening hours"
      value={hours}
      onChange={(_, { value }) => onChange(Number(value))}
    >
      {[...new Set([...HOURS, hours])].map((one) => (
        <option key={one} value={one}>
          {one} a day
        </option>
      ))}
    </Select>
  );
}

/** What keeps the history from being fitted, and the order of day and month where the dates do not tell. */
export function HistoryQuestion({ sales, onChange }: Props): ReactNode {
  const fit = useFit(onChange);
  if (!sales) return null;
  const { selection, options, problem } = sales;
  const asksOrder = problem instanceof UnknownOrder;
  return (
    <>
      {problem && !asksOrder && (
        <Message intent="warning" announce>
          {problem instanceof UnknownTypes
            ? "Some types of row are not known. Say below which are sales, waste or deliveries."
            : problem.message}
        </Message>
      )}
      {(asksOrder || options.order) && (
        <ChoiceField
          label="In the history's dates, which comes first?"
          value={options.order ?? ""}
          choices={ORDERS}
          onChange={(order) => fit({ ...options, order: order || undefined }, selection)}
        />
      )}
    </>
  );
}
