import { nodeIndices, regionIndex, type Sample, type Solution } from "@jumpgrid/core";
import { cutCells } from "@jumpgrid/geometry/internal";
import { integrateFunction } from "@jumpgrid/space";
import type { Integrand } from "@jumpgrid/space/internal";
import { type QuadratureOptions, quadratureOrder } from "./arguments.js";
import { integrateElements } from "./element-sums.js";
import { layoutOf } from "./layout-of.js";

export interface IntegrateOptions extends QuadratureOptions {
  /** A region's index or name. Default: the whole domain. */
  readonly region?: number | string;
  /** What to integrate; it should be smooth within each region. Default: u. */
  readonly integrand?: (sample: Sample, point: readonly number[]) => number;
}

/** ∫ u dV, or the integral of any function of u, its gradient, its flux and the position. */
export async function integrate(solution: Solution, options: IntegrateOptions = {}): Promise<number> {
  const { problem, elements } = solution;
  const { region, integrand } = options;
  const only = region === undefined ? undefined : regionIndex(problem, region);
  const order = quadratureOrder(solution, options);
  const density = integrand ?? (({ value }: Sample): number => value);
  if (elements) {
    // By default the rules are exact for a product of two polynomials, such as the energy.
    const degree = options.order === undefined ? 2 * elements.degree + 1 : order - 1;
    return integrateElements(elements, only, degree, (element, point) => density(element.at(point), point));
  }
  const counts = (own: number): boolean => own < problem.regions.length && (only ?? own) === own;
  const atNode = integrand ? nodalIntegrand(solution, integrand) : (node: number): number => solution.values[node];
  const restricted: Integrand = {
    values: solution.values.map((value, node) =>
      !counts(solution.regions[node]) ? 0 : Number.isFinite(value) ? atNode(node) : NaN,
    ),
    at: (point, own) => (counts(own) ? density(solution.at(point, own), point) : 0),
  };
  return sum(integrateFunction(problem, await layoutOf(solution), restricted, order).integrals);
}

/** The length, area or volume of a region, or of the whole domain. */
export async function volume(solution: Solution, region?: number | string): Promise<number> {
  const { problem, elements } = solution;
  const only = region === undefined ? undefined : regionIndex(problem, region);
  if (elements) return integrateElements(elements, only, 0, () => 1);
  const volumes = cutCells(problem, await layoutOf(solution)).volumes();
  return only === undefined ? sum(volumes) : volumes[only];
}

function nodalIntegrand(
  solution: Solution,
  integrand: Required<IntegrateOptions>["integrand"],
): (node: number) => number {
  const { grid, values, regions } = solution;
  const [gradients, fluxes] = [solution.gradients(), solution.fluxes()];
  return (node) => {
    const indices = nodeIndices(grid, node);
    const gradient = gradients.map((component) => component[node]);
    const flux = fluxes.map((component) => component[node]);
    const point = gradients.map((_, axis) => grid.coordinates[axis][indices[axis]]);
    return integrand({ region: regions[node], value: values[node], gradient, flux }, point);
  };
}

function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}
