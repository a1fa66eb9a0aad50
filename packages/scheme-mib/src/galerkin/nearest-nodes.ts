import { nodeIndices } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { type Ball, createBall } from "@jumpgrid/space";

/** In cells from the centre of a cell. */
const REACH = 4;
const TIE = 1e-9;

/** Finds the nodes of one region that are nearest to the centre of a cell. */
export class NearestNodes {
  readonly ball: Ball;
  /** For each position in the ball, its node's index counted from the cell's. */
  readonly offsets: Int32Array;
  /** For each position and axis, the position one step towards the centre, or −1 if it is level with the cell. */
  readonly #inward: Int32Array;
  readonly #taken: Uint8Array;

  constructor(readonly layout: Layout) {
    const { grid } = layout;
    const { size, offsets, next } = (this.ball = createBall(grid, 2, REACH));
    this.offsets = Int32Array.from({ length: size }, (_, position) =>
      grid.strides.reduce((sum, stride, axis) => sum + stride * offsets[3 * position + axis], 0),
    );
    this.#inward = new Int32Array(3 * size).fill(-1);
    next.forEach((after, entry) => {
      if (offsets[entry] < 0) this.#inward[entry] = after;
      else if (offsets[entry] > 0 && after >= 0) this.#inward[3 * after + (entry % 3)] = Math.floor(entry / 3);
    });
    this.#taken = new Uint8Array(size);
  }

  /**
   * The positions in the ball of `count` nodes, or of all that it has. Nodes at equal distances come together, which
   * keeps the grid's symmetries.
   * @param joined whether uncut edges must lead from each to the cell, which keeps out a second body close by
   */
  find(cell: number, region: number, count: number, joined: boolean): number[] {
    const { grid, regions } = this.layout;
    const { size, offsets, distances } = this.ball;
    const [i, j, k] = nodeIndices(grid, cell);
    const [nx, ny, nz] = grid.nodes;
    const found: number[] = [];
    for (let position = 0; position < size; position++) {
      if (found.length >= count && distances[position] > distances[position - 1] + TIE) break;
      this.#taken[position] = 0;
      const a = i + offsets[3 * position];
      const b = j + offsets[3 * position + 1];
      const c = k + offsets[3 * position + 2];
      if (a < 0 || a >= nx || b < 0 || b >= ny || c < 0 || c >= nz) continue;
      if (regions[cell + this.offsets[position]] !== region) continue;
      if (joined && position >= 1 << grid.dimension && !this.#leadsInward(cell, position)) continue;
      this.#taken[position] = 1;
      found.push(position);
    }
    return found;
  }

  #leadsInward(cell: number, position: number): boolean {
    for (let axis = 0; axis < 3; axis++) {
      const inner = this.#inward[3 * position + axis];
      if (inner < 0 || !this.#taken[inner]) continue;
      const start = cell + Math.min(this.offsets[position], this.offsets[inner]);
      if (!(this.layout.cuts[start] & (1 << axis))) return true;
    }
    return false;
  }
}
