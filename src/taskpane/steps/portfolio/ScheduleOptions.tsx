import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { count } from "../../../findings/phrases";
import type { ValueKey } from "../../../model/figures";
import { MOST_SCHEDULED } from "../../../plan/limits";
import { useStyles } from "../../components/styles";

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
}

interface Props extends Scheduled {
  items: number;
  onChange: (change: Scheduled) => void;
  /** The boxes for the store's inputs that all items share. */
  children: ReactNode;
}

export function ScheduleOptions({ items, scheduled, replayed, onChange, children }: Props): ReactNode {
  const styles = useStyles();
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
      <p className={styles.quiet}>It takes one to two seconds for every ten items.</p>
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
            To choose among quotes for preservation, give their table above.{items > 1 && SHARED_HINT}
          </p>
          <p className={styles.quiet}>These apply wherever an item has no value of its own.</p>
          {children}
        </>
      )}
    </>
  );
}
