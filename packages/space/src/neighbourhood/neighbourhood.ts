import { DisjointSets } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import type { Ball } from "./ball.js";
import { type FaceLink, findFaceLinks } from "./face-links.js";

/** A connected part of one region within a ball. A layer thinner than a cell may hold no node. */
export interface Piece {
  readonly region: number;
  /** Positions in the ball, nearest first. */
  readonly members: number[];
  /** From the ball's centre to the nearest node or crossing. */
  distance: number;
}

/** Where two pieces meet: a crossing, its place in cells from the ball's centre, and the pieces before and after it. */
export interface Contact {
  readonly crossing: Crossing;
  readonly place: readonly number[];
  readonly before: Piece;
  readonly after: Piece;
}

export interface Neighbourhood {
  /** The grid node at each position of the ball, or −1 beyond the box. Valid until the next call. */
  readonly nodes: Int32Array;
  /** Nearest first. */
  readonly pieces: Piece[];
  readonly contacts: Contact[];
}

interface Cut {
  readonly crossing: Crossing;
  readonly place: number[];
  readonly before: number;
  readonly after: number;
}

/** Splits balls into connected pieces, by union-find over their nodes and the stretches between crossings. */
export class NeighbourhoodFinder {
  readonly #layout: Layout;
  /** Cells along each periodic axis, and 0 along the others. */
  readonly #periods: readonly number[];
  readonly #links: Map<Crossing, FaceLink[]>;
  /** Its members are first the ball's positions, then the stretch after each crossing. */
  readonly #sets = new DisjointSets(0);
  #nodes = new Int32Array(0);

  constructor(layout: Layout, periodic: readonly boolean[] = []) {
    this.#periods = layout.grid.cells.map((cells, axis) => (periodic[axis] ? cells : 0));
    this.#layout = layout;
    this.#links = findFaceLinks(layout);
  }

  /** The neighbourhood of the block whose lowest corner is node (i, j, k). */
  around(ball: Ball, i: number, j: number, k: number): Neighbourhood {
    const nodes = this.#place(ball, i, j, k);
    const cuts = this.#joinAlongEdges(ball, nodes);
    if (this.#links.size > 0) this.#joinAcrossFaces(cuts);

    const pieces: Piece[] = [];
    const byRoot: (Piece | undefined)[] = new Array(this.#sets.size);
    const pieceOf = (element: number, region: number, distance: number): Piece => {
      const root = this.#sets.find(element);
      let piece = byRoot[root];
      if (piece === undefined) {
        piece = { region, members: [], distance };
        byRoot[root] = piece;
        pieces.push(piece);
      }
      piece.distance = Math.min(piece.distance, distance);
      return piece;
    };
    for (let position = 0; position < ball.size; position++) {
      if (nodes[position] < 0) continue;
      pieceOf(position, this.#layout.regions[nodes[position]], ball.distances[position]).members.push(position);
    }
    const [wx, wy, wz] = ball.widths;
    const contacts = cuts.map(({ crossing, place, before, after }) => {
      const distance = Math.sqrt((place[0] * wx) ** 2 + (place[1] * wy) ** 2 + (place[2] * wz) ** 2);
      return {
        crossing,
        place,
        before: pieceOf(before, crossing.before, distance),
        after: pieceOf(after, crossing.after, distance),
      };
    });
    return { nodes, pieces: pieces.sort((a, b) => a.distance - b.distance), contacts };
  }

  #place({ size, offsets }: Ball, i: number, j: number, k: number): Int32Array {
    const [nx, ny, nz] = this.#layout.grid.nodes;
    const [px, py, pz] = this.#periods;
    if (this.#nodes.length < size) this.#nodes = new Int32Array(size);
    this.#sets.reset(size);
    for (let position = 0; position < size; position++) {
      const a = wrap(i + offsets[3 * position], px);
      const b = wrap(j + offsets[3 * position + 1], py);
      const c = wrap(k + offsets[3 * position + 2], pz);
      const inBox = a >= 0 && a < nx && b >= 0 && b < ny && c >= 0 && c < nz;
      this.#nodes[position] = inBox ? a + nx * (b + ny * c) : -1;
    }
    return this.#nodes;
  }

  #joinAlongEdges({ size, offsets, centre, next }: Ball, nodes: Int32Array): Cut[] {
    const { grid, cuts: cutAxes, crossings } = this.#layout;
    const cuts: Cut[] = [];
    for (let position = 0; position < size; position++) {
      const node = nodes[position];
      for (let axis = 0; node >= 0 && axis < grid.dimension; axis++) {
        const end = next[3 * position + axis];
        if (end < 0 || nodes[end] < 0) continue;
        let before = position;
        if (cutAxes[node] & (1 << axis)) {
          for (const crossing of crossings.get(node) ?? []) {
            if (crossing.axis !== axis) continue;
            const at = 3 * position;
            const place = [offsets[at] - centre[0], offsets[at + 1] - centre[1], offsets[at + 2] - centre[2]];
            place[axis] += crossing.fraction;
            const after = this.#sets.add();
            cuts.push({ crossing, place, before, after });
            before = after;
          }
        }
        this.#sets.join(before, end);
      }
    }
    return cuts;
  }

  #joinAcrossFaces(cuts: readonly Cut[]): void {
    for (const cut of cuts) {
      for (const [own, other] of this.#links.get(cut.crossing) ?? []) {
        const partner = cuts.find(({ crossing, place }) => crossing === other.crossing && sharesCell(place, cut.place));
        if (partner) this.#sets.join(own.after ? cut.after : cut.before, other.after ? partner.after : partner.before);
      }
    }
  }
}

function wrap(index: number, period: number): number {
  return period === 0 ? index : ((index % period) + period) % period;
}

/** A short period brings the same crossing into a ball more than once. */
function sharesCell(first: readonly number[], second: readonly number[]): boolean {
  return first.every((along, axis) => Math.abs(along - second[axis]) < 1.5);
}
