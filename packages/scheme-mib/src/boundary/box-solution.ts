import { InputError, type Problem, type Solution, unknownChoice } from "@jumpgrid/core";
import { nodalFields } from "@jumpgrid/relations";
import { fluxAt, nodalFluxes } from "@jumpgrid/space";
import type { BoxOperator } from "./box-operator.js";

/**
 * The solution with the values u, Dirichlet values included, and these face data. Gradients at the nodes are the
 * scheme's own central differences, and between the nodes it is a tensor-product polynomial.
 */
export function boxSolution(operator: BoxOperator, problem: Problem, u: Float64Array, data: Float64Array): Solution {
  const { grid, layout, unknowns, parts, differences } = operator;
  const split = (vector: Float64Array): Float64Array[] =>
    Array.from({ length: parts }, (_, part) => unknowns.toGrid(vector.subarray(part * grid.size)));
  const values = split(u);
  const faceData = data.slice();
  const fields = values.map((part) => nodalFields(problem, layout, part, differences.order)[0]);

  let gradients: Float64Array[][] | undefined;
  let fluxes: Float64Array[][] | undefined;
  const differentiate = (): Float64Array[][] => {
    const joined = operator.vector();
    values.forEach((part, index) => joined.set(part, index * grid.size));
    const byAxis = problem.box.map((_, axis) => {
      const slopes = operator.vector();
      operator.slope(axis).add(joined, faceData, slopes);
      return split(slopes);
    });
    return values.map((_, part) => byAxis.map((slopes) => slopes[part]));
  };
  const [real, imaginary] = values.map((_, part): Solution => ({
    problem,
    grid,
    values: values[part],
    regions: layout.regions,
    gradients: () => (gradients ??= differentiate())[part],
    fluxes: () => (fluxes ??= nodalFluxes(problem, layout, (gradients ??= differentiate())))[part],
    at(point, region) {
      checkPlace(problem, point, region);
      const [x, y = 0, z = 0] = point;
      const slopes = fields.map((field) => {
        const gradient = new Float64Array(3);
        field.gradient(gradient, x, y, z);
        return [...gradient.subarray(0, grid.dimension)];
      });
      const flux = fluxAt(problem.regions[0].material, slopes, x, y, z)[part];
      return { region: 0, value: fields[part].at(x, y, z), gradient: slopes[part], flux };
    },
  }));
  return imaginary ? { ...real, imaginary } : real;
}

function checkPlace(
  { box, regions: [{ name }] }: Problem,
  point: readonly number[],
  region: number | string = 0,
): void {
  const where = `the point (${point.join(", ")})`;
  if (point.length !== box.length) throw new InputError(`${where} needs ${box.length} coordinates`);
  box.forEach(([low, high], axis) => {
    const rounding = 4 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high));
    if (!(point[axis] >= low - rounding && point[axis] <= high + rounding)) {
      throw new InputError(`${where} is outside the box`);
    }
  });
  if (region !== 0 && region !== name) throw unknownChoice("region", region, [name]);
}
