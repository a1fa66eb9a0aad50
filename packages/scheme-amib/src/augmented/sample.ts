import type { Material, Monitor, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { Lattice } from "./api.js";

/** The nodes from ≤ i < to of the grid line along x that starts at node `start` and passes through (y, z). */
export type RunVisitor = (material: Material, start: number, from: number, to: number, y: number, z: number) => void;

const LINES_BETWEEN_REPORTS = 1024;

/** Visits each stretch of a grid line along x that lies in one region and at least `margin` nodes within the box. */
export async function forEachRun(
  problem: Problem,
  { grid, regions }: Layout,
  margin: number,
  visit: RunVisitor,
  monitor?: Monitor,
): Promise<void> {
  const [, ys, zs] = grid.coordinates;
  const isWithin = (index: number, axis: number): boolean =>
    axis >= grid.dimension || (index >= margin && index <= grid.cells[axis] - margin);
  const end = grid.nodes[0] - margin;
  for (let line = 0, start = 0; start < grid.size; line++, start += grid.nodes[0]) {
    if (line % LINES_BETWEEN_REPORTS === 0) await monitor?.("sample", start / grid.size);
    const [j, k] = [line % ys.length, Math.floor(line / ys.length)];
    if (!isWithin(j, 1) || !isWithin(k, 2)) continue;
    for (let from = margin, to = from; from < end; from = to) {
      const region = regions[start + from];
      while (to < end && regions[start + to] === region) to++;
      if (region < problem.regions.length) visit(problem.regions[region].material, start, from, to, ys[j], zs[k]);
    }
  }
}

/** Sets `out` to source/diffusion at those nodes, and to 0 on the rest of the lattice. */
export async function sampleSource(
  problem: Problem,
  layout: Layout,
  { lattice, source: out }: { lattice: Lattice; source: Float64Array },
  margin: number,
  monitor?: Monitor,
): Promise<void> {
  const xs = layout.grid.coordinates[0];
  const [sources, diffusions] = [new Float64Array(xs.length), new Float64Array(xs.length)];
  const sample: RunVisitor = ({ source, diffusion }, start, from, to, y, z) => {
    source.line(sources, xs, from, to, y, z);
    diffusion.line(diffusions, xs, from, to, y, z);
    const position = lattice.positionOf(start);
    for (let i = from; i < to; i++) out[position + i] = sources[i] / diffusions[i];
  };
  out.fill(0);
  await forEachRun(problem, layout, margin, sample, monitor);
}
