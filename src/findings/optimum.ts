// What is found in the steady model's optimum and contract. A schedule shares those on its price and its limits.
import { percent, show } from "../model/errors";
import type { Area } from "./area";

const LIMITS = {
  T_min: "shortest cycle",
  T_max: "longest cycle",
  p_min: "lowest price",
  p_max: "highest price",
  tau_max: "preservation budget",
};

export const OPTIMUM = {
  warnings: {
    noProfitablePolicy: (objective: string) =>
      `No policy is profitable${objective === "total" ? "" : ` for the ${objective}`}; this one loses least.`,
    uncoordinated: (cycle: number, price: number) =>
      `These terms do not coordinate: the buyer does better with a cycle of ${show(cycle)} and a price of ${show(price)}. Write the integrated policy into the contract.`,
    vendorLosesAnyway: () => "The vendor pays the fixed fee, and loses money as it does without a deal.",
    buyerLosesAnyway: () => "The buyer loses money, as it does without a deal.",
    heavySpoilage: (share: number) => `Over ${percent(share)} of each delivery spoils.`,
    unfoundedPrice: () =>
      "Sales here hardly fall with price, so this price is no advice: give an elasticity, or hold the price.",
  },
  notes: {
    untriedPrice: (best: number, lowest: number, highest: number) =>
      `The best price, ${show(best)}, lies outside the prices observed, ${lowest === highest ? `which were all ${show(lowest)}` : `${show(lowest)} to ${show(highest)}`}.`,
    limitBinds: (key: keyof typeof LIMITS) => `The ${LIMITS[key]} limit (${key}) binds.`,
    capacityBinds: () => "Capacity binds: the vendor produces all the time.",
    shelfLifeBinds: () => "Shelf life binds: the cycle runs to expiry.",
    equalPriceLimits: () => "The price is held: its two limits are the same.",
    zeroPrice: () => "The price is at its floor of 0.",
    noPreservation: (offered: boolean) => `Preservation does not pay${offered ? "" : ": none is on offer"}.`,
    vanishingCycle: () => "With no setup cost the vendor gains from ever shorter cycles: set Shortest cycle.",
    delayBinds: () => "The fixed production delay (t1) binds the cycle.",
    overbilled: (billed: number, delivered: number) =>
      `With a fixed delay (t1) the vendor bills ${billed.toFixed(1)} units a cycle, but ${delivered.toFixed(1)} are delivered.`,
    paperAccounting: () => "Paper accounting: the buyer never pays for the goods.",
    coordinated: () => "Checked: under these terms the buyer's own best choice is the integrated policy.",
    feeIsRebate: () => "The fee per order is a rebate from the vendor.",
    delayLeftOut: () =>
      "The fixed production delay (t1) is left out, since it bills goods that are never delivered.",
    truckShare: (share: number) =>
      `Each delivery bears an equal share of the truck, ${show(Number(share.toPrecision(4)))}.`,
  },
} satisfies Area;
