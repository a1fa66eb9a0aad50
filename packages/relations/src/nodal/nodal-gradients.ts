import type { Layout } from "@jumpgrid/geometry";
import { lineStencils } from "@jumpgrid/linalg";
import type { FitSampler } from "./fit-sampler.js";

/**
 * ∇u at every node, by part and axis: by differences within each uncut stretch of a grid line, central where they fit and otherwise
 * shifted and one node longer, and by a local fit where the stretch is too short for that.
 */
export function nodalGradients(
  { grid, regions, cuts }: Layout,
  beyond: number,
  parts: readonly Float64Array[],
  order: number,
  sampler: () => FitSampler,
): Float64Array[][] {
  const reach = order / 2;
  const central = lineStencils(order + 1, 1)[reach];
  const shifted = lineStencils(order + 2, 1);
  const unresolved = new Set<number>();

  const along = (values: Float64Array, axis: number): Float64Array => {
    const [stride, length] = [grid.strides[axis], grid.nodes[axis]];
    const slopes = new Float64Array(grid.size);
    for (let line = 0; line < grid.size / length; line++) {
      const start = (line % stride) + Math.floor(line / stride) * stride * length;
      for (let from = 0, to = 0; from < length; from = to + 1) {
        to = from;
        while (to < length - 1 && !(cuts[start + to * stride] & (1 << axis))) to++;
        for (let index = from; index <= to; index++) {
          const node = start + index * stride;
          if (regions[node] === beyond) {
            slopes[node] = NaN;
            continue;
          }
          const isCentral = index - from >= reach && to - index >= reach;
          if (!isCentral && to - from <= order) {
            unresolved.add(node);
            continue;
          }
          const { first, weights } = isCentral
            ? central
            : shifted[index - from < reach ? index - from : order + 1 - (to - index)];
          let sum = 0;
          for (let k = 0; k < weights.length; k++) {
            sum += weights[k] * (values[node + (first + k) * stride] - values[node]);
          }
          slopes[node] = sum / grid.spacing[axis];
        }
      }
    }
    return slopes;
  };
  const gradients = parts.map((values) => Array.from({ length: grid.dimension }, (_, axis) => along(values, axis)));

  for (const node of unresolved) {
    const sample = sampler().atNode(node);
    gradients.forEach((axes, part) =>
      axes.forEach((slopes, axis) => (slopes[node] = sample?.parts[part].gradient[axis] ?? NaN)),
    );
  }
  return gradients;
}
