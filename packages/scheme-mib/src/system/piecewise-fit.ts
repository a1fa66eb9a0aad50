import { pointOf, taylorExponents } from "@jumpgrid/core";
import { type DenseFactors, factorDense, LinearForm } from "@jumpgrid/linalg";
import type { ContactPoint, SurfaceData } from "./surface-data.js";

/** Nodes of one region that share a polynomial. */
export interface FitPiece {
  readonly region: number;
  readonly nodes: readonly number[];
}

/** A point where two pieces meet, by their indices. With no `outside` it is on the domain's boundary. */
export interface FitContact {
  readonly point: ContactPoint;
  readonly inside: number;
  readonly outside?: number;
}

export interface FitOptions {
  readonly centre: readonly number[];
  readonly degree: number;
  readonly pieces: readonly FitPiece[];
  readonly contacts: readonly FitContact[];
  /** A row at a distance of d cells has weight (1 + d)^−falloff. */
  readonly falloff: number;
  /** Directions weaker than this fraction of the strongest are undetermined. */
  readonly tolerance: number;
  /** Whether the differential equation at the nodes is fitted too, which degrees above 2 need to be stable. */
  readonly withEquation?: boolean;
}

/** A factor times a piece's polynomial, differentiated once or twice along an axis if these are given. */
type Term = readonly [piece: number, factor: number, axis?: number, times?: number];

/** Conditions are exact and nodal values are not. */
const CONDITION_WEIGHT = 3;
const MISFIT = 1e-8;

/**
 * One polynomial for each piece, fitted by least squares to nodal values, to [u], its tangential derivatives and the flux
 * jump, and to boundary conditions (Xia and Wei 2014, (37)-(53)). A piece's rows are scaled by √β and a jump's by the
 * smaller √β, so that the errors of a soft side cannot spoil a stiff one.
 */
export class PiecewiseFit {
  readonly hasFullRank: boolean;
  readonly #surface: SurfaceData;
  readonly #options: FitOptions;
  readonly #powers: readonly (readonly number[])[];
  readonly #columns: number;
  /** √(β/β_max) of each piece, whose polynomial times this is what is solved for. */
  readonly #scales: number[];
  readonly #rows: Float64Array[] = [];
  /** Each row's right side: pairs of an index, of a node or datum, and its weight. */
  readonly #rightSides: number[][] = [];
  readonly #factors: DenseFactors;

  constructor(surface: SurfaceData, options: FitOptions) {
    const { grid, problem } = surface;
    const { pieces, contacts, degree, tolerance } = options;
    this.#surface = surface;
    this.#options = options;
    this.#powers = taylorExponents(grid.dimension, degree);
    this.#columns = pieces.length * this.#powers.length;
    const diffusions = pieces.map(({ region, nodes }, piece) => {
      const point = contacts.find(({ inside, outside }) => inside === piece || outside === piece)?.point;
      if (!point && nodes.length === 0) return 0;
      const [x, y, z] = point ? [point.x, point.y, point.z] : pointOf(grid, nodes[0]);
      return problem.regions[region].material.diffusion.at(x, y, z);
    });
    this.#scales = diffusions.map((diffusion) => Math.sqrt(diffusion / Math.max(...diffusions)));
    pieces.forEach(({ nodes }, piece) => nodes.forEach((node) => this.#addNode(node, piece)));
    for (const contact of contacts) this.#addContact(contact);
    const matrix = new Float64Array(this.#rows.length * this.#columns);
    this.#rows.forEach((row, index) => matrix.set(row, index * this.#columns));
    this.#factors = factorDense(matrix, this.#rows.length, this.#columns, { tolerance });
    this.hasFullRank = this.#factors.rank === this.#columns;
  }

  /** A piece's polynomial at a point, in nodal values and data; undefined if the rows do not determine it. */
  valueAt(piece: number, point: readonly number[]): LinearForm | undefined {
    const scale = this.#scales[piece];
    const functional = this.#rowOf(point, scale, [[piece, 1]]);
    const weights = this.#factors.weights(functional);
    if (!this.hasFullRank) {
      const size = Math.hypot(...functional);
      this.#rows.forEach((row, r) => row.forEach((entry, column) => (functional[column] -= weights[r] * entry)));
      if (!(Math.hypot(...functional) <= MISFIT * size)) return undefined;
    }
    const value = new LinearForm();
    this.#rightSides.forEach((terms, row) => {
      for (let k = 0; k < terms.length; k += 2) value.add(terms[k], (weights[row] * terms[k + 1]) / scale);
    });
    return value;
  }

  #addNode(node: number, piece: number): void {
    const { grid } = this.#surface;
    const point = pointOf(grid, node);
    this.#addRow(point, this.#scales[piece], [[piece, 1]], [node, 1]);
    if (!this.#options.withEquation) return;
    const { diffusion, gradient, reaction, source } = this.#surface.equation(node);
    const terms = gradient.flatMap((slope, axis): Term[] => [
      [piece, -diffusion, axis, 2],
      [piece, -slope, axis, 1],
    ]);
    const size = Math.hypot(diffusion / Math.min(...grid.spacing.slice(0, grid.dimension)) ** 2, reaction);
    this.#addRow(point, (CONDITION_WEIGHT * this.#scales[piece]) / size, [...terms, [piece, reaction]], [source, 1]);
  }

  #addContact({ point, inside, outside }: FitContact): void {
    const [surface, { pieces }] = [this.#surface, this.#options];
    const { dimension, spacing } = surface.grid;
    const place = [point.x, point.y, point.z];
    const normal = [point.nx, point.ny, point.nz].slice(0, dimension);
    /** The length of a step of one cell in a direction. */
    const cell = (direction: number[]): number => 1 / Math.hypot(...direction.map((v, axis) => v / spacing[axis]));
    const slope = (piece: number, factor: number, direction: number[]): Term[] =>
      direction.map((v, axis) => [piece, factor * v, axis, 1]);
    if (outside === undefined) {
      const { a, b, value } = surface.boundary(point, pieces[inside].region);
      const weight = (CONDITION_WEIGHT * this.#scales[inside]) / Math.hypot(a, b / cell(normal));
      return this.#addRow(place, weight, [[inside, a], ...slope(inside, b, normal)], [value, 1]);
    }
    const jump = surface.jump(point, pieces[inside].region, pieces[outside].region);
    const scales = [inside, outside].map((piece) => CONDITION_WEIGHT * this.#scales[piece]);
    const softer = Math.min(...scales);
    const values = [inside, outside].map((piece): Term => [piece, piece === inside ? -1 : 1]);
    this.#addRow(place, softer, values, [jump.value, 1]);
    for (const tangent of tangentsOf(normal)) {
      const terms = [...slope(inside, -1, tangent), ...slope(outside, 1, tangent)];
      const data = tangent.flatMap((along, axis) => [jump.slopes + axis, along]);
      this.#addRow(place, softer * cell(tangent), terms, data);
    }
    const fluxes = [...slope(inside, -jump.diffusions[0], normal), ...slope(outside, jump.diffusions[1], normal)];
    this.#addRow(place, (Math.max(...scales) * cell(normal)) / Math.max(...jump.diffusions), fluxes, [jump.flux, 1]);
  }

  #addRow(point: readonly number[], scale: number, terms: readonly Term[], rightSide: readonly number[]): void {
    const weight = scale / (1 + Math.hypot(...this.#inCells(point))) ** this.#options.falloff;
    this.#rows.push(this.#rowOf(point, weight, terms));
    this.#rightSides.push(rightSide.map((entry, k) => (k % 2 === 1 ? weight * entry : entry)));
  }

  /** The weights of a sum of terms on the coefficients, for monomials in units of half the degree in cells. */
  #rowOf(point: readonly number[], weight: number, terms: readonly Term[]): Float64Array {
    const { spacing } = this.#surface.grid;
    const { degree } = this.#options;
    const unit = Math.max(1, degree / 2);
    const tables = this.#inCells(point).map((along) => {
      const table = [1];
      for (let power = 0; power < degree; power++) table.push((table[power] * along) / unit);
      return table;
    });
    const row = new Float64Array(this.#columns);
    for (const [piece, factor, axis = 0, times = 0] of terms) {
      if (factor === 0) continue;
      let derived = tables[axis];
      for (let k = 0; k < times; k++)
        derived = derived.map((_, n, own) => n && (n * own[n - 1]) / (unit * spacing[axis]));
      const [xs, ys, zs] = tables.with(axis, derived);
      const [start, scale] = [piece * this.#powers.length, (weight * factor) / this.#scales[piece]];
      this.#powers.forEach((of, k) => (row[start + k] += scale * xs[of[0]] * ys[of[1] ?? 0] * zs[of[2] ?? 0]));
    }
    return row;
  }

  #inCells(point: readonly number[]): number[] {
    const { centre } = this.#options;
    return this.#surface.grid.spacing.map((h, axis) => ((point[axis] ?? 0) - (centre[axis] ?? 0)) / h);
  }
}

/** Orthonormal tangents: all but one column of the reflection that takes the x axis to the normal. */
function tangentsOf(normal: readonly number[]): number[][] {
  const mirror = normal.with(0, normal[0] + (normal[0] < 0 ? -1 : 1));
  const columns = mirror.map((own, column) =>
    mirror.map((v, axis) => Number(axis === column) - (v * own) / Math.abs(mirror[0])),
  );
  return columns.slice(1);
}
