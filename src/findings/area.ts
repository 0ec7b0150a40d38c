import type { Message } from "../model/message";

/** For each kind of finding, its words from its figures. */
type Words = Record<string, (...figures: never[]) => Message>;

/** One file of the catalogue. A warning needs a person's eye; a note says what was assumed, or what binds. */
export interface Area {
  warnings: Words;
  notes: Words;
}
