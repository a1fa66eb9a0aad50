import type { Crossing } from "@jumpgrid/geometry";
import { kernelRows } from "@jumpgrid/relations";
import { MatchedRows } from "../system/matched-rows.js";
import type { SurfaceData } from "../system/surface-data.js";
import { bit } from "./elements.js";
import type { NearestNodes } from "./nearest-nodes.js";

/** One region's polynomial in a cell. */
export interface Side {
  readonly region: number;
  readonly diffusion: number;
  degree: number;
}

/** A crossing on an edge of the cell: its place in cells from the centre, and the indices of the sides that meet there. */
export interface Contact {
  readonly crossing: Crossing;
  readonly place: readonly number[];
  readonly inside: number;
  readonly outside: number;
}

export const MOST_SIDES = 12;
export const MOST_CONTACTS = 48;
/** Jump conditions are exact and nodal values are not. */
const CONDITION_WEIGHT = 10;
/** A node d cells from the centre has weight d^−FALLOFF. */
const FALLOFF = 2;

/**
 * The weighted least-squares problem (52), (62) of one cell, in cells from its centre. A side's rows are scaled by √β,
 * those of [u] by the smaller √β and the flux by the larger, so that the errors of a soft side cannot spoil a stiff one.
 */
export class SidePolynomials {
  /** After `weightsAt`: how much the value magnifies the rows' errors, which on each side are in proportion to 1/β. */
  amplification = 0;
  readonly #rows: MatchedRows;
  readonly #nodeWeights: Float64Array;
  /** For each row, the diffusion that sets the size of its error. */
  #rowDiffusions: number[] = [];
  #sides: readonly Side[] = [];

  constructor(
    readonly surface: SurfaceData,
    readonly nearest: NearestNodes,
  ) {
    const { dimension, spacing } = surface.grid;
    const mostPolynomials = Math.min(surface.problem.regions.length, MOST_SIDES);
    const mostRows = nearest.ball.size + 4 * MOST_CONTACTS;
    this.#rows = new MatchedRows(kernelRows(dimension, 2, mostPolynomials, mostRows), dimension, spacing);
    this.#nodeWeights = nearest.ball.distances.map((distance) => distance ** -FALLOFF);
  }

  /** The nodes and data in the rows' right sides; one may come several times. */
  get indices(): number[] {
    return this.#rows.indices;
  }

  /** @param positions for each side, where its nodes are in the ball */
  factor(cell: number, sides: readonly Side[], positions: readonly number[][], contacts: readonly Contact[]): void {
    const rows = this.#rows;
    const { offsets, centre } = this.nearest.ball;
    const stiffest = Math.max(...sides.map(({ diffusion }) => diffusion));
    this.#sides = sides;
    this.#rowDiffusions = [];
    rows.begin(sides.map(({ degree }) => degree));
    sides.forEach(({ diffusion }, side) => {
      const scale = Math.sqrt(diffusion / stiffest);
      for (const at of positions[side]) {
        rows.fit.moveTo(offsets[3 * at] - centre[0], offsets[3 * at + 1] - centre[1], offsets[3 * at + 2] - centre[2]);
        rows.addRow(side, 1, cell + this.nearest.offsets[at], this.#nodeWeights[at] * scale);
        this.#rowDiffusions.push(diffusion);
      }
    });
    for (const { crossing, place, inside, outside } of contacts) {
      const softer = Math.min(sides[inside].diffusion, sides[outside].diffusion);
      const stiffer = Math.max(sides[inside].diffusion, sides[outside].diffusion);
      const jump = this.surface.jump(crossing, sides[inside].region, sides[outside].region);
      rows.fit.moveTo(place[0], place[1], place[2]);
      rows.addJumps(crossing, jump, inside, outside, {
        value: CONDITION_WEIGHT * Math.sqrt(softer / stiffest),
        flux: CONDITION_WEIGHT * Math.sqrt(stiffer / stiffest),
        diffusion: stiffer,
      });
      for (let row = 0; row < this.surface.grid.dimension; row++) this.#rowDiffusions.push(softer);
      this.#rowDiffusions.push(stiffer);
    }
  }

  /** A side's polynomial at a corner of the cell (61), as weights on `indices`. */
  weightsAt(side: number, corner: number): number[] {
    const { fit } = this.#rows;
    const { centre } = this.nearest.ball;
    fit.moveTo(bit(corner, 0) - centre[0], bit(corner, 1) - centre[1], bit(corner, 2) - centre[2]);
    const formula = fit.weightsOf(side, 0);
    const { diffusion } = this.#sides[side];
    let sum = 0;
    for (let row = 0; row < formula.weights.length; row++) {
      sum += Math.abs(formula.weights[row]) * Math.max(1, diffusion / this.#rowDiffusions[row]);
    }
    this.amplification = formula.isDetermined && !Number.isNaN(sum) ? sum : Infinity;
    return this.#rows.onIndices(formula);
  }
}
