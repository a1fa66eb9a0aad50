import { type Crossing, crossingsOn } from "@jumpgrid/geometry";
import { type Ball, type Contact, neighbour, type Neighbourhood, type Piece, type Unknowns } from "@jumpgrid/space";
import { INDEPENDENT_SHARE, LOWEST_SMALL_BODY_DEGREE, ONE_SIDED_CONTRAST, SMALL_BODY_NODES } from "./constants.js";
import type { LocalEquations } from "./equations/local-equations.js";

/** A whole body or hole of a few nodes. */
export interface SmallBody {
  /** One of its nodes. */
  readonly node: number;
  readonly nodes: number;
  readonly crossings: number;
  /** The highest degree that its crossings determine. */
  readonly degree: number;
}

/**
 * Finds small bodies. They may have too few crossings to fix a polynomial of full degree, whose free coefficients would
 * then absorb the jump conditions, and cut the body off from its surroundings.
 */
export class SmallBodies {
  readonly #byNode = new Map<number, SmallBody | undefined>();

  constructor(
    private readonly unknowns: Unknowns,
    private readonly equations: LocalEquations,
  ) {}

  /** The small body of which a piece of a ball is a part, if any. */
  of(piece: Piece, { nodes, contacts }: Neighbourhood, { offsets, centre }: Ball): SmallBody | undefined {
    const { members } = piece;
    if (members.length === 0 || members.length > SMALL_BODY_NODES[this.unknowns.problem.dimension]) return undefined;
    const found = this.#at(nodes[members[0]]);
    if (!found || members.length > found.nodes) return undefined;
    // Grid edges alone make each node of a thin, slanting layer look like a body. The piece tells them apart: a layer
    // has more crossings than that body, and some lie away from its nodes.
    const border = contacts.filter(({ before, after }) => before === piece || after === piece);
    const isBeside = ({ place }: Contact): boolean =>
      members.some((at) => place.every((along, axis) => Math.abs(along + centre[axis] - offsets[3 * at + axis]) <= 1));
    return border.length <= found.crossings || border.every(isBeside) ? found : undefined;
  }

  #at(node: number): SmallBody | undefined {
    if (this.#byNode.has(node)) return this.#byNode.get(node);
    const body = new Set([node]);
    const border = this.#flood(body);
    const found = border && this.#describe(node, body.size, border);
    for (const member of body) this.#byNode.set(member, found);
    return found;
  }

  /** Grows the body along uncut edges, and returns the crossings round it unless it is large or meets the box. */
  #flood(body: Set<number>): Crossing[] | undefined {
    const { layout } = this.unknowns;
    const { grid } = layout;
    const border: Crossing[] = [];
    for (const node of body) {
      for (let side = 0; side < 2 * grid.dimension; side++) {
        const [axis, forwards] = [side >> 1, side % 2 === 1];
        const other = neighbour(this.unknowns, node, axis, forwards ? 1 : -1);
        if (other < 0 || body.size > SMALL_BODY_NODES[grid.dimension] || this.#byNode.has(node)) return undefined;
        const nearest = crossingsOn(layout, forwards ? node : other, axis).at(forwards ? 0 : -1);
        if (nearest) border.push(nearest);
        else body.add(other);
      }
    }
    return border;
  }

  #describe(node: number, nodes: number, border: readonly Crossing[]): SmallBody | undefined {
    const { dimension, regions } = this.unknowns.problem;
    const isHole = this.unknowns.layout.regions[node] === regions.length;
    if (isHole) return { node, nodes, crossings: border.length, degree: Infinity };
    let conditions = 0;
    for (const crossing of border) {
      if (Math.max(crossing.before, crossing.after) === regions.length) return undefined;
      const betas = [0, 1].map((side) => this.equations.fluxCoefficient(crossing, side));
      const isOneSided = Math.max(...betas) > ONE_SIDED_CONTRAST * Math.min(...betas);
      conditions += (isOneSided ? 1 : 2) * INDEPENDENT_SHARE;
    }
    // The equation leaves the harmonic part free, which has 2q + 1 terms in 2D and (q + 1)² in 3D.
    const degree = dimension === 2 ? (conditions - 1) / 2 : Math.sqrt(conditions) - 1;
    return { node, nodes, crossings: border.length, degree: Math.max(Math.floor(degree), LOWEST_SMALL_BODY_DEGREE) };
  }
}
