import { type Field, InputError, pointOf, type Problem } from "@jumpgrid/core";
import { type Complex, complex, minus, ONE, over, scaled, times, valueAt, ZERO } from "@jumpgrid/core/complex";
import type { Layout } from "@jumpgrid/geometry";
import { conditionAt } from "@jumpgrid/space";
import type { Point } from "@jumpgrid/space/internal";
import { FaceSlopes } from "./face-slopes.js";
import { type GhostRows, ghostRows } from "./ghost-rows.js";

/**
 * The MIB ghosts beyond the faces of a box, for scalar diffusion β. Neumann and Robin faces give their own condition.
 * A Dirichlet value g cannot fix a ghost, so there the equation does (Zhao and Wei 2009, Section 3):
 * u_nn + (β_n − v·n)/β·u_n = (c·g − f − Σ (β·g_tt + (β_t − v_t)·g_t))/β, summed over the face's axes t.
 */
export class BoxClosure {
  readonly #slopes: FaceSlopes;
  readonly #rows = new Map<string, GhostRows>();

  /** For differences that reach `ghosts` nodes either way, with conditions discretised on the nodes u₀ … u_L. */
  constructor(
    readonly problem: Problem,
    readonly layout: Layout,
    readonly ghosts: number,
    readonly L = 2 * ghosts - 1,
  ) {
    this.#slopes = new FaceSlopes(layout, Math.min(2 * ghosts + 6, 18));
  }

  /** How many tangential derivatives were taken to be 0 because a Dirichlet condition holds at a lone point. */
  get isolatedValues(): number {
    return this.#slopes.isolated;
  }

  /** The ghosts beyond a node of a face (a side 0 to 5). Nodes with equal conditions share one object. */
  rows(node: number, side: number, L = this.L): GhostRows {
    const { cells, spacing } = this.layout.grid;
    const [axis, needed] = [side >> 1, Math.max(L, this.ghosts)];
    if (cells[axis] < needed) {
      const reason = `the ghost values beyond the box need at least ${needed} cells along ${"xyz"[axis]}`;
      throw new InputError(`${reason}, not ${cells[axis]}`, { key: "cells" });
    }
    const terms = this.terms(node, side);
    const key = `${axis} ${L} ${terms.map(({ re, im }) => `${re} ${im}`).join()}`;
    if (!this.#rows.has(key)) this.#rows.set(key, ghostRows(terms, spacing[axis], this.ghosts, L));
    return this.#rows.get(key)!;
  }

  /** The factors of u, u_n and u_nn in the condition at a node of a face. */
  terms(node: number, side: number): Complex[] {
    const { type, a, b, imaginary } = conditionAt(this.problem, this.layout, node, side);
    if (type !== "dirichlet") return [complex(a, imaginary?.a), complex(b, imaginary?.b), ZERO];
    const { diffusion, velocity } = this.problem.regions[this.layout.regions[node]].material;
    const point = pointOf(this.layout.grid, node);
    const outwards = scaled(drift(diffusion, velocity, point, side >> 1), side & 1 ? 1 : -1);
    return [ZERO, over(outwards, valueAt(diffusion, point)), ONE];
  }

  /** The condition's right side, in this problem or in another with the same operator. */
  datum(node: number, side: number, problem = this.problem): Complex {
    const condition = conditionAt(problem, this.layout, node, side);
    const value = complex(condition.value, condition.imaginary?.value);
    if (condition.type !== "dirichlet") return value;
    const { diffusion, velocity, reaction, source } = problem.regions[this.layout.regions[node]].material;
    const point = pointOf(this.layout.grid, node);
    const beta = valueAt(diffusion, point);
    let sum = minus(times(valueAt(reaction, point), value), valueAt(source, point));
    for (let axis = 0; axis < problem.dimension; axis++) {
      if (axis === side >> 1) continue;
      const [first, second] = this.#slopes.at(problem, node, side, axis, condition);
      sum = minus(minus(sum, times(beta, second)), times(drift(diffusion, velocity, point, axis), first));
    }
    return over(sum, beta);
  }
}

const gradient = new Float64Array(3);

/** ∂β/∂xₐ − vₐ */
function drift(diffusion: Field, velocity: readonly Field[] | undefined, point: Point, axis: number): Complex {
  const slope = complex(slopeOf(diffusion, point, axis), slopeOf(diffusion.imaginary, point, axis));
  return velocity ? minus(slope, valueAt(velocity[axis], point)) : slope;
}

function slopeOf(field: Field | undefined, point: Point, axis: number): number {
  if (!field || field.constant !== undefined) return 0;
  field.gradient(gradient, ...point);
  return gradient[axis];
}
