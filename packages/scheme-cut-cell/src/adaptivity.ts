import { type Adaptivity, isConstant, type Problem, type Scheme } from "@jumpgrid/core";
import { solvePeriodicCell } from "./adapt/periodic-cell.js";
import { solveStationary } from "./adapt/stationary.js";
import { basisSize } from "./basis/monomials.js";
import { elementSpectrum } from "./eigen/spectrum.js";
import { solveInTime } from "./time/solve-in-time.js";

/** Below this accuracy a high degree pays, even at a corner. */
const MANY_DIGITS = 1e-3;

/** The jobs for which the scheme refines its mesh. */
export function adaptivityOf(scheme: Scheme): Adaptivity {
  const { order } = scheme;
  return {
    orderFor,
    unknownsPerCell: (dimension) => basisSize(dimension, order - 1),
    solve: (problem, options) => solveStationary(problem, { ...options, order }),
    evolve: (evolution, options) => solveInTime(evolution, { ...options, order, scheme }),
    eigenvalues: (instant, options) => elementSpectrum(instant, { ...options, order }),
    periodicCell: (problem, options) => solvePeriodicCell(problem, { ...options, order }),
  };
}

/**
 * A high degree pays for many digits, and in the smooth layers and peaks that sources and lower-order terms make. At a
 * corner it gains little, and an element's cost grows as the square of its basis, which in 3D is large.
 */
function orderFor({ dimension, regions }: Problem, accuracy: number): number {
  const hasLayers = regions.some(
    ({ material: { source, velocity, reaction } }) => !isConstant(source) || velocity || reaction.constant !== 0,
  );
  const [low, high] = dimension < 3 ? [4, 6] : [3, 4];
  return accuracy < MANY_DIGITS || hasLayers ? high : low;
}
