import { createContext, use } from "react";
import type { Workbook } from "../../hosts/workbook";
import type { Work } from "./useWork";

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
