import { indexAlong, type Problem } from "@jumpgrid/core";
import { type Crossing, crossingsOn, type Layout } from "@jumpgrid/geometry";

/** A part of one region near a node, on which the solution is taken to be one polynomial. */
export interface Piece {
  readonly index: number;
  readonly region: number;
}

/** A branch of the interface between two pieces. `to` was first reached from `from`, at the crossing. */
export interface Link {
  readonly from: Piece;
  readonly to: Piece;
  readonly crossing: Crossing;
}

/** Two crossings lie on one branch if the cosine between their normals is above this, so a right angle is one branch. */
const SAME_BRANCH = -0.2;

/**
 * The pieces round a node, found by walking along grid lines (Sections 3.2 and 3.3). A crossing leads into a known
 * piece only if it faces the same way as a known branch; so the two faces of a thin layer stay apart.
 */
export class Pieces {
  readonly pieces: Piece[] = [];
  /** Link k leads to piece k + 1. */
  readonly links: Link[] = [];
  /** The piece of each node reached. */
  readonly nodes = new Map<number, Piece>();

  constructor(
    private readonly layout: Layout,
    start: number,
  ) {
    this.nodes.set(start, this.addPiece(layout.regions[start]));
  }

  pieceOf(node: number): Piece {
    return this.nodes.get(node) as Piece;
  }

  /** The crossing at which a piece was first reached, or the first piece first left. */
  gateOf({ index }: Piece): Crossing {
    return this.links[Math.max(0, index - 1)].crossing;
  }

  /** β in each piece, at the crossing where it was entered. */
  diffusions({ regions }: Problem): number[] {
    return this.pieces.map((piece) => {
      const { x, y } = this.gateOf(piece);
      return regions[piece.region].material.diffusion.at(x, y, 0);
    });
  }

  /** Reaches the neighbours of some nodes along the given axes, as far as the box allows. */
  spread(centres: readonly number[], axes: readonly number[]): void {
    const { grid } = this.layout;
    for (const centre of centres) {
      for (const axis of axes) {
        const index = indexAlong(grid, centre, axis);
        if (index > 0) this.walk(centre, centre - grid.strides[axis], axis);
        if (index < grid.cells[axis]) this.walk(centre, centre + grid.strides[axis], axis);
      }
    }
  }

  /** Goes from a node already reached to another on the same grid line. With `split`, every crossing opens a piece. */
  walk(from: number, to: number, axis: number, split = false): void {
    if (this.nodes.has(to)) return;
    const direction = Math.sign(to - from);
    const stride = direction * this.layout.grid.strides[axis];
    let piece = this.pieceOf(from);
    for (let node = from; node !== to; node += stride) {
      const met = crossingsOn(this.layout, Math.min(node, node + stride), axis);
      for (const crossing of direction > 0 ? met : met.toReversed()) {
        const region = direction > 0 ? crossing.after : crossing.before;
        piece = (split ? undefined : this.across(piece, crossing, region)) ?? this.open(piece, crossing, region);
      }
    }
    this.nodes.set(to, piece);
  }

  private across(piece: Piece, { nx, ny }: Crossing, region: number): Piece | undefined {
    let best: Piece | undefined;
    let bestCosine = SAME_BRANCH;
    for (const { from, to, crossing } of this.links) {
      const other = from === piece ? to : to === piece ? from : undefined;
      const cosine = crossing.nx * nx + crossing.ny * ny;
      if (other?.region === region && cosine > bestCosine) [best, bestCosine] = [other, cosine];
    }
    return best;
  }

  private open(from: Piece, crossing: Crossing, region: number): Piece {
    const to = this.addPiece(region);
    this.links.push({ from, to, crossing });
    return to;
  }

  private addPiece(region: number): Piece {
    const piece = { index: this.pieces.length, region };
    this.pieces.push(piece);
    return piece;
  }
}
