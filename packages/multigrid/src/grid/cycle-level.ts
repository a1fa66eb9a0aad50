import type { MultigridLevel } from "../cycle.js";
import { inParts } from "../shift.js";
import type { Hierarchy } from "./hierarchy.js";
import { clearGhosts, clearOuterLines, fillGhosts } from "./lattice.js";
import { restrict } from "./transfer.js";

/** One level of the hierarchy as the cycle sees it, on the SIMD kernels. */
export function cycleLevel({ levels, transfers }: Hierarchy, depth: number): MultigridLevel {
  const { lattice, kernels } = levels[depth];
  const transfer = transfers[depth];
  // The small levels get a second sweep, which costs little there.
  const sweeps = depth < 2 ? 1 : 2;
  const sweep = (b: Float64Array, x: Float64Array, direction: "forward" | "backward", count: number): void => {
    for (let done = 0; done < count; done++) {
      fillGhosts(lattice, x);
      kernels.relax(x, b, direction);
    }
  };
  return {
    size: lattice.size,
    relaxFromZero(b, x) {
      clearOuterLines(lattice, x);
      kernels.relaxFromZero(x, b);
      sweep(b, x, "forward", sweeps - 1);
    },
    relax(b, x, leg) {
      sweep(b, x, leg === "down" ? "forward" : "backward", sweeps);
      clearGhosts(lattice, x);
    },
    restrictResidual: (b, x, coarse) => restrict(transfer, x, b, coarse),
    prolong(coarse, x) {
      fillGhosts(transfer.coarse, coarse);
      transfer.kernels.prolong(coarse, x);
    },
  };
}

/**
 * The level for A + S, where S is a diagonal with a real and perhaps an imaginary part. Relaxation cannot take S, so
 * S·x stays on the right side, with the x from before the sweep.
 *
 * @param buffer at least as long as all parts of a vector together
 */
export function withLaggedShift(
  level: MultigridLevel,
  shift: readonly Float64Array[],
  buffer: Float64Array,
): MultigridLevel {
  const unshifted = inParts(level, shift.length);
  const rightSide = buffer.subarray(0, unshifted.size);
  return {
    ...unshifted,
    relax: (b, x, leg) => unshifted.relax(subtractShift(shift, b, x, rightSide), x, leg),
    restrictResidual: (b, x, coarse) => unshifted.restrictResidual(subtractShift(shift, b, x, rightSide), x, coarse),
  };
}

/** Sets out = b − S·x, and returns it. */
function subtractShift(
  shift: readonly Float64Array[],
  b: Float64Array,
  x: Float64Array,
  out: Float64Array,
): Float64Array {
  const real = shift[0];
  const imaginary = shift.at(1);
  const size = real.length;
  if (imaginary) {
    for (let i = 0, j = size; i < size; i++, j++) {
      out[i] = b[i] - real[i] * x[i] + imaginary[i] * x[j];
      out[j] = b[j] - real[i] * x[j] - imaginary[i] * x[i];
    }
  } else {
    for (let i = 0; i < size; i++) out[i] = b[i] - real[i] * x[i];
  }
  return out;
}
