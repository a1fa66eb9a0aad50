import { isOnBox, nodeIndices, type Problem } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";

/** Σ coefficients[d]·(derivative d of u) = datum, with derivatives as in `DERIVATIVES` and lengths in cells. */
export interface PointEquation {
  readonly coefficients: readonly number[];
  readonly datum: number;
  /** The size of the coefficients, by which a fit divides the equation. */
  readonly scale: number;
  readonly diffusion: number;
}

/** Both jump conditions at a crossing, as "after minus before". */
export interface ContactEquations {
  readonly value: number;
  readonly flux: number;
  /** For each side, its diffusion, and the coefficients of the first derivatives in its normal flux. */
  readonly sides: readonly { readonly diffusion: number; readonly conormal: readonly number[] }[];
  /** The size of the larger conormal. */
  readonly scale: number;
}

/** The problem's equations at nodes and crossings. Neighbouring fits share them, so each is evaluated once. */
export class LocalEquations {
  readonly #problem: Problem;
  readonly #layout: Layout;
  readonly #atNodes = new Map<number, PointEquation | null>();
  readonly #atSides = [new Map<Crossing, PointEquation>(), new Map<Crossing, PointEquation>()];
  readonly #atContacts = new Map<Crossing, ContactEquations>();
  readonly #gradient = new Float64Array(3);

  constructor(problem: Problem, layout: Layout) {
    this.#problem = problem;
    this.#layout = layout;
  }

  /** The differential equation at a node, or null on the box, where its data need not exist. */
  atNode(node: number): PointEquation | null {
    let equation = this.#atNodes.get(node);
    if (equation === undefined) {
      const { grid, regions } = this.#layout;
      const [i, j, k] = nodeIndices(grid, node);
      const [xs, ys, zs] = grid.coordinates;
      equation = isOnBox(grid, i, j, k) ? null : this.#differential(regions[node], xs[i], ys[j], zs[k]);
      this.#atNodes.set(node, equation);
    }
    return equation;
  }

  /** The differential equation just before (side 0) or after (side 1) a crossing. */
  atSide(crossing: Crossing, side: number): PointEquation {
    let equation = this.#atSides[side].get(crossing);
    if (equation === undefined) {
      equation = this.#differential(side ? crossing.after : crossing.before, crossing.x, crossing.y, crossing.z);
      this.#atSides[side].set(crossing, equation);
    }
    return equation;
  }

  atContact(crossing: Crossing): ContactEquations {
    let equations = this.#atContacts.get(crossing);
    if (equations === undefined) this.#atContacts.set(crossing, (equations = this.#jumps(crossing)));
    return equations;
  }

  /** −∇·(β∇u) + c·u = −β·Δu − ∇β·∇u + c·u */
  #differential(region: number, x: number, y: number, z: number): PointEquation {
    const { dimension, spacing } = this.#layout.grid;
    const material = this.#problem.regions[region].material;
    const diffusion = material.diffusion.at(x, y, z);
    if (material.diffusion.constant === undefined) material.diffusion.gradient(this.#gradient, x, y, z);
    else this.#gradient.fill(0);
    const coefficients = [material.reaction.at(x, y, z), 0, 0, 0, 0, 0, 0];
    let scale = Math.abs(coefficients[0]) / 4;
    for (let axis = 0; axis < dimension; axis++) {
      coefficients[1 + axis] = -this.#gradient[axis] / spacing[axis];
      coefficients[4 + axis] = -diffusion / spacing[axis] ** 2;
      scale += (Math.abs(coefficients[1 + axis]) / 2 - coefficients[4 + axis]) / dimension;
    }
    return { coefficients, datum: material.source.at(x, y, z), scale, diffusion };
  }

  #jumps({ x, y, z, nx, ny, nz, before, after }: Crossing): ContactEquations {
    const { spacing } = this.#layout.grid;
    const jump = this.#problem.jump(Math.min(before, after), Math.max(before, after));
    const sign = before < after ? 1 : -1;
    const sides = [before, after].map((region) => {
      const diffusion = this.#problem.regions[region].material.diffusion.at(x, y, z);
      return { diffusion, conormal: [nx, ny, nz].map((component, axis) => (diffusion * component) / spacing[axis]) };
    });
    return {
      value: sign * jump.value(x, y, z, nx, ny, nz),
      flux: sign * jump.flux(x, y, z, nx, ny, nz),
      sides,
      scale: Math.max(Math.hypot(...sides[0].conormal), Math.hypot(...sides[1].conormal)),
    };
  }
}
