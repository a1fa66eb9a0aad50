import {
  constantField,
  type Field,
  type Material,
  type Problem,
  type SurfaceField,
  withMaterials,
} from "@jumpgrid/core";
import { dot } from "@jumpgrid/linalg";
import { fluxOf } from "../materials.js";

/**
 * The problem of the periodic χ for which u = x[axis] + χ is at rest. With e the unit vector along the axis:
 * −∇·(K∇χ) = ∇·(K·e), [K∇χ·n] = −[K·e·n], [χ] = resistance·(K∇χ + K·e)·n inside, and ∂χ/∂n = −e·n on insulators.
 */
export function correctorProblem(cell: Problem, axis: number): Problem {
  const { box, regions } = cell;
  const unit = box.map((_, own) => Number(own === axis));
  /** K·e·n in a region that lies along the normal (`towards` = 1) or against it (−1), perhaps across a seam. */
  const normalFlux =
    (region: number, towards: number): SurfaceField =>
    (x, y, z, ...normal) => {
      const point = box.map(([low, high], own) => {
        const along = [x, y, z][own];
        const onSeam = Math.abs(normal[own]) === 1 && (along === low || along === high);
        return onSeam ? (towards * normal[own] > 0 ? low : high) : along;
      });
      return dot(fluxOf(regions[region].material, unit, point), normal);
    };
  return {
    ...withMaterials(cell, (material) => ({
      velocity: undefined,
      reaction: constantField(0),
      source: divergence(material, axis),
    })),
    jump(inside, outside) {
      const { resistance } = cell.jump(inside, outside);
      const [within, beyond] = [normalFlux(inside, -1), normalFlux(outside, 1)];
      return {
        resistance,
        value: (...at) => (resistance ? resistance(...at) * within(...at) : 0),
        flux: (...at) => within(...at) - beyond(...at),
      };
    },
    boundaryTypes: cell.domain ? ["neumann"] : [],
    boundary: (_side, _region, _x, _y, _z, ...normal) => ({
      type: "neumann",
      rank: 0,
      a: 0,
      b: 1,
      value: -normal[axis],
    }),
  };
}

/** The divergence of one column of the diffusion. */
function divergence({ diffusion, diffusionMatrix }: Material, column: number): Field {
  const entries = diffusionMatrix?.map((row, axis) => ({ axis, field: row[column] })) ?? [
    { axis: column, field: diffusion },
  ];
  const varying = entries.filter(({ field }) => field.constant === undefined);
  if (varying.length === 0) return constantField(0);
  const slope = new Float64Array(3);
  const at = (x: number, y: number, z: number): number =>
    varying.reduce((sum, { axis, field }) => {
      field.gradient(slope, x, y, z);
      return sum + slope[axis];
    }, 0);
  return {
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    gradient() {
      throw new TypeError("the source of a corrector is known only by its values");
    },
  };
}
