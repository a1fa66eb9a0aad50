import type { Triple } from "@jumpgrid/core";
import { cross, dot, minus, moved, norm, scaled, unit } from "../surface/vectors.js";
import { type Inspection, steepness } from "./inspection.js";
import { areaVector, AXES, middleOf, type Plane, planeThrough, spanOf } from "./loop.js";
import { edgesOf, type Polytope } from "./polytope.js";

export interface Heading {
  readonly direction: Triple;
  /** Whether every level is safely monotone along it. */
  readonly serves: boolean;
}

/** The steepness that a direction along the edges needs. It makes the fewest columns, and so is worth some points. */
const ALIGNED = 0.2;
const OBLIQUE = 0.25;
/** A little off the middle, so that no symmetry puts a feature on the cut. */
const NEAR_MIDDLE = 0.48;
const DIAGONALS = [1, -1].flatMap((y) => [1, -1].map((z) => unit([1, y, z])));
const ANGLES = 12;

/** The direction of lines that meet the zeros of all the levels as squarely as can be. */
export function chooseDirection(polytope: Polytope, inspections: readonly Inspection[]): Heading {
  const best = (candidates: readonly Triple[]): { direction: Triple; quality: number } => {
    let found = { direction: candidates[0], quality: -Infinity };
    for (const direction of candidates) {
      let quality = 1;
      for (const inspection of inspections) quality = Math.min(quality, steepness(inspection, direction));
      if (quality > found.quality) found = { direction, quality };
    }
    return found;
  };
  const aligned = best(alignedDirections(polytope));
  if (aligned.quality >= ALIGNED) return { direction: aligned.direction, serves: true };
  const { direction, quality } = best([aligned.direction, ...obliqueDirections(polytope, inspections)]);
  // The more levels cross at a point, the smaller is the angle that a line can keep from them all.
  return { direction, serves: quality >= OBLIQUE / inspections.length };
}

function alignedDirections({ vertices, faces }: Polytope): Triple[] {
  if (faces) return AXES;
  const edges = vertices.map((vertex, index) => minus(vertices[(index + 1) % vertices.length], vertex));
  edges.sort((a, b) => norm(b) - norm(a));
  // A short edge may point out of the polygon's plane by its rounding.
  return edges.filter((edge) => norm(edge) > norm(edges[0]) / 16).map(unit);
}

function obliqueDirections(polytope: Polytope, inspections: readonly Inspection[]): Triple[] {
  const { vertices, faces } = polytope;
  if (vertices.length === 2) return [];
  if (!faces) {
    const [first] = alignedDirections(polytope);
    const second = unit(cross(areaVector(vertices), first));
    return Array.from({ length: ANGLES }, (_, step) => {
      const angle = (Math.PI * step) / ANGLES;
      return moved(scaled(first, Math.cos(angle)), Math.sin(angle), second);
    });
  }
  const normals = inspections.map(({ slopes }) => unit(middleOf(slopes)));
  let sums = normals.slice(0, 1);
  for (const normal of normals.slice(1, 4))
    sums = sums.flatMap((sum) => [moved(sum, 1, normal), moved(sum, -1, normal)]);
  return [...DIAGONALS, ...sums.filter((sum) => norm(sum) > 0).map(unit)];
}

/**
 * A plane across the edge along which a gradient turns most. If the slope along that edge changes sign, the plane
 * passes where it is 0: through the centre of a ball, or the point at which a wall touches a face.
 * @param keepsBoxes whether the plane must be square to the edge
 */
export function chooseSplit(polytope: Polytope, inspections: readonly Inspection[], keepsBoxes: boolean): Plane {
  const { vertices } = polytope;
  const span = spanOf(vertices);
  let best = { score: -1, plane: planeThrough(middleOf(vertices), AXES[0]) };
  for (const [from, to] of edgesOf(polytope)) {
    const edge = minus(vertices[to], vertices[from]);
    const length = norm(edge);
    const direction = unit(edge);
    const offer = (weight: number, share: number, normal: Triple): void => {
      const score = weight * length;
      if (score > best.score) best = { score, plane: planeThrough(moved(vertices[from], share, edge), normal) };
    };
    offer(length / span / 64, NEAR_MIDDLE, direction);
    for (const { slopes, margin, flat } of inspections) {
      const turn = minus(slopes[to], slopes[from]);
      const largest = Math.max(...slopes.map(norm), margin);
      const weight = (norm(turn) + (margin * length) / span) / largest;
      offer(weight, NEAR_MIDDLE, direction);
      const [first, last] = [dot(slopes[from], direction), dot(slopes[to], direction)];
      if (first * last >= 0 || Math.min(Math.abs(first), Math.abs(last)) <= Math.max(flat, margin)) continue;
      const share = first / (first - last);
      const isRound = norm(cross(turn, direction)) <= flat;
      if (isRound || !keepsBoxes) offer(4 * weight, share, isRound ? direction : unit(turn));
      else if (Math.abs(share - 0.5) < 0.4) offer(2 * weight, share, direction);
    }
  }
  return best.plane;
}
