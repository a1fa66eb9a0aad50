import { indexAlong, type Problem } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { kept } from "../kept.js";
import type { Unknowns } from "../unknowns.js";

export type Point = [number, number, number];

/** The node `step` places further along an axis, going round a periodic one; −1 beyond the box. */
export function neighbour({ problem, layout: { grid } }: Unknowns, node: number, axis: number, step: number): number {
  const cells = grid.cells[axis];
  const from = indexAlong(grid, node, axis);
  const to = problem.periodic?.[axis] ? (((from + step) % cells) + cells) % cells : from + step;
  return to < 0 || to > cells ? -1 : node + (to - from) * grid.strides[axis];
}

export function isInDomain({ problem, layout }: Unknowns, node: number): boolean {
  return node >= 0 && layout.regions[node] !== problem.regions.length;
}

export function isUnknown(unknowns: Unknowns, node: number): boolean {
  return isInDomain(unknowns, node) && !unknowns.dirichletSides.has(node);
}

/** The share of a node's cell that is in the box; with an axis, that of the cell's cross-section normal to it. */
export function cellShare({ problem, layout: { grid } }: Unknowns, node: number, normalTo = -1): number {
  let share = 1;
  for (let axis = 0; axis < grid.dimension; axis++) {
    if (axis === normalTo || problem.periodic?.[axis]) continue;
    if (indexAlong(grid, node, axis) % grid.cells[axis] === 0) share /= 2;
  }
  return share;
}

/** Where one side's coefficients are taken. What follows a crossing on a periodic seam lies at the low face. */
export function pointOnSide({ periodic, box }: Problem, { x, y, z, axis }: Crossing, side: number): Point {
  const point: Point = [x, y, z];
  if (side === 1 && periodic?.[axis] && point[axis] === box[axis][1]) point[axis] = box[axis][0];
  return point;
}

/** A crossing as one of its two regions sees it: beyond a periodic seam, that is on the low face. */
export function seenFrom(problem: Problem, crossing: Crossing, region: number): Crossing {
  if (!problem.periodic?.[crossing.axis]) return crossing;
  const [x, y, z] = pointOnSide(problem, crossing, region === crossing.after ? 1 : 0);
  return { ...crossing, x, y, z };
}

/** A part of an edge that lies in one region, and the crossing at its far end, unless it ends at a node. */
export interface Segment {
  readonly region: number;
  readonly length: number;
  readonly middle: Point;
  readonly end?: Crossing;
}

/** The way from an unknown along a cut edge, to the next node or to the boundary if that comes first. */
export interface Path {
  readonly node: number;
  readonly axis: number;
  readonly step: 1 | -1;
  /** The node reached, or −1 for the boundary. */
  readonly target: number;
  readonly segments: readonly Segment[];
}

/** Every path along a cut edge. An edge that joins two unknowns gives two, one each way. */
export function cutPaths(unknowns: Unknowns): readonly Path[] {
  return kept(unknowns, "paths", () => followCutEdges(unknowns));
}

function followCutEdges(unknowns: Unknowns): Path[] {
  const paths: Path[] = [];
  for (const [node, all] of unknowns.layout.crossings) {
    if (unknowns.original(node) !== node) continue;
    for (const axis of new Set(all.map((crossing) => crossing.axis))) {
      const crossings = all.filter((crossing) => crossing.axis === axis);
      const next = neighbour(unknowns, node, axis, 1);
      if (isUnknown(unknowns, node)) paths.push(follow(unknowns, node, next, 1, crossings));
      if (isUnknown(unknowns, next)) paths.push(follow(unknowns, next, node, -1, [...crossings].reverse()));
    }
  }
  return paths;
}

function follow(unknowns: Unknowns, node: number, target: number, step: 1 | -1, crossings: Crossing[]): Path {
  const { axis } = crossings[0];
  const spacing = unknowns.layout.grid.spacing[axis];
  const segments: Segment[] = [];
  let from = step > 0 ? 0 : 1;
  let region = unknowns.layout.regions[node];
  for (let index = 0; index <= crossings.length; index++) {
    if (region === unknowns.problem.regions.length) return { node, axis, step, target: -1, segments };
    const end = crossings.at(index);
    const to = end?.fraction ?? (step > 0 ? 1 : 0);
    const { x, y, z, fraction } = end ?? crossings[index - 1];
    const middle: Point = [x, y, z];
    middle[axis] += ((from + to) / 2 - fraction) * spacing;
    const onBoundary = end && Math.max(end.before, end.after) === unknowns.problem.regions.length;
    const length = Math.abs(to - from) * spacing;
    segments.push({ region, length, middle, end: onBoundary ? seenFrom(unknowns.problem, end, region) : end });
    from = to;
    if (end) region = step > 0 ? end.after : end.before;
  }
  return { node, axis, step, target, segments };
}
