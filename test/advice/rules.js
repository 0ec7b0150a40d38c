// The rules that every answer keeps. Each takes an item and its advice, and returns what is wrong, if anything.
import { randomShares } from "../../src/store/trial/draws";
import { formatDays, parseDays } from "../../src/store/trial/weekdays";
import { adviceFor, otherDays, quoteFor } from "./shops";

const MONEY = [
  "Selling price",
  "Purchase price",
  "Delivery cost",
  "Vendor cost",
  "Setup cost",
  "Cost per day",
  "Cost per unit",
];
const GOODS = ["Daily sales", "Case pack", "Production capacity"];
const PER_UNIT = ["Selling price", "Purchase price", "Vendor cost", "Cost per unit"];

const apart = (one, other, { revenue }) => (one - other) / revenue;
const shown = (share) => `${(100 * share).toFixed(2)}% of revenue`;

/** The item in another currency and another unit of goods. */
function restated({ row, quotes, history }, money, goods) {
  const factorOf = (heading) =>
    (MONEY.includes(heading) ? money : 1) *
    (GOODS.includes(heading) ? goods : PER_UNIT.includes(heading) ? 1 / goods : 1);
  const restate = (line) =>
    Object.fromEntries(
      Object.entries(line).map(([key, value]) => [key, factorOf(key) === 1 ? value : value * factorOf(key)]),
    );
  const sales = history?.map(([date, item, price, units], index) =>
    index === 0 ? [date, item, price, units] : [date, item, (price * money) / goods, units * goods],
  );
  return { row: restate(row), quotes: quotes.map(restate), history: sales };
}

/** Without today's waste and sales nothing is fitted anew, so that spoilage and demand stay as they are. */
function withSpoilageFixed(item) {
  const { row } = item;
  const { Waste, Elasticity = 1, "Daily sales": sales, "Today's availability": fill, ...rest } = row;
  const line = {
    "Demand scale": sales * (1 + Elasticity),
    "Price sensitivity": (Elasticity * sales) / row["Selling price"],
  };
  const held = row.Elasticity ? {} : { "Largest price change": "0%" };
  return {
    ...item,
    history: undefined,
    row: { ...rest, ...line, ...held, "Spoilage scale": 0.01 + parseFloat(Waste) / (fill ? 40 : 20) },
  };
}

function lossFrom(before, after, what) {
  if (before.failed) return undefined;
  const loss = after.failed ? 1 : apart(before.total, after.total, before);
  return loss > 0.003 ? `${what} loses ${shown(loss)}` : undefined;
}

/** These rules need no further schedule, so they can be tried on many more items. */
export const CHEAP = /never worse|books|doubt/;

export const RULES = {
  "never worse than today": ({ row }, { gain, notes, revenue }) => {
    if (gain < 0 && !/Today's policy breaks .* costs \d/.test(notes))
      return `loses ${shown(-gain / revenue)}`;
    const keeps = notes.includes("Keep today's schedule");
    if (keeps !== (gain === 0)) return `gains ${gain}, and ${keeps ? "keeps" : "does not keep"} today's`;
    const isRuled = "Delivery days" in row || "Least availability" in row;
    return gain > 0 && gain < 0.0009 * revenue && !isRuled ? "reports a gain within the noise" : undefined;
  },

  "today is the books": ({ row, gap }, { today }) => {
    if (![1, 7 / 3, 3.5, 7].includes(gap) || row["Vendor cost"]) return undefined;
    const {
      "Selling price": price,
      "Purchase price": cost,
      "Daily sales": sales,
      "Case pack": pack = 0,
    } = row;
    const margin = price * sales - (cost * sales) / (1 - parseFloat(row.Waste) / 100);
    // A day on which no whole case is needed has no delivery to pay for.
    const [fewest, most] = [pack > (sales * gap) / 3 ? 0 : 1, 1].map(
      (share) => (share * row["Delivery cost"]) / gap,
    );
    const miss = Math.max(margin - most - today, today - margin + fewest) / (price * sales);
    return miss > 0.01 ? `is off by ${shown(miss)}` : undefined;
  },

  "another currency and unit": (item, advice) => {
    const miss = Math.abs(apart(adviceFor(restated(item, 160, 1000)).total / 160, advice.total, advice));
    return miss <= 0.005 ? undefined : `differs by ${shown(miss)}`;
  },

  "any elasticity at a held price": (item) => {
    const [none, some] = ["", 2.5].map((Elasticity) =>
      adviceFor(item, { Elasticity, "Largest price change": "0%" }),
    );
    const miss = Math.abs(apart(none.total, some.total, none));
    return miss <= 0.005 || (none.failed && some.failed) ? undefined : `differs by ${shown(miss)}`;
  },

  "a further quote": (item, advice) => {
    const quotes = [...item.quotes, quoteFor(item.row, randomShares(item.row.Item.length))];
    return lossFrom(advice, adviceFor({ ...item, quotes }), "it");
  },

  "a wider price range": (item, advice) =>
    lossFrom(advice, adviceFor(item, { "Largest price change": "25%" }), "it"),

  "a longer life or another allowed day": (given) => {
    const item = withSpoilageFixed(given);
    const days = item.row["Delivery days"]
      ? formatDays(parseDays(item.row["Delivery days"]))
      : "Mon Tue Thu Sat";
    const before = adviceFor(item, { "Delivery days": days });
    const longer = { "Delivery days": days, "Shelf life (days)": item.row["Shelf life (days)"] + 1 };
    return (
      lossFrom(before, adviceFor(item, longer), "a day of life") ??
      lossFrom(
        before,
        adviceFor(item, { "Delivery days": `${days} ${otherDays(days)[0]}` }),
        "an allowed day",
      )
    );
  },

  "the simplest of the near best": (item, advice) => {
    const days = advice.days.split(" ");
    if (days.length === 1 || days.length === Math.round(7 / item.gap)) return undefined;
    const fewer = adviceFor(item, {
      "Delivery days": days
        .filter((day) => day !== (/(\w+) \(top-up/.exec(advice.deliveries)?.[1] ?? days[1]))
        .join(" "),
    });
    const shortfall = apart(advice.total, fewer.total, advice);
    // Allowed days can move today's days, and with them the fitted spoilage.
    const sameToday = Math.abs(apart(advice.today, fewer.today, advice)) < 1e-9;
    return sameToday && shortfall < 0.0005 ? `${fewer.days} is only ${shown(shortfall)} behind` : undefined;
  },

  "doubt is shown": (_, { fill, waste, total, buyer, doubts }) => {
    const due = [
      [fill < 0.9, /Only [\d.]+% of demand/],
      [waste > 0.25, /is wasted/],
      [Math.min(total, buyer, total - buyer + 1e-9) < 0, /loses/],
    ];
    return due
      .filter(([holds, words]) => holds !== words.test(doubts))
      .map(([, words]) => `is wrong about ${words}`)[0];
  },
};
