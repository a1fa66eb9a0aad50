import type { Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { FictitiousRows } from "../augmented/fictitious-rows.js";
import type { RayRules } from "../fictitious/ray-casting.js";
import { mix, RaySampler } from "../fictitious/rays.js";
import { ORDER } from "./operator.js";

/** Equations (16) and (17) of Ren and Zhao: both jump conditions, on one quartic for each side of a ray. */
export function interfaceRules(problem: Problem, layout: Layout, rows: FictitiousRows): RayRules {
  const sampler = new RaySampler(layout, ORDER);
  return {
    alongLine: () => undefined,
    alongNormal(ray, { point, normal, inside, outside }, region) {
      if (region !== inside && region !== outside) return undefined;
      const opposite = inside + outside - region;
      const own = sampler.beside(ray, region, 1);
      const other = own && sampler.beside(ray, opposite, -1);
      if (!own || !other) return undefined;
      const [near, far] = [own.at(ray.foot), other.at(ray.foot)];
      const [nearBeta, farBeta] = [region, opposite].map((at) => problem.regions[at].material.diffusion.at(...point));

      // byValue·(16) + byFlux·(17) is free of the other side's unknown.
      const [byValue, byFlux] = [farBeta * far.slope.free, -far.value.free];
      const ownTerms = mix(byValue, near.value, byFlux * nearBeta, near.slope);
      const wanted = own.at(0).value;
      const share = wanted.free / ownTerms.free;
      own.addTo(rows, mix(1, wanted, -share, ownTerms));
      other.addTo(rows, mix(byValue, far.value, byFlux * farBeta, far.slope), share);
      const datum = (data: Problem): number => {
        const jump = data.jump(inside, outside);
        const value = (region === outside ? 1 : -1) * jump.value(...point, ...normal);
        return byValue * value + byFlux * ray.length * jump.flux(...point, ...normal);
      };
      return rows.close(datum, share);
    },
  };
}
