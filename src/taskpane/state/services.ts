import { createContext, use } from "react";
import type { Workbook } from "../../hosts/workbook";
import { onDemand } from "../on-demand";
import type * as Plans from "./plans";
import type { Work } from "./useWork";

/** The code that reads a workbook's reports, which is not in the first load. */
export const plans = (): Promise<typeof Plans> => onDemand(import("./plans"));

/** What every step of the wizard can reach. */
export interface Services {
  workbook: Workbook;
  work: Work;
  /** Returns to the step before. */
  back: () => void;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = use(ServicesContext);
  if (!services) throw new Error("A step was rendered outside the wizard.");
  return services;
}
