import { DisjointSets, indexAlong, isOnBox, nodeIndices } from "@jumpgrid/core";
import type { Box } from "./box.js";
import { conditionOn } from "./control-points.js";
import { fluxWeightsAt, type ResidualRow } from "./residual-rows.js";
import type { Site } from "./sites.js";

/** A connected piece of a region, as the grid sees it. */
export interface Body {
  readonly region: number;
  readonly nodes: number[];
  /** The control points on its surface. */
  readonly points: number[];
  /** The mean, over its interfaces, of its diffusion over its neighbour's. */
  readonly contrast: number;
  /** Whether it has interfaces all round. */
  readonly isEnclosed: boolean;
}

/** The bodies that are more than `least` times as stiff as their neighbours, and whose level no Dirichlet value fixes. */
export function stiffBodies(box: Box, sites: readonly Site[], rows: readonly ResidualRow[], least: number): Body[] {
  const { problem, layout, fixed } = box;
  const { grid, regions } = layout;
  const weights = sites.map(({ foot, onBoundary }) => (onBoundary ? undefined : fluxWeightsAt(problem, foot)));
  const ratioAt = (point: number, region: number): number => {
    const [inner, outer] = weights[point] ?? [NaN, NaN];
    return region === sites[point].foot.inside ? inner / outer : outer / inner;
  };
  return problem.regions.flatMap((_, region) => {
    const own = sites.flatMap(({ foot }, point) => (foot.inside === region || foot.outside === region ? [point] : []));
    if (!own.some((point) => ratioAt(point, region) > least)) return [];
    const stencils = own.map((point) => rows[point].nodes.filter((node) => regions[node] === region));
    const pieces = connectedPieces(box, region, stencils);
    return pieces.flatMap(({ nodes, members }): Body[] => {
      const points = members.map((member) => own[member]);
      const onInterfaces = points.filter((point) => weights[point]);
      const contrast = onInterfaces.reduce((sum, point) => sum + ratioAt(point, region), 0) / onInterfaces.length;
      if (!(contrast > least)) return [];
      const isHeld = points.some((point) => !weights[point] && conditionOn(problem, sites[point].foot).b === 0);
      if (isHeld || nodes.some((node) => fixed[node])) return [];
      const isEnclosed =
        onInterfaces.length === points.length && !nodes.some((node) => isOnBox(grid, ...nodeIndices(grid, node)));
      return [{ region, nodes, points, contrast, isEnclosed }];
    });
  });
}

/** A region's nodes, joined by uncut edges and by the stencils, which tie a tip that the grid cuts off to its body. */
function connectedPieces(
  { layout }: Box,
  region: number,
  stencils: readonly number[][],
): { nodes: number[]; members: number[] }[] {
  const { grid, regions, cuts } = layout;
  const sets = new DisjointSets(grid.size);
  for (let node = 0; node < grid.size; node++) {
    for (let axis = 0; axis < grid.dimension && regions[node] === region; axis++) {
      if (!(cuts[node] & (1 << axis)) && indexAlong(grid, node, axis) < grid.cells[axis])
        sets.join(node, node + grid.strides[axis]);
    }
  }
  for (const nodes of stencils) for (const node of nodes) sets.join(nodes[0], node);

  const pieces = new Map<number, { nodes: number[]; members: number[] }>();
  for (const [member, nodes] of stencils.entries()) {
    if (nodes.length === 0) continue;
    const root = sets.find(nodes[0]);
    if (!pieces.has(root)) pieces.set(root, { nodes: [], members: [] });
    pieces.get(root)!.members.push(member);
  }
  for (let node = 0; node < grid.size; node++)
    if (regions[node] === region) pieces.get(sets.find(node))?.nodes.push(node);
  return [...pieces.values()];
}
