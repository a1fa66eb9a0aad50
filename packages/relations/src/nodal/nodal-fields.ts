import type { Field, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { NodalInterpolation } from "./nodal-interpolation.js";

/** By layout and order. Every time step asks for the same points, so the weights outlive the values. */
const interpolations = new WeakMap<Layout, NodalInterpolation[]>();

/**
 * One field for each region, from nodal values alone. At the region's own nodes it reads `values`, which it does not
 * copy. Elsewhere it continues them by polynomials of degree `order`, or lower where the region has too few nodes.
 */
export function nodalFields(
  problem: Problem,
  layout: Layout,
  values: Float64Array,
  order: number,
  imaginaryValues?: Float64Array,
): Field[] {
  const byOrder = interpolations.get(layout) ?? [];
  interpolations.set(layout, byOrder);
  byOrder[order] ??= new NodalInterpolation(problem, layout, order);
  const interpolation = byOrder[order];
  return problem.regions.map((_, region) => ({
    ...realField(interpolation, layout, values, region),
    imaginary: imaginaryValues && realField(interpolation, layout, imaginaryValues, region),
  }));
}

/** The nodes near which `nodalFields` has so far had to fall two or more degrees below this order. */
export function roughlyContinuedNodes(layout: Layout, order: number): number[] {
  return interpolations.get(layout)?.[order]?.roughNodes ?? [];
}

function realField(interpolation: NodalInterpolation, layout: Layout, values: Float64Array, region: number): Field {
  const { regions } = layout;
  const [gridXs] = layout.grid.coordinates;
  const onLine = (start: number, i: number, x: number, y: number, z: number): number =>
    start >= 0 && i >= 0 && regions[start + i] === region
      ? values[start + i]
      : interpolation.evaluate(values, region, 0, x, y, z);
  return {
    at: (x, y, z) => onLine(interpolation.lineAt(y, z), interpolation.indexAt(0, x), x, y, z),
    line(out, xs, from, to, y, z) {
      const start = interpolation.lineAt(y, z);
      for (let i = from; i < to; i++) {
        if (start >= 0 && xs[i] === gridXs[i] && regions[start + i] === region) out[i] = values[start + i];
        else out[i] = onLine(start, interpolation.indexAt(0, xs[i]), xs[i], y, z);
      }
    },
    gradient(out, x, y, z) {
      for (let axis = 0; axis < 3; axis++) out[axis] = interpolation.evaluate(values, region, 1 + axis, x, y, z);
    },
  };
}

/** The real part of each node's own region's field; 0 where there is none, as beyond the domain. */
export function nodalValues(
  { grid, regions }: Pick<Layout, "grid" | "regions">,
  fields: readonly (Field | undefined)[],
): Float64Array {
  const [xs, ys, zs] = grid.coordinates;
  const values = new Float64Array(grid.size);
  for (let line = 0, start = 0; start < grid.size; line++, start += xs.length) {
    const out = values.subarray(start, start + xs.length);
    for (let from = 0, to = 0; from < xs.length; from = to) {
      const region = regions[start + from];
      while (to < xs.length && regions[start + to] === region) to++;
      fields[region]?.line(out, xs, from, to, ys[line % ys.length], zs[Math.floor(line / ys.length)]);
    }
  }
  return values;
}
