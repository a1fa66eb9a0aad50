import { coordinatesOf, type Notice, noticesOf, type Solution, warned } from "@jumpgrid/core";
import { type Complex, modulus } from "@jumpgrid/core/complex";
import { integrateSolution } from "../integrate.js";
import { cutPaths } from "../network/edges.js";
import { splitBordered } from "./bordered-system.js";
import { judgeBalances } from "./balance.js";
import type { NullSpace } from "./find.js";

/** Any one solution of a singular system, A·values + Σ sources·unitSource = rightSide, however it was found. */
export interface SingularSolution {
  /** In the null space's numbering. `zeroMeanSolution` shifts them in place. */
  readonly values: Float64Array;
  /** For each part, the uniform source that was taken from the data to balance them. */
  readonly sources: readonly Complex[];
  /** From `dataSizes`. */
  readonly dataSizes: readonly number[];
  /** The order of the scheme's values. */
  readonly order: number;
}

/**
 * For each singular part, the uniform source that is as large as the data: Σ|rightSide| / Σ|unitSource|.
 *
 * @param unitSource the right side for source ≡ 1 and no other data
 */
export function dataSizes({ labels, parts }: NullSpace, rightSide: Float64Array, unitSource: Float64Array): number[] {
  const [data, units] = [rightSide, unitSource].map((vector) => {
    const sums = new Float64Array(parts.length);
    for (let i = 0; i < vector.length; i++) {
      const label = labels[i % labels.length];
      if (label >= 0) sums[label] += Math.abs(vector[i]);
    }
    return sums;
  });
  return parts.map((_, part) => data[part] / units[part]);
}

/**
 * The solution with zero mean on each singular part. It throws an `InputError` if the data are further out of balance
 * than the discretisation error explains.
 *
 * @param extend makes a solution from a vector in the null space's numbering, which it may keep or change
 */
export function zeroMeanSolution(
  nullSpace: NullSpace,
  found: SingularSolution,
  extend: (values: Float64Array) => Solution,
): Solution {
  const { unknowns, labels, parts } = nullSpace;
  const { values, order } = found;
  const nodeLabels = nullSpace.nodeLabels();
  const unshifted = extend(values.slice());
  const moments = [unshifted, ...(unshifted.imaginary ? [unshifted.imaginary] : [])].map((half) =>
    integrateSolution(half, unknowns.layout, order, nodeLabels),
  );
  const notices = judgeParts(nullSpace, nodeLabels, found, moments[0].volumes);
  for (const [half, { volumes, integrals }] of moments.entries()) {
    const means = parts.map((_, part) => (volumes[part] > 0 ? integrals[part] / volumes[part] : 0));
    const start = half * labels.length;
    for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) values[start + i] -= means[labels[i]];
  }
  const solution = extend(values);
  return {
    ...solution,
    ...(solution.imaginary && { imaginary: { ...solution.imaginary, floating: nodeLabels } }),
    floating: nodeLabels,
    ...warned([...noticesOf(solution), ...notices]),
  };
}

/** The `solution` of a load on a `borderedSystem`, whose right side has just been written. */
export function borderedSolution(
  nullSpace: NullSpace,
  { rightSide, unitSource, order }: { rightSide: Float64Array; unitSource: Float64Array; order: number },
  extend: (values: Float64Array) => Solution,
): (x: Float64Array) => Solution {
  const sizes = dataSizes(nullSpace, rightSide, unitSource);
  return (x) => zeroMeanSolution(nullSpace, { ...splitBordered(nullSpace, x), dataSizes: sizes, order }, extend);
}

function judgeParts(
  { unknowns, parts }: NullSpace,
  nodeLabels: Int32Array,
  { sources, dataSizes, order }: SingularSolution,
  volumes: readonly number[],
): Notice[] {
  const { problem, layout, runs, count } = unknowns;
  const { dimension, cells } = layout.grid;
  const nodes = new Float64Array(parts.length);
  for (const { from, to, node } of runs) {
    for (let at = node; at < node + to - from; at++) if (nodeLabels[at] >= 0) nodes[nodeLabels[at]]++;
  }
  const faces = new Float64Array(parts.length);
  for (const { node, target } of problem.domain ? cutPaths(unknowns) : []) {
    if (target < 0 && nodeLabels[node] >= 0) faces[nodeLabels[node]]++;
  }
  const imbalances = parts.map(({ node }, part) => {
    const source = sources[part];
    return {
      integral: (problem.complex ? [source.re, source.im] : [source.re]).map((value) => value * volumes[part]),
      share: dataSizes[part] > 0 ? modulus(source) / dataSizes[part] : 0,
      // Volume over surface, scaled so that a cube of n nodes along each axis has width n.
      width: Math.min((2 * dimension * nodes[part]) / faces[part], ...cells.slice(0, dimension)),
      order,
      at: problem.domain && coordinatesOf(layout.grid, node),
      isOneOfSeveral: nodes[part] < count,
    };
  });
  return judgeBalances(imbalances);
}
