const EULER_GAMMA = 0.5772156649015329;

/** From here on, the terms of Hankel's expansion fall below rounding before they start to grow. */
const FAR = 25;

let table = new Float64Array(128);

/**
 * Fills `table` with J₀(x), J₁(x), … until they are negligible beside Jₙ, and returns the last order.
 * Miller's method, on the ratios Jₖ/Jₖ₋₁ so that nothing overflows, scaled by J₀ + 2 Σ J₂ₖ = 1.
 */
function tabulate(n: number, x: number): number {
  const turn = Math.max(n, x);
  const last = Math.ceil(turn + 12 + 12 * Math.cbrt(turn));
  if (table.length <= last) table = new Float64Array(2 * last);
  for (let k = last, ratio = 0; k > 0; k--) table[k] = ratio = x / (2 * k - x * ratio || Number.EPSILON);
  table[0] = 1;
  let sum = 1;
  for (let k = 1; k <= last; k++) {
    table[k] *= table[k - 1];
    if (k % 2 === 0) sum += 2 * table[k];
  }
  for (let k = 0; k <= last; k++) table[k] /= sum;
  return last;
}

/** Hankel's expansion √(2/πx) (P cos χ − Q sin χ) of Jₙ, for n = 0 or 1. Yₙ lags it by a quarter turn. */
function hankel(n: number, x: number, secondKind: boolean): number {
  let p = 1;
  let q = 0;
  for (let k = 1, term = 1; Math.abs(term) > Number.EPSILON / 16; k += 2) {
    term *= (4 * n * n - (2 * k - 1) ** 2) / (8 * k * x);
    q += term;
    term *= ((2 * k + 1) ** 2 - 4 * n * n) / (8 * (k + 1) * x);
    p += term;
  }
  // χ = x − π/4 − turns·π/2, by the addition formulas: subtracting from a large x would lose digits.
  let cos = Math.cos(x) + Math.sin(x);
  let sin = Math.sin(x) - Math.cos(x);
  for (let turns = secondKind ? n + 1 : n; turns > 0; turns--) {
    const previous = cos;
    cos = sin;
    sin = -previous;
  }
  return (p * cos - q * sin) / Math.sqrt(Math.PI * x);
}

/** Cₙ from C₀ and C₁ by Cₖ₊₁ = (2k/x) Cₖ − Cₖ₋₁, which is stable for Y, and for J while k < x. */
function climb(n: number, x: number, lower: number, upper: number): number {
  for (let k = 1; k <= n && Number.isFinite(lower); k++) {
    const next = ((2 * k) / x) * upper - lower;
    lower = upper;
    upper = next;
  }
  return lower;
}

/** The Bessel function of the first kind, of integer order. */
export function besselJ(n: number, x: number): number {
  if (n < 0 || x < 0) return (n % 2 !== 0 && n < 0 !== x < 0 ? -1 : 1) * besselJ(Math.abs(n), Math.abs(x));
  if (!Number.isFinite(x)) return 1 / x;
  if (x >= FAR && n < x) return climb(n, x, hankel(0, x, false), hankel(1, x, false));
  tabulate(n, x);
  return table[n];
}

/** The Bessel function of the second kind, of integer order. */
export function besselY(n: number, x: number): number {
  if (n < 0) return (n % 2 === 0 ? 1 : -1) * besselY(-n, x);
  if (!(x > 0)) return x === 0 ? -Infinity : NaN;
  if (x === Infinity) return 0;
  if (x >= FAR) return climb(n, x, hankel(0, x, true), hankel(1, x, true));

  // Neumann's series (π/2) Y₀ = (log(x/2) + γ) J₀ − 2 Σ (−1)ᵏ J₂ₖ/k, and Y₁ = −Y₀′.
  const last = tabulate(1, x);
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  let y0 = 0;
  let y1 = 0;
  for (let k = (last - 1) >> 1; k > 0; k--) {
    const weight = (k % 2 === 0 ? 1 : -1) / k;
    y0 -= 2 * weight * table[2 * k];
    y1 += weight * (table[2 * k - 1] - table[2 * k + 1]);
  }
  y0 += logarithm * table[0];
  y1 += logarithm * table[1] - table[0] / x;
  return climb(n, x, (2 / Math.PI) * y0, (2 / Math.PI) * y1);
}
