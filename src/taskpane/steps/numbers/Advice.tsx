import type { ReactNode } from "react";
import { todaysPolicy } from "../../../analysis/gains";
import { plansAlone } from "../../../estimate/inputs";
import { attempt, ToolkitError } from "../../../model/errors";
import type { Figures } from "../../../model/figures";
import type { Scenario } from "../../../model/inputs";
import { evaluate } from "../../../model/profit";
import { formatted } from "../../../report/kit/formats";
import { untriedPrice } from "../../../analysis/notes";
import { wordsOf } from "../../../findings";
import { solve } from "../../../solver/structures";
import { Message } from "../../components/Message";
import { PolicyTable } from "../../components/PolicyTable";
import { useStyles } from "../../components/styles";

/** Today's policy beside the recommended one, and the gain. */
export function Advice({ scenario, figures }: { scenario: Scenario; figures: Figures }): ReactNode {
  const styles = useStyles();
  const best = attempt(() => solve(scenario));
  if (best instanceof ToolkitError) return <Message intent="error">{best.message}</Message>;
  const today = todaysPolicy(figures);
  const present = today instanceof ToolkitError ? today : attempt(() => evaluate(scenario, today));
  const untried = untriedPrice(best.p, figures);
  const alone = plansAlone(scenario);
  return (
    <>
      <PolicyTable
        label="Today and recommended"
        alone={alone}
        currency={figures.currency}
        columns={[
          { title: "Today", outcome: present },
          { title: "Recommended", outcome: best },
        ]}
      />
      {present instanceof ToolkitError ? (
        <Message intent="warning">Today&apos;s profit cannot be worked out. {present.message}</Message>
      ) : (
        <p className={styles.text}>
          <strong>
            The gain is {formatted("money", best.total - present.total, figures.currency)} a {figures.period}
          </strong>
          {alone ? "." : " for the vendor and the buyer together."}
        </p>
      )}
      {best.total <= 0 && <Message intent="warning">No plan makes a profit with these numbers.</Message>}
      {untried && <Message intent="warning">{wordsOf(untried)} Try it on a small scale first.</Message>}
    </>
  );
}
