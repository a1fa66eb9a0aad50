/** Cells along an axis, as their geometric mean: the reciprocal of the spacing, up to a constant. */
export function resolution(cells: readonly number[]): number {
  return cells.reduce((product, count) => product * count) ** (1 / cells.length);
}

/** The p for which errors e₀, e₁ at resolutions n₀, n₁ follow C·n⁻ᵖ. Undefined where an error is 0. */
export function orderFromErrors([n0, n1]: readonly number[], [e0, e1]: readonly number[]): number | undefined {
  return e0 > 0 && e1 > 0 ? Math.log(e0 / e1) / Math.log(n1 / n0) : undefined;
}

const LARGEST_ORDER = 64;

/**
 * The same from three grids and the differences d₀, d₁ between neighbours: d₀/d₁ = (n₀⁻ᵖ − n₁⁻ᵖ)/(n₁⁻ᵖ − n₂⁻ᵖ).
 * The right side rises with p, so bisection finds it for any refinement ratios.
 */
export function orderFromDifferences([n0, n1, n2]: readonly number[], [d0, d1]: readonly number[]): number | undefined {
  if (!(d0 > 0 && d1 > 0)) return undefined;
  const [first, second] = [Math.log(n1 / n0), Math.log(n2 / n1)];
  const ratio = (p: number): number => (p === 0 ? first / second : -Math.expm1(p * first) / Math.expm1(-p * second));
  let [low, high] = [-LARGEST_ORDER, LARGEST_ORDER];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (ratio(middle) < d0 / d1) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
