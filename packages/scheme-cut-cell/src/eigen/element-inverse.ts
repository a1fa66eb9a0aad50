import type { Eigenpair } from "@jumpgrid/analysis";
import { type Field, type Grid, isConstant, type Solution } from "@jumpgrid/core";
import { indicatorsOf } from "../adapt/indicators.js";
import type { Search } from "../adapt/search.js";
import { addMassProduct, type Terms } from "../form/form.js";
import type { Load } from "../form/load.js";
import { solutionOf } from "../solution/solution.js";
import type { System } from "../system/system.js";

/** An eigenvalue takes about this many solves, beside a start that all share. */
const [SOLVES_FOR_EACH, SOLVES_TO_START] = [6, 12];

/**
 * T = (L − shift·capacity)⁻¹·capacity on the elements of `cut-cell`. Its vectors hold coefficients times the root of
 * their element's mass, which makes T symmetric if L is; in a complex problem the imaginary parts follow the real ones.
 */
export class ElementInverse {
  readonly shift: number;
  readonly scale: number;
  readonly isSymmetric: boolean;
  readonly #system: System;
  /** For each entry of a vector: its place among the coefficients, and its weight. */
  readonly #places: Int32Array;
  readonly #weights: Float64Array;

  constructor(
    private readonly search: Search,
    private readonly terms: Terms,
    private readonly load: Load,
    capacity: readonly Field[],
    { shift, scale }: { shift: number; scale: number },
    count: number,
  ) {
    const { size, components, blockSize } = terms.space;
    [this.shift, this.scale] = [shift, scale];
    this.#system = search.system(terms, { shift: -shift, solves: SOLVES_TO_START + SOLVES_FOR_EACH * count });
    this.isSymmetric = this.#system.isSymmetric && capacity.every(isConstant);
    const half = size / components;
    this.#places = new Int32Array(size).map((_, i) => components * (i % half) + Math.floor(i / half));
    const roots = terms.masses!.map((mass) => Math.sqrt(Math.hypot(mass[0], components === 2 ? mass[1] : 0)));
    this.#weights = new Float64Array(size).map((_, i) => roots[Math.floor(this.#places[i] / blockSize)]);
  }

  /** scale·T·vector */
  async apply(vector: Float64Array, tolerance: number): Promise<Float64Array> {
    const x = await this.#solve(vector, tolerance);
    return vector.map((_, i) => this.scale * this.#weights[i] * x[this.#places[i]]);
  }

  /** Adds a multiple of the energy indicators of a pair's mode, whose mass is 1. */
  async addIndicators(pair: Eigenpair, factor: number, sums: Float64Array): Promise<void> {
    for (const x of await this.#vectorsOf(pair)) {
      indicatorsOf(this.terms, this.load, x).energy.forEach((size, number) => (sums[number] += factor * size));
    }
  }

  /** A pair's mode, scaled so that the nodal value of largest modulus is 1. */
  async mode(pair: Eigenpair, grid: Grid): Promise<Solution> {
    const solutionFor = async (own: Eigenpair): Promise<Solution> => {
      const vectors = await this.#vectorsOf(own);
      const [real, imaginary] = vectors.map((x) => solutionOf(this.#system, this.load, { x, imbalances: [] }, grid));
      return imaginary ? { ...real, imaginary } : real;
    };
    const { values, imaginary } = await solutionFor(pair);
    let [re, im] = [0, 0];
    values.forEach((value, node) => {
      const other = imaginary?.values[node] ?? 0;
      if (Math.hypot(value, other) > Math.hypot(re, im)) [re, im] = [value, other];
    });
    const square = re ** 2 + im ** 2;
    // A domain may be too thin to hold a node.
    return solutionFor(square > 0 ? turned(pair, re / square, -im / square) : pair);
  }

  /**
   * The coefficients of a mode u, as T·((λ − σ)·u). That removes the rough part of its error, which has too little mass
   * to bear on the eigenvalue but much energy. A complex mode of a real problem has two vectors.
   */
  async #vectorsOf(pair: Eigenpair): Promise<Float64Array[]> {
    const { p, q } = turned(pair, pair.real, pair.imaginary);
    const tolerance = this.search.finalTolerance;
    if (this.terms.space.components === 2) return [await this.#solve(Float64Array.from([...p, ...q]), tolerance)];
    const real = await this.#solve(p, tolerance);
    return pair.imaginary === 0 ? [real] : [real, await this.#solve(q, tolerance)];
  }

  async #solve(vector: Float64Array, tolerance: number): Promise<Float64Array> {
    const [u, rightSide] = [new Float64Array(vector.length), new Float64Array(vector.length)];
    for (let i = 0; i < vector.length; i++) u[this.#places[i]] = vector[i] / this.#weights[i];
    addMassProduct(this.terms, 1, u, rightSide);
    const limits = { tolerance: this.search.options.tolerance ?? tolerance, isQuiet: true };
    return (await this.search.solve(this.#system, rightSide, undefined, limits)).x;
  }
}

/** The pair with its vector p + i·q multiplied by a + i·b. */
function turned(pair: Eigenpair, a: number, b: number): Eigenpair {
  const { p, q } = pair;
  return { ...pair, p: p.map((entry, i) => a * entry - b * q[i]), q: q.map((entry, i) => a * entry + b * p[i]) };
}
