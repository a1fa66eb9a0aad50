import { InputError } from "@jumpgrid/core";
import { along, type Complex, complex, minus, over, plus, scaled, times, ZERO } from "@jumpgrid/core/complex";
import { differenceWeights, solveDense } from "@jumpgrid/linalg";

/** The factors in Σ terms[d]·∂ᵈu/∂nᵈ = datum, with n pointing outwards. */
export type ConditionTerms = readonly (number | Complex)[];

/**
 * The ghosts beyond one end of a grid line, on which u₀ is the face's node and u₁, u₂, … follow inwards. The value m
 * cells beyond the face is Σ real[m − 1][j]·uⱼ over j < nodes, plus real[m − 1][nodes]·datum.
 */
export interface GhostRows {
  readonly nodes: number;
  readonly real: readonly Float64Array[];
  /** Present if the condition has complex coefficients. */
  readonly imaginary?: readonly Float64Array[];
}

/**
 * The MIB closure of a condition (Zhao and Wei 2009, (30)-(38)). Ghost m is what makes the condition hold on the nodes
 * −m … max(L, m), given the ghosts before it.
 */
export function ghostRows(terms: ConditionTerms, spacing: number, ghosts: number, L: number): GhostRows {
  const each = Array.from({ length: ghosts }, (_, m) => Array.from({ length: ghosts }, (_, k) => Number(k === m)));
  return ghostSums([terms], spacing, L, each);
}

/**
 * The rows of the sums Σ sum[m − 1]·(ghost m), each with a last entry for the datum of each condition. Several
 * conditions fix as many ghosts together, and the first alone fixes the rest (Section 5).
 *
 * Up to m = L the ghosts lie on one polynomial P, which passes through u₀ … u_L and obeys the conditions. Sums are taken
 * in its Newton form, P(x) = Σ C(x, k)·Δᵏu₀, where rounding meets only the small high differences: the weights of
 * single ghosts reach 10⁹ and more, and would cancel.
 */
export function ghostSums(
  conditions: readonly ConditionTerms[],
  spacing: number,
  L: number,
  sums: readonly (readonly number[])[],
): GhostRows {
  // From here on, derivatives are by x, which counts cells inwards.
  const inward = conditions.map((terms) =>
    terms.map((term, d) => scaled(typeof term === "number" ? complex(term) : term, (-spacing) ** -d)),
  );
  const [ghosts, count] = [sums[0].length, conditions.length];
  const nodes = Math.max(L, ghosts) + 1;
  const highest = highestDifferences(inward, L);
  const echoes = echoesBeyond(inward[0], L, ghosts);

  const rows = sums.map((sum) => {
    const row = [0, 1].map(() => new Float64Array(nodes + count));
    const newton = [0, 1].map(() => new Float64Array(L + 1 + count));
    sum.forEach((weight, m) => addBinomials(newton[0], weight, -m - 1));
    for (let j = L + 1; j < nodes; j++) {
      let echo = ZERO;
      for (let m = j; m <= ghosts; m++) echo = plus(echo, scaled(echoes[m][j], sum[m - 1]));
      [echo.re, echo.im].forEach((weight, part) => {
        row[part][j] = weight;
        addBinomials(newton[part], -weight, j);
      });
    }
    const [real, imaginary] = newton.map((part) => part.slice().fill(0, L + 1));
    highest.forEach(([p, q], k) => {
      const [a, b] = newton.map((part) => part[L + 1 + k]);
      for (let column = 0; column < p.length; column++) {
        real[column] += a * p[column] - b * q[column];
        imaginary[column] += a * q[column] + b * p[column];
      }
    });
    [real, imaginary].forEach((weights, part) => {
      row[part].set(weights.subarray(L + 1), nodes);
      // Horner's rule in Δ, the shift less the identity.
      for (let k = L; k >= 0; k--) {
        for (let j = L; j >= 0; j--) row[part][j] = (j > 0 ? row[part][j - 1] : weights[k]) - row[part][j];
      }
    });
    return row;
  });
  const [real, imaginary] = [0, 1].map((part) => rows.map((row) => row[part]));
  return inward.flat().some(({ im }) => im !== 0) ? { nodes, real, imaginary } : { nodes, real };
}

/** Adds weight·C(x, k) to each entry k. */
function addBinomials(out: Float64Array, weight: number, x: number): void {
  for (let k = 0, binomial = 1; k < out.length; k++) {
    out[k] += weight * binomial;
    binomial = (binomial * (x - k)) / (k + 1);
  }
}

/** The differences above Δᴸ that make P obey the conditions, as real and imaginary weights on Δ⁰ … Δᴸ and the data. */
function highestDifferences(conditions: readonly Complex[][], L: number): Float64Array[][] {
  const count = conditions.length;
  const [size, width] = [2 * count, L + 1 + count];
  // The complex system is solved as a real one of twice the size.
  const [matrix, sides] = [new Float64Array(size * size), new Float64Array(size * width)];
  conditions.forEach((terms, c) => {
    const derivatives = terms.map((_, d) => Number(d === 0));
    sides[c * width + L + 1 + c] = 1;
    for (let k = 0; k < width; k++) {
      const { re, im } = along(terms, derivatives);
      if (k <= L) {
        sides[c * width + k] = -re;
        sides[(count + c) * width + k] = -im;
      } else {
        const [upper, lower] = [c, count + c].map((row) => row * size + k - L - 1);
        matrix[upper] = re;
        matrix[upper + count] = -im;
        matrix[lower] = im;
        matrix[lower + count] = re;
      }
      // Leibniz's rule for C(x, k + 1) = C(x, k)·(x − k)/(k + 1), at x = 0.
      for (let d = terms.length - 1; d >= 0; d--) {
        derivatives[d] = ((d > 0 ? d * derivatives[d - 1] : 0) - k * derivatives[d]) / (k + 1);
      }
    }
  });
  const solved = solveDense(matrix, sides, size);
  if (!solved)
    throw new InputError("the boundary conditions do not fix the ghost values on this grid; change L or the cells");
  return conditions.map((_, k) => [k, count + k].map((row) => solved.subarray(row * width, (row + 1) * width)));
}

/** For L < j ≤ m, by (32): ghost m departs from P by Σ echoes[m][j]·(uⱼ − P(j)). */
function echoesBeyond(terms: readonly Complex[], L: number, ghosts: number): Complex[][] {
  const echoes: Complex[][] = [];
  for (let m = L + 1; m <= ghosts; m++) {
    const offsets = Array.from({ length: 2 * m + 1 }, (_, j) => j - m);
    const byTerm = terms.map((_, d) => differenceWeights(offsets, d));
    const weight = (x: number): Complex =>
      along(
        terms,
        byTerm.map((weights) => weights[m + x]),
      );
    echoes[m] = [];
    for (let j = L + 1; j <= m; j++) {
      let rest = minus(ZERO, weight(j));
      for (let earlier = j; earlier < m; earlier++) rest = minus(rest, times(weight(-earlier), echoes[earlier][j]));
      echoes[m][j] = over(rest, weight(-m));
    }
  }
  return echoes;
}
