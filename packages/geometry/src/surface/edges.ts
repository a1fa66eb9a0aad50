import type { Triple } from "@jumpgrid/core";
import type { Foot } from "./api.js";
import type { Candidate } from "./faces.js";
import { between, cross, dot, minus, moved, scaled, unit } from "./vectors.js";

const MOST_STEPS = 40;
/** Normals that span less volume than this are parallel. */
const PARALLEL = 1e-6;

/**
 * The point nearest to `target` where two or three pieces meet, by Newton's method on their tangent planes. It is
 * listed once for each face and each way in which that face may leave the edge; not at all if the pieces do not meet.
 */
export function edgeFoot(
  start: readonly Foot[],
  target: Triple,
  rounding: number,
): { foot: Candidate; face: number }[] {
  let feet = start;
  let point = target;
  for (let step = 0; step < MOST_STEPS; step++) {
    const duals = dualBasis(feet.map(({ normal }) => normal));
    if (!duals) return [];
    const previous = point;
    const next = feet.reduce(
      (sum, foot, i) => moved(sum, dot(minus(foot.point, target), foot.normal), duals[i]),
      target,
    );
    // Along a curved edge the plain iteration may overshoot.
    point = step < MOST_STEPS / 4 ? next : moved(previous, 0.5, minus(next, previous));
    feet = feet.map(({ piece }) => piece.project(point));
    const distance = between(point, target);
    const isSettled = between(point, previous) <= 16 * rounding + 1e-10 * distance || step === MOST_STEPS - 1;
    if (!isSettled) continue;
    if (feet.some((foot) => foot.distance > 16 * rounding + 1e-9 * distance)) return [];
    return feet.flatMap(({ normal, piece }, face) => {
      const ways = duals
        .filter((_, other) => other !== face)
        .reduce<Triple[]>(
          (sums, dual) => sums.flatMap((sum) => [1, -1].map((sign) => moved(sum, sign, unit(dual)))),
          [[0, 0, 0]],
        );
      return ways.map((inwards) => ({ face, foot: { point, normal, distance, piece, onEdge: true, inwards } }));
    });
  }
  return [];
}

/** Vectors dᵢ in the span of the normals with dᵢ·nⱼ = δᵢⱼ. */
function dualBasis(normals: readonly Triple[]): Triple[] | undefined {
  const [a, b, c = unit(cross(a, b))] = normals;
  const volume = dot(cross(a, b), c);
  if (!(Math.abs(volume) > PARALLEL)) return undefined;
  return [cross(b, c), cross(c, a), cross(a, b)].slice(0, normals.length).map((dual) => scaled(dual, 1 / volume));
}
