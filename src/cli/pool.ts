// A pool of threads. The main thread works too, and hands out jobs whenever its own work pauses.
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from "node:worker_threads";
import { InfeasibleError, InputError, type InputErrorKind } from "../model/errors";
import type { Message } from "../model/message";
import { STEP, workOn, type Runner, type WorkName } from "../plan/runner";

/** With a second job waiting, a thread need not idle until the main one pauses. */
const JOBS_QUEUED = 2;

export interface Request {
  ticket: number;
  name: WorkName;
  job: never;
}

/** An error cannot cross threads with its class. */
export interface Reply {
  ticket: number;
  result?: unknown;
  error?: { name: string; wording: Message; kind?: InputErrorKind };
}

interface Thread {
  port: MessagePort;
  /** The tickets that it has not answered. */
  open: number;
}

function startThread(): Thread {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(join(__dirname, "worker.js"), { workerData: port2, transferList: [port2] });
  // The main thread does whatever is left undone, so a thread that dies costs only time.
  worker.on("error", () => undefined).unref();
  port1.unref();
  return { port: port1, open: 0 };
}

function received({ result, error }: Reply): unknown {
  if (!error) return result;
  const { name, wording, kind } = error;
  return name === "InfeasibleError" ? new InfeasibleError(wording) : new InputError(wording, kind);
}

export function threadPool(threads = availableParallelism()): Runner {
  const pool: Thread[] = [];
  let tickets = 0;
  return function* (name, jobs) {
    while (pool.length < Math.min(threads, jobs.length) - 1) pool.push(startThread());
    const first = tickets;
    tickets += jobs.length;
    const results = jobs.map((): unknown => undefined);
    const waiting = [...jobs.keys()].reverse();
    let left = waiting.length;
    const keep = (index: number, result: unknown): void => {
      if (index < 0 || results[index] !== undefined) return;
      results[index] = result;
      left--;
    };
    const exchangeJobs = (): void => {
      for (const thread of pool) {
        for (let next; (next = receiveMessageOnPort(thread.port)); thread.open--)
          keep((next.message as Reply).ticket - first, received(next.message as Reply));
        for (
          ;
          thread.open < (waiting.length > threads ? JOBS_QUEUED : 1) && waiting.length > 0;
          thread.open++
        ) {
          const index = waiting.pop() as number;
          thread.port.postMessage({ ticket: first + index, name, job: jobs[index] });
        }
      }
    };
    while (left > 0) {
      const index = waiting.pop() ?? results.lastIndexOf(undefined);
      const task = workOn(name, jobs[index]);
      for (let due = 0; results[index] === undefined;) {
        const step = task.next();
        if (step.done) keep(index, step.value);
        if (Date.now() <= due) continue;
        due = Date.now();
        exchangeJobs();
        yield { step: STEP[name], share: 1 - left / jobs.length };
      }
    }
    return results as never[];
  };
}
