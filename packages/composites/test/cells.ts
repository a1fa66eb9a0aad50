import { solveDense } from "@jumpgrid/linalg";

export const unitBox = (dimension: number): number[][] => Array.from({ length: dimension }, () => [0, 1]);

/** Zeros and ones, each pixel drawn on its own with a seeded generator. */
export function noise(shape: number[], share: number, seed = 1): { shape: number[]; values: Uint8Array } {
  const draw = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return { shape, values: new Uint8Array(shape.reduce((a, b) => a * b)).map(() => Number(draw() < share)) };
}

/** Σ (m + i·n)^−power over the square lattice; that for power 2 is Rayleigh's π. */
function latticeSums(most: number): number[] {
  // Weierstrass's recurrence for cₖ = (2k − 1)·S₂ₖ, from S₄ = Γ(¼)⁸/(960π²) and S₆ = 0.
  const c = [0, 0, (3 * 3.625609908221908 ** 8) / (960 * Math.PI ** 2), 0];
  for (let k = 4; k <= most / 2; k++) {
    let sum = 0;
    for (let m = 2; m <= k - 2; m++) sum += c[m] * c[k - m];
    c[k] = (3 * sum) / ((2 * k + 1) * (k - 3));
  }
  return Array.from({ length: most + 1 }, (_, power) => (power === 2 ? Math.PI : (c[power / 2] ?? 0) / (power - 1)));
}

/** Rayleigh's multipole sum for a unit square array of discs in a matrix of diffusion 1, with a contact resistance. */
export function rayleigh(radius: number, diffusion: number, resistance = 0, terms = 20): number {
  const sums = latticeSums(4 * terms);
  const binomial = (n: number, k: number): number => (k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k);
  const odd = Array.from({ length: terms }, (_, i) => 2 * i + 1);
  const matrix = odd.flatMap((n) =>
    odd.map((m) => {
      const seen = diffusion / (1 + (n * resistance * diffusion) / radius);
      return (m === n ? (1 + seen) / (1 - seen) : 0) + binomial(n + m - 1, n) * sums[n + m] * radius ** (n + m);
    }),
  );
  const strengths = solveDense(
    Float64Array.from(matrix),
    Float64Array.from(odd, (n) => Number(n === 1)),
  );
  return 1 - 2 * Math.PI * radius ** 2 * strengths[0];
}
