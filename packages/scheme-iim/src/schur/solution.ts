import type { Problem, Sample, Solution } from "@jumpgrid/core";
import type { InterfaceFoot, Layout } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import { reconstruct, withGradients } from "@jumpgrid/relations";
import type { FitRule } from "./api.js";
import type { Arms } from "./arms.js";
import { nodeStencil } from "./node-fit.js";
import { fluxJumpAt, fluxWeightsAt } from "./residual-rows.js";
import type { Sites, Term } from "./sites.js";
import type { SurfaceFit } from "./surface-fit.js";

/** A point within this share of a cell of a surface is on it. */
const ON_SURFACE = 1e-6;

export interface Geometry {
  readonly sites: Sites;
  readonly arms: Arms;
  readonly fit: SurfaceFit;
  readonly rule: FitRule;
}

/**
 * Gradients at nodes are central differences corrected by the jumps, and on a surface ∂u/∂n comes from the same
 * interpolation as the residual. `extended` holds U at all nodes of the box.
 */
export function augmentedSolution(
  problem: Problem,
  geometry: Geometry,
  extended: Float64Array,
  jumps: Float64Array,
): Solution {
  const { sites, arms, fit, rule } = geometry;
  const { layout } = sites;
  const { grid, regions } = layout;
  const beyond = problem.regions.length;
  const base = reconstruct(problem, layout, inDomain(problem, layout, extended), 2);

  const valueOf = (term: Term): number => {
    let sum = dot(term.weights, term.site.known(problem));
    fit.spread(term, (point, weight) => (sum += weight * jumps[point]));
    return sum;
  };

  const gradients = (): readonly Float64Array[] => {
    const all = base.gradients().map((component) => component.slice());
    for (const node of arms.cutNodes) {
      if (regions[node] === beyond) continue;
      const rough = all.map((component) => component[node]);
      const own = arms.of(node);
      const continued = own.map((arm) => {
        const { terms, onValue, onGradient } = arms.excess(arm, 2);
        const excess = terms.reduce(
          (sum, term) => sum + valueOf(term),
          onValue * extended[node] + dot(rough, onGradient),
        );
        return extended[arm.neighbour] - excess;
      });
      for (let axis = 0; axis < grid.dimension; axis++) {
        if (own[2 * axis].step === own[2 * axis + 1].step) continue;
        all[axis][node] = (continued[2 * axis + 1] - continued[2 * axis]) / (2 * grid.spacing[axis]);
      }
    }
    return all;
  };

  /** The stiffer side's slope follows from the flux condition, so its error is smaller by the contrast. */
  const normalSlope = (foot: InterfaceFoot, region: number): number => {
    const site = sites.at(foot);
    const interpolated = (side: number): number => {
      const { nodes, weights, terms } = nodeStencil(layout, rule, site, side, 0, 1);
      return nodes.reduce((sum, node, i) => sum + weights[i] * extended[node], valueOf(terms[0]));
    };
    if (site.onBoundary) return interpolated(region);
    const [inner, outer] = fluxWeightsAt(problem, foot);
    if (region === (inner <= outer ? foot.inside : foot.outside)) return interpolated(region);
    const flux = fluxJumpAt(problem, foot);
    return inner <= outer
      ? (inner * interpolated(foot.inside) + flux) / outer
      : (outer * interpolated(foot.outside) - flux) / inner;
  };

  const at = (point: readonly number[], side?: number | string): Sample => {
    const sample = base.at(point, side);
    const { region, value } = sample;
    const accept = (inside: number, outside: number): boolean => region === inside || region === outside;
    const foot = sites.finder.nearest(point, { reach: ON_SURFACE * sites.cell, accept });
    if (!foot || foot.onEdge) return sample;
    const change = normalSlope(foot, region) - dot(sample.gradient, foot.normal);
    const gradient = sample.gradient.map((slope, axis) => slope + change * foot.normal[axis]);
    const diffusion = problem.regions[region].material.diffusion.at(...foot.point);
    return { region, value, gradient, flux: gradient.map((slope) => diffusion * slope) };
  };

  return { ...withGradients(base, gradients), at };
}

/** The values at the nodes of the domain, with NaN beyond it. */
export function inDomain(problem: Problem, { regions }: Layout, extended: Float64Array): Float64Array {
  const beyond = problem.regions.length;
  return problem.domain ? extended.map((value, node) => (regions[node] === beyond ? NaN : value)) : extended;
}
