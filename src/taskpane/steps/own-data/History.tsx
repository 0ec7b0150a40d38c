// The parts of a step that take a sales history.
import { Button, Select } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { wordsOf } from "../../../findings";
import { count } from "../../../findings/phrases";
import { accountInWords, FATE_NAMES, totalsInWords } from "../../../findings/reading";
import type { Selection } from "../../../hosts/workbook";
import { leftOutOf, measuredIn } from "../../../plan/history";
import { historyReadings } from "../../../plan/readings";
import { withAnswers } from "../../../tables/choices";
import { meaningAnswer, OpenQuestions, roleAnswer, type Answer } from "../../../tables/history/answers";
import { MOVEMENTS } from "../../../tables/history/line-table";
import { ChoiceField } from "../../components/Fields";
import { Message } from "../../components/Message";
import { useStyles } from "../../components/styles";
import { fitSales, type Sales } from "../../state/own-data";
import { useServices } from "../../state/services";
import { FindingRows, ReadingRows } from "./ReadingTable";
import { HISTORY_MENU } from "./roles";

interface Props {
  sales: Sales | undefined;
  onChange: (sales: Sales | undefined) => void;
}

const MEANINGS = MOVEMENTS.map((movement) => [movement, FATE_NAMES[movement]] as const);
const HOURS = Array.from({ length: 24 }, (_, hour) => hour + 1);

/** Fits a selection, the present one if none is given, with progress and a way to cancel. */
function useFit(onChange: Props["onChange"]): (answers: readonly Answer[], selection?: Selection) => void {
  const { workbook, work } = useServices();
  return (answers, selection) =>
    work.run("Reading the sales", async (control) =>
      onChange(await fitSales(selection ?? (await workbook.readSelection(control)), answers, control)),
    );
}

export function HistoryButtons({ sales, onChange }: Props): ReactNode {
  const styles = useStyles();
  const fit = useFit(onChange);
  return (
    <div className={styles.row}>
      <Button onClick={() => fit([])}>Use the selection as history</Button>
      {sales && (
        <Button appearance="subtle" onClick={() => onChange(undefined)}>
          Remove
        </Button>
      )}
    </div>
  );
}

/** What was read, in figures to hold against the till's own report. It leads the table of readings. */
export function HistoryTotals({ sales }: Pick<Props, "sales">): ReactNode {
  const read = sales?.history?.reconciliation;
  if (!read) return null;
  const parts = read.accounts.length > 1 ? read.accounts : [];
  const findings = [
    ...totalsInWords(read),
    ...parts.map((account): [string, string] => [
      FATE_NAMES[account.reason],
      accountInWords(account, read.noun),
    ]),
  ];
  return <FindingRows title="Check against your till" findings={findings} />;
}

export function HistoryRows({ sales, onChange }: Props): ReactNode {
  const fit = useFit(onChange);
  if (!sales) return null;
  const { selection, answers, history, overview } = sales;
  const { columns, types } = overview;
  const answer = (one: Answer): void => fit(withAnswers(answers, [one]), selection);
  const fits = history?.items.map((item) => item.fit) ?? [];
  const hours = overview.hours && Number(overview.hours.toFixed(1));
  const findings: [string, ReactNode][] = [...leftOutOf(fits), ...measuredIn(fits)];
  if (hours)
    findings.push([
      "Opening hours",
      <Hours hours={hours} onChange={(chosen) => answer(["opening hours", String(chosen)])} />,
    ]);
  if (answers.length > 0)
    findings.push([
      "Your answers",
      <>
        {answers.map((one) => one.join(" = ")).join("; ")}{" "}
        <Button size="small" onClick={() => fit([], selection)}>
          Forget them
        </Button>
      </>,
    ]);
  return (
    <>
      <ReadingRows
        title={`History, ${selection.address}`}
        readings={historyReadings(columns)}
        menu={HISTORY_MENU}
        onChoose={({ heading, key }) => answer(roleAnswer(key, columns[Number(heading)], columns))}
      />
      {history && types.length > 0 && (
        <ReadingRows
          title="Types of row"
          readings={types.map(({ text, movement, rows }, place) => ({
            id: String(place),
            heading: `${text} (${count(rows, "row")})`,
            key: movement,
            first: "",
            comment: "",
          }))}
          menu={[{ roles: MEANINGS }]}
          onChoose={({ heading, key = "other" }) => answer(meaningAnswer(types[Number(heading)].text, key))}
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

/** All open questions together, each set to its likeliest answer. */
function Questions({
  open,
  onAnswer,
}: {
  open: OpenQuestions;
  onAnswer: (answers: Answer[]) => void;
}): ReactNode {
  const [picked, setPicked] = useState<Record<number, number>>({});
  const { questions } = open;
  return (
    <>
      <Message intent="warning" announce>
        The history leaves {count(questions.length, "question")} open. Check each guess, and correct it if it
        is wrong.
      </Message>
      {questions.map(({ about, answers }, place) => (
        <ChoiceField
          key={place}
          label={wordsOf(about)}
          value={picked[place] ?? 0}
          choices={answers.map((one, choice) => [choice, one.join(" = ")] as const)}
          onChange={(choice) => setPicked({ ...picked, [place]: choice })}
        />
      ))}
      <div className={useStyles().row}>
        <Button
          appearance="primary"
          onClick={() => onAnswer(questions.map(({ answers }, place) => answers[picked[place] ?? 0]))}
        >
          Use these answers
        </Button>
      </div>
    </>
  );
}

/** What keeps the history from being fitted. */
export function HistoryQuestion({ sales, onChange }: Props): ReactNode {
  const fit = useFit(onChange);
  if (!sales?.problem) return null;
  const { selection, answers, problem } = sales;
  return problem instanceof OpenQuestions ? (
    <Questions
      key={problem.message}
      open={problem}
      onAnswer={(later) => fit(withAnswers(answers, later), selection)}
    />
  ) : (
    <Message intent="warning" announce>
      {problem.message}
    </Message>
  );
}
