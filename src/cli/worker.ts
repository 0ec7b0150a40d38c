// A thread that schedules one item for each message.
import { parentPort, workerData } from "node:worker_threads";
import { ToolkitError } from "../model/errors";
import { scheduleRows, type Job } from "../results/schedule-fields";
import { finish } from "../tasks/task";
import type { Sent, WorkerSetting } from "./pool";

const { structure, fields } = workerData as WorkerSetting;

parentPort?.on("message", (job: Job) => {
  const [row] = finish(scheduleRows([job], structure, fields));
  const sent = row.map((answer): Sent =>
    answer instanceof ToolkitError ? { name: answer.name, message: answer.message } : answer,
  );
  parentPort?.postMessage(sent);
});
