import { DisjointSets, type Grid, indexAlong } from "@jumpgrid/core";
import { kept } from "../kept.js";
import type { Unknowns } from "../unknowns.js";
import { isInDomain, neighbour, type Path } from "./edges.js";

/** Parts with at most this many nodes may be the tip of a corner that the grid's edges do not reach. */
const FRAGMENT = 16;
/** The most cells that a bridge from such a fragment spans along an axis. */
const REACH = 4;
/** How finely a bridge is searched for a gap in the domain. */
const SAMPLES_PER_CELL = 8;
const GAP_SEARCH_STEPS = 60;

/**
 * An extra edge: a straight way through the domain, between nodes that no chain of grid edges joins. Without it, the
 * tip of a sharp corner would be a part of its own.
 */
export interface Bridge {
  readonly node: number;
  readonly target: number;
  readonly length: number;
  /** Whether the bridge leads from a fragment to a large part. */
  readonly toLargePart: boolean;
}

/** The bridges that a domain needs. Behind a Dirichlet boundary, a node that is cut off needs none. */
export function bridgesOf(unknowns: Unknowns, paths: readonly Path[]): readonly Bridge[] {
  const { domain, boundaryTypes } = unknowns.problem;
  return domain && boundaryTypes.some((type) => type !== "dirichlet") ? connectedParts(unknowns, paths).bridges : [];
}

interface Parts {
  /** For each position, the one that represents its part. */
  readonly roots: Int32Array;
  readonly bridges: readonly Bridge[];
}

/** The connected parts of the domain's nodes. */
export function connectedParts(unknowns: Unknowns, paths: readonly Path[]): Parts {
  return kept(unknowns, "parts", () => joinParts(unknowns, paths));
}

function joinParts(unknowns: Unknowns, paths: readonly Path[]): Parts {
  const { layout, size, runs } = unknowns;
  const { grid, cuts } = layout;
  const parts = new DisjointSets(size);
  const rootOf = (node: number): number => parts.find(unknowns.positionOf(node));
  const join = (node: number, other: number): void => parts.join(unknowns.positionOf(node), unknowns.positionOf(other));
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
  const besideCuts = [...new Set(paths.map(({ node }) => node))];
  const isFragment = (node: number): boolean => parts.sizeOf(unknowns.positionOf(node)) <= FRAGMENT;
  const onFragments = new Set(besideCuts.filter(isFragment));
  const isSplit = onFragments.size > 0 || besideCuts.some((node) => rootOf(node) !== rootOf(besideCuts[0]));
  for (const steps of isSplit ? stepsByLength(unknowns) : []) {
    const diagonal = steps.every((step) => Math.abs(step) <= 1);
    for (const node of diagonal ? new Set([...onFragments, ...besideCuts]) : onFragments) {
      if (!diagonal && !isFragment(node)) continue;
      const target = steps.reduce((at, step, axis) => (at < 0 ? at : neighbour(unknowns, at, axis, step)), node);
      if (!isInDomain(unknowns, target) || rootOf(target) === rootOf(node)) continue;
      if (!staysInDomain(unknowns, node, steps)) continue;
      join(node, target);
      const toLargePart = onFragments.has(node) && !onFragments.has(target);
      bridges.push({ node, target, length: lengthOf(grid, steps), toLargePart });
    }
  }
  return { roots: new Int32Array(size).map((_, position) => parts.find(position)), bridges };
}

function lengthOf({ spacing }: Grid, steps: readonly number[]): number {
  return Math.hypot(...steps.map((step, axis) => step * spacing[axis]));
}

/** The oblique steps to nearby nodes, shortest first. */
function stepsByLength({ layout: { grid } }: Unknowns): number[][] {
  const width = 2 * REACH + 1;
  return Array.from({ length: width ** grid.dimension }, (_, code) =>
    Array.from({ length: grid.dimension }, (_, axis) => (Math.floor(code / width ** axis) % width) - REACH),
  )
    .filter((steps) => steps.filter((step) => step !== 0).length > 1)
    .sort((a, b) => lengthOf(grid, a) - lengthOf(grid, b));
}

/** A gap is a peak of the level, so each peak among the samples is climbed: it may be far thinner than their spacing. */
function staysInDomain({ problem, layout: { grid } }: Unknowns, node: number, steps: readonly number[]): boolean {
  const { domain, periodic, box } = problem;
  if (!domain) return true;
  const levelAt = (fraction: number): number => {
    const [x, y = 0, z = 0] = steps.map((step, axis) => {
      const index = indexAlong(grid, node, axis) + step * fraction;
      const turns = periodic?.[axis] ? Math.floor(index / grid.cells[axis]) : 0;
      return box[axis][0] + (index - turns * grid.cells[axis]) * grid.spacing[axis];
    });
    return domain.level.at(x, y, z);
  };
  const count = SAMPLES_PER_CELL * Math.max(...steps.map(Math.abs));
  const levels = Array.from({ length: count + 1 }, (_, sample) => levelAt(sample / count));
  if (!levels.every((level) => level < 0)) return false;
  return levels.every((level, sample) => {
    if (level < levels[sample - 1] || level < levels[sample + 1]) return true;
    let [low, high] = [Math.max(sample - 1, 0) / count, Math.min(sample + 1, count) / count];
    for (let search = 0; search < GAP_SEARCH_STEPS; search++) {
      const [left, right] = [0.6 * low + 0.4 * high, 0.4 * low + 0.6 * high];
      const [atLeft, atRight] = [levelAt(left), levelAt(right)];
      if (!(Math.max(atLeft, atRight) < 0)) return false;
      if (atLeft < atRight) low = left;
      else high = right;
    }
    return true;
  });
}
