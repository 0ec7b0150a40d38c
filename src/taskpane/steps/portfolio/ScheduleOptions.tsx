import { Button, Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Selection } from "../../../hosts/workbook";
import type { ValueKey } from "../../../model/figures";
import { MOST_SCHEDULED } from "../../../plan/limits";
import { count } from "../../../tables/cells/phrases";
import { Quotes } from "../../../tables/quotes";
import { useStyles } from "../../components/styles";
import { useServices } from "../../state/services";

// prettier-ignore
const STORE_RULES: ValueKey[] = ["days", "lead", "pack", "q_min", "cv", "fresh", "fill_min", "fill_today", "p_step", "p_ending"];

const SHARED_HINT = " For a cold room that serves many items, put Yes in a column headed Shared.";

/** The boxes for a list of so many items, less those that stand higher up. One item shares no truck. */
export function storeRulesFor(items: number, asked: readonly ValueKey[]): ValueKey[] {
  return items > 1 && !asked.includes("k_truck") ? ["k_truck", ...STORE_RULES] : STORE_RULES;
}

export interface Scheduled {
  /** Undefined until the user has said. */
  scheduled?: boolean;
  /** Whether the plan is tried on the last weeks of sales. */
  replayed?: boolean;
  quotes?: Selection;
}

interface Props extends Scheduled {
  items: number;
  onChange: (change: Scheduled) => void;
  /** The boxes for the store's inputs that all items share. */
  children: ReactNode;
}

export function ScheduleOptions({
  items,
  scheduled,
  replayed,
  quotes,
  onChange,
  children,
}: Props): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const read = (): void =>
    work.run("Reading the quotes", async (control) => {
      const selection = await workbook.readSelection(control);
      // Refuses cells that are no table of quotes.
      new Quotes(selection.cells, selection);
      onChange({ quotes: selection });
    });
  if (items > MOST_SCHEDULED.values)
    return (
      <p className={styles.text}>
        At most {count(MOST_SCHEDULED.values, "item")} can be scheduled at once. Split the table.
      </p>
    );
  return (
    <>
      <Checkbox
        label="Work out each item's delivery days and order levels"
        checked={scheduled}
        onChange={(_, { checked }) => onChange({ scheduled: checked === true })}
      />
      <p className={styles.quiet}>It takes about a second for every ten items.</p>
      {scheduled && (
        <>
          {replayed !== undefined && (
            <Checkbox
              label="Try the plan on the last weeks of sales, which takes as long again"
              checked={replayed}
              onChange={(_, { checked }) => onChange({ replayed: checked === true })}
            />
          )}
          <p className={styles.text}>
            {quotes
              ? `The quotes in ${quotes.address} are chosen among.`
              : `To choose among quotes for preservation, select their table.${items > 1 ? SHARED_HINT : ""}`}
          </p>
          <div className={styles.row}>
            <Button onClick={read}>Use the selected quotes</Button>
            {quotes && <Button onClick={() => onChange({ quotes: undefined })}>Remove the quotes</Button>}
          </div>
          <p className={styles.quiet}>These apply wherever an item has no value of its own.</p>
          {children}
        </>
      )}
    </>
  );
}
