import type { Shape, SurfaceField, Triple } from "@jumpgrid/core";
import type { Crossing } from "../api.js";
import type { Foot, PatchOptions, SurfacePoint } from "./api.js";
import { footOf, valueAt } from "./patch.js";
import { dot, moved, tangentsOf } from "./vectors.js";

/** The steps to try, as shares of the radius. */
const STEPS = [2 ** -6, 2 ** -10, 2 ** -16];
/** The least cosine between the normals of a stencil that holds no kink. */
const STRAIGHT = 0.998;

/**
 * The tangential gradient of a field's real part along a surface, the turning of the normal included, by fourth-order
 * differences over a small part of `radius` (about a cell). At a kink it is that of the side to which the normal belongs.
 * `shape` is needed only if `at` is not a `Foot`.
 */
export function surfaceGradient(
  shape: Shape | undefined,
  at: Foot | SurfacePoint | Crossing,
  field: SurfaceField,
  options: Omit<PatchOptions, "degree">,
): Triple {
  const foot = footOf(shape, at, options);
  const slopeAlong = (tangent: Triple): number => {
    let oneSided = 0;
    for (const share of STEPS) {
      const step = share * options.radius;
      const centre = valueAt(field, foot);
      const [farBehind, behind, ahead, farAhead] = [-2, -1, 1, 2].map((steps) => {
        const met = foot.piece.meet(moved(foot.point, steps * step, tangent), foot.normal, step);
        return met && dot(met.normal, foot.normal) > STRAIGHT ? valueAt(field, met) - centre : NaN;
      });
      const slope = (8 * (ahead - behind) - (farAhead - farBehind)) / (12 * step);
      if (!Number.isNaN(slope)) return slope;
      oneSided = (4 * ahead - farAhead || farBehind - 4 * behind || 0) / (2 * step);
    }
    return oneSided;
  };
  const tangents = tangentsOf(foot.normal, options.dimension);
  return tangents.reduce<Triple>((sum, tangent) => moved(sum, slopeAlong(tangent), tangent), [0, 0, 0]);
}
