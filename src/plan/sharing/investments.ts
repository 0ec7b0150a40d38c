// The business case for each shared quote at one store, and the choice among them.
import { ToolkitError } from "../../model/errors";
import { sum } from "../../model/lists";
import { DAYS_IN } from "../../model/periods";
import type { SharedQuote } from "../../model/quote";
import { NEAR_ENOUGH } from "../../store/search/simplest";
import type { Pattern } from "../../store/trial/patterns";
import { truckCost } from "../../store/trucks/ranking";
import type { Fitted } from "./fitted";
import { dailyProfit, dailyPurchases, rowsOf, type Group, type Row } from "./rows";

/** A store's plan with the shared quote of this name, or with none. */
export interface Choice {
  name?: string;
  groups: Group[];
}

/** A shared quote against the best plan without one. Money is per period, and profit is that of whoever decides. */
export interface Investment extends Pick<SharedQuote, "name" | "covers" | "upFront" | "years"> {
  store: string;
  /** How many items it covers there. */
  items: number;
  /** "close" gains, but no more than the search's noise. "beaten" gains, but another quote gains more. */
  outcome: "taken" | "beaten" | "close" | "loses" | "unusable";
  /** What it adds before its own costs, with days, levels and prices planned again: the most that it is worth. */
  worth: number;
  /** Its costs per period and per unit. */
  running: number;
  /** The up-front cost, spread evenly over the years of use. */
  spread: number;
  /** `worth` less `running` and `spread`. */
  gain: number;
  /** The up-front cost at which the gain would be 0. Absent without years of use. */
  mostUpFront?: number;
  /** The months until the worth, less the running costs, has repaid the up-front cost. Absent if never, or without one. */
  payback?: number;
  /** At the purchase price. It can be below 0, where stock that keeps better is delivered less often. */
  wasteAvoided: number;
  /** The share of the covered items' purchases that is wasted, without it and with it. */
  wasteWithout: number;
  wasteWith: number;
  /** What the trucks cost less with it. */
  truckSaving: number;
  /** The trucks whose days it changes. */
  moves: { supplier: string; from: Pattern; to: Pattern }[];
  /** How many items keep their rules only with it. All their profit counts as its worth. */
  rescued: number;
  /** Why it is unusable: the failure of an item that has a schedule without it. */
  problem?: string;
}

function offerIn({ name, groups }: Choice): { offer: SharedQuote; covered: Fitted[] } | undefined {
  const covered = groups
    .flatMap(({ members }) => members)
    .filter(({ offers }) => offers.some((one) => one.name === name));
  const offer = covered[0]?.offers.find((one) => one.name === name);
  return offer && { offer, covered };
}

/** The fixed cost of the choice's quote. */
export function dailyCostOf(choice: Choice): number {
  const found = offerIn(choice);
  return found ? found.offer.perPeriod / found.covered[0].store.periodDays : 0;
}

/** Per day. */
function truckCostsOf({ groups }: Choice): number {
  return sum(groups.map(({ members, truck }) => truckCost(members[0].truckCost ?? 0, truck?.pattern)));
}

/** Per day, after the trucks and before the quote's fixed cost. */
function profitOf(choice: Choice): number {
  const items = choice.groups.flatMap(rowsOf).map(({ member, advice }) => dailyProfit(member, advice));
  return sum(items) - truckCostsOf(choice);
}

function wasteOf(rows: readonly Row[]): { cost: number; share: number } {
  const bought = rows.map(({ member, advice }) => dailyPurchases(member, advice));
  const cost = sum(rows.map(({ advice }, place) => advice.waste * bought[place]));
  return { cost, share: cost / (sum(bought) || 1) };
}

function movesOf(choice: Choice, plain: Choice): Investment["moves"] {
  return choice.groups.flatMap(({ members, truck }, index) => {
    const [from, to] = [plain.groups[index].truck?.pattern, truck?.pattern];
    return from && to && from !== to ? { supplier: members[0].labels.supplier, from, to } : [];
  });
}

function caseFor(choice: Choice, plain: Choice): Investment[] {
  const found = offerIn(choice);
  if (!found) return [];
  const { name, covers, upFront, years, perPeriod } = found.offer;
  const [{ store: first, labels }] = found.covered;
  const { periodDays } = first;
  const covered = new Set(found.covered);
  const [without, rows] = [plain, choice].map(({ groups }) =>
    groups.flatMap(rowsOf).filter(({ member }) => covered.has(member)),
  );
  const daily = (figure: (row: Row) => number): number =>
    sum(rows.map((row) => figure(row) / row.member.store.periodDays));
  const perUnits = periodDays * daily(({ advice }) => (advice.shared?.perUnit ?? 0) * advice.received);
  const worth = periodDays * (profitOf(choice) - profitOf(plain)) + perUnits;
  const spread = upFront && (upFront * periodDays) / (years * DAYS_IN.year);
  const running = Math.max(0, perPeriod - spread) + perUnits;
  const gain = worth - running - spread;
  const returns = (worth - running) / periodDays;
  const [before, after] = [plain, choice].map(({ groups }) => groups.flatMap(({ advice }) => advice));
  const failure = after.find(
    (one, place) => one instanceof ToolkitError && !(before[place] instanceof ToolkitError),
  );
  const problem = failure instanceof ToolkitError ? failure.message : undefined;
  const noise = NEAR_ENOUGH * periodDays * daily(({ advice }) => advice.p * advice.sold);
  const [wasteWithout, wasteWith] = [without, rows].map(wasteOf);
  return [
    {
      store: labels.store,
      name,
      covers,
      upFront,
      years,
      items: rows.length,
      outcome: problem ? "unusable" : gain > noise ? "beaten" : gain > 0 ? "close" : "loses",
      worth,
      running,
      spread,
      gain,
      mostUpFront: years ? Math.max(0, returns * years * DAYS_IN.year) : undefined,
      payback: upFront > 0 && returns > 0 ? upFront / returns / DAYS_IN.month : undefined,
      wasteAvoided: periodDays * (wasteWithout.cost - wasteWith.cost),
      wasteWithout: wasteWithout.share,
      wasteWith: wasteWith.share,
      truckSaving: periodDays * (truckCostsOf(plain) - truckCostsOf(choice)),
      moves: movesOf(choice, plain),
      rescued: before.filter(
        (one, place) => one instanceof ToolkitError && !(after[place] instanceof ToolkitError),
      ).length,
      problem,
    },
  ];
}

/** The first choice is the one without a quote. A quote is taken only where all the items together gain by it. */
export function appraise([plain, ...others]: readonly Choice[]): {
  chosen: Choice;
  investments: Investment[];
} {
  const net = (choice: Choice): number => profitOf(choice) - dailyCostOf(choice);
  const ranked = [...others].sort((one, other) => net(other) - net(one));
  const investments = ranked.flatMap((choice) => caseFor(choice, plain));
  const best = investments.find(({ outcome }) => outcome === "beaten");
  if (best) best.outcome = "taken";
  return { chosen: ranked.find(({ name }) => name === best?.name) ?? plain, investments };
}
