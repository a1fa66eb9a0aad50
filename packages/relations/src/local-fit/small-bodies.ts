import type { Crossing } from "@jumpgrid/geometry";
import { neighbour, type Unknowns } from "@jumpgrid/space";
import type { LocalEquations } from "../equations/local-equations.js";
import type { Ball } from "../neighbourhood/ball.js";
import type { Contact, Neighbourhood, Piece } from "../neighbourhood/neighbourhood.js";

/** A whole body or hole of a few nodes. */
export interface Speck {
  /** One of its nodes. */
  readonly node: number;
  readonly nodes: number;
  readonly crossings: number;
  /** The highest degree that its crossings determine. */
  readonly degree: number;
}

/** By dimension: the nodes in a ball of radius 3. In one dimension small bodies do no harm. */
const MOST_NODES = [0, 0, 28, 100];
/** Above this contrast one of the two jump conditions says next to nothing about a side. */
const ONE_SIDED_CONTRAST = 4;
/** Crossings cluster beside nodes, so only this share of their conditions counts as independent. */
const INDEPENDENT = 0.9;

/**
 * Finds tiny bodies. They may have too few crossings to fix a polynomial of full degree, whose free coefficients would
 * then absorb the jump conditions, and cut the body off from its surroundings.
 */
export class Specks {
  readonly #byNode = new Map<number, Speck | undefined>();

  constructor(
    private readonly unknowns: Unknowns,
    private readonly equations: LocalEquations,
  ) {}

  /** The speck of which a piece of a ball is a part, if any. */
  of(piece: Piece, { nodes, contacts }: Neighbourhood, { offsets, centre }: Ball): Speck | undefined {
    const { members } = piece;
    if (members.length === 0 || members.length > MOST_NODES[this.unknowns.problem.dimension]) return undefined;
    const speck = this.#at(nodes[members[0]]);
    if (!speck || members.length > speck.nodes) return undefined;
    // A node of a thin, slanting layer has no neighbour along an edge either, but its piece goes on.
    const border = contacts.filter(({ before, after }) => before === piece || after === piece);
    const isBeside = ({ place }: Contact): boolean =>
      members.some((at) => place.every((along, axis) => Math.abs(along + centre[axis] - offsets[3 * at + axis]) <= 1));
    return border.length <= speck.crossings || border.every(isBeside) ? speck : undefined;
  }

  #at(node: number): Speck | undefined {
    if (this.#byNode.has(node)) return this.#byNode.get(node);
    const body = new Set([node]);
    const border = this.#flood(body);
    const speck = border && this.#speckOf(node, body.size, border);
    for (const member of body) this.#byNode.set(member, speck);
    return speck;
  }

  /** Grows the body along uncut edges, and returns the crossings round it unless it is large or meets the box. */
  #flood(body: Set<number>): Crossing[] | undefined {
    const { grid, cuts, crossings } = this.unknowns.layout;
    const border: Crossing[] = [];
    for (const node of body) {
      for (let side = 0; side < 2 * grid.dimension; side++) {
        const [axis, forwards] = [side >> 1, side % 2 === 1];
        const other = neighbour(this.unknowns, node, axis, forwards ? 1 : -1);
        if (other < 0 || body.size > MOST_NODES[grid.dimension] || this.#byNode.has(node)) return undefined;
        const start = forwards ? node : other;
        if (!(cuts[start] & (1 << axis))) body.add(other);
        else
          border.push(
            crossings
              .get(start)!
              .filter((crossing) => crossing.axis === axis)
              .at(forwards ? 0 : -1)!,
          );
      }
    }
    return border;
  }

  #speckOf(node: number, nodes: number, border: readonly Crossing[]): Speck | undefined {
    const { dimension, regions } = this.unknowns.problem;
    const isHole = this.unknowns.layout.regions[node] === regions.length;
    if (isHole) return { node, nodes, crossings: border.length, degree: Infinity };
    let conditions = 0;
    for (const crossing of border) {
      if (Math.max(crossing.before, crossing.after) === regions.length) return undefined;
      const stiffness = [0, 1].map((side) => this.equations.stiffness(crossing, side));
      conditions +=
        Math.max(...stiffness) > ONE_SIDED_CONTRAST * Math.min(...stiffness) ? INDEPENDENT : 2 * INDEPENDENT;
    }
    // The equation leaves the harmonic part free, which has 2q + 1 terms in 2D and (q + 1)² in 3D.
    const degree = dimension === 2 ? (conditions - 1) / 2 : Math.sqrt(conditions) - 1;
    return { node, nodes, crossings: border.length, degree: Math.max(Math.floor(degree), 2) };
  }
}
