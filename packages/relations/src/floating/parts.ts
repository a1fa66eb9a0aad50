import type { Unknowns } from "../unknowns.js";
import { indexAlong, isInDomain, neighbour, type Path, pointOf } from "../network/edges.js";

/** Parts with at most this many nodes may be the tip of a corner that the grid's edges do not reach. */
const FRAGMENT = 16;
const REACH = 4;
const SAMPLES_PER_CELL = 32;

/** A straight way through the domain, from a node that no chain of grid edges joins to the rest. */
export interface Bridge {
  readonly node: number;
  readonly target: number;
  /** From node to target. */
  readonly offset: readonly number[];
}

/** The connected parts of the domain's nodes, as one representative position for each position. */
export function connectedParts(unknowns: Unknowns, paths: readonly Path[]): { roots: Int32Array; bridges: Bridge[] } {
  const { layout, size, runs } = unknowns;
  const { grid, cuts } = layout;
  // A root holds minus the size of its part.
  const parents = new Int32Array(size).fill(-1);
  const find = (position: number): number => {
    while (parents[position] >= 0) {
      const parent = parents[position];
      if (parents[parent] >= 0) parents[position] = parents[parent];
      position = parent;
    }
    return position;
  };
  const rootOf = (node: number): number => find(unknowns.positionOf(node));
  const join = (node: number, other: number): void => {
    const [a, b] = [rootOf(node), rootOf(other)];
    if (a === b) return;
    const [large, small] = parents[a] <= parents[b] ? [a, b] : [b, a];
    parents[large] += parents[small];
    parents[small] = large;
  };
  const joinForward = (node: number): void => {
    for (let axis = 0; axis < grid.dimension; axis++) {
      const next = cuts[node] & (1 << axis) ? -1 : neighbour(unknowns, node, axis, 1);
      if (next >= 0) join(node, next);
    }
  };
  for (const { from, to, node } of runs) for (let i = 0; i < to - from; i++) joinForward(node + i);
  for (const node of unknowns.dirichletSides.keys()) joinForward(node);
  for (const { node, target } of paths) if (target >= 0) join(node, target);

  const bridges: Bridge[] = [];
  const onFragments = new Set(paths.map(({ node }) => node).filter((node) => -parents[rootOf(node)] <= FRAGMENT));
  for (const steps of onFragments.size > 0 ? stepsByLength(unknowns) : []) {
    for (const node of onFragments) {
      if (-parents[rootOf(node)] > FRAGMENT) continue;
      const target = steps.reduce((at, step, axis) => (at < 0 ? at : neighbour(unknowns, at, axis, step)), node);
      if (!isInDomain(unknowns, target) || rootOf(target) === rootOf(node)) continue;
      if (!staysInDomain(unknowns, node, steps)) continue;
      join(node, target);
      bridges.push({ node, target, offset: steps.map((step, axis) => step * grid.spacing[axis]) });
    }
  }
  return { roots: parents.map((_, position) => find(position)), bridges };
}

/** The oblique steps to nearby nodes, shortest first. */
function stepsByLength({ layout: { grid } }: Unknowns): number[][] {
  const width = 2 * REACH + 1;
  const length = (steps: number[]): number => Math.hypot(...steps.map((step, axis) => step * grid.spacing[axis]));
  return Array.from({ length: width ** grid.dimension }, (_, code) =>
    Array.from({ length: grid.dimension }, (_, axis) => (Math.floor(code / width ** axis) % width) - REACH),
  )
    .filter((steps) => steps.filter((step) => step !== 0).length > 1)
    .sort((a, b) => length(a) - length(b));
}

function staysInDomain({ problem, layout: { grid } }: Unknowns, node: number, steps: readonly number[]): boolean {
  const samples = SAMPLES_PER_CELL * Math.max(...steps.map(Math.abs));
  const point = pointOf(grid, node);
  for (let sample = 1; sample < samples; sample++) {
    for (const [axis, step] of steps.entries()) {
      const cells = grid.cells[axis];
      const index = indexAlong(grid, node, axis) + (step * sample) / samples;
      const wrapped = problem.periodic?.[axis] ? index - cells * Math.floor(index / cells) : index;
      point[axis] = problem.box[axis][0] + wrapped * grid.spacing[axis];
    }
    if (problem.domain && !(problem.domain.level.at(...point) < 0)) return false;
  }
  return true;
}
