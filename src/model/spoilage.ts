const { exp, expm1, log1p, abs, min } = Math;

/** Past e^200 units bought per unit sold nothing can be sold; stopping there keeps squares finite. */
export const LARGEST_EXPONENT = 200;

/**
 * What spoilage does to one cycle, per unit sold. Stock obeys dI/dt = -D - g I / (L - t) with
 * I(T) = 0 and L = 1 + l. With x = T / L and u = -ln(1 - x):
 *
 *     waste = W / (D T) = (1/x) ∫₀ᵘ e^((g-1) v) dv - 1
 *     stock = H / (D T) = (L waste + T/2) / (1 + g)
 *
 * Set the cycle, set `rate`, call `update`. The solver reuses one instance, so nothing is allocated;
 * its fields start at 0.5 so that the engine stores them as doubles.
 */
export class Spoilage {
  /** T, the cycle time. */
  cycle = 0.5;
  /** L = 1 + l. */
  horizon = 0.5;
  /** L - T. */
  remaining = 0.5;
  /** u = -ln(1 - T/L). */
  ageing = 0.5;
  /** g, the spoilage rate after preservation. */
  rate = 0.5;

  /** Units spoiled per unit sold. */
  waste = 0.5;
  /** The first and second derivatives of `waste` in g. */
  wasteG = 0.5;
  wasteGG = 0.5;
  /** e^(g u) - 1: units spoiled for a unit that is sold at the very end of the cycle. */
  lastWaste = 0.5;
  /** Average stock per unit of demand rate. */
  stock = 0.5;

  setCycle(cycle: number, shelfLife: number): void {
    this.cycle = cycle;
    this.horizon = 1 + shelfLife;
    this.remaining = 1 + (shelfLife - cycle);
    this.ageing = log1p(cycle / this.remaining);
  }

  /** Each form is used only where it does not cancel. */
  update(): void {
    const g = this.rate;
    if (this.cycle * (1 + g) < 0.03 * this.horizon) this.sumForShortCycle();
    else if (abs(g - 1) * this.ageing < 0.01) this.sumNearUnitRate();
    else this.useClosedForm();
    this.stock = (this.horizon * this.waste + this.cycle / 2) / (1 + g);
  }

  /** waste = Σ g (g+1) … (g+n-1) xⁿ / (n+1)!, differentiated term by term. */
  private sumForShortCycle(): void {
    const g = this.rate;
    const x = this.cycle / this.horizon;
    let term = (g * x) / 2;
    let termG = x / 2;
    let termGG = 0;
    let waste = term;
    let wasteG = termG;
    let wasteGG = 0;
    let lastWaste = 2 * term;
    for (let n = 1; termG > 1e-16 * wasteG; n++) {
      const shrink = x / (n + 2);
      termGG = (termGG * (g + n) + 2 * termG) * shrink;
      termG = (termG * (g + n) + term) * shrink;
      term *= (g + n) * shrink;
      waste += term;
      wasteG += termG;
      wasteGG += termGG;
      lastWaste += (n + 2) * term;
    }
    this.waste = waste;
    this.wasteG = wasteG;
    this.wasteGG = wasteGG;
    this.lastWaste = lastWaste;
  }

  /** With k = g - 1, a series for ∫ v² e^(k v) dv; integration by parts gives the two lower moments. */
  private sumNearUnitRate(): void {
    const u = this.ageing;
    const k = this.rate - 1;
    const z = k * u;
    const growth = exp(z);
    const second = u * u * u * (1 / 3 + z * (1 / 4 + z * (1 / 10 + z * (1 / 36 + z / 168))));
    const first = (u * u * growth - k * second) / 2;
    const perX = this.horizon / this.cycle;
    this.waste = (u * growth - k * first) * perX - 1;
    this.wasteG = first * perX;
    this.wasteGG = second * perX;
    this.lastWaste = (growth * this.horizon) / this.remaining - 1;
  }

  /** waste = ((e^(g u) - 1) (1 - x) / x - g) / (g - 1), which stays exact as g goes to 0. */
  private useClosedForm(): void {
    const g = this.rate;
    const u = this.ageing;
    const lastWaste = expm1(min(g * u, LARGEST_EXPONENT));
    const odds = this.remaining / this.cycle;
    const perK = 1 / (g - 1);
    const edge = u * odds * (1 + lastWaste);
    this.waste = (lastWaste * odds - g) * perK;
    this.wasteG = (edge - 1 - this.waste) * perK;
    this.wasteGG = (u * edge - 2 * this.wasteG) * perK;
    this.lastWaste = lastWaste;
  }
}
