import { tablesFor } from "../../src/library/own-data";
import { readPlan, withSchedules } from "../../src/plan";
import { agreedTable } from "../../src/plan/agreed";
import { finish } from "../../src/tasks/task";

export const planOf = (tables) => finish(withSchedules(finish(readPlan(tables, { uses: () => true }))));

export const agreedOn = (list, sales) => agreedTable(planOf(tablesFor(list, sales)));

/** Agreed schedules as a user might type them: 3 days of cover every day, unless a row says otherwise. */
export function typedPlan(...rows) {
  const days = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
  const usual = {
    ...{ Item: "Figs", Supplier: "Dale", "Lead time": 1 },
    ...Object.fromEntries(days.map((day) => [`${day.slice(0, 3)} cover`, 3])),
    ...{ "Weeks between deliveries": 1, "A week with a delivery": "", "Lasts one day": "No" },
    ...{ "Case pack": 0, "Minimum order": 0, "Whole units": "Yes", "Purchase price": 2 },
    ...{ "Planned daily sales": 50, "Days of recent sales": 7 },
    ...Object.fromEntries(days.map((day) => [`${day} demand`, 1])),
    ...{ "Days of life today": 4, "Share picking freshest": 0, Notes: "" },
  };
  return rows.map((row) => ({ ...usual, ...row }));
}

/** Covers for these weekdays alone, as in `{ Mon: 9 }`. */
export const only = (covers) =>
  Object.fromEntries(
    "Mon Tue Wed Thu Fri Sat Sun".split(" ").map((day) => [`${day} cover`, covers[day] ?? ""]),
  );
