import { nodeIndices } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { conditionAt, type Unknowns } from "../unknowns.js";
import { differentialEquation } from "./differential-equation.js";
import type { Equation } from "./equation.js";
import { boundaryEquation, type CrossingEquations, crossingEquations } from "./surface-equations.js";
import { thinStretch } from "./thin-parts.js";

/** An equation at some cells from a crossing, along its edge. */
export interface SideEquation {
  readonly offset: number;
  readonly equation: Equation;
}

/** A problem's equations at nodes and crossings. Neighbouring fits share them, so each is evaluated once. */
export class LocalEquations {
  readonly #unknowns: Unknowns;
  readonly #atNodes = new Map<number, Equation[]>();
  readonly #atSides = [new Map<Crossing, SideEquation[]>(), new Map<Crossing, SideEquation[]>()];
  readonly #atCrossings = new Map<Crossing, CrossingEquations>();
  readonly #pointsAcross: number;

  /** @param order the equation of a polynomial of degree order + 1 needs this many points across a layer */
  constructor(unknowns: Unknowns, order: number) {
    this.#pointsAcross = order;
    this.#unknowns = unknowns;
  }

  /** The differential equation and the box's conditions. A Dirichlet node has none: its data need not exist. */
  atNode(node: number): readonly Equation[] {
    let equations = this.#atNodes.get(node);
    if (equations === undefined) this.#atNodes.set(node, (equations = this.#nodeEquations(node)));
    return equations;
  }

  /**
   * The differential equation just before (side 0) or after (side 1) a crossing, and in a thin part at further points.
   * Without those, the high derivatives across a thin part would be free to absorb its jump conditions.
   */
  atSide(crossing: Crossing, side: number, always: boolean): readonly SideEquation[] {
    let equations = this.#atSides[side].get(crossing);
    if (equations === undefined || (always && equations.length === 0)) {
      const { problem, layout } = this.#unknowns;
      const { x, y, z, axis, before, after } = crossing;
      const stretch = thinStretch(this.#unknowns, crossing, side);
      const count = stretch === undefined ? Number(always) : this.#pointsAcross;
      equations = Array.from({ length: count }, (_, point) => {
        const offset = ((stretch ?? 0) * point) / count;
        const place: [number, number, number] = [x, y, z];
        place[axis] += offset * layout.grid.spacing[axis];
        return { offset, equation: differentialEquation(problem, layout.grid, side ? after : before, ...place) };
      });
      this.#atSides[side].set(crossing, equations);
    }
    return always || equations.length > 1 ? equations : [];
  }

  atCrossing(crossing: Crossing): CrossingEquations {
    let found = this.#atCrossings.get(crossing);
    if (found === undefined) {
      found = crossingEquations(this.#unknowns.problem, this.#unknowns.layout.grid, crossing);
      this.#atCrossings.set(crossing, found);
    }
    return found;
  }

  #nodeEquations(node: number): Equation[] {
    const { problem, layout, dirichletSides, faceConditions } = this.#unknowns;
    if (dirichletSides.has(node)) return [];
    const { grid, regions } = layout;
    const [i, j, k] = nodeIndices(grid, node);
    const [xs, ys, zs] = grid.coordinates;
    const equations = [differentialEquation(problem, grid, regions[node], xs[i], ys[j], zs[k])];
    for (const { side } of faceConditions.get(node) ?? []) {
      const normal = [0, 0, 0].with(side >> 1, side & 1 ? 1 : -1);
      equations.push(boundaryEquation(problem, grid, normal, (of) => conditionAt(of, layout, node, side)));
    }
    return equations;
  }
}
