import { type Field, InputError, type Material, type Problem, regionAt, type Solution } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalValues } from "@jumpgrid/relations";

type Nodes = Pick<Layout, "grid" | "regions">;

/** Initial data as a solution. They satisfy no stationary equation, so they are evaluated as given, not fitted. */
export function initialSolution(problem: Problem, layout: Nodes, initial: readonly Field[]): Solution {
  const real = part(problem, layout, initial, false);
  return problem.complex ? { ...real, imaginary: part(problem, layout, initial, true) } : real;
}

function part(problem: Problem, layout: Nodes, initial: readonly Field[], imaginary: boolean): Solution {
  const { grid, regions } = layout;
  const names = problem.regions.map(({ name }) => name);
  const fields = initial.map((field) => (imaginary ? field.imaginary : field));
  const values = nodalValues(layout, fields).map((value, node) => (regions[node] < names.length ? value : NaN));

  const slopes = (field: Field | undefined, [x, y, z]: Point): number[] => {
    const out = new Float64Array(3);
    field?.gradient(out, x, y, z);
    return [...out.subarray(0, grid.dimension)];
  };
  const gradient = (region: number, point: Point): number[] => slopes(fields[region], point);
  const flux = (region: number, point: Point): number[] => {
    const [own, other] = imaginary ? [fields[region], initial[region]] : [fields[region], initial[region].imaginary];
    const { material } = problem.regions[region];
    const direct = diffuse(material, (entry) => entry.at(...point), slopes(own, point));
    if (!problem.complex) return direct;
    const cross = diffuse(material, (entry) => entry.imaginary?.at(...point) ?? 0, slopes(other, point));
    return direct.map((along, axis) => (imaginary ? along + cross[axis] : along - cross[axis]));
  };
  const atNodes = (vector: typeof gradient): (() => Float64Array[]) => {
    let arrays: Float64Array[] | undefined;
    return () => (arrays ??= sampleVectors(problem, layout, vector));
  };

  return {
    problem,
    grid,
    values,
    regions,
    gradients: atNodes(gradient),
    fluxes: atNodes(flux),
    at(coordinates, side) {
      const where = `the point (${coordinates.join(", ")})`;
      if (coordinates.length !== grid.dimension) throw new InputError(`${where} needs ${grid.dimension} coordinates`);
      const [x, y = 0, z = 0] = coordinates;
      const region = typeof side === "string" ? names.indexOf(side) : (side ?? regionAt(problem, x, y, z));
      if (names[region] === undefined) {
        throw new InputError(
          side === undefined
            ? `${where} is outside the domain`
            : `there is no region "${side}" among ${names.join(", ")}`,
        );
      }
      const value = fields[region]?.at(x, y, z) ?? 0;
      return { region, value, gradient: gradient(region, [x, y, z]), flux: flux(region, [x, y, z]) };
    },
  };
}

type Point = [number, number, number];

function diffuse({ diffusion, diffusionMatrix }: Material, read: (entry: Field) => number, slopes: number[]): number[] {
  if (!diffusionMatrix) return slopes.map((slope) => read(diffusion) * slope);
  return diffusionMatrix.map((row) => row.reduce((sum, entry, axis) => sum + read(entry) * slopes[axis], 0));
}

function sampleVectors(
  problem: Problem,
  { grid, regions }: Nodes,
  vector: (region: number, point: Point) => number[],
): Float64Array[] {
  const arrays = problem.box.map(() => new Float64Array(grid.size).fill(NaN));
  const [xs, ys, zs] = grid.coordinates;
  for (let node = 0; node < grid.size; node++) {
    if (regions[node] === problem.regions.length) continue;
    const line = Math.floor(node / xs.length);
    const point: Point = [xs[node % xs.length], ys[line % ys.length], zs[Math.floor(line / ys.length)]];
    for (const [axis, along] of vector(regions[node], point).entries()) arrays[axis][node] = along;
  }
  return arrays;
}
