import type { SurfaceData } from "../system/surface-data.js";
import { bit } from "./elements.js";
import type { Mesh } from "./mesh.js";
import { NearestNodes } from "./nearest-nodes.js";
import { type Contact, MOST_CONTACTS, MOST_SIDES, type Side, SidePolynomials } from "./side-polynomials.js";

/** The fictitious values of one irregular cell. */
export interface CellFit {
  /** Nodes and data, numbered as in the `DataTable`. */
  readonly indices: readonly number[];
  /** By region, and then by corner in another region: the weights on `indices`. */
  readonly values: ReadonlyMap<number, readonly (readonly number[])[]>;
  /** Whether it took more nodes than the first choice. */
  readonly widened: boolean;
  /** Whether a polynomial has a degree below 2. */
  readonly lowered: boolean;
}

interface Attempt extends CellFit {
  readonly amplification: number;
  /** The side whose value amplifies most. */
  readonly worst: number;
}

/** The nodes of a side, as multiples of the first choice, and whether they must be joined to the cell. */
const WIDTHS = [
  [1, true],
  [2, true],
  [4, true],
  [2, false],
  [6, false],
] as const;
/** A fit is widened while it amplifies errors more than this. Quadratic extrapolation along a line has 7. */
const USUAL_AMPLIFICATION = 15;
/** Beyond this a lower degree is the smaller evil. */
const LARGEST_AMPLIFICATION = 100;

/**
 * For each irregular cell, a quadratic on each side from the nearest nodes and the jump conditions where the cell's edges
 * cross the interface (section 3.3.2). While it is singular, or nearly, it gains nodes; at last a degree falls.
 */
export class CellFits {
  readonly #nearest: NearestNodes;
  readonly #polynomials: SidePolynomials;
  readonly #recent = new Map<number, CellFit>();

  /** @param onFit told of each fit that is made */
  constructor(
    readonly mesh: Mesh,
    readonly surface: SurfaceData,
    readonly onFit?: (cell: number, fit: CellFit) => void,
  ) {
    this.#nearest = new NearestNodes(mesh.layout);
    this.#polynomials = new SidePolynomials(surface, this.#nearest);
  }

  /** Callers go through the nodes in order, so only the last layers of cells are kept. */
  of(cell: number): CellFit {
    let fit = this.#recent.get(cell);
    if (fit) return fit;
    const passed = cell - 2 * this.mesh.offsets[this.mesh.offsets.length - 1];
    if (this.#recent.size % 256 === 0)
      for (const old of this.#recent.keys()) if (old < passed) this.#recent.delete(old);
    this.#recent.set(cell, (fit = this.#fit(cell)));
    this.onFit?.(cell, fit);
    return fit;
  }

  #fit(cell: number): CellFit {
    const { sides, contacts } = this.#survey(cell);
    // The paper takes one node fewer than a quadratic has coefficients.
    const first = this.mesh.grid.dimension === 3 ? 9 : 5;
    for (;;) {
      let best: Attempt | undefined;
      for (const [width, joined] of WIDTHS) {
        const positions = sides.map(({ region }) => this.#nearest.find(cell, region, width * first, joined));
        this.#polynomials.factor(cell, sides, positions, contacts);
        const attempt = this.#attempt(cell, sides, best !== undefined);
        if (attempt.amplification <= USUAL_AMPLIFICATION) return attempt;
        if (!joined && best!.amplification <= LARGEST_AMPLIFICATION) break;
        if (!best || attempt.amplification <= best.amplification) best = attempt;
      }
      const lowest = [sides[best!.worst], ...sides].find(({ degree }) => degree > 0);
      if (best!.amplification <= LARGEST_AMPLIFICATION || !lowest) return best!;
      lowest.degree--;
    }
  }

  #attempt(cell: number, sides: readonly Side[], widened: boolean): Attempt {
    const { offsets, layout } = this.mesh;
    const polynomials = this.#polynomials;
    const owners = offsets.map((offset) => layout.regions[cell + offset]);
    const values = new Map<number, number[][]>();
    let [amplification, worst] = [0, 0];
    sides.forEach(({ region }, side) => {
      if (!owners.includes(region)) return;
      const byCorner = owners.map((owner, corner) => {
        if (owner === region) return [];
        const weights = polynomials.weightsAt(side, corner);
        if (polynomials.amplification > amplification) [amplification, worst] = [polynomials.amplification, side];
        return weights;
      });
      values.set(region, byCorner);
    });
    const lowered = sides.some(({ degree }) => degree < 2);
    return { indices: polynomials.indices, values, widened, lowered, amplification, worst };
  }

  /** The regions at the corners, and the crossings between corners. A layer that holds no corner is taken as linear. */
  #survey(cell: number): { sides: Side[]; contacts: Contact[] } {
    const { offsets, layout, grid } = this.mesh;
    const { regions, cuts, crossings } = layout;
    const owners = offsets.map((offset) => regions[cell + offset]);
    const sides: Side[] = [];
    const contacts: Contact[] = [];
    offsets.forEach((offset, corner) => {
      if (!cuts[cell + offset]) return;
      for (const crossing of crossings.get(cell + offset) ?? []) {
        const { axis, fraction, before, after, x, y, z } = crossing;
        if (bit(corner, axis) || owners[corner] === owners[corner | (1 << axis)]) continue;
        const [inside, outside] = [Math.min(before, after), Math.max(before, after)].map((region) => {
          const known = sides.findIndex((side) => side.region === region);
          const hasCorner = owners.includes(region);
          if (known >= 0 || (!hasCorner && sides.length + offsets.length >= MOST_SIDES)) return known;
          const diffusion = this.surface.problem.regions[region].material.diffusion.at(x, y, z);
          return sides.push({ region, diffusion, degree: hasCorner ? 2 : 1 }) - 1;
        });
        if (inside < 0 || outside < 0 || contacts.length === MOST_CONTACTS) continue;
        const place = [0, 1, 2].map((along) => (along < grid.dimension ? bit(corner, along) - 0.5 : 0));
        place[axis] += fraction;
        contacts.push({ crossing, place, inside, outside });
      }
    });
    return { sides, contacts };
  }
}
