import type { Solution } from "@jumpgrid/core";
import { Norms } from "./norms.js";

/** The real part of a solution, and the imaginary part if it has one. */
export function partsOf(solution: Solution): Solution[] {
  return solution.imaginary ? [solution, solution.imaginary] : [solution];
}

/** 1 for each node that counts in a norm: it is in the domain, and the solution is not infinite there. */
export function countedNodes(solution: Solution): Uint8Array {
  const { values, regions, imaginary, problem } = solution;
  const counted = new Uint8Array(values.length);
  for (let node = 0; node < values.length; node++) {
    const infinite = isInfinite(values[node]) || (imaginary !== undefined && isInfinite(imaginary.values[node]));
    if (regions[node] < problem.regions.length && !infinite) counted[node] = 1;
  }
  return counted;
}

export function isInfinite(value: number): boolean {
  return Math.abs(value) === Infinity;
}

/** Subtracts, on each floating part, the mean over its counted nodes. */
export function removeMeans(values: Float64Array, counted: Uint8Array, floating?: Int32Array): void {
  if (!floating) return;
  const means = floatingMeans(values, counted, floating);
  for (let node = 0; node < values.length; node++) if (floating[node] >= 0) values[node] -= means[floating[node]];
}

export function floatingMeans(values: Float64Array, counted: Uint8Array, floating: Int32Array): Float64Array {
  const parts = floating.reduce((most, part) => Math.max(most, part), -1) + 1;
  const [sums, counts] = [new Float64Array(parts), new Float64Array(parts)];
  for (let node = 0; node < values.length; node++) {
    if (floating[node] < 0 || !counted[node]) continue;
    sums[floating[node]] += values[node];
    counts[floating[node]]++;
  }
  return sums.map((sum, part) => sum / counts[part]);
}

/** The norms of the modulus over the counted nodes, from the real parts and any imaginary ones. */
export function modulusNorms(parts: readonly Float64Array[], counted: Uint8Array): Norms {
  const [real, imaginary] = [parts[0], parts.at(1)];
  const norms = new Norms();
  for (let node = 0; node < real.length; node++) {
    if (counted[node]) norms.add(imaginary ? Math.hypot(real[node], imaginary[node]) : real[node]);
  }
  return norms;
}
