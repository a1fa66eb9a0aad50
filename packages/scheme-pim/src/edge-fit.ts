import { InputError, placeOf, type Problem } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import { firstAcceptedFit } from "@jumpgrid/relations";
import { interfacePoints } from "./interface-points.js";
import { LocalSystem, type Datum } from "./local-system.js";
import { Pieces } from "./pieces.js";

/** The fictitious values of one cut edge. */
export interface EdgeFit {
  readonly data: readonly Datum[];
  /** For each end, the weights on `data` of its own piece's value at the other end. */
  readonly ghosts: readonly [Float64Array, Float64Array];
  /** For each end, the crossing nearest to it. */
  readonly crossings: readonly [Crossing, Crossing];
}

/** A piece with this many times the β of another learns little from it, and needs nodes of its own to fix a plane. */
const STIFF = 10;
const PLANE_NODES = 3;
/** The layers of further nodes to try. */
const WIDENINGS = [0, 1, 2];

/** Fits piecewise quadratics round cut edges, and counts the kinds of fit. */
export class EdgeFitter {
  readonly counts = { cutEdges: 0, multipleCrossings: 0, hardCases: 0, ninePointFits: 0, widenedFits: 0 };
  private readonly pointsOf: ReturnType<typeof interfacePoints>;

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
  ) {
    this.pointsOf = interfacePoints(problem, layout);
  }

  /** The edge runs from `node` to the next one along `axis`. */
  fit(node: number, axis: number): EdgeFit {
    const { layout, counts } = this;
    const { dimension, strides } = layout.grid;
    const ends = [node, node + strides[axis]];
    const pieces = new Pieces(layout, node);
    pieces.walk(node, ends[1], axis, true);
    const cuts = pieces.links.length;
    counts.cutEdges++;
    if (cuts > 1) counts.multipleCrossings++;
    if (dimension === 2) this.gatherNodes(pieces, ends, axis);

    const accepted = firstAcceptedFit(WIDENINGS, (layers): EdgeFit | undefined => {
      if (layers > 0) pieces.spread([...pieces.nodes.keys()], [0, 1].slice(0, dimension));
      const system = this.conditions(pieces, ends, cuts);
      const [first, second] = ends.map((end, k) => system.weightsAt(pieces.pieceOf(end), ends[1 - k]));
      const crossings = [pieces.links[0].crossing, pieces.links[cuts - 1].crossing] as const;
      return first && second && { data: system.data, ghosts: [first, second], crossings };
    });
    if (!accepted) {
      throw new InputError(`pim cannot fit the interface near ${placeOf(layout.grid, node)}: use more cells`);
    }
    if (accepted.attempt > 0) counts.widenedFits++;
    return accepted.result;
  }

  private gatherNodes(pieces: Pieces, ends: readonly number[], axis: number): void {
    const onEdge = [...pieces.pieces];
    // The eight nodes of (16) and (18).
    pieces.spread(ends, [0, 1]);

    // Section 3.3: a neighbour lies in a further piece, which needs nodes to support it.
    const further = [...pieces.nodes].filter(([, piece]) => !onEdge.includes(piece)).map(([node]) => node);
    if (further.length > 0) this.counts.hardCases++;
    pieces.spread(further, [0, 1]);

    // Note 8: the nine-point blocks of both ends.
    const diffusions = pieces.diffusions(this.problem);
    const held = [...pieces.nodes.values()];
    const stiff = onEdge.filter(({ index }) => diffusions[index] > STIFF * Math.min(...diffusions));
    if (stiff.every((piece) => held.filter((other) => other === piece).length >= PLANE_NODES)) return;
    this.counts.ninePointFits++;
    const outer = [2 * ends[0] - ends[1], 2 * ends[1] - ends[0]].filter((node) => pieces.nodes.has(node));
    pieces.spread(outer, [1 - axis]);
  }

  /** The first `cuts` links lie on the edge itself. */
  private conditions(pieces: Pieces, ends: readonly number[], cuts: number): LocalSystem {
    const system = new LocalSystem(this.problem, this.layout.grid, pieces);
    for (const node of pieces.nodes.keys()) system.addNode(node, ends.includes(node));
    for (const link of pieces.links) for (const point of this.pointsOf(link.crossing)) system.addJumps(link, point);
    const { grid } = this.layout;
    for (const piece of pieces.pieces) {
      // Midway between a piece's two crossings, or at its only one, (4) and (18).
      const first = pieces.gateOf(piece);
      const second = piece.index < cuts ? pieces.links[piece.index].crossing : first;
      // In 1D, Theorem 2.1 moves it to the ends of an edge that is crossed more than once.
      const end = grid.dimension === 1 && cuts > 1 ? ends.find((node) => pieces.pieceOf(node) === piece) : undefined;
      const x = end === undefined ? (first.x + second.x) / 2 : grid.coordinates[0][end];
      system.addEquation(piece, x, (first.y + second.y) / 2);
    }
    return system;
  }
}
