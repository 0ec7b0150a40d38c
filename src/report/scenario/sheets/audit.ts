import { PROFIT_LINES, productionRun, type ProfitLineKey } from "../../../model/breakdown";
import { inputsShownFor } from "../../../model/inputs";
import { goodOutput, spoilageOf, type Outcome } from "../../../model/profit";
import { LARGEST_EXPONENT } from "../../../model/spoilage";
import { STANDARD_STRUCTURES } from "../../../solver/structures";
import type { Context } from "../context";
import { addressOf, area, numberRule } from "../../kit/description";
import { numberFormat, type Kind } from "../../kit/formats";
import { STYLE } from "../../kit/theme";

// Formulas are written over [symbols], which stand for the cells of inputs and of earlier lines.

/** Excel has no LOG1P or EXPM1, so a series takes over wherever the closed form would cancel. */
const AGEING = "IF([x]<0.001,[x]*(1+[x]*(1/2+[x]*(1/3+[x]*(1/4+[x]/5)))),LN([L]/(1+([l]-[T]))))";
const SHORT_CYCLE_WASTE = [6, 5, 4, 3, 2, 1]
  .reduce((rest, n) => `(1+([g]+${n})*[x]/${n + 2}*${rest})`, "1")
  .replace("*1)", ")");
const WASTE = `IF([x]*(1+[g])<0.02,[g]*[x]/2*${SHORT_CYCLE_WASTE},[u]/[x]*IF(ABS([z])<0.01,1+[z]/2*(1+[z]/3*(1+[z]/4*(1+[z]/5*(1+[z]/6)))),(EXP([z])-1)/[z])-1)`;
const FIXED_DELAY = 'AND([leader]<>"integrated",N([t1])>0)';

const LINE_FORMULAS: Record<ProfitLineKey, [formula: string, meaning: string]> = {
  sales: ["[p]*[D]", "p D"],
  purchases: [
    'IF(TRIM([accounting])="cash",-[w]*[Q]/[T],0)',
    "−w Q / T under cash accounting; the paper leaves it out",
  ],
  preservation: ["-[tau]", "−tau"],
  buyerHolding: ["-[h_b]*[H]/[T]", "−h_b H / T"],
  spoilage: ["-[K_d]*[W]/[T]", "−K_d W / T"],
  ordering: ["-[k_b]/[T]", "−k_b / T"],
  billing: ["[w]*[G]/[T]", "w G / T"],
  production: ["-[c]*[G]/[T]", "−c G / T"],
  defects: ["-[c]*[N]/[T]", "−c N / T"],
  vendorHolding: ["-[h_v]*[G]*[s]/2/[T]", "−h_v G s / (2 T)"],
  setup: ["-[k_v]/[T]", "−k_v / T"],
};
const NET_SALES = ["[p]*[D]/(1+N([tax_rate]))", "p D / (1 + tax_rate)"];

/** Both parties' profits in plain formulas, which stay formulas in a report of plain values. */
export function auditSheet(context: Context, best: Outcome): void {
  const { inputs, voice } = context;
  const page = context.open(
    "Audit",
    [270, 70, 140, 480],
    "Plain Excel formulas: this sheet works without the add-in, and with Goal Seek, Data Tables and Solver.",
  );
  const cells = new Map<string, string>(
    inputsShownFor([inputs]).map(({ key }) => [key, context.input(key).text]),
  );

  const spoilage = { ...spoilageOf(inputs, best.T, best.tau) };

  /** Writes a line and returns its value's address. Without a formula it is a cell to type in. */
  const line = (
    name: string,
    symbol: string,
    formula: string | undefined,
    value: number | string,
    kind: Kind,
    meaning: string,
  ): string => {
    const row = page.row++;
    const cell = area(row, 2);
    const text = formula?.replace(/\[(\w+)\]/g, (_, key: string) => cells.get(key) ?? "#REF!");
    page.values(row, 0, [[name, symbol]]);
    if (text) page.formula(row, 2, { text, value });
    else page.values(row, 2, [[value]]);
    page.values(row, 3, [[meaning]]);
    page.style(area(row, 0, 1, 4), STYLE.row);
    page.style(cell, {
      format: numberFormat(kind, [value], voice.currency),
      align: "right",
      ...(text ? {} : STYLE.input),
    });
    page.style(area(row, 3), { ...STYLE.note, indent: true });
    if (symbol) cells.set(symbol, addressOf(cell));
    return addressOf(cell);
  };
  const total = (name: string, symbol: string, formula: string, value: number): void => {
    line(name, symbol, formula, value, "money", "");
    page.style(area(page.row - 1, 0, 1, 4), STYLE.total);
  };

  page.heading("Decisions");
  page.paragraph(
    "These start at the policy that was recommended when the report was made. They do not follow Inputs: type any policy to test it.",
    STYLE.note,
  );
  for (const [name, symbol, kind, unit] of [
    ["Cycle time", "T", "input", "periods"],
    ["Preservation spend", "tau", "money", "money per period"],
    ["Price", "p", "price", "money per unit"],
  ] as const) {
    line(name, symbol, undefined, best[symbol], kind, voice.unit(unit));
    const message = `${name} must be a number, 0 or more.`;
    page.sheet.validations.push(numberRule(area(page.row - 1, 2), message, [">=0"]));
  }
  cells.set(
    "leader",
    line(
      "Structure",
      "",
      undefined,
      "integrated",
      "text",
      "Matters only when a fixed production delay (t1) is set",
    ),
  );
  page.sheet.validations.push({
    area: area(page.row - 1, 2),
    choices: STANDARD_STRUCTURES,
    message: "Pick a structure from the list.",
  });

  page.heading("One cycle");
  line("Demand", "D", "MAX(0,[a]-[b]*[p])", best.demand, "units", "a − b p");
  line(
    "Spoilage rate after preservation",
    "g",
    "IF(N([kappa])>0,[kappa],1)/(1+[y0]*[tau])",
    spoilage.rate,
    "input",
    "kappa / (1 + y0 tau)",
  );
  line("Shelf life plus one period", "L", "1+[l]", spoilage.horizon, "input", "1 + l");
  line("Share of it that the cycle uses", "x", "[T]/[L]", best.T / spoilage.horizon, "input", "T / L");
  line("Ageing", "u", AGEING, spoilage.ageing, "input", "−ln(1 − x)");
  line(
    "Exponent",
    "z",
    `MIN(${LARGEST_EXPONENT},[g]*[u])-[u]`,
    Math.min(LARGEST_EXPONENT, spoilage.rate * spoilage.ageing) - spoilage.ageing,
    "input",
    "(g − 1) u",
  );
  line(
    "Units spoiled per unit sold",
    "v",
    WASTE,
    spoilage.waste,
    "input",
    "(u / x) (e^z − 1) / z − 1, by a series where x or z is small",
  );
  line("Units spoiled", "W", "[D]*[T]*[v]", best.spoiled, "units", "D T v");
  line("Delivery size", "Q", "[D]*[T]+[W]", best.Q, "units", "D T + W");
  line(
    "Buyer's stock, summed over time",
    "H",
    "([L]*[W]+[D]*[T]^2/2)/(1+[g])",
    best.stockTime,
    "units",
    "(L W + D T² / 2) / (1 + g)",
  );
  line("Rate of good output", "R", "[P]*(1-[delta]/2)", goodOutput(inputs), "units", "P (1 − delta / 2)");
  line(
    "Production run",
    "s",
    `IF(${FIXED_DELAY},[T]-[t1],[Q]/[R])`,
    productionRun(inputs, best),
    "input",
    "Q / R, or T − t1 under a fixed delay",
  );
  line("Good units billed", "G", "[R]*[s]", best.billed, "units", "R s");
  line("Defective units", "N", "[delta]*[P]*[s]/2", best.defectives, "input", "delta P s / 2");
  const feasible =
    'IF(AND([T]>0,[T]<=[l],[tau]>=0,[p]>=0,[b]*[p]<=[a]*(1+1E-9),[Q]<=[R]*[T]*(1+1E-9),[s]>=0),"yes","NO")';
  line(
    "Is the policy feasible?",
    "",
    feasible,
    "yes",
    "text",
    "Give Solver these limits: 0 < T ≤ l, tau ≥ 0, 0 ≤ p ≤ a / b, Q ≤ R T",
  );

  for (const [party, name, symbol] of [
    ["buyer", "Buyer", "TPB"],
    ["vendor", "Vendor", "TPV"],
  ] as const) {
    if (party === "vendor" && context.alone) return;
    page.heading(`${name}, per ${voice.period}`);
    const formulas = inputs.tax_rate ? { ...LINE_FORMULAS, sales: NET_SALES } : LINE_FORMULAS;
    const addresses = PROFIT_LINES.filter((entry) => entry.party === party).map(({ key, name, amount }) =>
      line(name, "", formulas[key][0], amount(inputs, best) + 0, "money", formulas[key][1]),
    );
    total(`${name} profit`, symbol, `SUM(${addresses[0]}:${addresses[addresses.length - 1]})`, best[party]);
  }
  page.gap();
  total("Total profit", "TPS", "[TPB]+[TPV]", best.total);
}
