import type { Grid, Triple } from "@jumpgrid/core";

/** A grid, and a coarser one made of some of its nodes. */
export interface NestedGrids {
  readonly fine: Grid;
  /** Its `spacing` is nominal: where a count was odd the last cell is shorter, as its `coordinates` show. */
  readonly coarse: Grid;
  /** For each coarse node, the fine node in its place. */
  readonly fineNodes: Int32Array;
  /** For each fine node, the node in its place on the finest grid of the hierarchy. */
  readonly finestNodes: Int32Array;
  /** For each fine node, bit `axis` is set if it lies between two coarse nodes along that axis. */
  readonly between: Uint8Array;
}

/** An axis waits while its cells are this much longer than the shortest, since point relaxation does not smooth along it. */
const STRETCH = 1.6;

/**
 * Keeps every other node, and the last, along each axis with more than `coarsestCells` cells. Undefined if none has.
 * @param above the pair whose coarse grid is `fine`, unless that is the finest
 */
export function coarsenGrid(fine: Grid, coarsestCells = 2, above?: NestedGrids): NestedGrids | undefined {
  const open = [0, 1, 2].filter((axis) => fine.cells[axis] > Math.max(2, coarsestCells));
  if (open.length === 0) return undefined;
  const shortest = Math.min(...open.map((axis) => fine.spacing[axis]));
  const each = <T>(value: (axis: number) => T): [T, T, T] => [value(0), value(1), value(2)];
  const steps = each((axis) => (open.includes(axis) && fine.spacing[axis] < STRETCH * shortest ? 2 : 1));
  const cells = each((axis) => Math.ceil(fine.cells[axis] / steps[axis]));
  const nodes: Triple = each((axis) => cells[axis] + 1);
  const kept = each((axis) =>
    Array.from({ length: nodes[axis] }, (_, i) => Math.min(steps[axis] * i, fine.cells[axis])),
  );
  const coarse: Grid = {
    dimension: fine.dimension,
    cells,
    nodes,
    spacing: each((axis) => steps[axis] * fine.spacing[axis]),
    strides: [1, nodes[0], nodes[0] * nodes[1]],
    coordinates: each((axis) => Float64Array.from(kept[axis], (i) => fine.coordinates[axis][i])),
    size: nodes[0] * nodes[1] * nodes[2],
  };

  const fineNodes = new Int32Array(coarse.size);
  let node = 0;
  for (const k of kept[2]) {
    for (const j of kept[1]) for (const i of kept[0]) fineNodes[node++] = i + j * fine.strides[1] + k * fine.strides[2];
  }
  const bits = each((axis) => {
    const line = new Uint8Array(fine.nodes[axis]).fill(1 << axis);
    for (const i of kept[axis]) line[i] = 0;
    return line;
  });
  const between = new Uint8Array(fine.size);
  node = 0;
  for (const z of bits[2]) for (const y of bits[1]) for (const x of bits[0]) between[node++] = x | y | z;
  const finestNodes = above
    ? above.fineNodes.map((own) => above.finestNodes[own])
    : new Int32Array(fine.size).map((_, own) => own);
  return { fine, coarse, fineNodes, finestNodes, between };
}

/** All nodes of a grid by colour, which is found from the parities of (i, j, k). Lower colours come first. */
export function colouredOrder(grid: Grid, colourOf: (i: number, j: number, k: number) => number): Int32Array {
  const colours = Array.from({ length: 8 }, (_, bits) => colourOf(bits & 1, (bits >> 1) & 1, bits >> 2));
  const order = new Int32Array(grid.size);
  let count = 0;
  for (const colour of [...new Set(colours)].sort((a, b) => a - b)) {
    for (let k = 0, node = 0; k < grid.nodes[2]; k++) {
      for (let j = 0; j < grid.nodes[1]; j++) {
        const line = 2 * (j & 1) + 4 * (k & 1);
        for (let i = 0; i < grid.nodes[0]; i++, node++) if (colours[line + (i & 1)] === colour) order[count++] = node;
      }
    }
  }
  return order;
}
