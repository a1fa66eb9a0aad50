import type { Problem } from "@jumpgrid/core";
import type { InterfaceFoot } from "@jumpgrid/geometry";
import { jetPlaces } from "../jets/index.js";
import type { FitRule } from "./api.js";
import { conditionOn } from "./control-points.js";
import { type NodeStencil, nodeStencil } from "./node-fit.js";
import type { Site, Sites } from "./sites.js";

/** The residual at a control point: its stencil + onOwn·G − target. */
export interface ResidualRow extends NodeStencil {
  readonly onOwn: number;
  target(problem: Problem): number;
}

/** The factors of ∂u/∂n in the flux condition, inside and outside. */
export function fluxWeightsAt(problem: Problem, { inside, outside, point, normal }: InterfaceFoot): number[] {
  const { fluxWeights } = problem.jump(inside, outside);
  if (fluxWeights) return [fluxWeights.inside, fluxWeights.outside].map((weight) => weight(...point, ...normal));
  return [inside, outside].map((region) => problem.regions[region].material.diffusion.at(...point));
}

export function fluxJumpAt(problem: Problem, { inside, outside, point, normal }: InterfaceFoot): number {
  return problem.jump(inside, outside).flux(...point, ...normal);
}

/**
 * The flux condition over the mean of the two diffusions, Li, Ji and Chen (4.29). Only the softer side's ∂u/∂n is
 * interpolated, and the other differs from it by G, as in section 5.4 of Deng, Ito and Li.
 */
export function interfaceRow({ problem, layout }: Sites, rule: FitRule, site: Site): ResidualRow {
  const { foot } = site;
  const [inner, outer] = fluxWeightsAt(problem, foot);
  const mean = (inner + outer) / 2;
  return {
    ...nodeStencil(layout, rule, site, inner <= outer ? foot.inside : foot.outside, 0, (outer - inner) / mean),
    onOwn: Math.max(inner, outer) / mean,
    target: (data) => fluxJumpAt(data, foot) / mean,
  };
}

/**
 * The boundary condition, scaled so that a layer's own jump, half of which falls on each side, has weight 1. The
 * difference between G and its fit is added: it is of third order, and fixes the ripples that the fit does not see.
 */
export function boundaryRow({ problem, layout, cell }: Sites, rule: FitRule, site: Site, lever: number): ResidualRow {
  const { a, b } = conditionOn(problem, site.foot);
  const scale = -2 / (lever > 0 ? a * lever : b + (b < 0 ? -1 : 1) * Math.abs(a) * cell);
  const stencil = nodeStencil(layout, rule, site, site.foot.inside, scale * a, scale * b);
  stencil.terms[0].weights[jetPlaces(problem.dimension).normal] -= 1;
  return { ...stencil, onOwn: 1, target: (data) => scale * conditionOn(data, site.foot).value };
}
