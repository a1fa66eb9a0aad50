import type { Crossing } from "@jumpgrid/geometry";
import { PolynomialFit } from "@jumpgrid/kernels";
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
/** Beyond this defect the rows do not determine a value. */
const MISFIT = 1e-9;

/**
 * The weighted least-squares problem (52), (62) of one cell, in cells from its centre. A side's rows are scaled by √β,
 * those of [u] by the smaller √β and the flux by the larger, so that the errors of a soft side cannot spoil a stiff one.
 */
export class SidePolynomials {
  /** The nodes and data in the rows' right sides; one may come several times. */
  indices: number[] = [];
  /** After `weightsAt`: how much the value magnifies the rows' errors, which on each side are in proportion to 1/β. */
  amplification = 0;
  readonly #fit: PolynomialFit;
  readonly #nodeWeights: Float64Array;
  /** For each of `indices`, its row and its factor there. */
  readonly #termRows: number[] = [];
  readonly #termFactors: number[] = [];
  /** For each row, its weight and the diffusion that sets the size of its error. */
  readonly #rowWeights: number[] = [];
  readonly #rowDiffusions: number[] = [];
  #sides: readonly Side[] = [];
  #stiffest = 1;
  #rows = 0;

  constructor(
    readonly surface: SurfaceData,
    readonly nearest: NearestNodes,
  ) {
    const sides = Math.min(surface.problem.regions.length, MOST_SIDES);
    this.#fit = new PolynomialFit(surface.grid.dimension, 2, sides, nearest.ball.size + 4 * MOST_CONTACTS);
    this.#nodeWeights = nearest.ball.distances.map((distance) => distance ** -FALLOFF);
  }

  /** @param positions for each side, where its nodes are in the ball */
  factor(cell: number, sides: readonly Side[], positions: readonly number[][], contacts: readonly Contact[]): void {
    const fit = this.#fit;
    const { offsets, centre } = this.nearest.ball;
    this.#sides = sides;
    this.#stiffest = Math.max(...sides.map(({ diffusion }) => diffusion));
    this.indices = [];
    this.#rows = 0;
    fit.begin(sides.length);
    sides.forEach(({ degree }, side) => fit.limitDegree(side, degree));
    sides.forEach(({ diffusion }, side) => {
      for (const at of positions[side]) {
        fit.moveTo(offsets[3 * at] - centre[0], offsets[3 * at + 1] - centre[1], offsets[3 * at + 2] - centre[2]);
        const weight = this.#beginRow(side, side, this.#nodeWeights[at], diffusion);
        fit.add(side, 0, weight);
        this.#addTerm(cell + this.nearest.offsets[at], weight);
      }
    });
    for (const contact of contacts) this.#addContact(contact);
  }

  /** A side's polynomial at a corner of the cell (61), as weights on `indices`. */
  weightsAt(side: number, corner: number): number[] {
    const fit = this.#fit;
    const { centre } = this.nearest.ball;
    fit.moveTo(bit(corner, 0) - centre[0], bit(corner, 1) - centre[1], bit(corner, 2) - centre[2]);
    fit.addFunctional(side, 0);
    fit.solve();
    let sum = fit.defects[0] <= MISFIT ? 0 : Infinity;
    const { diffusion } = this.#sides[side];
    for (let row = 0; row < this.#rows; row++) {
      sum += Math.abs(fit.weights[4 * row]) * this.#rowWeights[row] * Math.max(1, diffusion / this.#rowDiffusions[row]);
    }
    this.amplification = Number.isNaN(sum) ? Infinity : sum;
    const weights: number[] = [];
    for (let term = 0; term < this.indices.length; term++) {
      weights.push(fit.weights[4 * this.#termRows[term]] * this.#termFactors[term]);
    }
    return weights;
  }

  /** [u], its tangential derivatives and the flux: (37)-(39) and (51). */
  #addContact({ crossing, place, inside, outside }: Contact): void {
    const fit = this.#fit;
    const { dimension, spacing } = this.surface.grid;
    const [inner, outer] = [this.#sides[inside], this.#sides[outside]];
    const jump = this.surface.jump(crossing, inner.region, outer.region);
    const [first, last] = [Math.min(inside, outside), Math.max(inside, outside)];
    const [softer, stiffer] = [Math.min(inner.diffusion, outer.diffusion), Math.max(inner.diffusion, outer.diffusion)];
    const normal = [crossing.nx, crossing.ny, crossing.nz];
    /** Adds a derivative over one cell's length, and returns the factor on its datum. */
    const addSlope = (direction: readonly number[], weight: number, ofInside: number, ofOutside: number): number => {
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) square += (direction[axis] / spacing[axis]) ** 2;
      const factor = weight / Math.sqrt(square);
      for (let axis = 0; axis < dimension; axis++) {
        const along = (factor * direction[axis]) / spacing[axis];
        fit.add(inside, 1 + axis, -ofInside * along);
        fit.add(outside, 1 + axis, ofOutside * along);
      }
      return factor;
    };

    fit.moveTo(place[0], place[1], place[2]);
    const weight = this.#beginRow(first, last, CONDITION_WEIGHT, softer);
    fit.add(inside, 0, -weight);
    fit.add(outside, 0, weight);
    this.#addTerm(jump.value, weight);
    for (let index = 1; index < dimension; index++) {
      const tangent = tangentOf(normal, index);
      const factor = addSlope(tangent, this.#beginRow(first, last, CONDITION_WEIGHT, softer), 1, 1);
      for (let axis = 0; axis < dimension; axis++) this.#addTerm(jump.slopes + axis, factor * tangent[axis]);
    }
    const fluxWeight = this.#beginRow(first, last, CONDITION_WEIGHT, stiffer) / stiffer;
    this.#addTerm(jump.flux, addSlope(normal, fluxWeight, jump.diffusions[0], jump.diffusions[1]));
  }

  /** Returns the row's weight. */
  #beginRow(first: number, last: number, importance: number, diffusion: number): number {
    this.#fit.beginRow(first, last, 1);
    this.#rowDiffusions[this.#rows] = diffusion;
    return (this.#rowWeights[this.#rows++] = importance * Math.sqrt(diffusion / this.#stiffest));
  }

  #addTerm(index: number, factor: number): void {
    this.#termRows[this.indices.length] = this.#rows - 1;
    this.#termFactors[this.indices.length] = factor;
    this.indices.push(index);
  }
}

/** Column 1 or 2 of the reflection that takes the x axis to the normal. */
function tangentOf(normal: readonly number[], column: number): number[] {
  const mirror = normal.with(0, normal[0] + (normal[0] < 0 ? -1 : 1));
  return mirror.map((part, axis) => Number(axis === column) - (part * mirror[column]) / Math.abs(mirror[0]));
}
