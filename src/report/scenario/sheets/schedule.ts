import { WEEKDAY_NAMES } from "../../../model/figures";
import { CASES_FIELDS, COVER_FIELDS } from "../../../results/plan-fields";
import { LEVEL_FIELDS, SCHEDULE_FIELD, type ScheduleField } from "../../../results/schedule-fields";
import { COMPARED, labelOfRow, POLICIES, type Compared, type View } from "../../../results/schedule-views";
import type { Task } from "../../../tasks/task";
import { call } from "../../kit/calls";
import type { Context } from "../context";
import { area } from "../../kit/description";
import {
  above,
  cellAt,
  choose,
  columnOf,
  isAny,
  numeric,
  slice,
  type Expression,
} from "../../kit/expression";
import type { Kind } from "../../kit/formats";
import { workingFields, type PlanColumns, type PlanField } from "../../headline/columns";
import { numberColumns, type SheetBuilder } from "../../kit/sheet-builder";
import { STYLE } from "../../kit/theme";
import { counted, say } from "../../kit/wording";
import { charts, view } from "./schedule-charts";

type Policy = (typeof POLICIES)[number];

/** What Summary is made from. */
export interface Scheduled extends PlanColumns {
  cell: (row: Compared, policy?: Policy) => Expression;
  field: (field: PlanField) => Expression;
  /** The schedule as a planner says it, or why there is none. */
  advice: Expression;
  /** Whether there was a schedule when the report was made. */
  exists: boolean;
  /** Draws its charts at a sheet's next free row. */
  chart: (page: SheetBuilder) => void;
}

function adviceOn({ voice, quotes }: Context, cell: Scheduled["cell"]): Expression {
  const spent = choose(
    above(cell("spend"), 0),
    say`spend ${voice.money(cell("spend"))} a ${voice.period} on preservation`,
    "spend nothing on preservation",
  );
  const preservation = quotes
    ? choose(isAny(cell("quoteInWords"), ""), "take none of the quotes", say`take ${cell("quoteInWords")}`)
    : spent;
  const advice = say`Deliver ${cell("daysInWords")}; order up to ${cell("levels")}; sell at ${voice.cost(cell("p"))}; ${preservation}.`;
  return choose(isAny(cell("problem"), ""), advice, say`There is no schedule. ${cell("problem")}`);
}

/** The fields that a first sheet reads, a row on Workings. */
function* fieldsRow(
  workings: SheetBuilder,
  context: Context,
  compared: boolean,
): Task<Pick<Scheduled, "field" | "has" | "column">> {
  const { store = "", quotes = "", alone } = context;
  const fields: ScheduleField[] = [
    "total",
    ...(compared ? (["today", "gain"] as const) : []),
    ...workingFields(compared, alone),
    "lead",
    "window",
    ...LEVEL_FIELDS,
    ...CASES_FIELDS,
    ...COVER_FIELDS,
    "doubts",
  ];
  workings.heading("The plan, field by field");
  workings.sheet.printedColumns = workings.width;
  workings.sheet.columnWidths.push(...numberColumns(Math.max(0, fields.length - workings.width)));
  const formula = yield* call("SCHEDULE", store, "integrated", quotes, fields.join(","));
  const row = workings.results(
    0,
    fields.map((field) => SCHEDULE_FIELD[field]),
    formula,
    1,
    54,
  );
  workings.style(slice(row, 0, fields.length - 1, 1, 1), { wrap: false });
  const field: Scheduled["field"] = (name) => cellAt(row, 0, fields.indexOf(name as ScheduleField));
  return {
    field,
    has: (name) => fields.includes(name as ScheduleField),
    column: (name) => ({ ...field(name), value: [field(name).value], anchors: row.anchors }),
  };
}

/** A row for every weekday, since an edit can move the deliveries. */
function weekTable(page: SheetBuilder, { field }: Pick<Scheduled, "field">): void {
  const rows = WEEKDAY_NAMES.map((name, day) => {
    const ordered = numeric(
      [field("lead")],
      (lead) => `CHOOSE(MOD(${day}-${lead},7)+1,${WEEKDAY_NAMES.map((one) => `"${one}"`).join()})`,
      (lead) => WEEKDAY_NAMES[(day + 7 - (lead % 7)) % 7],
    );
    const levels = [LEVEL_FIELDS, CASES_FIELDS, COVER_FIELDS].map((fields) => field(fields[day]));
    return [name, choose(isAny(levels[0], ""), "", ordered), ...levels];
  });
  const header = ["Delivered on", "Order on", "Order up to, in units", "In cases", "In days of cover"];
  const table = page.list([header, ...rows], ["text", "text", "units", "units", "units"]);
  page.style(slice(table, 1, 2, rows.length, 3), { format: "#,##0.0" });
  page.paragraph(
    say`A level is for the day of the order, ${counted(field("lead"), "day")} before its delivery, and counts the stock on hand and on order. Orders keeps it up with sales: it multiplies the days of cover by the average daily sales of the last ${field("window")} days.`,
    STYLE.note,
  );
}

function sideBySide(
  page: SheetBuilder,
  { voice, alone, outline, quotes }: Context,
  cell: Scheduled["cell"],
): void {
  const policies = POLICIES.filter((policy) =>
    policy === "Today" ? outline.today : policy !== "The buyer's own" || !alone,
  );
  const profits: Compared[] = alone ? ["total"] : ["vendor", "buyer", "total"];
  const rows: Compared[] = [
    "days",
    "p",
    ...(quotes ? (["quote"] as const) : []),
    "spend",
    "sold",
    "fill",
    "waste",
    "expired",
    ...profits,
  ];
  page.heading("Side by side");
  const table = page.list(
    [
      [`Per ${voice.period}`, ...policies],
      ...rows.map((row) => [
        row === "expired" ? "Of which expired" : labelOfRow(row),
        ...policies.map((policy) => cell(row, policy)),
      ]),
    ],
    ["text"],
  );
  rows.forEach((row, index) => {
    const kind: Kind =
      row in SCHEDULE_FIELD ? SCHEDULE_FIELD[row as keyof typeof SCHEDULE_FIELD].kind : "text";
    page.format(slice(table, index + 1, 1, 1, policies.length), kind);
    if (row === "days") page.sheet.rowHeights.set(table.row + index + 1, 38);
  });
  page.style(slice(table, 0, 1, table.rows, policies.length), { align: "right" });
  page.style(slice(table, 1, 1 + policies.indexOf("This schedule"), rows.length, 1), STYLE.total);
  page.style(slice(table, rows.length, 0, 1, table.columns), { bold: true });
  const explained = [
    outline.today &&
      "Today is today's price and delivery days, played out so that it sells and wastes what Inputs says.",
    !alone && "The buyer's own is the schedule that the buyer would pick for itself.",
    "The steady ideal is the paper's model with the same spoilage and quotes: every day sells the same, and any cycle and quantity can be ordered.",
  ];
  page.paragraph(explained.filter(Boolean).join(" "), STYLE.note);
  const others = policies.filter((policy) => policy !== "This schedule");
  const problems = others.map((policy) =>
    choose(isAny(cell("problem", policy), ""), "", say` ${policy}: ${cell("problem", policy)}`),
  );
  const notes = problems.reduce((text, problem) => say`${text}${problem}`, say`${cell("notes")}`);
  page.paragraph(
    say`${notes} The profit's standard error is ${voice.money(cell("error"))}.`,
    STYLE.remark,
    300,
  );
}

/** A view as a table whose last column holds notes. */
function* worthTable(
  page: SheetBuilder,
  context: Context,
  name: View,
  rows: number,
  kinds: Kind[],
): Task<void> {
  const table = page.spill(page.row, 0, yield* view(context, name), rows + 1, kinds.length + 2);
  page.table(table, ["text", ...kinds, "text"]);
  page.notes(columnOf(table, kinds.length + 1));
}

/** `workings` takes the tables behind the sentences and charts. */
export function* scheduleSheet(context: Context, workings: SheetBuilder): Task<Scheduled> {
  workings.heading("Schedules side by side");
  const compared = workings.spill(
    workings.row,
    0,
    yield* view(context, "compare"),
    COMPARED.length + 1,
    POLICIES.length + 1,
  );
  workings.table(compared, []);
  workings.style(slice(compared, 1, 1, COMPARED.length, POLICIES.length), {
    wrap: true,
    format: "#,##0.000",
  });
  for (const [index, row] of COMPARED.entries())
    if (/^(days|levels|daysInWords|notes|problem)$/.test(row))
      workings.fitText(
        compared.row + 1 + index,
        Math.max(...(compared.value[index + 1] ?? [""]).map((text) => String(text).length)),
        area(0, 2),
      );
  const cell: Scheduled["cell"] = (row, policy = "This schedule") =>
    cellAt(compared, 1 + COMPARED.indexOf(row), 1 + POLICIES.indexOf(policy));
  const exists = cell("problem").value === "";
  const hasToday = typeof cell("total", "Today").value === "number";
  const scheduled = {
    cell,
    exists,
    advice: adviceOn(context, cell),
    ...(yield* fieldsRow(workings, context, hasToday)),
  };

  const page = context.open(
    "Schedule",
    [170, 150, 150, 150, 150, 170],
    "What a store can run: set weekdays, whole cases and uncertain demand, played out day by day.",
  );
  page.paragraph(scheduled.advice, STYLE.lead, 170);
  if (!exists) {
    page.paragraph(
      "Mend the inputs, then open them from the pane's first step and create the report again.",
      STYLE.note,
    );
    return { ...scheduled, chart: () => undefined };
  }
  weekTable(page, scheduled);
  sideBySide(page, context, cell);
  if (context.quotes) {
    page.heading("What each quote is worth");
    yield* worthTable(page, context, "quotes", context.quotes.rows - 1, ["money", "money", "money", "price"]);
  }
  page.heading("What a change would be worth");
  yield* worthTable(page, context, "changes", 3, ["money", "money"]);
  return { ...scheduled, chart: yield* charts(workings, context, cell) };
}
