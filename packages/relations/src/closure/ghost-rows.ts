import { InputError } from "@jumpgrid/core";
import { differenceWeights } from "@jumpgrid/linalg";
import type { Complex } from "../fit/equation.js";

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
 * The MIB closure of Σ terms[d]·∂ᵈu/∂nᵈ = datum, with n pointing outwards (Zhao and Wei 2009, (30)-(38)). Ghost m is
 * what makes the condition hold on the nodes −m … max(L, m), given the ghosts before it.
 */
export function ghostRows(terms: readonly (number | Complex)[], spacing: number, ghosts: number, L: number): GhostRows {
  const nodes = Math.max(L, ghosts) + 1;
  const factors = terms.map((term): Complex => (typeof term === "number" ? [term, 0] : term));
  const real: Float64Array[] = [];
  const imaginary: Float64Array[] = [];
  for (let m = 1; m <= ghosts; m++) {
    const [p, q] = conditionWeights(factors, spacing, m, Math.max(L, m));
    const [re, im] = [new Float64Array(nodes + 1), new Float64Array(nodes + 1)];
    re[nodes] = 1;
    for (let j = m; j < p.length; j++) [re[j - m], im[j - m]] = [-p[j], -q[j]];
    for (let earlier = 0; earlier < m - 1; earlier++) {
      const [a, b] = [p[m - 1 - earlier], q[m - 1 - earlier]];
      for (let j = 0; j <= nodes; j++) {
        re[j] -= a * real[earlier][j] - b * imaginary[earlier][j];
        im[j] -= a * imaginary[earlier][j] + b * real[earlier][j];
      }
    }
    const pivot = Math.hypot(p[0], q[0]);
    if (!(pivot > 0)) {
      throw new InputError(`on this grid a face's condition does not fix ghost value ${m}; use more cells`);
    }
    const [cos, sin] = [p[0] / pivot, q[0] / pivot];
    real.push(re.map((value, j) => (value * cos + im[j] * sin) / pivot));
    imaginary.push(im.map((value, j) => (value * cos - re[j] * sin) / pivot));
  }
  return factors.some(([, part]) => part !== 0) ? { nodes, real, imaginary } : { nodes, real };
}

/** The real and imaginary weights of the condition on the nodes −beyond … within. */
function conditionWeights(terms: readonly Complex[], spacing: number, beyond: number, within: number): number[][] {
  const outwards = Array.from({ length: beyond + within + 1 }, (_, j) => beyond - j);
  const parts = [0, 1].map(() => outwards.map(() => 0));
  terms.forEach((term, derivative) => {
    if (term[0] === 0 && term[1] === 0) return;
    differenceWeights(outwards, derivative).forEach((weight, j) => {
      for (const part of [0, 1]) parts[part][j] += (term[part] * weight) / spacing ** derivative;
    });
  });
  return parts;
}
