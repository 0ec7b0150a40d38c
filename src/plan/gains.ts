import { ToolkitError } from "../model/errors";
import type { Advice } from "../store/advice";
import type { Task } from "../tasks/task";
import type { Runner } from "./runner";
import type { Member } from "./sharing/members";

/** The schedules, each with its gain by decision where it has a today. */
export function* withGains(
  schedules: readonly (Advice | ToolkitError)[],
  members: readonly (Member | ToolkitError)[],
  runner: Runner,
): Task<(Advice | ToolkitError)[]> {
  const comparisons = schedules.map((advice, index) => {
    const member = members[index];
    if (advice instanceof ToolkitError || member instanceof ToolkitError) return advice as ToolkitError;
    const { scenario, given, structure } = member.job;
    return { scenario, given, structure, advice };
  });
  return (yield* runner("gains", comparisons)).map((gains, index) =>
    gains instanceof ToolkitError ? gains : { ...(schedules[index] as Advice), gains: gains || undefined },
  );
}
