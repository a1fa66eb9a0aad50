import type { Layout } from "@jumpgrid/geometry";
import { forEachInnerLine } from "@jumpgrid/relations";

/** Which formula serves each node off the box. */
export interface NodeKinds {
  /** Runs (first, end) of nodes whose central stencil crosses nothing. */
  readonly central: number[];
  /** Nodes whose stencil, shifted to stay in the box, crosses nothing. */
  readonly shifted: number[];
  /** The other nodes, which take a fit. */
  readonly band: number[];
}

/** The first and last index of the stencil at `index` on a line of `cells` cells; one node longer if shifted. */
export function stencilRange(index: number, cells: number, order: number): [number, number] {
  if (index < order / 2) return [0, order + 1];
  return index > cells - order / 2 ? [cells - order - 1, cells] : [index - order / 2, index + order / 2];
}

export function sortNodes({ grid, crossings }: Layout, order: number): NodeKinds {
  const inBand = new Uint8Array(grid.size);
  for (const [node, list] of crossings) {
    for (const { axis } of list) {
      const [stride, cells] = [grid.strides[axis], grid.cells[axis]];
      const edge = Math.floor(node / stride) % grid.nodes[axis];
      for (let index = Math.max(edge - order, 0); index <= Math.min(edge + order + 1, cells); index++) {
        const [first, last] = stencilRange(index, cells, order);
        if (first <= edge && edge < last) inBand[node + (index - edge) * stride] = 1;
      }
    }
  }
  if (grid.cells.some((cells) => cells > 0 && cells <= order)) inBand.fill(1);

  const kinds: NodeKinds = { central: [], shifted: [], band: [] };
  const reach = order / 2;
  const isNearBox = (index: number, cells: number): boolean => cells > 0 && (index < reach || index > cells - reach);
  forEachInnerLine(grid, (start, j, k) => {
    const cells = grid.cells[0];
    const lastCentral = isNearBox(j, grid.cells[1]) || isNearBox(k, grid.cells[2]) ? 0 : cells - reach;
    for (let i = 1; i < cells; i++) {
      if (inBand[start + i]) kinds.band.push(start + i);
      else if (i < reach || i > lastCentral) kinds.shifted.push(start + i);
      else {
        kinds.central.push(start + i);
        while (i < lastCentral && !inBand[start + i + 1]) i++;
        kinds.central.push(start + i + 1);
      }
    }
  });
  return kinds;
}
