import { nodeIndices } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { conditionAt, type Unknowns } from "../unknowns.js";
import { differentialEquation } from "./differential-equation.js";
import type { Equation } from "./equation.js";
import { boundaryEquation, type CrossingEquations, crossingEquations } from "./surface-equations.js";

/** A problem's equations at nodes and crossings. Neighbouring fits share them, so each is evaluated once. */
export class LocalEquations {
  readonly #unknowns: Unknowns;
  readonly #atNodes = new Map<number, Equation[]>();
  readonly #atSides = [new Map<Crossing, Equation>(), new Map<Crossing, Equation>()];
  readonly #atCrossings = new Map<Crossing, CrossingEquations>();

  constructor(unknowns: Unknowns) {
    this.#unknowns = unknowns;
  }

  /** The differential equation and the box's conditions. A Dirichlet node has none: its data need not exist. */
  atNode(node: number): readonly Equation[] {
    let equations = this.#atNodes.get(node);
    if (equations === undefined) this.#atNodes.set(node, (equations = this.#nodeEquations(node)));
    return equations;
  }

  /** The differential equation just before (side 0) or after (side 1) a crossing. */
  atSide(crossing: Crossing, side: number): Equation {
    let equation = this.#atSides[side].get(crossing);
    if (equation === undefined) {
      const { problem, layout } = this.#unknowns;
      const { x, y, z, before, after } = crossing;
      equation = differentialEquation(problem, layout.grid, side ? after : before, x, y, z);
      this.#atSides[side].set(crossing, equation);
    }
    return equation;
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
