import { finish, settle } from "../../src/tasks/task";
import { CATALOGUE } from "../../src/results/catalogue";

/** Every function by its name, run to its end. An error is thrown, or stands in its cell. */
export const PT = Object.fromEntries(
  Object.entries(CATALOGUE).map(([name, work]) => [name, (...given) => finish(settle(work(...given)))]),
);
