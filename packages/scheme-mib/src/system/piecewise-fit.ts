import { pointOf } from "@jumpgrid/core";
import { LinearForm } from "@jumpgrid/linalg";
import { pivotedRows } from "@jumpgrid/relations";
import { MatchedRows } from "./matched-rows.js";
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
}

/** Conditions are exact and nodal values are not. */
const CONDITION_WEIGHT = 3;
/** A row at a distance of d cells has weight (1 + d)^−FALLOFF. */
const FALLOFF = 4;
const RANK_TOLERANCE = 1e-11;
/** Higher degrees are stable only if the differential equation at the nodes is fitted too. */
const HIGHEST_DEGREE_WITHOUT_EQUATION = 2;

/**
 * One polynomial for each piece, fitted by least squares to nodal values, to [u], its tangential derivatives and the flux
 * jump, and to boundary conditions (Xia and Wei 2014, (37)-(53)). A piece's rows are scaled by √β and a jump's by the
 * smaller √β, so that the errors of a soft side cannot spoil a stiff one.
 */
export class PiecewiseFit {
  readonly #surface: SurfaceData;
  readonly #options: FitOptions;
  /** √(β/β_max) of each piece. */
  readonly #scales: number[];
  readonly #rows: MatchedRows;

  constructor(surface: SurfaceData, options: FitOptions) {
    const { grid, problem } = surface;
    const { pieces, contacts, degree } = options;
    this.#surface = surface;
    this.#options = options;
    const diffusions = pieces.map(({ region, nodes }, piece) => {
      const point = contacts.find(({ inside, outside }) => inside === piece || outside === piece)?.point;
      if (!point && nodes.length === 0) return 0;
      const [x, y, z] = point ? [point.x, point.y, point.z] : pointOf(grid, nodes[0]);
      return problem.regions[region].material.diffusion.at(x, y, z);
    });
    this.#scales = diffusions.map((diffusion) => Math.sqrt(diffusion / Math.max(...diffusions)));
    const fit = pivotedRows(grid.dimension, degree, RANK_TOLERANCE);
    const degrees = pieces.map(() => degree);
    this.#rows = new MatchedRows(fit, grid.dimension, grid.spacing);
    this.#rows.begin(degrees, this.#scales);
    pieces.forEach(({ nodes }, piece) => nodes.forEach((node) => this.#addNode(node, piece)));
    for (const contact of contacts) this.#addContact(contact);
  }

  /** A piece's polynomial at a point, in nodal values and data; undefined if the rows do not determine it. */
  valueAt(piece: number, point: readonly number[]): LinearForm | undefined {
    const rows = this.#rows;
    this.#moveTo(point);
    const formula = rows.fit.weightsOf(piece, 0);
    if (!formula.isDetermined) return undefined;
    const value = new LinearForm();
    rows.onIndices(formula).forEach((weight, term) => value.add(rows.indices[term], weight));
    return value;
  }

  #addNode(node: number, piece: number): void {
    const rows = this.#rows;
    const { grid } = this.#surface;
    const weight = this.#moveTo(pointOf(grid, node)) * this.#scales[piece];
    rows.addRow(piece, 1, node, weight);
    if (this.#options.degree <= HIGHEST_DEGREE_WITHOUT_EQUATION) return;

    // reaction·u − ∇β·∇u − β·Δu = source
    const { diffusion, gradient, reaction, source } = this.#surface.equation(node);
    const spacing = grid.spacing.slice(0, grid.dimension);
    const size = Math.hypot(diffusion / Math.min(...spacing) ** 2, reaction);
    rows.addRow(piece, reaction, source, (CONDITION_WEIGHT * weight) / size);
    rows.addSlope(piece, -1, gradient);
    spacing.forEach((h, axis) => rows.fit.add(piece, 4 + axis, -diffusion / h ** 2));
  }

  #addContact({ point, inside, outside }: FitContact): void {
    const rows = this.#rows;
    const { pieces } = this.#options;
    const weight = CONDITION_WEIGHT * this.#moveTo([point.x, point.y, point.z]);
    if (outside === undefined) {
      const { a, b, value } = this.#surface.boundary(point, pieces[inside].region);
      const normal = [point.nx, point.ny, point.nz];
      rows.addRow(inside, a, value, (weight * this.#scales[inside]) / Math.hypot(a, b / rows.cellLength(normal)));
      rows.addSlope(inside, b, normal);
      return;
    }
    const jump = this.#surface.jump(point, pieces[inside].region, pieces[outside].region);
    rows.addJumps(point, jump, inside, outside, {
      value: weight * Math.min(this.#scales[inside], this.#scales[outside]),
      flux: weight * Math.max(this.#scales[inside], this.#scales[outside]),
      diffusion: Math.max(...jump.diffusions),
    });
  }

  /** Moves the fit to a point in space, and returns the weight of rows there. */
  #moveTo(point: readonly number[]): number {
    const { centre } = this.#options;
    const [x, y, z] = this.#surface.grid.spacing.map((h, axis) => ((point[axis] ?? 0) - (centre[axis] ?? 0)) / h);
    this.#rows.fit.moveTo(x, y, z);
    return (1 + Math.hypot(x, y, z)) ** -FALLOFF;
  }
}
