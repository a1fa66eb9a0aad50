import type { LinearOperator } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import type { Hierarchy } from "./hierarchy.js";
import { clearGhosts, clearOuterLines, fillGhosts } from "./lattice.js";
import { restrict } from "./transfer.js";

/** Takes one right side and one solution for each part of a vector. */
export type CoarsestSolver = (bs: readonly Float64Array[], xs: readonly Float64Array[]) => void;

/** For each level, the parts of a diagonal term. */
export type LevelShifts = readonly (readonly Float64Array[])[];

/** A shift, and for each of its parts a work vector as long as the finest level. */
export interface LaggedShift {
  readonly shifts: LevelShifts;
  readonly buffers: readonly Float64Array[];
}

/** A V-cycle on vectors of one part, or of a real and an imaginary one. Relaxation keeps a shift on the right side. */
export function vCycle(
  { levels, transfers }: Hierarchy,
  solveCoarsest: CoarsestSolver,
  workspace: Workspace,
  lagged?: LaggedShift,
): LinearOperator["apply"] {
  const parts = lagged?.buffers.length ?? 1;
  const [coarseBs, coarseXs] = (["b", "x"] as const).map((name) =>
    transfers.map((transfer) => [transfer[name], ...(parts > 1 ? [workspace.vector(transfer.coarse.size)] : [])]),
  );
  const descend: (depth: number, ...vectors: Parameters<CoarsestSolver>) => void = (depth, bs, xs) => {
    if (depth === transfers.length) return solveCoarsest(bs, xs);
    const { lattice, kernels } = levels[depth];
    const transfer = transfers[depth];
    // The small levels get a second sweep, which costs little there.
    const sweeps = depth < 2 ? 1 : 2;
    const smooth = (x: Float64Array, b: Float64Array, direction: "forward" | "backward", count: number): void => {
      for (let sweep = 0; sweep < count; sweep++) {
        fillGhosts(lattice, x);
        kernels.relax(x, b, direction);
      }
    };
    const rightSides = (): readonly Float64Array[] => (lagged ? subtractShift(lagged, depth, bs, xs) : bs);
    xs.forEach((x, part) => {
      clearOuterLines(lattice, x);
      kernels.relaxFromZero(x, bs[part]);
      smooth(x, bs[part], "forward", sweeps - 1);
    });
    rightSides().forEach((b, part) => restrict(transfer, xs[part], b, coarseBs[depth][part]));
    descend(depth + 1, coarseBs[depth], coarseXs[depth]);
    coarseXs[depth].forEach((coarse, part) => {
      fillGhosts(transfer.coarse, coarse);
      transfer.kernels.prolong(coarse, xs[part]);
    });
    rightSides().forEach((b, part) => {
      smooth(xs[part], b, "backward", sweeps);
      clearGhosts(lattice, xs[part]);
    });
  };
  const { size } = levels[0].lattice;
  const split = (vector: Float64Array): Float64Array[] =>
    parts > 1 ? [vector.subarray(0, size), vector.subarray(size)] : [vector];
  return (b, x) => descend(0, split(b), split(x));
}

/** b − S·x on one level. */
function subtractShift(
  { shifts, buffers }: LaggedShift,
  depth: number,
  bs: readonly Float64Array[],
  xs: readonly Float64Array[],
): Float64Array[] {
  const [real, imaginary] = [shifts[depth][0], shifts[depth].at(1)];
  return buffers.map((buffer, part) => {
    const [out, b, x, other] = [buffer.subarray(0, real.length), bs[part], xs[part], xs[1 - part]];
    const sign = part === 0 ? 1 : -1;
    if (imaginary)
      for (let i = 0; i < real.length; i++) out[i] = b[i] - real[i] * x[i] + sign * imaginary[i] * other[i];
    else for (let i = 0; i < real.length; i++) out[i] = b[i] - real[i] * x[i];
    return out;
  });
}
