import { type Field, InputError, type Solution } from "@jumpgrid/core";
import { countedNodes, removeMeans } from "./nodal-differences.js";

/** The real or the imaginary parts; what is absent is zero. */
export interface Part {
  readonly computed?: Solution;
  readonly exact: readonly (Field | undefined)[];
}

/** Computed minus exact at each node, as the norms count it: the real parts, and any imaginary ones. */
export function nodalErrors(solution: Solution, exact: readonly Field[]): Float64Array[] {
  const counted = countedNodes(solution);
  return pairParts(solution, exact).map((part) =>
    turnIntoErrors(sampleExact(solution, part, counted), solution, part, counted),
  );
}

export function pairParts(solution: Solution, exact: readonly Field[]): Part[] {
  const { length } = solution.problem.regions;
  if (exact.length !== length) {
    throw new InputError(`the exact solution needs a field for each of ${length} regions, but has ${exact.length}`);
  }
  const parts: Part[] = [{ computed: solution, exact }];
  if (solution.imaginary || exact.some(({ imaginary }) => imaginary)) {
    parts.push({ computed: solution.imaginary, exact: exact.map(({ imaginary }) => imaginary) });
  }
  return parts;
}

export function sampleExact(solution: Solution, { exact }: Part, counted: Uint8Array): Float64Array {
  const { grid } = solution;
  const values = new Float64Array(grid.size);
  forEachRun(solution, counted, (region, start, from, to, y, z) => {
    exact[region]?.line(values.subarray(start, start + grid.nodes[0]), grid.coordinates[0], from, to, y, z);
  });
  return values;
}

/** Overwrites exact values with the errors, less their mean on each floating part. */
export function turnIntoErrors(
  values: Float64Array,
  { floating }: Solution,
  part: Part,
  counted: Uint8Array,
): Float64Array {
  const computed = part.computed?.values;
  for (let node = 0; node < values.length; node++) values[node] = (computed ? computed[node] : 0) - values[node];
  removeMeans(values, counted, floating);
  return values;
}

/** Visits each stretch of counted nodes start + [from, to) that shares a grid line and a region. */
export function forEachRun(
  { grid, regions }: Solution,
  counted: Uint8Array,
  visit: (region: number, start: number, from: number, to: number, y: number, z: number) => void,
): void {
  const length = grid.nodes[0];
  let start = 0;
  for (const z of grid.coordinates[2]) {
    for (const y of grid.coordinates[1]) {
      for (let from = 0, to = 0; from < length; from = to) {
        const region = regions[start + from];
        const counts = counted[start + from];
        while (to < length && regions[start + to] === region && counted[start + to] === counts) to++;
        if (counts) visit(region, start, from, to, y, z);
      }
      start += length;
    }
  }
}
