import { attempt } from "../../src/model/errors";
import { demandAt, evaluate, goodOutput, outcomeAt } from "../../src/model/profit";
import { createScenario } from "../../src/model/scenario";
import { solve } from "../../src/solver/structures";
import optima from "../fixtures/optima.json";
import twinPeaks from "../fixtures/twin-peaks.json";
import { line, medians } from "./measure";

const CASES = [...optima, ...twinPeaks].map(({ scenario, integrated }) => ({
  scenario: createScenario(scenario),
  integrated,
}));
const REPEATS = 50;

async function loadNlopt() {
  // Its loader would take Node's fetch for a browser's.
  delete globalThis.fetch;
  const nlopt = require("nlopt-js");
  await nlopt.ready;
  return nlopt;
}

/** One start from the middle, with the decisions and the profit scaled to about 1, and capacity as a constraint. */
function solveWithNlopt(nlopt, algorithm, scenario) {
  const revenue = scenario.a ** 2 / scenario.b / 4;
  const at = ([T, tau, p]) => {
    const policy = { T: T * scenario.l, tau: (tau * revenue) / 10, p: (p * scenario.a) / scenario.b };
    return outcomeAt(scenario, policy, demandAt(scenario, policy.p));
  };
  const withSlopes = (value) => (x, slopes) => {
    const here = value(at(x));
    if (slopes)
      for (const index of [0, 1, 2])
        slopes[index] =
          (value(at(Array.from(x, (y, place) => (place === index ? y + 1e-8 : y)))) - here) / 1e-8;
    return here;
  };
  const search = new nlopt.Optimize(nlopt.Algorithm[algorithm], 3);
  search.setMinObjective(
    withSlopes(({ total }) => -total / revenue),
    1e-6,
  );
  search.addInequalityConstraint(
    withSlopes(({ Q, T }) => Q / T / goodOutput(scenario) - 1),
    1e-9,
  );
  search.setLowerBounds([1e-4, 0, 0]);
  search.setUpperBounds([1, 10, 1]);
  search.setMaxeval(2000);
  try {
    const outcome = at(search.optimize([0.5, 0.1, 0.6]).x);
    return outcome.Q <= goodOutput(scenario) * outcome.T * (1 + 1e-6) ? outcome.total : -Infinity;
  } catch {
    return -Infinity;
  } finally {
    nlopt.GC.flush();
  }
}

export async function run() {
  const nlopt = await loadNlopt();
  const cash = CASES.filter(({ scenario }) => scenario.accounting === "cash");
  const repeated = (cases, work) => () => {
    for (let repeat = 0; repeat < REPEATS; repeat++) for (const item of cases) work(item);
  };
  const ours = (cases, structure) =>
    repeated(cases, ({ scenario }) => attempt(() => solve(scenario, structure)));
  const peers = Object.fromEntries(
    ["LN_COBYLA", "LD_SLSQP"].map((name) => [name, (scenario) => solveWithNlopt(nlopt, name, scenario)]),
  );
  const time = await medians(5, {
    ...Object.fromEntries(
      ["integrated", "buyer", "vendor"].map((structure) => [structure, ours(CASES, structure)]),
    ),
    ...Object.fromEntries(
      Object.entries(peers).map(([name, peer]) => [
        name,
        () => CASES.forEach(({ scenario }) => peer(scenario)),
      ]),
    ),
    cash: ours(cash, "integrated"),
    wholesale: ours(cash, "wholesale"),
    profit: repeated(CASES, ({ scenario, integrated }) => attempt(() => evaluate(scenario, integrated))),
  });
  const found = (total) =>
    `${CASES.filter(({ scenario, integrated }) => total(scenario) >= integrated.total - 1e-7 * Math.abs(integrated.total)).length}/${CASES.length}`;

  console.log("Solvers, on the reference scenarios without limits");
  line("integrated: microseconds a solve", (1000 * time.integrated) / REPEATS / CASES.length);
  line(
    "integrated: optima found",
    found((scenario) => solve(scenario).total),
    "(all)",
  );
  line("integrated: in profit evaluations", time.integrated / time.profit, "(250 or less)");
  for (const [name, peer] of Object.entries(peers)) {
    line(`NLopt ${name}: microseconds a solve`, (1000 * time[name]) / CASES.length);
    line(`NLopt ${name}: optima found`, found(peer));
    line(
      `NLopt ${name}: time over ours`,
      (REPEATS * time[name]) / time.integrated,
      name === "LN_COBYLA" ? "(60 or more)" : "",
    );
  }
  line("buyer over integrated", time.buyer / time.integrated, "(about 1)");
  line("vendor over integrated", time.vendor / time.integrated, "(8 or less)");
  line("wholesale over integrated, cash scenarios", time.wholesale / time.cash, "(60 or less)");
}
