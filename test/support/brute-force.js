// A slow search that shares nothing with the solver but the model's books: dense grids, then
// golden sections around every local peak of the grid.
import { demandAt, goodOutput, outcomeAt, spoilageOf } from "../../src/model/profit";

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const NOTHING = { score: -Infinity };

function highest(measure, low, high, points, rounds) {
  if (!(high > low)) return measure(high);
  const xs = Array.from({ length: points + 1 }, (_, i) => low + ((high - low) * i) / points);
  const found = xs.map(measure);
  let best = NOTHING;
  found.forEach((here, i) => {
    const [before, after] = [Math.max(0, i - 1), Math.min(points, i + 1)];
    if (here.score === -Infinity || found[before].score > here.score || found[after].score > here.score)
      return;
    let [a, x, b, top] = [xs[before], xs[i], xs[after], here];
    for (let round = 0; round < rounds; round++) {
      const y = b - x > x - a ? x + GOLDEN * (b - x) : x - GOLDEN * (x - a);
      const next = measure(y);
      if (next.score > top.score) [a, x, b, top] = y > x ? [x, y, b, next] : [a, y, x, next];
      else if (y > x) b = y;
      else a = y;
    }
    if (top.score > best.score) best = top;
  });
  return best;
}

/** Profit is a parabola in demand, so three points give its vertex. */
function bestPrice(s, T, tau, objective, delay) {
  const least = s.p_max === undefined ? 0 : demandAt(s, s.p_max);
  const most = Math.min(demandAt(s, s.p_min ?? 0), goodOutput(s) / (1 + spoilageOf(s, T, tau).waste));
  if (most < least) return NOTHING;
  const at = (demand) => outcomeAt(s, { T, tau, p: (s.a - demand) / s.b }, demand, delay);
  const [y0, y1, y2] = [0, most / 2, most].map((demand) => at(demand)[objective]);
  const bend = y0 - 2 * y1 + y2;
  const vertex = bend < 0 ? (most / 2) * (1 + (y0 - y2) / (2 * bend)) : y2 > y0 ? most : 0;
  const outcome = at(Math.max(least, Math.min(vertex, most)));
  return { score: outcome[objective], outcome };
}

/** The best spend and price for one cycle. */
export function bruteResponse(s, T, objective, delay, points = 40) {
  const budget = Math.min(
    s.tau_max ?? Infinity,
    s.p_max === undefined ? 4 * s.a * (s.a / s.b + s.w) : 1e9 / s.y0,
  );
  const reach = s.y0 > 0 ? Math.log1p(s.y0 * budget) : 0;
  const spend = (z) => (z > 0 ? Math.min(budget, Math.expm1(z) / s.y0) : 0);
  return highest((z) => bestPrice(s, T, spend(z), objective, delay), 0, reach, points, 45);
}

/** The best outcome found for `integrated`, `vendor` or `buyer`; undefined if none is feasible. */
export function bruteForce(s, structure, points = 120) {
  const delay = structure === "integrated" ? undefined : s.t1;
  const longest = Math.min(s.l, s.T_max ?? s.l);
  const shortest = Math.max(s.T_min ?? 0, (delay ?? 0) * (1 + 1e-9)) || longest * 1e-4;
  if (shortest > longest || s.p_min > s.a / s.b) return undefined;
  const logit = (T) => Math.log(T / (1 + s.l - T));
  const measure = (x) => {
    const T = Math.max(shortest, Math.min(longest, (1 + s.l) / (1 + Math.exp(-x))));
    const answer = bruteResponse(s, T, structure === "integrated" ? "total" : "buyer", delay);
    return structure === "vendor" && answer.outcome ? { ...answer, score: answer.outcome.vendor } : answer;
  };
  return highest(measure, logit(shortest), logit(longest), points, 40).outcome;
}
