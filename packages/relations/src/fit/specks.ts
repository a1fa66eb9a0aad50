import type { Crossing } from "@jumpgrid/geometry";
import { neighbour } from "../network/edges.js";
import type { Unknowns } from "../unknowns.js";
import type { LocalEquations } from "./local-equations.js";

/** A whole body of a few nodes. */
export interface Speck {
  readonly nodes: number;
  readonly crossings: number;
  /** The highest degree that its crossings determine. */
  readonly degree: number;
}

const MOST_NODES = 100;
/** Above this contrast one of the two jump conditions says next to nothing about a side. */
const ONE_SIDED_CONTRAST = 4;
/** Crossings cluster beside nodes, so only this share of their conditions counts as independent. */
const INDEPENDENT = 0.9;

/**
 * Finds the bodies that have too few crossings to fix a polynomial of full degree. Its free coefficients would absorb
 * the jump conditions, and cut the body off from its surroundings.
 */
export class Specks {
  readonly #byNode = new Map<number, Speck | undefined>();

  constructor(
    private readonly unknowns: Unknowns,
    private readonly equations: LocalEquations,
  ) {}

  at(node: number): Speck | undefined {
    if (this.#byNode.has(node)) return this.#byNode.get(node);
    const body = new Set([node]);
    const border = this.#flood(body);
    const speck = border && this.#speckOf(body.size, border);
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
        if (other < 0 || body.size > MOST_NODES || this.#byNode.has(node)) return undefined;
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

  #speckOf(nodes: number, border: readonly Crossing[]): Speck | undefined {
    const { dimension } = this.unknowns.problem;
    let conditions = 0;
    for (const crossing of border) {
      const { stiffness } = this.equations.atCrossing(crossing);
      if (!stiffness || dimension === 1) return undefined;
      conditions +=
        Math.max(...stiffness) > ONE_SIDED_CONTRAST * Math.min(...stiffness) ? INDEPENDENT : 2 * INDEPENDENT;
    }
    // The equation leaves the harmonic part free, which has 2q + 1 terms in 2D and (q + 1)² in 3D.
    const degree = dimension === 2 ? (conditions - 1) / 2 : Math.sqrt(conditions) - 1;
    return { nodes, crossings: border.length, degree: Math.max(Math.floor(degree), 2) };
  }
}
