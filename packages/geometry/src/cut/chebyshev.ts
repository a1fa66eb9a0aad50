import type { GaussRule } from "../quadrature/gauss.js";

interface ChebyshevPoints extends GaussRule {
  /** The matrix that turns values at the points into coefficients, by rows. */
  readonly transform: Float64Array;
}

/** The points stop this short of the ends of a range, where a root may be out of reach. */
const INSET = 1e-5;
const knownPoints: ChebyshevPoints[] = [];

/** The Chebyshev-Lobatto points in [0, 1], with unit weights. They see a kink even if it is close to an end. */
export function chebyshev(count: number): ChebyshevPoints {
  if (knownPoints[count]) return knownPoints[count];
  const angles = Array.from({ length: count }, (_, at) => (Math.PI * at) / (count - 1));
  const share = (index: number): number => (index === 0 || index === count - 1 ? 0.5 : 1);
  const rows = angles.map((_, order) =>
    angles.map((angle, at) => (2 * share(order) * share(at) * Math.cos(order * angle)) / (count - 1)),
  );
  knownPoints[count] = {
    nodes: angles.map((angle) => 0.5 - (0.5 - INSET) * Math.cos(angle)),
    weights: angles.map(() => 1),
    transform: Float64Array.from(rows.flat()),
  };
  return knownPoints[count];
}

/** Raises an envelope to the coefficients of values at the Chebyshev points, except those that are only noise. */
export function raise(envelope: number[], values: readonly number[], size: number, noise: number): void {
  const count = values.length;
  const { transform } = chebyshev(count);
  for (let order = 1; order < count; order++) {
    let sum = 0;
    for (let at = 0; at < count; at++) sum += (values[at] - values[0]) * transform[order * count + at];
    const term = Math.abs(sum / size);
    if (term > noise && term > envelope[order]) envelope[order] = term;
  }
}

/** The terms that are above the tolerance, if the series goes on decaying as its last ones do. */
export function termsNeeded(envelope: readonly number[], tolerance: number): number {
  const count = envelope.length;
  const last = envelope.findLastIndex((term) => term > tolerance);
  if (last < count - 2) return Math.max(last + 1, 2);
  // Terms are taken in pairs, because symmetry can remove every other one.
  const tail = Math.max(envelope[count - 2], envelope[count - 1]);
  const earlier = Math.max(envelope[count - 5], envelope[count - 4], envelope[count - 6]);
  const rate = Math.log(earlier / tail) / 4;
  return rate > 0 ? Math.ceil(count - 2 + Math.log(tail / tolerance) / rate) : Infinity;
}

/**
 * The terms that polynomials of a curve need beyond their degree, from the envelope of its coordinates. Each factor
 * aₖTₖ in place of a linear one adds k − 1, so a parabola needs many although its own series ends.
 */
export function termsOfPowers(envelope: readonly number[], tolerance: number): number {
  let terms = 2;
  for (let order = 2; order <= 4; order++) {
    // The envelope is relative to a whole width, and a polynomial's variable to half of it.
    const factors = Math.floor(Math.log(tolerance) / Math.log(Math.min(2 * envelope[order], 0.5)));
    terms = Math.max(terms, 2 + (order - 1) * factors);
  }
  return terms;
}
