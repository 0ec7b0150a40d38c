import { createScenario } from "../../src/model/scenario";

/**
 * A scenario from a source of numbers in [0, 1). Costs are drawn relative to the market, so most
 * are profitable, and widely enough to meet twin peaks, binding capacity and losses.
 */
export function randomScenario(random, { limits = false, accounting } = {}) {
  const between = (low, high) => low * (high / low) ** random();
  const sometimes = (chance, value, otherwise) => (random() < chance ? value : otherwise);
  const a = between(10, 1e5);
  const choke = between(1, 1000);
  const l = between(0.2, 500);
  const c = choke * between(0.03, 0.6);
  const revenue = (a * choke) / 4;
  const k_b = revenue * l * between(1e-5, 0.3);
  const inputs = {
    a,
    b: a / choke,
    P: a * between(0.15, 8),
    l,
    y0: sometimes(0.05, 0, between(1, 1e5) / revenue),
    delta: 0.3 * random(),
    c,
    w: c * between(0.9, 4),
    h_b: (c / l) * between(0.003, 5),
    h_v: (c / l) * between(0.001, 3),
    k_b,
    k_v: k_b * between(0.03, 30),
    K_d: sometimes(0.3, 0, c * between(0.02, 4)),
    kappa: sometimes(0.3, 1, between(0.03, 6)),
    accounting: accounting ?? sometimes(0.5, "cash", "paper"),
  };
  if (limits) {
    const [p_min, p_max] = [choke * random(), choke * (0.2 + 0.8 * random())].sort((x, y) => x - y);
    const [T_min, T_max] = [l * between(0.005, 1), l * between(0.02, 1)].sort((x, y) => x - y);
    const candidates = { p_min, p_max, T_min, T_max, tau_max: revenue * between(1e-4, 0.2) };
    for (const [key, value] of Object.entries(candidates)) if (random() < 0.35) inputs[key] = value;
  }
  return createScenario(inputs);
}
