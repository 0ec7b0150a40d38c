// Schedules on every core. An item's result does not depend on which thread takes it, or when.
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Answer } from "../analysis/fields";
import { InfeasibleError, InputError, ToolkitError } from "../model/errors";
import { failedRow, scheduleRows, type Job, type ScheduleField } from "../results/schedule-fields";
import type { Structure } from "../solver/structures";
import { progressLine, withProgress } from "./terminal";

export interface WorkerSetting {
  structure: Structure;
  fields: readonly ScheduleField[];
}

/** An answer between threads, which an error cannot cross with its class. */
export type Sent = number | string | { name: string; message: string };

function received(sent: Sent): Answer {
  if (typeof sent !== "object") return sent;
  return sent.name === "InfeasibleError" ? new InfeasibleError(sent.message) : new InputError(sent.message);
}

export async function scheduleAll(
  jobs: readonly (Job | ToolkitError)[],
  setting: WorkerSetting,
  threads = availableParallelism(),
): Promise<Answer[][]> {
  const count = Math.min(threads, jobs.length);
  if (count < 2) return withProgress("Scheduling", scheduleRows(jobs, setting.structure, setting.fields));
  const rows: Answer[][] = [];
  const progress = progressLine("Scheduling");
  const workers = Array.from(
    { length: count },
    () => new Worker(join(__dirname, "worker.js"), { workerData: setting }),
  );
  let [next, done] = [0, 0];
  const feed = async (worker: Worker): Promise<void> => {
    for (let index = next++; index < jobs.length; index = next++) {
      const job = jobs[index];
      if (job instanceof ToolkitError) rows[index] = failedRow(job, setting.fields);
      else {
        worker.postMessage(job);
        rows[index] = ((await once(worker, "message"))[0] as Sent[]).map(received);
      }
      progress.show(++done / jobs.length);
    }
  };
  try {
    await Promise.all(workers.map(feed));
    return rows;
  } finally {
    progress.end();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
