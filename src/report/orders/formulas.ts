// One item's row of Orders: the rule of `orderOn` in Excel's own functions, each formula with its value.
import { ToolkitError } from "../../model/errors";
import { ROUNDING } from "../../model/profit";
import { FRESH_DAYS } from "../../plan/orders";
import { nextDelivery } from "../../store/order";
import { EXCEL_EPOCH } from "../../tables/cells/dates";
import type { Agreed, AgreedKey } from "../../tables/orders/agreed";
import { MOST_LIFT } from "../../tables/orders/stock";
import { above, abs, cellAt, choose, isAny, max, min, minus, over, plus, times } from "../kit/expression";
import type { Expression, Range } from "../kit/expression";
import { firstOf, int, isNumber, orZero, roundUp, weekday } from "../kit/logic";
import { say } from "../kit/wording";
import { LABEL, type Entry } from "./entries";

// prettier-ignore
export type Computed =
  "wait" | "problem" | "short" | "step" | "arrives" | "next" | "par" | "units" | "cases" | "value" | "pack" | "notes";

/** The cells that a row's formulas read. */
export interface RowCells {
  date: Expression;
  /** A cell of the row that is no formula. */
  own: (key: keyof Entry | "item") => Expression;
  /** Puts a formula in its cell, and returns that cell. */
  put: (key: Computed, formula: Expression) => Expression;
  /** Some columns of the item's row of Agreed. Undefined for limits that it lacks. */
  agreed: (key: AgreedKey, columns?: number) => Range | undefined;
}

/** More days than any wait. */
const NEVER = 1000;

/** The days until the item's next order is due, or "" if its row of Agreed cannot be used. */
function waitFor({ date, own, agreed }: RowCells, rule: Agreed | ToolkitError): Expression {
  const at = (key: AgreedKey, columns?: number): string => agreed(key, columns)?.text ?? "";
  const [lead, weeks, anchor, covers] = [at("lead"), at("weeks"), at("anchor"), at("cover_0", 7)];
  const numbers = [at("lead", 9), at("pack", 2), at("cost"), at("limit_0", 7)].filter(Boolean).join();
  const sound = [
    `${at("item")}=${own("item").text}`,
    `COUNT(${numbers})=COUNTA(${numbers})`,
    `MIN(${numbers})>=0`,
    `MAX(${covers})>0`,
    `MOD(${lead},1)+MOD(${weeks},1)=0`,
    `OR(N(${weeks})<2,ISNUMBER(${anchor}))`,
    ...[at("standing"), at("whole")].map((cell) => `OR(${cell}="Yes",${cell}="No",${cell}="")`),
  ];
  const inWeek = `INT(IF(N(${weeks})>1,${anchor},${date.text}))`;
  const first = `${inWeek}-WEEKDAY(${inWeek},3)-INT(${date.text})-N(${lead})`;
  const days = `SUMPRODUCT(MIN(MOD({0,1,2,3,4,5,6}+${first},7*MAX(1,${weeks}))+(1-(${covers}>0))*${NEVER}))`;
  const text = `IFERROR(IF(AND(ISNUMBER(${date.text}),${sound.join()}),${days},""),"")`;
  if (rule instanceof ToolkitError || typeof date.value !== "number") return { text, value: "" };
  const arrival = Math.floor(date.value) - EXCEL_EPOCH + rule.lead;
  return { text, value: nextDelivery(rule, arrival) - arrival };
}

/** Whether a cell holds anything but a number from 0 to `most`. An empty one is not bad. */
function isBad({ text, value }: Expression, most?: number): Expression {
  return {
    text: `IF(ISNUMBER(${text}),${most ? `OR(${text}<0,${text}>${most})` : `${text}<0`},IFERROR(${text}<>"",TRUE))`,
    value: Number(typeof value === "number" ? value < 0 || value > (most ?? Infinity) : value !== ""),
  };
}

/** The weekday's cell among seven. */
function onDay(week: Range, date: Expression): Expression {
  const day = plus(weekday(date), 1);
  const value = typeof day.value === "number" ? week.value[0][day.value - 1] : "";
  return { text: `INDEX(${week.text},1,${day.text})`, value };
}

export function putOrderFormulas(cells: RowCells, rule: Agreed | ToolkitError): void {
  const { date, own, put } = cells;
  const agreed = (key: AgreedKey): Expression => cellAt(cells.agreed(key) as Range);
  const [onHand, onOrder, lift, recent] = [own("onHand"), own("onOrder"), own("lift"), own("recent")];
  const [pack, least] = [orZero(agreed("pack")), orZero(agreed("q_min"))];

  const wait = put("wait", waitFor(cells, rule));
  const unusable = choose(isAny(agreed("notes"), ""), "Check its row of Agreed.", agreed("notes"));
  const isDue = isAny(wait, 0);
  const problem = put(
    "problem",
    firstOf(
      [
        [isAny(wait, ""), choose(isNumber(date), unusable, "It needs the date.")],
        [isBad(onHand), `${LABEL.onHand} must be a number, 0 or more.`],
        [isBad(onOrder), `${LABEL.onOrder} must be a number, 0 or more.`],
        [isBad(lift, MOST_LIFT), `${LABEL.lift} must be 0 to ${MOST_LIFT}: 1.2 is a fifth more.`],
        [isBad(recent), "Sales must be a number, 0 or more."],
        [above(wait, 0), ""],
        [isAny(recent, ""), "It needs its recent sales."],
        [isAny(onHand, ""), "Not counted yet."],
      ],
      "",
    ),
  );
  const day = int(date);
  const arrives = put("arrives", choose(isDue, plus(day, orZero(agreed("lead"))), ""));
  put("next", firstOf([[isAny(wait, "", 0), ""]], plus(day, wait)));
  put("pack", choose(above(pack, 0), pack, ""));

  const cover = onDay(cells.agreed("cover_0", 7) as Range, arrives);
  const level = times(times(cover, recent), choose(above(orZero(lift), 0), lift, 1));
  const lacksPar: [Expression, string][] = [isBad(lift, MOST_LIFT), isBad(recent), isAny(recent, "")].map(
    (test) => [test, ""],
  );
  const par = put("par", choose(isDue, firstOf(lacksPar, level), ""));

  // The last digit of a product must not call for another case.
  const position = choose(isAny(agreed("standing"), "Yes"), 0, plus(onHand, orZero(onOrder)));
  const isSound = isAny(problem, "");
  const short = put("short", choose(isSound, choose(isDue, minus(par, position), 0), ""));
  const beyondNoise = minus(short, times(orZero(par), ROUNDING));
  const step = put("step", choose(above(pack, 0), pack, choose(isAny(agreed("whole"), "Yes"), 1, 0)));
  const steps = roundUp(over(max(beyondNoise, times(least, minus(1, ROUNDING))), step));
  const wanted = choose(above(step, 0), times(step, steps), max(short, least));
  const limits = cells.agreed("limit_0", 7);
  const limit = limits && orZero(onDay(limits, arrives));
  const allowed = limit ? choose(above(limit, 0), min(wanted, limit), wanted) : wanted;
  const units = put("units", choose(isSound, choose(above(beyondNoise, 0), allowed, 0), ""));
  put("cases", choose(isSound, choose(above(pack, 0), over(units, pack), ""), ""));
  put("value", choose(isSound, times(units, orZero(agreed("cost"))), ""));

  const until = own("until");
  const isOld = choose(isNumber(until), above(minus(day, until), FRESH_DAYS), 0);
  const isOwn = above(abs(minus(recent, orZero(own("recentFilled")))), 0);
  // Excel takes a typed 20% for 0.2.
  const lowered = choose(
    above(min(orZero(lift), minus(1, orZero(lift))), 0),
    "A lift under 1 lowers the par. ",
    "",
  );
  const onSales = firstOf(
    [
      [isOwn, "Sales were typed over. "],
      [isOld, "Sales are over a week old. "],
    ],
    "",
  );
  const capped = limit
    ? choose(above(orZero(units), 0), choose(above(wanted, units), "The vendor can make no more. ", ""), "")
    : "";
  const remarks = choose(isNumber(par), say`${lowered}${onSales}${capped}`, "");
  const all = say`${problem} ${remarks}${own("stockNote")} ${own("salesNote")}`;
  put("notes", { text: `TRIM(${all.text})`, value: String(all.value).trim().replace(/ +/g, " ") });
}
