import { type DenseFactors, factorDense, LinearForm } from "@jumpgrid/linalg";
import { pointOf, taylorExponents } from "@jumpgrid/relations";
import type { SurfaceData, ContactPoint } from "./surface-data.js";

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
}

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
      const [x, y, z] = point ? [point.x, point.y, point.z] : pointOf(grid, nodes[0]);
      return problem.regions[region].material.diffusion.at(x, y, z);
    });
    this.#scales = diffusions.map((diffusion) => Math.sqrt(diffusion / Math.max(...diffusions)));
    pieces.forEach(({ nodes }, piece) => {
      for (const node of nodes) this.#addRow(pointOf(grid, node), this.#scales[piece], [[piece, 1]], [node, 1]);
    });
    for (const contact of contacts) this.#addContact(contact);
    const matrix = new Float64Array(this.#rows.length * this.#columns);
    this.#rows.forEach((row, index) => matrix.set(row, index * this.#columns));
    this.#factors = factorDense(matrix, this.#rows.length, this.#columns, { tolerance });
    this.hasFullRank = this.#factors.rank === this.#columns;
  }

  /** A piece's polynomial at a point, in nodal values and data; undefined if the rows do not determine it. */
  valueAt(piece: number, point: readonly number[]): LinearForm | undefined {
    const functional = new Float64Array(this.#columns);
    this.#addBasis(functional, point, piece, this.#scales[piece]);
    const weights = this.#factors.weights(functional);
    if (!this.hasFullRank) {
      const size = Math.hypot(...functional);
      this.#rows.forEach((row, r) => row.forEach((entry, column) => (functional[column] -= weights[r] * entry)));
      if (!(Math.hypot(...functional) <= MISFIT * size)) return undefined;
    }
    const value = new LinearForm();
    this.#rightSides.forEach((terms, row) => {
      for (let k = 0; k < terms.length; k += 2)
        value.add(terms[k], (weights[row] * terms[k + 1]) / this.#scales[piece]);
    });
    return value;
  }

  #addContact({ point, inside, outside }: FitContact): void {
    const [surface, { pieces }] = [this.#surface, this.#options];
    const { dimension, spacing } = surface.grid;
    const place = [point.x, point.y, point.z];
    const normal = [point.nx, point.ny, point.nz];
    /** The length of a step of one cell in a direction. */
    const cell = (direction: number[]): number => 1 / Math.hypot(...direction.map((v, axis) => v / spacing[axis]));
    if (outside === undefined) {
      const { a, b, value } = surface.boundary(point, pieces[inside].region);
      const weight = (CONDITION_WEIGHT * this.#scales[inside]) / Math.hypot(a, b / cell(normal));
      // prettier-ignore
      return this.#addRow(place, weight, [[inside, a], [inside, b, normal]], [value, 1]);
    }
    const jump = surface.jump(point, pieces[inside].region, pieces[outside].region);
    const weight = CONDITION_WEIGHT * Math.min(this.#scales[inside], this.#scales[outside]);
    const across = ([inner, outer]: readonly number[], direction?: number[]): Term[] => [
      [inside, -inner, direction],
      [outside, outer, direction],
    ];
    this.#addRow(place, weight, across([1, 1]), [jump.value, 1]);
    for (const tangent of tangentsOf(normal, dimension)) {
      const slope = tangent.slice(0, dimension).flatMap((along, axis) => [jump.slopes + axis, along]);
      this.#addRow(place, weight * cell(tangent), across([1, 1], tangent), slope);
    }
    const stiffer = Math.max(this.#scales[inside], this.#scales[outside]) / Math.max(...jump.diffusions);
    this.#addRow(place, CONDITION_WEIGHT * stiffer * cell(normal), across(jump.diffusions, normal), [jump.flux, 1]);
  }

  #addRow(point: readonly number[], scale: number, terms: readonly Term[], rightSide: readonly number[]): void {
    const weight = scale / (1 + Math.hypot(...this.#inCells(point))) ** this.#options.falloff;
    const row = new Float64Array(this.#columns);
    for (const [piece, factor, direction] of terms) this.#addBasis(row, point, piece, weight * factor, direction);
    this.#rows.push(row);
    this.#rightSides.push(rightSide.map((entry, k) => (k % 2 === 1 ? weight * entry : entry)));
  }

  /** Adds factor times a piece's polynomial at a point, or times its derivative in a direction. */
  #addBasis(row: Float64Array, point: readonly number[], piece: number, factor: number, direction?: number[]): void {
    const { spacing } = this.#surface.grid;
    const { degree } = this.#options;
    const unit = Math.max(1, degree / 2);
    const [xs, ys, zs] = this.#inCells(point).map((along) => {
      const table = [1];
      for (let power = 0; power < degree; power++) table.push((table[power] * along) / unit);
      return table;
    });
    const [vx, vy, vz] = spacing.map((h, axis) => (direction?.[axis] ?? 0) / (h * unit));
    this.#powers.forEach(([a, b = 0, c = 0], k) => {
      const entry = direction
        ? (a && a * vx * xs[a - 1] * ys[b] * zs[c]) +
          (b && b * vy * xs[a] * ys[b - 1] * zs[c]) +
          (c && c * vz * xs[a] * ys[b] * zs[c - 1])
        : xs[a] * ys[b] * zs[c];
      row[piece * this.#powers.length + k] += (factor * entry) / this.#scales[piece];
    });
  }

  #inCells(point: readonly number[]): number[] {
    const { centre } = this.#options;
    return this.#surface.grid.spacing.map((h, axis) => ((point[axis] ?? 0) - (centre[axis] ?? 0)) / h);
  }
}

type Term = readonly [piece: number, factor: number, direction?: number[]];

/** Orthonormal tangents: all but one column of the reflection that takes the x axis to the normal. */
function tangentsOf(normal: readonly number[], dimension: number): number[][] {
  const mirror = normal.with(0, normal[0] + (normal[0] < 0 ? -1 : 1));
  return [1, 2]
    .slice(0, dimension - 1)
    .map((column) => mirror.map((v, axis) => Number(axis === column) - (v * mirror[column]) / Math.abs(mirror[0])));
}
