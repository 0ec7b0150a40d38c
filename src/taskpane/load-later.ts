import type * as later from "./later";

export type Later = typeof later;

/** The later steps and the reports. The functions share the pane's page, so its first load is kept small. */
export function loadLater(): Promise<Later> {
  return import("./later").catch((cause: unknown) => {
    throw new Error("Part of the add-in could not be loaded. Check the connection, or reload the pane.", {
      cause,
    });
  });
}
