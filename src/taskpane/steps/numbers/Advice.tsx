import type { ReactNode } from "react";
import { attempt, ToolkitError } from "../../../model/errors";
import type { Scenario } from "../../../model/inputs";
import { evaluate, type Policy } from "../../../model/profit";
import { formatted } from "../../../report/formats";
import type { Outline } from "../../../report/outline";
import { solve } from "../../../solver/structures";
import { Message } from "../../components/Message";
import { PolicyTable } from "../../components/PolicyTable";
import { useStyles } from "../../components/styles";

/** Today's policy beside the recommended one, and the gain. */
export function Advice({
  scenario,
  today,
  outline: { observed, period },
}: {
  scenario: Scenario;
  today: Policy;
  outline: Outline;
}): ReactNode {
  const styles = useStyles();
  const best = attempt(() => solve(scenario));
  if (best instanceof ToolkitError) return <Message intent="error">{best.message}</Message>;
  const present = attempt(() => evaluate(scenario, today));
  return (
    <>
      <PolicyTable
        label="Today and recommended"
        columns={[
          { title: "Today", outcome: present },
          { title: "Recommended", outcome: best },
        ]}
      />
      {present instanceof ToolkitError ? (
        <Message intent="warning">
          Today&apos;s policy does not fit your other numbers. {present.message}
        </Message>
      ) : (
        <p className={styles.text}>
          <strong>
            The gain is {formatted("money", best.total - present.total)} a {period}
          </strong>{" "}
          for the vendor and the buyer together.
        </p>
      )}
      {best.total <= 0 && <Message intent="warning">No policy is profitable with these numbers.</Message>}
      {observed && (best.p < observed.lowest || best.p > observed.highest) && (
        <Message intent="warning">
          The recommended price lies outside the prices observed, {formatted("price", observed.lowest)} to{" "}
          {formatted("price", observed.highest)}. Try it on a small scale first.
        </Message>
      )}
    </>
  );
}
