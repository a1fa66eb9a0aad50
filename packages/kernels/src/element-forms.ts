import formBytes from "./generated/element-forms.js";
import { Workspace } from "./workspace.js";

type FormExports = Record<"basisJets" | "addForm", (...values: number[]) => void>;

/** Polynomials as combinations of the monomials of ξ = W·(x − centre). */
export interface PolynomialBasis {
  /** The centre, and then W by rows: twelve numbers. */
  readonly frame: Float64Array;
  /** Upper triangular, by rows of the forms' `width`. Column j holds the monomial coefficients of function j. */
  readonly transform: Float64Array;
}

const MOST_WIDTH = 56;
const POINTS = 64;
const JETS = POINTS * 4 * MOST_WIDTH;
const SLOTS = 8;

/** What all sizes of basis share. Each use is over before the next begins, so one small memory serves. */
class Room {
  readonly workspace = new Workspace(8 * (5 * JETS + SLOTS * 16 * POINTS + (SLOTS + 1) * MOST_WIDTH ** 2) + 2 ** 16);
  readonly kernels = this.workspace.link<FormExports>(formBytes);
  readonly jets = [0, 1].map(() => this.workspace.vector(JETS));
  readonly scratch = [0, 1].map(() => this.workspace.vector(JETS).byteOffset);
  readonly points = this.workspace.vector(3 * POINTS);
  readonly frame = this.workspace.vector(12);
  readonly transform = this.workspace.vector(MOST_WIDTH ** 2);
  readonly coefficients = Array.from({ length: SLOTS }, () => this.workspace.vector(16 * POINTS));
  readonly sums = Array.from({ length: SLOTS }, () => this.workspace.vector(MOST_WIDTH ** 2));
}

let sharedRoom: Room | undefined;

/** Sums bilinear forms between two polynomial bases, a batch of points at a time, into numbered slots. */
export class ElementForms {
  static readonly batch = POINTS;
  /** The size of the basis, rounded up to a multiple of four. */
  readonly width: number;
  /** By slot. At 16·p + 4·a + b: the weight of (test jet a)·(trial jet b) at point p. Jet 0 is the value, 1 is ∂/∂x, … */
  readonly coefficients: readonly Float64Array[];
  /** By slot. At width·j + i: the form of trial function j and test function i. */
  readonly sums: readonly Float64Array[];
  /** For basis 0 and 1: its values at a point and then its derivatives, as rows of `width`, for each point in turn. */
  readonly jets: readonly Float64Array[];
  readonly #room = (sharedRoom ??= new Room());
  readonly #table: number;
  readonly #size: number;
  #rows = 1;
  #count = 0;

  /** @param table eight integers for each monomial, as assembly/element-forms.ts describes them */
  constructor(table: Int32Array) {
    this.#size = table.length / 8;
    this.width = 4 * Math.ceil(this.#size / 4);
    this.#table = this.#room.workspace.table(table);
    this.coefficients = this.#room.coefficients;
    this.jets = this.#room.jets;
    this.sums = this.#room.sums.map((sum) => sum.subarray(0, this.width ** 2));
  }

  /** Takes the next batch of points, at which each basis will have its value and that many derivatives. */
  setPoints(points: Float64Array, from: number, count: number, derivatives: number): void {
    const batch = this.#room.points;
    for (let at = 0; at < 3 * count; at++) batch[at] = points[3 * from + at];
    this.#count = count;
    this.#rows = 1 + derivatives;
  }

  /** Evaluates basis 0 or 1 at the points, each moved by `shift`. */
  setBasis(which: number, basis: PolynomialBasis, shift?: readonly number[]): void {
    const { kernels, jets, scratch, points, frame, transform } = this.#room;
    frame.set(basis.frame);
    shift?.forEach((along, axis) => (frame[axis] -= along));
    transform.set(basis.transform);
    kernels.basisJets(
      jets[which].byteOffset,
      scratch[0],
      points.byteOffset,
      this.#count,
      frame.byteOffset,
      transform.byteOffset,
      this.#table,
      this.#size,
      this.width,
      this.#rows,
    );
  }

  /** Adds the form that a slot's coefficients give to its sum. */
  add(slot: number, test: number, trial: number): void {
    const { kernels, jets, scratch, sums, coefficients } = this.#room;
    const [sum, weights] = [sums[slot].byteOffset, coefficients[slot].byteOffset];
    const [left, right] = [jets[test].byteOffset, jets[trial].byteOffset];
    kernels.addForm(sum, left, right, weights, this.#count, this.width, this.#rows, scratch[0], scratch[1]);
  }
}
