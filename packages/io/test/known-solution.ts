import { createGrid, nodeIndices, regionAt, type Box, type Field, type Problem, type Solution } from "@jumpgrid/core";

export type Formula = (x: number, y: number, z: number) => number;

export function field(at: Formula): Field {
  return {
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    gradient(out, x, y, z) {
      const h = 1e-5;
      out[0] = (at(x + h, y, z) - at(x - h, y, z)) / (2 * h);
      out[1] = (at(x, y + h, z) - at(x, y - h, z)) / (2 * h);
      out[2] = (at(x, y, z + h) - at(x, y, z - h)) / (2 * h);
    },
  };
}

/** A solution with given values inside and outside a level set. Its "gradient" and "flux" only tell the axes apart. */
export function knownSolution(box: Box, cells: number | number[], level: Formula, sides: [Formula, Formula]): Solution {
  const grid = createGrid(box, cells);
  const regions = [{ name: "inside", shape: { level: field(level) } }, { name: "outside" }];
  const problem = { dimension: grid.dimension, box, regions } as unknown as Problem;
  const points = Array.from(
    { length: grid.size },
    (_, node) =>
      nodeIndices(grid, node).map((index, axis) => grid.coordinates[axis][index]) as [number, number, number],
  );
  const nodeRegions = Uint8Array.from(points, (point) => regionAt(problem, ...point));
  const values = Float64Array.from(points, (point, node) => sides[nodeRegions[node]](...point));
  return {
    problem,
    grid,
    values,
    regions: nodeRegions,
    gradients: () => box.map((_, axis) => values.map((u) => u + axis + 1)),
    fluxes: () => box.map((_, axis) => values.map((u) => u - axis - 1)),
    at([x, y = 0, z = 0], side) {
      const region = Number(side ?? regionAt(problem, x, y, z));
      const flux = [x, y, z].slice(0, box.length).map((along) => (region + 1) * along);
      return { region, value: sides[region](x, y, z), gradient: [], flux };
    },
  };
}

/** The same solution, cut to where a level is negative. */
export function withinDomain(solution: Solution, level: Formula): Solution {
  const { grid } = solution;
  const problem = { ...solution.problem, domain: { level: field(level) } };
  const regions = solution.regions.map((_, node) => {
    const [x, y, z] = nodeIndices(grid, node).map((index, axis) => grid.coordinates[axis][index]);
    return regionAt(problem, x, y, z);
  });
  return { ...solution, problem, regions, values: solution.values.map((u, node) => (regions[node] === 2 ? NaN : u)) };
}
