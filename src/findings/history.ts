// What is found in reading and fitting a sales history.
import type { Area } from "./area";

export const HISTORY = {
  warnings: {},
  notes: {},
} satisfies Area;
