import { createGrid, nodeIndices, regionAt, type Box, type Field, type Problem, type Solution } from "@jumpgrid/core";

export type Formula = (x: number, y: number, z: number) => number;

function field(at: Formula): Field {
  return {
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    gradient() {
      throw new Error("writers need no gradient of a field");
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
      return { region, value: sides[region](x, y, z), gradient: [], flux: [] };
    },
  };
}
