// Which items share a truck, what it costs, and each one's equal share of that in the steady model.
import { quoted } from "../../findings/phrases";
import { show } from "../../model/errors";
import { FIGURE, isFigure, isInput } from "../../model/figures";
import { problemsOf, withTruckShare } from "../../model/scenario";
import { mapTask, type Task } from "../../tasks/task";
import { clashIn } from "../cells/currencies";
import { comparable } from "../layout/keys";
import type { Labels } from "./labels";
import type { Cells } from "./values";

export function truckKey({ store, supplier }: Labels): string {
  return `${comparable(store)}\n${comparable(supplier)}`;
}

interface Truck {
  costs: Set<number>;
  /** From rows with a cell that could not be read, which count only where no other gives a cost. NaN is unread itself. */
  fallbackCosts: Set<number>;
  currencies: Set<string>;
  /** The items that can be planned. */
  items: number;
}

function problemWith({ costs, currencies }: Truck, { store, supplier }: Labels): string | undefined {
  const truck = `the truck${supplier && ` of ${quoted(supplier)}`}${store && ` at ${quoted(store)}`}`;
  if (costs.has(NaN)) return `Truck cost cannot be read for ${truck}.`;
  if (costs.size > 1) {
    const [low, high] = [...costs].sort((x, y) => x - y).map(show);
    return `Truck cost is both ${low} and ${high} for ${truck}. Give one figure${supplier ? "" : ", or a Supplier for each item"}.`;
  }
  const clash = clashIn([...currencies].sort());
  return clash && `The items on ${truck} are in ${clash[0]} and ${clash[1]}. Convert them to one currency.`;
}

export class Fleet {
  private readonly trucks = new Map<string, Truck>();

  /** `isSound` is asked about each item's cells once its truck's cost is among them. */
  static *of(
    indices: readonly number[],
    labelsAt: (index: number) => Labels,
    cellsAt: (index: number) => Cells,
    isSound: (cells: Cells, index: number) => boolean,
  ): Task<Fleet> {
    const fleet = new Fleet();
    yield* mapTask(indices, (index) => {
      const { values, problems } = cellsAt(index);
      const truck = fleet.truckOf(labelsAt(index));
      const isWhole = problems.every(({ key }) => key && isFigure(key) && FIGURE[key].group === "Store");
      const cost = problems.some(({ key }) => key === "k_truck") ? NaN : values.k_truck;
      if (cost !== undefined) (isWhole ? truck.costs : truck.fallbackCosts).add(Number(cost.toPrecision(12)));
      if (isWhole && values.currency) truck.currencies.add(values.currency);
    });
    for (const truck of fleet.trucks.values()) if (truck.costs.size === 0) truck.costs = truck.fallbackCosts;
    yield* mapTask(indices, (index) => {
      const labels = labelsAt(index);
      if (isSound(fleet.withTruckCost(labels, cellsAt(index)), index)) fleet.truckOf(labels).items++;
    });
    return fleet;
  }

  /** An item's cells with its truck's cost, which any one of the truck's rows may give, and its share of that. */
  withTruckCost(labels: Labels, cells: Cells): Cells {
    const truck = this.truckOf(labels);
    const [k_truck] = truck.costs;
    const message = labels.problem ?? (k_truck === undefined ? undefined : problemWith(truck, labels));
    if (k_truck === undefined || isNaN(k_truck)) return { ...cells, clash: message };
    const truckShare = k_truck / Math.max(1, truck.items);
    return { ...cells, values: { k_truck, ...cells.values }, clash: message, truckShare };
  }

  private truckOf(labels: Labels): Truck {
    const key = truckKey(labels);
    const truck = this.trucks.get(key) ?? {
      costs: new Set(),
      fallbackCosts: new Set(),
      currencies: new Set(),
      items: 0,
    };
    this.trucks.set(key, truck);
    return truck;
  }
}

/** Whether a scenario cannot do without a cell. */
export function isEssential({ key }: Cells["problems"][number]): boolean {
  return !key || isInput(key) || key === "k_truck";
}

/** Whether an item's cells give a scenario, in a table of the model's inputs. */
export function isScenario({ values, problems, clash }: Cells): boolean {
  return (
    !clash && !problems.some(isEssential) && problemsOf(withTruckShare(values, values.k_truck)).length === 0
  );
}
