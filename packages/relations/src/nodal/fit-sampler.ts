import { nodeIndices } from "@jumpgrid/core";
import type { Unknowns } from "@jumpgrid/space";
import { firstAcceptedFit } from "../least-squares/fallbacks.js";
import { LARGEST_DEFECT } from "../least-squares/weighted-fit.js";
import { LARGEST_SAMPLE_AMPLIFICATION } from "../local-fit/constants.js";
import { type FitFormula, isReliable, type PiecePolynomials } from "../local-fit/fit-rows.js";
import { type FitShape, fitShapes } from "../local-fit/fit-shapes.js";
import { cellWidths, fitUnits } from "../local-fit/fit-units.js";
import { LocalFit, type PieceOutline } from "../local-fit/local-fit.js";

export interface FitSample {
  /** The real part, and then the imaginary part if the problem is complex. */
  readonly parts: readonly { readonly value: number; readonly gradient: number[] }[];
  /** The degree of the polynomials for which the sample is exact; 0 if not even a linear fit is reliable there. */
  readonly degree: number;
}

/** One fit at one node, kept for further points nearby. */
interface Patch {
  readonly outlines: readonly PieceOutline[];
  readonly degrees: readonly number[];
  /** Whether the rows determine all of each piece's polynomial. */
  readonly determined: readonly boolean[];
  /** Whether they leave some of it free, and so determine it at special points only. */
  readonly deficient: readonly boolean[];
  /** Of u − base. */
  readonly polynomials: PiecePolynomials;
  readonly base: number;
}

/** A polynomial is used only if it agrees with its formula to this share of the formula's terms. */
const AGREEMENT = 1e-10;
/** In cells. */
const ON_PLANE = 1e-6;
const KEPT_PATCHES = 2 ** 14;
/** In cells from a node, on no line or plane of symmetry: a polynomial that is known here is known everywhere. */
const GENERIC_POINT = [0.61, -0.47, 0.53];

/** Evaluates a solution between the nodes by local fits, which know the equation, jumps and boundary conditions. */
export class FitSampler {
  readonly #unknowns: Unknowns;
  readonly #values: readonly Float64Array[];
  readonly #fit: LocalFit;
  readonly #shapes: FitShape[];
  readonly #widths: readonly number[];
  readonly #units: readonly number[];
  readonly #patches = new Map<number, Patch>();

  /** @param values the nodal values, and their imaginary parts if the problem is complex */
  constructor(unknowns: Unknowns, values: readonly Float64Array[], order: number) {
    this.#unknowns = unknowns;
    this.#values = values;
    this.#widths = cellWidths(unknowns.layout.grid);
    this.#units = fitUnits(unknowns.layout.grid);
    this.#fit = new LocalFit(unknowns, order);
    this.#shapes = fitShapes(unknowns.problem.dimension, order);
  }

  /** The solution of one region, at a point in it or within a few cells of it. */
  at(point: readonly number[], region: number): FitSample | undefined {
    const { coordinates, spacing, cells, dimension } = this.#unknowns.layout.grid;
    const position = point.map((along, axis) => (along - coordinates[axis][0]) / spacing[axis]);
    const corner = position.map((along, axis) => Math.min(Math.max(Math.round(along), 0), cells[axis]));
    const [x, y, z] = position.map((along, axis) => along - corner[axis]);
    // In a thin part several fits lack rank. Off the planes of nodes none of them can serve, so none is made again.
    const isGeneric = [x, y, z].every((offset, axis) => axis >= dimension || Math.abs(offset) > ON_PLANE);
    const kept = firstAcceptedFit(this.#shapes, (_, shape) => {
      const patch = this.#patchAt(corner, shape);
      const piece = nearestPiece(patch.outlines, region, x, y, z);
      const isHopeless = isGeneric && (piece < 0 || patch.deficient[piece]);
      return isHopeless ? undefined : { patch, piece };
    });
    if (!kept?.result.patch.determined[kept.result.piece]) {
      const choosePiece = (): number => nearestPiece(this.#fit.outlines(), region, x, y, z);
      return this.#byFormulas(corner, [x, y, z], choosePiece, kept?.attempt ?? this.#shapes.length - 1);
    }
    const { patch, piece } = kept.result;
    patch.polynomials.moveTo(x * this.#widths[0], y * this.#widths[1], z * this.#widths[2]);
    const parts = this.#parts((part, d) => patch.polynomials.evaluate(piece, part, d) + (d === 0 ? patch.base : 0));
    return { parts, degree: patch.degrees[piece] };
  }

  atNode(node: number): FitSample | undefined {
    const corner = nodeIndices(this.#unknowns.layout.grid, node);
    return this.#byFormulas(corner, [0, 0, 0], () => this.#fit.pieceOfNode(this.#unknowns.original(node)));
  }

  #patchAt([i, j, k]: readonly number[], shape: number): Patch {
    const { strides, dimension } = this.#unknowns.layout.grid;
    const key = shape + this.#shapes.length * (i + j * strides[1] + k * strides[2]);
    let patch = this.#patches.get(key);
    if (patch) return patch;
    const fit = this.#fit;
    fit.fit(this.#shapes[shape], i, j, k);
    const [x, y, z] = GENERIC_POINT.map((along, axis) => (axis < dimension ? along : 0));
    const outlines = withoutNeedlessPoints(fit.outlines());
    let base = 0;
    const checks = outlines.map((_, piece) => {
      const formula = fit.formula(piece, 0, 0, x, y, z);
      if (piece === 0) base = this.#baseOf(formula);
      return {
        reliable: isReliable(formula, LARGEST_SAMPLE_AMPLIFICATION),
        defect: formula.defect,
        value: this.#evaluate(formula, 1),
        spread: this.#spreadOf(formula, base),
      };
    });
    const polynomials = fit.polynomials(this.#values, base);
    polynomials.moveTo(x * this.#widths[0], y * this.#widths[1], z * this.#widths[2]);
    // Rounding in an undetermined neighbour can spoil a polynomial, though not the formula.
    const determined = checks.map(({ reliable, value, spread }, piece) => {
      const difference = polynomials.evaluate(piece, 0, 0) - (value - base);
      return reliable && Math.abs(difference) <= AGREEMENT * spread + 4 * Number.EPSILON * Math.abs(value);
    });
    const deficient = checks.map(({ defect }) => defect > LARGEST_DEFECT);
    const degrees = outlines.map((_, piece) => fit.degreeOf(piece));
    patch = { outlines, degrees, determined, deficient, polynomials, base };
    if (this.#patches.size === KEPT_PATCHES) this.#patches.clear();
    this.#patches.set(key, patch);
    return patch;
  }

  /** Takes the first fit that determines the value and gradient at this one place. */
  #byFormulas(
    [i, j, k]: readonly number[],
    [x, y, z]: readonly number[],
    choosePiece: () => number,
    firstShape = 0,
  ): FitSample | undefined {
    const tryShape = (shape: FitShape): FitSample | undefined => {
      this.#fit.fit(shape, i, j, k);
      const piece = choosePiece();
      if (piece < 0) return undefined;
      let reliable = true;
      const parts = this.#parts((part, derivative) => {
        const formula = this.#fit.formula(piece, part, derivative, x, y, z);
        reliable &&= isReliable(formula, LARGEST_SAMPLE_AMPLIFICATION);
        return this.#evaluate(formula, derivative === 0 ? 1 : 0);
      });
      if (reliable) return { parts, degree: this.#fit.degreeOf(piece) };
      return shape === this.#shapes.at(-1) ? { parts, degree: 0 } : undefined;
    };
    return firstAcceptedFit(this.#shapes, tryShape, firstShape)?.result;
  }

  #parts(derivativeOf: (part: number, derivative: number) => number): FitSample["parts"] {
    return this.#values.map((_, part) => ({
      value: derivativeOf(part, 0),
      gradient: this.#units.map((unit, axis) => derivativeOf(part, 1 + axis) / unit),
    }));
  }

  /** @param ofOne what the formula gives for u ≡ 1: 1 for a value and 0 for a slope */
  #evaluate(formula: FitFormula, ofOne: number): number {
    const { count, nodes, weights, constant, constantOfOne } = formula;
    const values = this.#values;
    const base = this.#baseOf(formula);
    let sum = constant - constantOfOne * base;
    for (let k = 0; k < count; k++) sum += weights[k] * (values[k % values.length][nodes[k]] - base);
    return sum + ofOne * base;
  }

  /** The size of the terms that a formula adds up. */
  #spreadOf({ count, nodes, weights, constant }: FitFormula, base: number): number {
    const values = this.#values;
    let sum = Math.abs(constant);
    for (let k = 0; k < count; k++) sum += Math.abs(weights[k] * (values[k % values.length][nodes[k]] - base));
    return sum;
  }

  /** The value with the largest weight. Working on differences from it, a large constant costs no digits. */
  #baseOf({ count, nodes, weights }: FitFormula): number {
    let heaviest = 0;
    for (let k = 1; k < count; k++) if (Math.abs(weights[k]) > Math.abs(weights[heaviest])) heaviest = k;
    return count > 0 ? this.#values[0][nodes[heaviest]] : 0;
  }
}

/** Points only tell apart the pieces of one region, and would be most of a patch's memory. */
function withoutNeedlessPoints(outlines: readonly PieceOutline[]): PieceOutline[] {
  return outlines.map((outline) => {
    const hasRival = outlines.some((other) => other !== outline && other.region === outline.region);
    return hasRival ? outline : { region: outline.region, points: [] };
  });
}

/** The piece of a region that comes nearest to a place, or −1. */
function nearestPiece(outlines: readonly PieceOutline[], region: number, x: number, y: number, z: number): number {
  const first = outlines.findIndex((outline) => outline.region === region);
  if (first === outlines.findLastIndex((outline) => outline.region === region)) return first;
  const distances = outlines.map(({ region: own, points }) =>
    own === region ? Math.min(...points.map(([a, b, c]) => Math.hypot(a - x, b - y, c - z))) : Infinity,
  );
  return distances.indexOf(Math.min(...distances));
}
