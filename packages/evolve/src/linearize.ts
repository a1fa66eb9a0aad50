import { addFields, InputError, type Instant, type Problem, withMaterials } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { lineStencils } from "@jumpgrid/linalg";
import { nodalFields } from "@jumpgrid/relations";

export type Fluxes = NonNullable<Instant["convectiveFlux"]>;

/** Where nodal values lie, and the order at which they are differenced and interpolated. */
export interface Space {
  readonly layout: Layout;
  readonly order: number;
}

/** The parts of ∇·F(u) = speed(u)·∇u + spread(u) at each node, and their derivatives by u. */
export interface FluxTerms {
  readonly speed: readonly Float64Array[];
  readonly spread: Float64Array;
  readonly speedSlope: readonly Float64Array[];
  readonly spreadSlope: Float64Array;
}

export function sampleFluxes({ grid, regions }: Layout, fluxes: Fluxes, values: Float64Array): FluxTerms {
  const { dimension, size } = grid;
  const [xs, ys, zs] = grid.coordinates;
  const arrays = (count: number): Float64Array[] => Array.from({ length: count }, () => new Float64Array(size));
  const [speed, speedSlope, [spread, spreadSlope]] = [arrays(dimension), arrays(dimension), arrays(2)];
  const out = new Float64Array(8);
  for (let line = 0, node = 0; node < size; line++) {
    const [y, z] = [ys[line % ys.length], zs[Math.floor(line / ys.length)]];
    for (let i = 0; i < xs.length; i++, node++) {
      const flux = fluxes[regions[node]];
      if (!flux) continue;
      flux(out, values[node], xs[i], y, z);
      if (!Number.isFinite(out[0] + out[1] + out[2] + out[3] + out[4] + out[5] + out[6] + out[7])) {
        const point = [xs[i], y, z].slice(0, dimension).map((along) => Number(along.toPrecision(4)));
        const where = `u = ${Number(values[node].toPrecision(4))}, which the iteration reached at (${point.join(", ")})`;
        throw new InputError(`it has no finite derivatives at ${where}`, { key: "convectiveFlux" });
      }
      for (let axis = 0; axis < dimension; axis++) {
        speed[axis][node] = out[axis];
        speedSlope[axis][node] = out[4 + axis];
      }
      spread[node] = out[3];
      spreadSlope[node] = out[7];
    }
  }
  return { speed, spread, speedSlope, spreadSlope };
}

/** A flux such as log(u) has no value at some trial states. */
export function whereDefined<T>(evaluate: () => T): T | undefined {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * The problem with ∇·F(u) replaced by speed(w)·∇u + spread(w) + r·(u − w), about the nodal values w.
 * Newton's r is speed′(w)·∇w + spread′(w). Picard's keeps the second term, so that a linear flux needs no iteration.
 * As r drops out where u = w, its accuracy affects only the rate of convergence.
 */
export function linearize(
  problem: Problem,
  fluxes: Fluxes,
  { layout, order }: Space,
  w: Float64Array,
  newton: boolean,
): Problem {
  const { speed, spread, speedSlope, spreadSlope: r } = sampleFluxes(layout, fluxes, w);
  if (newton) speedSlope.forEach((factor, axis) => addSlopes(r, factor, w, layout, axis, order));
  const source = spread;
  for (let node = 0; node < w.length; node++) source[node] = r[node] * w[node] - spread[node];

  const [sources, reactions, ...speeds] = [source, r, ...speed].map((at) => nodalFields(problem, layout, at, order));
  const reacts = r.some((value) => value !== 0);
  return withMaterials(problem, ({ velocity, reaction, source }, region) => {
    if (!fluxes[region]) return {};
    return {
      velocity: speeds.map((along, axis) => (velocity ? addFields(velocity[axis], along[region]) : along[region])),
      reaction: reacts ? addFields(reaction, reactions[region]) : reaction,
      source: addFields(source, sources[region]),
    };
  });
}

/** Adds factor·∂w/∂x to `out`, by differences on up to order + 1 nodes within each uncut stretch of a grid line. */
function addSlopes(
  out: Float64Array,
  factor: Float64Array,
  w: Float64Array,
  { grid, cuts }: Layout,
  axis: number,
  order: number,
): void {
  const [stride, length, spacing] = [grid.strides[axis], grid.nodes[axis], grid.spacing[axis]];
  const stencils = Array.from({ length: order + 2 }, (_, points) => (points > 1 ? lineStencils(points, 1) : []));
  for (let line = 0; line < grid.size / length; line++) {
    const start = (line % stride) + Math.floor(line / stride) * stride * length;
    for (let from = 0, to = 0; from < length; from = ++to) {
      while (to < length - 1 && !(cuts[start + to * stride] & (1 << axis))) to++;
      const points = Math.min(order, to - from) + 1;
      for (let index = from; points > 1 && index <= to; index++) {
        const node = start + index * stride;
        if (factor[node] === 0) continue;
        const behind = Math.max(Math.min(index - from, points >> 1), points - 1 - (to - index));
        const { first, weights } = stencils[points][behind];
        let sum = 0;
        for (let k = 0; k < points; k++) sum += weights[k] * (w[node + (first + k) * stride] - w[node]);
        out[node] += (factor[node] * sum) / spacing;
      }
    }
  }
}
