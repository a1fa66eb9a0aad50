import { type Field, type Material, pointOf, type Problem } from "@jumpgrid/core";
import { type SurfaceNode, surfaceQuadrature } from "@jumpgrid/geometry";
import { dot, LinearForm } from "@jumpgrid/linalg";
import { nodalValues } from "@jumpgrid/relations";
import { integrateFunction } from "@jumpgrid/space";
import { jetPlaces } from "../jets/index.js";
import type { FitRule } from "./api.js";
import type { Body } from "./bodies.js";
import type { ControlPoints } from "./control-points.js";
import { nodeStencil } from "./node-fit.js";
import type { ResidualRow } from "./residual-rows.js";
import type { Sites, Term } from "./sites.js";
import type { SurfaceFit } from "./surface-fit.js";

/** Of the quadratures: the source and the flux jump may be far larger than the flux that they leave. */
const ORDER = 6;
/** Above this value of reaction·(volume/surface)²/diffusion, the reaction fixes a body's level. */
const SCREENED = 0.05;
/** A surface is closed if the integral of its normal is below this share of its area. */
const CLOSED = 1e-3;

interface Fits {
  readonly fit: SurfaceFit;
  readonly rule: FitRule;
}

/** A residual that is added to those of all control points on a body. */
export interface Balance extends ResidualRow {
  readonly points: readonly number[];
}

/**
 * The level of a stiff body rests on the mean of ∂u/∂n within it, whose error is multiplied by the contrast. Gauss's
 * theorem gives that mean without interpolation: ∮ (β·∂u/∂ν outside − flux jump) = ∫ (reaction·u − source).
 * The mismatch of this balance, over ∮ β outside, joins each residual on the body. The exact solution leaves it 0, and
 * it lifts the Schur complement's eigenvalue for the level from 1/contrast to about 1.
 *
 * @returns the balances, and the bodies that cannot have one, whose error still grows with the contrast
 */
export function balanceBodies(
  sites: Sites,
  controls: ControlPoints,
  fits: Fits,
  bodies: readonly Body[],
): { balances: Balance[]; weak: Body[] } {
  const { problem, layout } = sites;
  if (bodies.length === 0) return { balances: [], weak: [] };
  const labels = new Int32Array(layout.grid.size).fill(-1);
  bodies.forEach(({ nodes }, label) => nodes.forEach((node) => (labels[node] = label)));
  const integrals = (data: Problem, fieldOf: (material: Material) => Field): ReturnType<typeof integrateFunction> => {
    const fields = data.regions.map(({ material }) => fieldOf(material));
    const at = ([x, y = 0, z = 0]: readonly number[], region: number): number => fields[region].at(x, y, z);
    return integrateFunction(problem, layout, { values: nodalValues(layout, fields), at }, ORDER, { labels });
  };
  let latest = { data: problem, sources: integrals(problem, ({ source }) => source) };
  const { volumes } = latest.sources;
  const reactions = bodies.every(({ region }) => problem.regions[region].material.reaction.constant === 0)
    ? bodies.map(() => 0)
    : integrals(problem, ({ reaction }) => reaction).integrals;
  const rules = surfaceRules(sites, controls);

  const weak: Body[] = [];
  const balances = bodies.flatMap((body, label): Balance[] => {
    const { region, nodes, points } = body;
    const { diffusion, reaction } = problem.regions[region].material;
    const surface = points.flatMap((point) => rules[point]);
    const area = surface.reduce((sum, { weight }) => sum + weight, 0);
    const screening = (Math.abs(reactions[label]) * volumes[label]) / area ** 2;
    if (screening > SCREENED * diffusion.at(...pointOf(layout.grid, nodes[nodes.length >> 1]))) return [];
    const opening = [0, 1, 2].map((axis) =>
      surface.reduce((sum, node) => sum + (node.inside === region ? 1 : -1) * node.weight * node.normal[axis], 0),
    );
    const isWeighted = surface.some(({ inside, outside }) => problem.jump(inside, outside).fluxWeights);
    if (!body.isEnclosed || isWeighted || !(Math.hypot(...opening) < CLOSED * area)) {
      weak.push(body);
      return [];
    }

    const { form, terms, conductance } = outerFlux(sites, controls, fits, body, rules);
    const atNodes = nodes.map((node) => reaction.at(...pointOf(layout.grid, node)));
    const share = volumes[label] / nodes.length;
    const rest = (reactions[label] - share * atNodes.reduce((sum, value) => sum + value)) / nodes.length;
    nodes.forEach((node, i) => form.add(node, -(share * atNodes[i] + rest)));
    form.scale(1 / conductance);
    for (const { weights } of terms) weights.forEach((weight, i) => (weights[i] = weight / conductance));
    const target = (data: Problem): number => {
      if (latest.data !== data) latest = { data, sources: integrals(data, ({ source }) => source) };
      const jumps = surface.map(
        ({ inside, outside, point: [x, y, z], normal: [nx, ny, nz], weight }) =>
          weight * data.jump(inside, outside).flux(x, y, z, nx, ny, nz),
      );
      return jumps.reduce((sum, jump) => sum + jump, -latest.sources.integrals[label]) / conductance;
    };
    const weights = Float64Array.from(form.weights.values());
    return [{ points, nodes: [...form.weights.keys()], weights, terms, onOwn: 0, target }];
  });
  return { balances, weak };
}

/** For each control point, the nodes of a quadrature rule on the interfaces that are nearest to it. */
function surfaceRules({ problem, layout }: Sites, { sites, tree }: ControlPoints): SurfaceNode[][] {
  const rules = sites.map((): SurfaceNode[] => []);
  surfaceQuadrature(problem, layout, ORDER - 1, (node) => {
    const [nearest] = tree.nearest(node.point, 1, (point) => sites[point].isLike(node, 0));
    if (nearest !== undefined && !sites[nearest].onBoundary) rules[nearest].push(node);
  });
  return rules;
}

/**
 * ∮ β·∂u/∂ν on the far side of a body's surface, with ν out of the body, and ∮ β there. Each control point stands for
 * its share of the surface, and the fit along the surface makes up for the offset of that share's centroid.
 */
function outerFlux(
  { problem, layout }: Sites,
  { sites }: ControlPoints,
  { fit, rule }: Fits,
  { region, points }: Body,
  rules: readonly SurfaceNode[][],
): { form: LinearForm; terms: Term[]; conductance: number } {
  const places = jetPlaces(problem.dimension);
  const areas = new LinearForm();
  for (const point of points) {
    const site = sites[point];
    const weights = new Float64Array(places.size);
    for (const node of rules[point]) {
      const offset = node.point.map((value, axis) => value - site.foot.point[axis]);
      weights[places.normal] += node.weight;
      site.frame.tangents.forEach(
        (tangent, a) => (weights[places.normalTangent[a]] += node.weight * dot(offset, tangent)),
      );
    }
    fit.spread({ site, weights }, (other, weight) => areas.add(other, weight));
  }
  const form = new LinearForm();
  const terms: Term[] = [];
  let conductance = 0;
  for (const [point, area] of areas.weights) {
    const { foot } = sites[point];
    const [far, sign] = region === foot.inside ? [foot.outside, 1] : [foot.inside, -1];
    const weight = area * problem.regions[far].material.diffusion.at(...foot.point);
    const stencil = nodeStencil(layout, rule, sites[point], far, 0, sign * weight);
    stencil.nodes.forEach((node, i) => form.add(node, stencil.weights[i]));
    terms.push(...stencil.terms);
    conductance += weight;
  }
  return { form, terms, conductance };
}
