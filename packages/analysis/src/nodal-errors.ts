import { type Field, InputError, type Solution } from "@jumpgrid/core";
import { singularPartAt } from "@jumpgrid/space/internal";
import { countedNodes, floatingMeans, removeMeans } from "./nodal-differences.js";
import { evaluateIfRegular } from "./singular-exact.js";

/** The real or the imaginary parts; what is absent is zero. */
export interface Part {
  readonly computed?: Solution;
  readonly exact: readonly (Field | undefined)[];
}

/**
 * Computed minus exact at each node, as the norms count it: the real parts, and any imaginary ones.
 * It is infinite where either solution is singular.
 */
export function nodalErrors(solution: Solution, exact: readonly Field[]): Float64Array[] {
  const counted = countedNodes(solution);
  const parts = pairParts(solution, exact);
  const samples = parts.map((part) => sampleExact(solution, part, counted));
  return samples.map((values, part) => turnIntoErrors(values, solution, parts[part], counted));
}

/** The same at any point of a region. Each function throws an `InputError` where either solution has no value. */
export function pointErrors(
  solution: Solution,
  exact: readonly Field[],
): ((point: readonly number[], region: number) => number)[] {
  const counted = countedNodes(solution);
  const { floating } = solution;
  return pairParts(solution, exact).map((part) => {
    const means =
      floating && floatingMeans(subtractFrom(part, sampleExact(solution, part, counted)), counted, floating);
    return (point, region) => {
      const [x, y = 0, z = 0] = point;
      const error = (part.computed?.at(point, region).value ?? 0) - (part.exact[region]?.at(x, y, z) ?? 0);
      return error - (means?.[singularPartAt(solution, [x, y, z])] ?? 0);
    };
  });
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

/** The exact values at the counted nodes. A node where they are singular stops counting, and holds infinity. */
export function sampleExact(solution: Solution, { exact }: Part, counted: Uint8Array): Float64Array {
  const { grid } = solution;
  const values = new Float64Array(grid.size);
  forEachRun(solution, counted, (region, start, from, to, y, z) => {
    const [field, xs] = [exact[region], grid.coordinates[0]];
    if (!field) return;
    const row = values.subarray(start, start + xs.length);
    try {
      field.line(row, xs, from, to, y, z);
    } catch {
      // One by one, to find the nodes at fault. Any other error is thrown again.
      for (let i = from; i < to; i++) {
        if (evaluateIfRegular(grid, (...point) => (row[i] = field.at(...point)), xs[i], y, z)) continue;
        row[i] = Infinity;
        counted[start + i] = 0;
      }
    }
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
  removeMeans(subtractFrom(part, values), counted, floating);
  return values;
}

function subtractFrom(part: Part, values: Float64Array): Float64Array {
  const computed = part.computed?.values;
  for (let node = 0; node < values.length; node++) values[node] = (computed ? computed[node] : 0) - values[node];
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
