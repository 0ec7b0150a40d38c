// A truck as a buyer would put it to the supplier.
import { sum } from "../../model/lists";
import { deliveriesAWeek, type Pattern } from "../../store/trial/patterns";
import { EVERY_DAY } from "../../store/trial/weekdays";
import { dailyProfit, dailyPurchases, rowsOf, todaysTruckOf, type Group } from "./rows";

/** When a truck comes, and what its items earn together after their overheads. */
export interface Rhythm {
  pattern: Pattern;
  /** A week. */
  deliveries: number;
  profit: number;
}

/** A truck's week. */
export interface Week extends Rhythm {
  /** How many items have a level on each weekday, Monday first. */
  lines: number[];
  /** What the goods in one drop cost the buyer, on average. */
  drop: number;
}

/** Profits are those of whoever decides, per period. */
export interface Truck extends Week {
  store: string;
  supplier: string;
  /** Of each drop. */
  cost: number;
  /** The places of its items in the plan. Those that failed are left off. */
  items: number[];
  /** Absent where no item tells it. */
  patternToday?: Pattern;
  /** Today's truck, where every item can be compared with today. */
  before?: Week;
  /** For each number of deliveries a week that the rules allow. The plan's own is among them. */
  rhythms: Rhythm[];
}

/** None for the items that come on no truck. The group's advice is after its overheads. */
export function truckOf(group: Group): Truck[] {
  const { truck } = group;
  const rows = rowsOf(group);
  if (!truck) return [];
  const {
    labels,
    truckCost: cost = 0,
    store,
  } = rows.reduce((x, y) => (y.member.index < x.member.index ? y : x)).member;
  const weekOf = (pattern: Pattern, before: boolean): Week => {
    const trials = rows.map(({ advice }) => (before && advice.before) || advice);
    const total = (figure: typeof dailyProfit): number =>
      sum(rows.map(({ member }, place) => figure(member, trials[place])));
    return {
      pattern,
      deliveries: deliveriesAWeek(pattern),
      lines: EVERY_DAY.map((day) => trials.filter(({ levels }) => levels[day] > 0).length),
      drop: (7 * total(dailyPurchases)) / deliveriesAWeek(pattern),
      profit: total(dailyProfit) * store.periodDays,
    };
  };
  const [week, today] = [weekOf(truck.pattern, false), todaysTruckOf(rows)];
  const rhythms = truck.rhythms.map((rhythm) => ({
    ...rhythm,
    deliveries: deliveriesAWeek(rhythm.pattern),
    profit: week.profit + (rhythm.profit - truck.profit) * store.periodDays,
  }));
  return [
    {
      store: labels.store,
      supplier: labels.supplier,
      cost,
      items: rows.map(({ member }) => member.index).sort((x, y) => x - y),
      ...week,
      patternToday: today,
      before: today && rows.every(({ advice }) => advice.before) ? weekOf(today, true) : undefined,
      rhythms,
    },
  ];
}
