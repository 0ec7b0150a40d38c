// A fit for each item of a sales history.
import { finding, paragraphOf, thatApply, type Finding } from "../findings";
import { isolated, ToolkitError } from "../model/errors";
import { byKey, frequencies } from "../model/lists";
import { mapTask, type Task } from "../tasks/task";
import { forecastsOf, type Forecast } from "./forecast";
import { poolOf, shrunk, type Estimate, type Pool } from "./pooling";
import type { Series, Timing } from "./series";
import { fitSeries, type SeriesFit } from "./series-fit";
import type { Supply } from "./supply";
import type { PromotionEffects } from "./lift";

/** The periods that say little or nothing of an item's demand, and the units that were cleared. */
export type Tally = Record<"shut" | "early" | "paused" | "out" | "odd" | "cleared", number> & {
  /** What a period is called, such as "day". */
  period: string;
};

/** An item's rows, what was left out of them, and what else its history tells. */
export interface Loaded {
  series: Series;
  findings: Finding[];
  tally?: Tally;
  supply?: Supply;
  ended?: boolean;
}

export interface HistoryItem {
  name: string;
  /** What is sold, apart from where. The stores of one product are pooled with each other. */
  product: string;
  /** Throws a `ToolkitError` if it has no rows to fit. With `until`, it knows nothing of that day or later ones. */
  load: (until?: number) => Loaded;
}

/** How far an elasticity can be trusted. */
export type Quality = "good" | "weak" | "borrowed" | "none";

export interface HistoryFit extends Supply, Forecast {
  item: string;
  /** The recent regular price. Absent, with `lowest` and `highest`, if the history has no prices. */
  price?: number;
  /** The recent regular demand, per day if `perDay` and otherwise per row. What sold is `sales` × `fill`. */
  sales?: number;
  perDay: boolean;
  /** The share of recent demand that was met. Absent if the history does not show stock-outs. */
  fill?: number;
  /** Whether it is no longer sold. It then has no `sales`, but that is no `problem`. */
  ended?: boolean;
  /** Positive, where sales fall with price. */
  elasticity?: number;
  error?: number;
  quality: Quality;
  lowest?: number;
  highest?: number;
  /** The cv of a day around the fit itself, and what promotions do. */
  unexplained?: number;
  effects?: PromotionEffects;
  periods?: number;
  notes: string;
  /** What the notes were made from, where there is a fit. */
  findings?: Finding[];
  /** The part of the notes that is about rows which were left out. */
  leftOut?: Finding[];
  tally?: Tally;
  /** Why there is no fit at all. */
  problem?: ToolkitError;
}

/** The stores that make a product a pool of its own, and the items that it takes to lend an elasticity. */
const LEAST_STORES = 5;
const LEAST_LENDERS = 2;

export function* fitItems(items: readonly HistoryItem[], timing: Timing): Task<HistoryFit[]> {
  const own = yield* mapTask(
    items,
    ({ load }) =>
      isolated(() => {
        const { series, findings: leftOut, ...told } = load();
        return { ...told, ...fitSeries(series, timing), leftOut, unpriced: series.unpriced };
      }),
    "Fitting the items",
  );
  const fits = own.map((fit) => (fit instanceof ToolkitError ? undefined : fit));
  const estimates = items.flatMap(({ product }, index) =>
    fits[index]?.estimate ? { ...fits[index].estimate, product } : [],
  );
  const byProduct = byKey(estimates, ({ product }) => product);
  const everything = poolOf([...byProduct.values()].flat());
  const pools = new Map<string, Pool | undefined>();
  for (const [product, ofStores] of byProduct)
    if (ofStores.length >= LEAST_STORES) pools.set(product, poolOf(ofStores));

  const stores = frequencies(items.map(({ product }) => product));
  const forecasts = yield* forecastsOf(
    fits,
    items.map(({ product }) => ((stores.get(product) ?? 0) >= LEAST_STORES ? product : undefined)),
  );

  return yield* mapTask(own, (fit, index): HistoryFit => {
    const { name: item, product } = items[index];
    const perDay = timing.length !== undefined;
    if (fit instanceof ToolkitError)
      return { item, perDay, quality: "none", notes: fit.message, problem: fit };
    const { estimate, quality, verdict } = judge(fit, pools.get(product) ?? everything);
    const { price, lowest, highest, unexplained, effects, periods, leftOut, tally, supply, ended } = fit;
    const rule = forecasts[index];
    const sales = fit.salesAt(estimate?.elasticity ?? 0) / (timing.length ?? 1);
    const lately = ended ? { ended } : { sales, fill: fit.fill, ...supply };
    const said = thatApply([
      ...fit.findings,
      verdict,
      !perDay && finding("salesPerRow"),
      timing.spacing === 7 && rule.cv !== undefined && finding("weeklyVariability"),
    ]);
    const notes = ended ? [...leftOut, ...said] : [...said, ...leftOut, ...todayIn(lately)];
    return {
      item,
      ...(!fit.unpriced && { price, lowest, highest }),
      ...lately,
      perDay,
      elasticity: estimate?.elasticity,
      error: estimate?.error,
      quality,
      ...rule,
      weekdays: timing.dated ? rule.weekdays : undefined,
      unexplained,
      effects,
      periods,
      notes: paragraphOf(notes),
      findings: notes,
      leftOut,
      tally,
    };
  });
}

/** What a history tells of today's running. */
function todayIn({ fill, waste, days, gap }: Partial<HistoryFit>): Finding[] {
  return thatApply([
    fill !== undefined && fill < 1 && finding("recentFill", fill),
    waste !== undefined && finding("recentWaste", waste),
    gap !== undefined && finding("recentDeliveries", days, gap),
  ]);
}

function judge(
  { estimate: own, unreliable }: SeriesFit,
  pool: Pool | undefined,
): { estimate?: Estimate; quality: Quality; verdict?: Finding } {
  if (!own && !(pool && pool.count >= LEAST_LENDERS && pool.mean > 0))
    return { quality: "none", verdict: finding("noElasticityAtAll") };
  const estimate = pool ? shrunk(own, pool) : own;
  if (!estimate || estimate.elasticity < 0.01) return { quality: "none", verdict: finding("risingDemand") };
  if (!own) return { estimate, quality: "borrowed", verdict: finding("borrowedElasticity") };
  if (2 * own.error > estimate.elasticity)
    return { estimate, quality: "weak", verdict: finding("wideError", own.elasticity, own.error) };
  return unreliable
    ? { estimate, quality: "weak", verdict: finding("unreliableFit") }
    : { estimate, quality: "good" };
}

/** The regular sales that a fit expects at a price. */
export function fittedSales({ price = 1, sales = 0, elasticity = 0 }: HistoryFit, at: number): number {
  return sales * (at / price) ** -elasticity;
}
