import { InputError, type Solution } from "@jumpgrid/core";

/** What a picture needs of a solution. Without `at`, no region is extended beyond its own nodes. */
export type NodalField = Pick<Solution, "problem" | "grid" | "values" | "regions"> & Partial<Pick<Solution, "at">>;

export type Interpolant = (point: readonly number[], region: number) => number;

/**
 * Multilinear interpolation that never mixes the two sides of a jump: a cell corner in another region takes the value
 * of this region's own extension, which is costly and so is kept. A corner that the region cannot be extended to is
 * left out, and one where the solution is infinite takes the value a quarter of a cell away. Gives NaN beyond the
 * domain, where no corner remains, or where the region's nodes hold NaN.
 */
export function sidedInterpolant(solution: NodalField): Interpolant {
  const { values, regions, problem } = solution;
  const { dimension, cells, spacing, strides, nodes, coordinates } = solution.grid;
  const extensions = problem.regions.map(() => new Map<number, number | null>());
  const isBlank = blankRegions(solution);
  const fractions = new Float64Array(3);

  function extension(node: number, region: number): number | null {
    let value = extensions[region].get(node);
    if (value === undefined) {
      const point = coordinates.slice(0, dimension).map((xs, a) => xs[Math.floor(node / strides[a]) % nodes[a]]);
      if (Math.abs(values[node]) === Infinity) point[0] += (point[0] === coordinates[0][0] ? 0.25 : -0.25) * spacing[0];
      value = extend(solution, point, region);
      extensions[region].set(node, value);
    }
    return value;
  }

  return (point, region) => {
    if (region >= isBlank.length || isBlank[region]) return NaN;
    let first = 0;
    for (let axis = 0; axis < dimension; axis++) {
      const position = (point[axis] - coordinates[axis][0]) / spacing[axis];
      const cell = Math.min(Math.floor(position), cells[axis] - 1);
      fractions[axis] = Math.min(position - cell, 1);
      first += cell * strides[axis];
    }
    let sum = 0;
    let totalWeight = 0;
    for (let corner = 0; corner < 1 << dimension; corner++) {
      let node = first;
      let weight = 1;
      for (let axis = 0; axis < dimension; axis++) {
        const isAbove = (corner >> axis) & 1;
        node += isAbove * strides[axis];
        weight *= isAbove ? fractions[axis] : 1 - fractions[axis];
      }
      if (weight === 0) continue;
      const value =
        regions[node] === region && Math.abs(values[node]) !== Infinity ? values[node] : extension(node, region);
      if (value === null) continue;
      sum += weight * value;
      totalWeight += weight;
    }
    return sum / totalWeight;
  };
}

/** The solution on elements needs no interpolation. It is NaN wherever `read` has no value. */
export function pointwise({ problem }: Solution, read: Interpolant): Interpolant {
  return (point, region) => {
    if (region >= problem.regions.length) return NaN;
    return unlessRefused(() => read(point.slice(0, problem.dimension), region)) ?? NaN;
  };
}

/** Null if the grid meets no part of the region near the point, or the region's data do not hold there. */
function extend(solution: NodalField, point: readonly number[], region: number): number | null {
  return unlessRefused(() => solution.at?.(point, region).value ?? null);
}

function unlessRefused(read: () => number | null): number | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** For each region, whether it has nodes and all of them hold NaN, so that there is nothing to extend. */
function blankRegions({ problem, values, regions }: NodalField): boolean[] {
  const hasNaN = new Uint8Array(problem.regions.length);
  const hasNumber = new Uint8Array(problem.regions.length);
  for (let node = 0; node < values.length; node++) (Number.isNaN(values[node]) ? hasNaN : hasNumber)[regions[node]] = 1;
  return problem.regions.map((_, region) => hasNaN[region] > hasNumber[region]);
}
