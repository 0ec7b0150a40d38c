// What is found in reading a table.
import type { Area } from "./area";

export const TABLES = {
  warnings: {},
  notes: {},
} satisfies Area;
