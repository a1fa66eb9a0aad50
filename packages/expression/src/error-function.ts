const TWO_OVER_ROOT_PI = 2 / Math.sqrt(Math.PI);

/** erf x = (2/√π) Σ (−1)ᵏ x²ᵏ⁺¹ / (k! (2k + 1)), nested from the small end; for |x| < 1. */
function series(x: number): number {
  let sum = 0;
  for (let k = 19; k >= 0; k--) sum = 1 / (2 * k + 1) - (sum * x * x) / (k + 1);
  return TWO_OVER_ROOT_PI * x * sum;
}

/** erfc x = (2x/√π) e^(−x²) / (2x² + 1 − 1·2/(2x² + 5 − 3·4/(2x² + 9 − …))); for x ≥ 1. */
function tail(x: number): number {
  if (x > 28) return 0;
  const base = 2 * x * x + 1;
  const terms = Math.ceil(10 + 110 / (x * x));
  let fraction = base + 4 * terms;
  for (let k = terms; k > 0; k--) fraction = base + 4 * (k - 1) - (2 * k * (2 * k - 1)) / fraction;
  // The head's square is exact, so the exponential does not magnify the rounding of x².
  const head = Math.fround(x);
  return ((TWO_OVER_ROOT_PI * x) / fraction) * Math.exp((head - x) * (head + x)) * Math.exp(-head * head);
}

export function erf(x: number): number {
  return Math.abs(x) < 1 ? series(x) : Math.sign(x) * (1 - tail(Math.abs(x)));
}

export function erfc(x: number): number {
  if (Math.abs(x) < 1) return 1 - series(x);
  return x > 0 ? tail(x) : 2 - tail(-x);
}
