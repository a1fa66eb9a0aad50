import { type Grid, indexAlong, pointOf } from "@jumpgrid/core";
import type { Crossing } from "./api.js";
import type { Locator } from "./locator.js";
import { unitNormal } from "./normals.js";
import { findRoot } from "./roots.js";
import type { Part } from "./solid.js";

/** A point where an edge meets a part of a region's shape. The region need not change there. */
export interface Candidate {
  readonly position: number;
  readonly region: number;
  readonly part: Part;
}

export interface Scene {
  readonly grid: Grid;
  readonly regions: Uint8Array;
  readonly locator: Locator;
  /** The index of what is beyond the domain. */
  readonly beyond: number;
  /** The parts of each region's shape, and at `beyond` those of the domain. */
  readonly parts: readonly (readonly Part[])[];
  /** How many parts there are in all. */
  readonly surfaces: number;
  /** The parts on which a crossing has been found. */
  readonly seen: Set<Part>;
}

/** Where a stretch of an edge is read: not at its middle, where symmetry likes to put a tangent point. */
const OFF_CENTER = Math.SQRT2 - 1;

/**
 * The crossings of one edge. The region is read at both nodes and between the candidates, and each change makes a
 * crossing, so the crossings lead from one node's region to the other's whatever rounding did to the candidates.
 */
export function resolveEdge(scene: Scene, node: number, axis: number, candidates: Candidate[]): Crossing[] {
  const { grid, regions, locator } = scene;
  const point = pointOf(grid, node);
  const start = point[axis];
  const end = grid.coordinates[axis][indexAlong(grid, node, axis) + 1];
  const last = regions[node + grid.strides[axis]];
  const crossings: Crossing[] = [];
  let region = regions[node];
  let known = start;

  const cross = (position: number, after: number, cluster: readonly Candidate[]): void => {
    point[axis] = Math.min(Math.max(position, start), end);
    const inside = ownerOf(scene, region, after);
    const direction = region < after ? 1 : -1;
    let normal: number[] | undefined;
    // Of several faces that meet here, take the one that the line passes through most squarely.
    for (const { part, region: owner } of cluster) {
      scene.seen.add(part);
      if (owner !== inside) continue;
      const own = unitNormal(part, grid, point, axis, direction);
      if (!normal || direction * own[axis] > direction * normal[axis]) normal = own;
    }
    const [nx, ny, nz] = normal ?? nearestNormal(scene, point, axis, region, after);
    const [x, y, z] = point;
    const fraction = (point[axis] - start) / (end - start);
    crossings.push({ node, axis, fraction, x, y, z, nx, ny, nz, before: region, after });
    region = after;
  };
  const regionAt = (position: number): number => {
    point[axis] = position;
    return locator.regionNear(point);
  };
  /** Moves on to a position in region `next`; a change that no candidate explains is found by bisection. */
  const advance = (position: number, next: number, cluster: readonly Candidate[]): void => {
    if (next !== region) {
      const side = (t: number): number => (regionAt(t) === region ? -1 : 1);
      cross(cluster[0]?.position ?? findRoot(side, known, -1, position, 1), next, cluster);
    }
    known = position;
  };

  // The usual case: the only surface in the problem meets the edge once.
  if (candidates.length === 1 && region !== last && scene.surfaces === 1) {
    cross(candidates[0].position, last, candidates);
    return crossings;
  }
  let cluster: Candidate[] = [];
  let previous = start;
  for (const candidate of [...candidates.sort((a, b) => a.position - b.position), undefined]) {
    const position = candidate?.position ?? end;
    if (position - previous > locator.resolution[axis]) {
      const middle = previous + OFF_CENTER * (position - previous);
      advance(middle, regionAt(middle), cluster);
      cluster = [];
    }
    if (candidate) cluster.push(candidate);
    previous = position;
  }
  advance(end, last, cluster);
  return crossings;
}

/** Whose shape parts two regions: the domain's if one is beyond it, and otherwise the earlier region's. */
function ownerOf({ beyond }: Scene, before: number, after: number): number {
  return Math.max(before, after) === beyond ? beyond : Math.min(before, after);
}

/** The normal at a crossing that no candidate explains. */
export function nearestNormal(
  scene: Scene,
  point: readonly number[],
  axis: number,
  before: number,
  after: number,
): number[] {
  const part = nearestPart(scene.parts[ownerOf(scene, before, after)], point);
  return unitNormal(part, scene.grid, point, axis, Math.sign(after - before));
}

function nearestPart(parts: readonly Part[], [x, y, z]: readonly number[]): Part {
  const gradient = new Float64Array(3);
  const distances = parts.map(({ shape: { level } }) => {
    level.gradient(gradient, x, y, z);
    return Math.abs(level.at(x, y, z)) / Math.hypot(...gradient) || 0;
  });
  return parts[distances.indexOf(Math.min(...distances))];
}
