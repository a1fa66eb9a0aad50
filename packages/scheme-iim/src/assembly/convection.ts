import { pointOf, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { derivativeAlong, type Frame, type InterfaceRelation, jetPlaces, monomials } from "../jets/index.js";
import type { Site } from "./sites.js";
import { blockAt, expand, type Formula, nearestFormula, starAt } from "./stencil.js";

/**
 * velocity·∇u at an irregular node. Order 1 is Adams and Li's (2.25): the shortest weights on the star that match the
 * first derivatives. Order 2 takes the weights on the block that are nearest those and match the second derivatives too.
 * The term is then exact for quadratics at the node, where the source is taken.
 */
export function convectionFormula(
  { regions }: Problem,
  layout: Layout,
  node: number,
  site: Site,
  relation: InterfaceRelation,
  order: 1 | 2,
): Formula | undefined {
  const { frame } = site;
  const { size, firstOrderSize } = jetPlaces(frame.dimension);
  const velocityAt = (point: readonly [number, number, number]): number[] =>
    regions[site.own].material.velocity?.map((field) => field.at(...point)) ?? [];
  const star = expand(layout, site, relation, starAt(layout, node), firstOrderSize);
  const firstOrder = nearestFormula(star, derivativeAlong(frame, velocityAt(site.patch.point)), [], false);
  if (order === 1 || !firstOrder) return firstOrder;
  const block = expand(layout, site, relation, blockAt(layout, node, site, [1, 1, 1]), size);
  const slope = slopeAt(layout, node, frame, velocityAt(pointOf(layout.grid, node)));
  return nearestFormula(block, slope, [...firstOrder.weights], false);
}

/** The row p with velocity·∇u = p·jet at a node. Central differences are exact for the monomials. */
function slopeAt({ grid }: Layout, node: number, frame: Frame, velocity: readonly number[]): Float64Array {
  const row = new Float64Array(jetPlaces(frame.dimension).size);
  velocity.forEach((speed, axis) => {
    const step = grid.strides[axis];
    const [behind, ahead] = [node - step, node + step].map((end) => monomials(frame, ...pointOf(grid, end)));
    for (let i = 0; i < row.length; i++) row[i] += (speed * (ahead[i] - behind[i])) / (2 * grid.spacing[axis]);
  });
  return row;
}
