import { type BoundaryCondition, DOMAIN_SIDE, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { conditionAt } from "@jumpgrid/space";
import type { FictitiousRows } from "../augmented/fictitious-rows.js";
import type { RayRules } from "../fictitious/ray-casting.js";
import { firstAfterFoot, mix, MOST_SHIFTS, type Ray, RaySampler } from "../fictitious/rays.js";

export interface BoundarySettings {
  readonly order: number;
  readonly isCartesian: boolean;
  readonly shiftThreshold: number;
}

/** Whatever the threshold, a smaller pivot would magnify rounding errors too much. */
const LEAST_THRESHOLD = 1e-4;

/** Equation (6) of Ren, Feng and Zhao: a·u + b·∂u/∂n = value at the foot of a ray that runs into the domain. */
export function boundaryRules(
  problem: Problem,
  layout: Layout,
  rows: FictitiousRows,
  { order, isCartesian, shiftThreshold }: BoundarySettings,
): RayRules {
  const sampler = new RaySampler(layout, order);
  const threshold = Math.max(shiftThreshold, LEAST_THRESHOLD);

  const impose = (ray: Ray, conditionOf: (data: Problem) => BoundaryCondition): number | undefined => {
    const { a, b } = conditionOf(problem);
    const bySlope = -b / ray.length;
    for (let start = firstAfterFoot(ray), last = start + MOST_SHIFTS; start <= last; start++) {
      // The pivot, less the factors of the later samples. For a Dirichlet condition it is the Θ of Section 2.3.
      const gap = start - ray.foot;
      let pivot = a * gap - bySlope;
      for (let k = 1; k < order; k++) pivot -= (bySlope * gap) / (gap + k);
      if (Math.abs(pivot) < threshold * (Math.abs(a) + Math.abs(bySlope))) continue;
      const polynomial = sampler.from(ray, 0, start, 1);
      if (!polynomial) continue;
      const { value, slope } = polynomial.at(ray.foot);
      const [condition, wanted] = [mix(a, value, bySlope, slope), polynomial.at(0).value];
      const share = wanted.free / condition.free;
      polynomial.addTo(rows, mix(1, wanted, -share, condition));
      return rows.close((data) => conditionOf(data).value, share);
    }
    return undefined;
  };

  return {
    alongNormal: (ray, { point, normal }) => impose(ray, (data) => data.boundary(DOMAIN_SIDE, 0, ...point, ...normal)),
    alongLine({ line: { node, axis }, cut, side, alongLine }) {
      if (!cut.crossings) {
        const face = node + (cut.index + side) * layout.grid.strides[axis];
        return impose(alongLine, (data) => conditionAt(data, layout, face, 2 * axis + 1 - side));
      }
      if (!isCartesian) return undefined;
      const { x, y, z, nx, ny, nz } = cut.crossings[side];
      const conditionOf = (data: Problem): BoundaryCondition => data.boundary(DOMAIN_SIDE, 0, x, y, z, nx, ny, nz);
      return conditionOf(problem).type === "dirichlet" ? impose(alongLine, conditionOf) : undefined;
    },
  };
}
