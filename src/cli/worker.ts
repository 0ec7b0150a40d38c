// A thread that does one job for each message.
import { workerData, type MessagePort } from "node:worker_threads";
import { ToolkitError } from "../model/errors";
import { workOn } from "../plan/runner";
import { finish } from "../tasks/task";
import type { Reply, Request } from "./pool";

const port = workerData as MessagePort;

port.on("message", ({ ticket, name, job }: Request) => {
  const result = finish(workOn(name, job));
  const reply: Reply = result instanceof ToolkitError ? { ticket, error: { ...result } } : { ticket, result };
  port.postMessage(reply);
});
