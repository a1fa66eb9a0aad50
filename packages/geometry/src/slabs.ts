import type { Grid, Triple } from "@jumpgrid/core";
import type { Sampler } from "./solid.js";

/** Some layers of a grid across its last axis, with a field's values at their nodes. */
export interface Slab {
  readonly grid: Grid;
  readonly values: Float64Array;
  /** Added to the index of a node of the slab, gives its index in the whole grid. */
  readonly offset: number;
  /** Whether a node of the slab is its own, and not in the margin that it shares with the next slabs. */
  owns(node: number): boolean;
}

const SLAB_NODES = 1 << 19;
const FEWEST_LAYERS = 16;

/** Samples a field slab by slab, in one reused array. The margins are one layer below and two above. */
export function* slabsOf(field: Sampler, whole: Grid): Generator<Slab> {
  const axis = whole.dimension - 1;
  const stride = whole.strides[axis];
  const layers = Math.max(FEWEST_LAYERS, Math.ceil(SLAB_NODES / stride));
  const store = new Float64Array(Math.min(whole.size, (layers + 3) * stride));
  const replace = (triple: Triple, value: number): Triple => [
    axis === 0 ? value : triple[0],
    axis === 1 ? value : triple[1],
    axis === 2 ? value : triple[2],
  ];
  for (let from = 0; from < whole.nodes[axis]; from += layers) {
    const low = Math.max(from - 1, 0);
    const high = Math.min(from + layers + 2, whole.nodes[axis]);
    const [xs, ys, zs] = whole.coordinates.map((ts, along) => (along === axis ? ts.subarray(low, high) : ts));
    const grid: Grid = {
      ...whole,
      cells: replace(whole.cells, high - low - 1),
      nodes: replace(whole.nodes, high - low),
      coordinates: [xs, ys, zs],
      size: (high - low) * stride,
    };
    const values = store.subarray(0, grid.size);
    for (let line = 0; line < ys.length * zs.length; line++) {
      const row = values.subarray(line * xs.length, (line + 1) * xs.length);
      field.line(row, xs, 0, xs.length, ys[line % ys.length], zs[Math.floor(line / ys.length)]);
    }
    const first = (from - low) * stride;
    yield { grid, values, offset: low * stride, owns: (node) => first <= node && node < first + layers * stride };
  }
}
