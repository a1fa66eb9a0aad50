import type { ConductanceNetwork } from "@jumpgrid/core";
import { type Axis, createAxis, createLattice, type Lattice } from "./lattice.js";

/** A level with no more unknowns than this is solved directly. Coarser grids would fuse separate inclusions. */
export const DIRECT_UNKNOWNS = 1000;
/** An axis is coarsened if its couplings are at least this share of the strongest axis's. */
const STRONG_SHARE = 0.45;
const SAMPLES = 4096;

export interface Coarsening {
  readonly coarse: Lattice;
  /** For each axis, the fine position of each coarse node. */
  readonly kept: readonly (readonly number[])[];
}

/**
 * How strongly each axis couples, up to a common factor: the geometric mean of its conductances, which a jump in the
 * coefficient changes alike for all axes.
 */
export function axisStrengths({ conductances }: ConductanceNetwork, { axes, lines, unknowns }: Lattice): number[] {
  const width = axes[0].nodes;
  const logarithms = conductances.map(() => 0);
  let count = 0;
  for (let n = 0; n < Math.min(SAMPLES, 2 * unknowns); n++) {
    // Steps of the golden ratio spread evenly and resonate with no line length.
    const unknown = Math.floor(((n * 0.6180339887498949) % 1) * unknowns);
    const node = lines[Math.floor(unknown / (width - 2))] * width + 1 + (unknown % (width - 2));
    let axis = 0;
    while (axis < conductances.length && conductances[axis][node] > 0) axis++;
    if (axis < conductances.length) continue;
    while (--axis > 0) logarithms[axis] += Math.log(conductances[axis][node] / conductances[0][node]);
    count++;
  }
  return logarithms.map((sum) => Math.exp(sum / Math.max(count, 1)));
}

/** Halves the strongly coupled axes: only along those does a point smoother leave a smooth error. */
export function coarsen(fine: Lattice, finestStrengths: readonly number[]): Coarsening {
  const strengths = fine.axes.map(({ nodes, widths }, axis) => {
    if (nodes <= 3) return -1;
    const meanWidth = widths.reduce((sum, width) => sum + width) / widths.length;
    return finestStrengths[axis] / meanWidth ** 2;
  });
  const threshold = STRONG_SHARE * Math.max(...strengths);
  const halves = fine.axes.map((axis, a) =>
    strengths[a] >= threshold ? halve(axis) : { axis, kept: Array.from(axis.home, (_, i) => i) },
  );
  return { coarse: createLattice(halves.map(({ axis }) => axis)), kept: halves.map(({ kept }) => kept) };
}

/** Merges cells in pairs. Of an odd number the widest stays single, so that no sliver survives from level to level. */
function halve({ widths, periodic, nodes }: Axis): { axis: Axis; kept: number[] } {
  let single = -1;
  if (widths.length % 2 === 1) {
    single = 0;
    for (let cell = 2; cell < widths.length; cell += 2) if (widths[cell] >= widths[single]) single = cell;
  }
  const kept = [0];
  const merged: number[] = [];
  for (let cell = 0; cell < widths.length;) {
    merged.push(cell === single ? widths[cell++] : widths[cell++] + widths[cell++]);
    kept.push(cell);
  }
  if (periodic) kept.push(nodes - 1);
  return { axis: createAxis(merged, periodic), kept };
}
