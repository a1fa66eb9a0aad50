import {
  complex,
  type Complex,
  exp,
  log,
  minus,
  modulus,
  ONE,
  over,
  plus,
  scaled,
  sqrt,
  times,
  ZERO,
} from "@jumpgrid/core/complex";

const EULER = 0.5772156649015329;
const SERIES_RADIUS = 2;
const STEP = 0.25;
const WEIGHTS = Array.from({ length: 26 }, (_, n) => (n === 0 ? 1 : 2) * STEP * Math.exp(-((n * STEP) ** 2)));

/** eᶻ·K₀(z) and eᶻ·z·K₁(z) to rounding, for Re z ≥ 0. */
export function scaledBesselK(z: Complex): [Complex, Complex] {
  return modulus(z) <= SERIES_RADIUS ? bySeries(z) : byQuadrature(z);
}

/** K₀ = Σ (Hₙ − γ − log(z/2))·(z/2)²ⁿ/n!² with the harmonic numbers Hₙ, and K₁ = −K₀′. */
function bySeries(z: Complex): [Complex, Complex] {
  const ratio = scaled(times(z, z), 0.25);
  let factor = minus(complex(-EULER), log(scaled(z, 0.5)));
  let term = ONE;
  let k0 = factor;
  let k1 = ONE;
  for (let n = 1; modulus(term) > Number.EPSILON; n++) {
    term = scaled(times(term, ratio), 1 / (n * n));
    factor = plus(factor, complex(1 / n));
    const product = times(term, factor);
    k0 = plus(k0, product);
    k1 = plus(k1, minus(term, scaled(product, 2 * n)));
  }
  const growth = exp(z);
  return [times(growth, k0), times(growth, k1)];
}

/** The trapezoid rule for ∫ exp(−s²)/√(2z + s²) ds and ∫ exp(−s²)·s²·√(2z + s²) ds over the real line. */
function byQuadrature(z: Complex): [Complex, Complex] {
  let k0 = ZERO;
  let k1 = ZERO;
  for (let n = 0; n < WEIGHTS.length; n++) {
    const square = (n * STEP) ** 2;
    const root = sqrt(complex(2 * z.re + square, 2 * z.im));
    k0 = plus(k0, over(complex(WEIGHTS[n]), root));
    k1 = plus(k1, scaled(root, WEIGHTS[n] * square));
  }
  return [k0, k1];
}
