import type { ConductanceNetwork, Problem } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import type { Workspace } from "@jumpgrid/kernels";
import { sampleByRegion } from "./nodal-data.js";

/** Sees the crossings of one edge, and the resistances of the segments before, between and after them. */
type CutEdgeVisitor = (crossings: readonly Crossing[], resistances: readonly number[]) => void;

/**
 * The second-order operator of a problem: conductance β/h² along each edge, with β taken at the midpoint, and the
 * parts of a cut edge in series. Edges that lie in a face of the box join no unknown, and keep conductance 0.
 */
export function conductanceNetwork(
  problem: Problem,
  layout: Layout,
  workspace: Workspace,
  onCutEdge?: CutEdgeVisitor,
): ConductanceNetwork {
  const { grid } = layout;
  const conductances = Array.from({ length: grid.dimension }, (_, axis) => {
    const out = workspace.vector(grid.size);
    fillConductances(problem, layout, axis, out, onCutEdge);
    return out;
  });
  const reactions = problem.regions.map(({ material }) => material.reaction);
  if (reactions.every(({ constant }) => constant === 0)) return { grid, conductances };
  const reaction = workspace.vector(grid.size);
  sampleByRegion(layout, reactions, reaction);
  return { grid, conductances, reaction };
}

/**
 * The resistance length/β of each of the segments into which its crossings cut an edge, by the midpoint rule.
 * Nothing divides by a length, so a crossing at a node needs no special case.
 */
function segmentResistances(problem: Problem, spacing: number, crossings: readonly Crossing[]): number[] {
  return Array.from({ length: crossings.length + 1 }, (_, segment) => {
    const from = crossings[segment - 1]?.fraction ?? 0;
    const to = crossings[segment]?.fraction ?? 1;
    if (to === from) return 0;
    const { x, y, z, axis, fraction, before, after } = crossings[Math.max(segment - 1, 0)];
    const middle = [x, y, z];
    middle[axis] += ((from + to) / 2 - fraction) * spacing;
    const { diffusion } = problem.regions[segment === 0 ? before : after].material;
    return ((to - from) * spacing) / diffusion.at(middle[0], middle[1], middle[2]);
  });
}

function fillConductances(
  problem: Problem,
  layout: Layout,
  axis: number,
  out: Float64Array,
  onCutEdge?: CutEdgeVisitor,
): void {
  const { grid, regions, cuts, crossings } = layout;
  const spacing = grid.spacing[axis];
  const scale = 1 / (spacing * spacing);
  const [xs, ys, zs] = grid.coordinates.map((ts, other) =>
    other === axis ? ts.subarray(1).map((t, index) => (ts[index] + t) / 2) : ts,
  );
  const first = [0, 1, 2].map((other) => (other === axis || other >= grid.dimension ? 0 : 1));
  const end = grid.cells.map((cells) => Math.max(cells, 1));
  const row = new Float64Array(grid.nodes[0]);
  const bit = 1 << axis;
  for (let k = first[2]; k < end[2]; k++) {
    for (let j = first[1]; j < end[1]; j++) {
      const line = j * grid.strides[1] + k * grid.strides[2];
      for (let from = first[0], to = from + 1; from < end[0]; from = to++) {
        if (cuts[line + from] & bit) {
          const onEdge = (crossings.get(line + from) ?? []).filter((crossing) => crossing.axis === axis);
          const resistances = segmentResistances(problem, spacing, onEdge);
          out[line + from] = 1 / (spacing * resistances.reduce((sum, part) => sum + part));
          onCutEdge?.(onEdge, resistances);
          continue;
        }
        const region = regions[line + from];
        while (to < end[0] && regions[line + to] === region && !(cuts[line + to] & bit)) to++;
        const { diffusion } = problem.regions[region].material;
        if (diffusion.constant !== undefined) {
          out.fill(scale * diffusion.constant, line + from, line + to);
        } else {
          diffusion.line(row, xs, from, to, ys[j], zs[k]);
          for (let i = from; i < to; i++) out[line + i] = scale * row[i];
        }
      }
    }
  }
}
