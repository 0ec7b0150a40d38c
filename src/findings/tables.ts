// What is found in reading a table.
import type { Message } from "../model/message";
import type { Area } from "./area";

export const TABLES = {
  warnings: {},
  notes: {
    /** An error that spoils only a part of an item's result. */
    problem: (message: Message) => message,
  },
} satisfies Area;
