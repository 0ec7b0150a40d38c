import { Button } from "@fluentui/react-components";
import { useEffect, type ReactNode } from "react";
import { listOf } from "../../../model/errors";
import { filledList, type FilledList } from "../../../plan/filled-list";
import { filledListReport } from "../../../report/filled-list";
import type { Report } from "../../../report/kit/description";
import { ROLES, type Role } from "../../../report/own-tables";
import { sampleReport, templateReport } from "../../../report/starters";
import type { Control } from "../../../tasks/task";
import { ChoiceField } from "../../components/Fields";
import { useStyles } from "../../components/styles";
import { added } from "../../state/actions";
import { useServices } from "../../state/services";
import { adopt, search, selectionIn, type Tables } from "../../state/tables";
import { readerOf } from "./assess";

const LABELS: Record<Role, string> = { list: "Item list", sales: "Sales history", quotes: "Quotes" };

export interface Choices extends Tables {
  /** Whether the workbook has been searched since the first step was left. */
  searched?: boolean;
}

/** Which tables the portfolio is made from: those found in the workbook, a selection, or the sample. */
export function TableChoices({
  tables,
  onChange,
}: {
  tables: Choices;
  onChange: (change: Choices) => void;
}): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const { list, found = [], searched } = tables;
  const history = tables.sales?.history;
  const waiting = !searched || Boolean(work.running);

  const searchNow = async (control: Control): Promise<void> => {
    const { change, problem } = await search(workbook, tables, true, control);
    onChange(change);
    if (problem) throw problem;
  };
  const look = (): void => work.run("Looking for your tables", searchNow);
  useEffect(() => {
    if (searched || work.running) return;
    onChange({ searched: true });
    look();
  });

  const choose = (role: Role, name: string): void =>
    work.run("Reading the table", async (control) => {
      const table = found.find((one) => one.name === name);
      onChange(await adopt(tables, role, table && (await workbook.readTable(table, control)), control));
    });
  const select = (role: Role): void =>
    work.run(role === "sales" ? "Reading the sales" : "Reading the selection", async (control) => {
      const selection = await workbook.readSelection(control);
      // Refuses cells that are no list, so that the last one stays.
      if (role === "list") readerOf({ selection, choices: [] });
      onChange(await adopt({ kept: tables.kept }, role, selection, control));
    });
  const start = (reportFor: (taken: string[]) => Report, advice: string): void =>
    work.run("Adding the sheets", async (control) => {
      const report = reportFor(await workbook.sheetNames());
      const refused = await workbook.addReport(report, control);
      // The sheets are there by now, so there is nothing left to cancel.
      await searchNow({});
      return `${added({ ...report, refused })} ${advice}`;
    });
  const fillList = (filled: FilledList): void =>
    start(
      (taken) => filledListReport(filled, taken),
      `Type ${listOf(filled.toType, "and")} in its yellow cells. Then choose Look again.`,
    );
  const button = (name: string, onClick: () => void, size?: "small"): ReactNode => (
    <Button size={size} disabledFocusable={waiting} onClick={onClick}>
      {name}
    </Button>
  );

  const menu = (role: Role): ReactNode => {
    const selection = selectionIn(tables, role);
    return (
      <ChoiceField
        key={role}
        label={LABELS[role]}
        disabled={waiting}
        value={selection?.table ?? selection?.address ?? ""}
        choices={[["", "None"], ...found.map(({ name }) => [name, name] as const)]}
        onChange={(name) => choose(role, name)}
      />
    );
  };
  return (
    <>
      {!list && searched && (
        <>
          <p className={styles.text}>
            A plan needs an item list: a row of headings, then a row for each item with its cost, shelf life
            and waste. {tables.found && !waiting && "None was found in this workbook."}
          </p>
          <div className={styles.row}>
            {history && button("Make a list from the history", () => fillList(filledList(history)))}
            {button("Use sample data", () => start(sampleReport, "The figures are made up."))}
            {button("Add an empty template", () =>
              start(
                templateReport,
                "Fill in the items, and the sales if you have them: they stand in for selling price and units sold. Then choose Look again.",
              ),
            )}
          </div>
        </>
      )}
      {ROLES.filter(
        (role) => selectionIn(tables, role) ?? (found.length > 0 && (list ?? role !== "quotes")),
      ).map(menu)}
      <p className={styles.quiet}>If your table was not found, select it on its sheet.</p>
      <div className={styles.row}>
        {button("Use the selected cells as the list", () => select("list"), "small")}
        {button("Use the selection as history", () => select("sales"), "small")}
        {list && button("Use the selected quotes", () => select("quotes"), "small")}
        {button("Look again", look, "small")}
      </div>
    </>
  );
}
