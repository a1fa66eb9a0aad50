import {
  along,
  complex,
  type Complex,
  dot,
  exp,
  isZero,
  log,
  minus,
  modulus,
  ONE,
  over,
  plus,
  scaled,
  sqrt,
  times,
} from "@jumpgrid/core/complex";
import { scaledBesselK } from "./bessel.js";
import {
  addProduct,
  compose,
  composeReal,
  createJet,
  entryOf,
  GRADIENT,
  type Kernel,
  quadraticForm,
  setEntry,
} from "./jet.js";
import type { Metric } from "./metric.js";

/** g and r·g′ for the radial solution of −Δg + κ²·g = δ, both times exp(drift), which alone might overflow. */
type Profile = (r: Complex, kappa: Complex, drift: Complex) => [Complex, Complex];

const onLine: Profile = (r, kappa, drift) => {
  const z = times(kappa, r);
  if (modulus(kappa) > 1) {
    const half = scaled(exp(minus(drift, z)), 0.5);
    return [over(half, kappa), scaled(times(half, r), -1)];
  }
  // −sinh(κr)/2κ, since exp(−κr)/2κ is mostly a huge constant.
  const square = times(z, z);
  let term = scaled(times(r, exp(drift)), -0.5);
  let [value, slope] = [term, term];
  for (let n = 3; modulus(term) * n > Number.EPSILON * modulus(slope); n += 2) {
    term = scaled(times(term, square), 1 / (n * (n - 1)));
    value = plus(value, term);
    slope = plus(slope, scaled(term, n));
  }
  return [value, slope];
};

const inPlane: Profile = (r, kappa, drift) => {
  const z = times(kappa, r);
  const factor = scaled(exp(minus(drift, z)), -0.5 / Math.PI);
  if (isZero(kappa)) return [times(factor, log(r)), factor];
  const [k0, k1] = scaledBesselK(z);
  return [scaled(times(factor, k0), -1), times(factor, k1)];
};

const inSpace: Profile = (r, kappa, drift) => {
  const z = times(kappa, r);
  const value = over(exp(minus(drift, z)), scaled(r, 4 * Math.PI));
  return [value, scaled(times(value, plus(ONE, z)), -1)];
};

/**
 * √det M times the free-space Green's function of −∇·M∇ + velocity·∇ + reaction: exp(b·t)·g(r), where
 * b = M⁻¹·velocity/2 and κ² = reaction + velocity·b/2. Where κ² < 0, its real part is a Green's function too.
 */
export function greenKernel({ inverse }: Metric, velocity: readonly Complex[], reaction: Complex): Kernel {
  const dimension = inverse.length;
  const profile = [onLine, inPlane, inSpace][dimension - 1];
  const b = inverse.map((row) => scaled(dot(row, velocity), 0.5));
  const kappaSquared = plus(reaction, scaled(dot(velocity, b), 0.5));
  const root = sqrt(kappaSquared);
  // Of the two waves, exp(ikr) is the outgoing one.
  const kappa = root.re === 0 ? complex(0, -Math.abs(root.im)) : root;
  const squaredDistance = quadraticForm(inverse);
  const hasNoDrift = b.every(isZero);
  if (hasNoDrift && isZero(kappa) && inverse.flat().every(({ im }) => im === 0))
    return harmonicKernel(squaredDistance, dimension);
  const [radial, exponential, product] = [createJet(), createJet(), createJet()];
  // The jet of exp(b·t) over its value, which the profile includes.
  b.forEach((slope, axis) => setEntry(radial, GRADIENT + axis, slope));
  compose(exponential, radial, ONE, ONE, ONE);
  return (t) => {
    const inner = squaredDistance(t);
    const rho = entryOf(inner, 0);
    const [value, rise] = profile(sqrt(rho), kappa, along(b, t));
    // Derivatives by ρ = r², the second from the equation 4ρ·g″ + 2d·g′ = κ²·g.
    const slope = over(rise, scaled(rho, 2));
    const bend = over(minus(times(kappaSquared, value), scaled(slope, 2 * dimension)), scaled(rho, 4));
    compose(radial, inner, value, slope, bend);
    if (hasNoDrift) return radial;
    addProduct(product.fill(0), radial, exponential);
    return product;
  };
}

/** The commonest case, κ = 0 with a real matrix, in real arithmetic. */
function harmonicKernel(squaredDistance: Kernel, dimension: number): Kernel {
  const jet = createJet();
  return (t) => {
    const inner = squaredDistance(t);
    const rho = inner[0];
    const value =
      dimension === 3
        ? 1 / (4 * Math.PI * Math.sqrt(rho))
        : dimension === 2
          ? -Math.log(rho) / (4 * Math.PI)
          : -Math.sqrt(rho) / 2;
    const slope = (dimension === 2 ? -1 / (4 * Math.PI) : (1 - dimension / 2) * value) / rho;
    composeReal(jet, inner, value, slope, (-dimension * slope) / (2 * rho));
    return jet;
  };
}
