import { nodeIndices } from "@jumpgrid/core";
import type { Unknowns } from "@jumpgrid/space";

/** Which formula serves each unknown, by node. */
export interface NodeKinds {
  /** Runs (first, end) of nodes that share one central stencil, which crosses nothing. */
  readonly central: number[];
  /** Nodes whose stencil crosses nothing, but is shifted at the box, wraps round it, or is numbered compactly. */
  readonly stored: number[];
  /** The other nodes, which take a fit. */
  readonly band: number[];
}

/** The first and last index of the stencil at `index` on a line of `cells` cells; one node longer if shifted. */
export function stencilRange(index: number, cells: number, order: number, periodic = false): [number, number] {
  if (!periodic && index < order / 2) return [0, order + 1];
  return !periodic && index > cells - order / 2 ? [cells - order - 1, cells] : [index - order / 2, index + order / 2];
}

/** @param mixed whether the stencils hold mixed derivatives, and so leave the axes */
export function sortNodes(unknowns: Unknowns, order: number, mixed: boolean): NodeKinds {
  const { grid } = unknowns.layout;
  const inBand = markBand(unknowns, order, mixed);
  const kinds: NodeKinds = { central: [], stored: [], band: [] };
  const reach = order / 2;
  const lastCentral = grid.cells.map((cells, axis) => cells - reach - (unknowns.problem.periodic?.[axis] ? 1 : 0));
  const isOffCentre = (index: number, axis: number): boolean =>
    axis < grid.dimension && (index < reach || index > lastCentral[axis]);
  for (const { from, to, j, k, node } of unknowns.runs) {
    const start = node - from;
    const last = unknowns.compact || isOffCentre(j, 1) || isOffCentre(k, 2) ? -1 : Math.min(lastCentral[0], to - 1);
    for (let i = from; i < to; i++) {
      if (inBand[start + i]) kinds.band.push(start + i);
      else if (i < reach || i > last) kinds.stored.push(start + i);
      else {
        kinds.central.push(start + i);
        while (i < last && !inBand[start + i + 1]) i++;
        kinds.central.push(start + i + 1);
      }
    }
  }
  return kinds;
}

function markBand({ problem, layout: { grid, crossings } }: Unknowns, order: number, mixed: boolean): Uint8Array {
  const inBand = new Uint8Array(grid.size);
  const isPeriodic = (axis: number): boolean => problem.periodic?.[axis] ?? false;
  if (grid.cells.some((cells, axis) => cells > 0 && cells <= order && !isPeriodic(axis))) return inBand.fill(1);

  /** The indices along an axis whose stencils hold the nodes `low` to `high`. */
  const reaching = (axis: number, low: number, high: number): number[] => {
    const cells = grid.cells[axis];
    const found: number[] = [];
    for (let index = low - order - 1; index <= high + order + 1; index++) {
      const [first, last] = stencilRange(index, cells, order, isPeriodic(axis));
      if (first > low || last < high) continue;
      if (isPeriodic(axis)) found.push(((index % cells) + cells) % cells);
      else if (index >= 0 && index <= cells) found.push(index);
    }
    return found;
  };
  for (const [node, list] of crossings) {
    for (const crossing of list) {
      const [is, js, ks] = nodeIndices(grid, node).map((index, axis) => {
        if (axis === crossing.axis) return reaching(axis, index, index + 1);
        return mixed && axis < grid.dimension ? reaching(axis, index, index) : [index];
      });
      for (const k of ks)
        for (const j of js) for (const i of is) inBand[i + j * grid.strides[1] + k * grid.strides[2]] = 1;
    }
  }
  return inBand;
}
