import { useCallback, useRef, useState } from "react";
import { Cancelled, type Control } from "../../tasks/task";
import { messageOf } from "../../model/errors";

export interface Notice {
  intent: "success" | "info" | "error";
  text: string;
}

/** The one long job that the pane runs at a time, and how the last one ended. */
export interface Work {
  /** What is running, and the share that is done of its present step. */
  running?: { label: string; share: number; step?: string };
  notice?: Notice;
  /** Starts a job. A text that it returns is shown as its success. */
  run: (label: string, job: (control: Control) => Promise<string | void>) => void;
  cancel: () => void;
  dismiss: () => void;
  fail: (error: unknown) => void;
}

export function useWork(): Work {
  const [running, setRunning] = useState<Work["running"]>();
  const [notice, setNotice] = useState<Notice>();
  const controller = useRef<AbortController>(undefined);

  const run = useCallback<Work["run"]>((label, job) => {
    if (controller.current) return;
    controller.current = new AbortController();
    setNotice(undefined);
    setRunning({ label, share: 0 });
    void job({
      signal: controller.current.signal,
      onProgress: (share, step) => setRunning({ label, share, step }),
    })
      .then(
        (text): Notice | undefined => (text ? { intent: "success", text } : undefined),
        (error: unknown): Notice =>
          error instanceof Cancelled
            ? { intent: "info", text: "Cancelled. No sheet was added." }
            : { intent: "error", text: messageOf(error) },
      )
      .then((ending) => {
        controller.current = undefined;
        setRunning(undefined);
        setNotice(ending);
      });
  }, []);

  return {
    running,
    notice,
    run,
    cancel: () => controller.current?.abort(),
    dismiss: () => setNotice(undefined),
    fail: (error) => setNotice({ intent: "error", text: messageOf(error) }),
  };
}
