import { type Grid, nodeIndices } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { cornerOffsets, type Element, type ElementKind, elementsOf } from "./elements.js";

/** An element at a node: the node is its vertex number `vertex`. */
export interface Incidence {
  readonly element: Element;
  readonly vertex: number;
}

/** The elements on a grid. A cell has the index of its lowest corner, and is irregular if its corners' regions differ. */
export class Mesh {
  readonly grid: Grid;
  readonly elements: readonly Element[];
  /** The index of each corner of a cell, counted from the cell's. */
  readonly offsets: readonly number[];
  /** 1 for each irregular cell. */
  readonly isIrregular: Uint8Array;
  readonly irregularCells: number[] = [];
  /** The elements round a node, by its parity; one list if both are alike. */
  readonly stars: readonly (readonly Incidence[])[];

  constructor(
    readonly layout: Layout,
    kind: ElementKind,
  ) {
    const { grid, regions, crossings } = layout;
    this.grid = grid;
    this.elements = elementsOf(kind, grid);
    this.offsets = cornerOffsets(grid);
    const incidences = this.elements.flatMap((element) => element.corners.map((_, vertex) => ({ element, vertex })));
    this.stars = (kind === "tet5" ? [0, 1] : [0]).map((parity) =>
      incidences.filter(({ element, vertex }) => {
        if (element.parity === undefined) return true;
        const corner = element.corners[vertex];
        return (element.parity ^ corner ^ (corner >> 1) ^ (corner >> 2)) % 2 === parity;
      }),
    );
    this.isIrregular = new Uint8Array(grid.size);
    for (const [node, found] of crossings) {
      for (const { axis } of found) {
        if (regions[node] === regions[node + grid.strides[axis]]) continue;
        for (const cell of this.cellsAlong(node, axis)) {
          if (!this.isIrregular[cell]) this.irregularCells.push(cell);
          this.isIrregular[cell] = 1;
        }
      }
    }
  }

  starOf(node: number): readonly Incidence[] {
    const [i, j, k] = nodeIndices(this.grid, node);
    return this.stars[(i + j + k) % this.stars.length];
  }

  /** The cells that share the edge from a node to the next along an axis. */
  cellsAlong(node: number, axis: number): number[] {
    const { dimension, strides, cells } = this.grid;
    const indices = nodeIndices(this.grid, node);
    const found = [node];
    for (let other = 0; other < dimension; other++) {
      if (other === axis || indices[other] === 0) continue;
      for (let at = found.length - 1; at >= 0; at--) {
        if (indices[other] < cells[other]) found.push(found[at]);
        found[at] -= strides[other];
      }
    }
    return found;
  }

  centreOf({ centre }: Element, cell: number): [number, number, number] {
    const { coordinates, spacing } = this.grid;
    const [i, j, k] = nodeIndices(this.grid, cell);
    return [
      coordinates[0][i] + centre[0] * spacing[0],
      coordinates[1][j] + centre[1] * spacing[1],
      coordinates[2][k] + centre[2] * spacing[2],
    ];
  }
}
