import type { Crossing } from "@jumpgrid/geometry";
import { pointOf } from "../network/edges.js";
import { conditionAt, type Unknowns } from "../unknowns.js";
import { differentialEquation } from "./differential-equation.js";
import type { Equation } from "./equation.js";
import { fitUnits } from "./fit-units.js";
import { Recent } from "./recent.js";
import { boundaryEquation, type CrossingEquations, crossingEquations, pointOnSide } from "./surface-equations.js";
import { thinStretch } from "./thin-parts.js";

/** An equation at some cells from a crossing, along its edge. */
export interface SideEquation {
  readonly offset: number;
  readonly equation: Equation;
}

/** More than one layer of fits asks for, on the largest grids. */
const KEPT = 16384;

/** A problem's equations at nodes and crossings. Neighbouring fits share them, so each is kept a while. */
export class LocalEquations {
  readonly #unknowns: Unknowns;
  readonly #atNodes = new Recent(KEPT, (node: number) => this.#nodeEquations(node));
  readonly #atSides = [0, 1].map(
    (side) => new Recent(KEPT, (crossing: Crossing) => this.#sideEquations(crossing, side)),
  );
  readonly #atCrossings = new Recent(KEPT, (crossing: Crossing) =>
    crossingEquations(this.#unknowns.problem, this.#units, crossing),
  );
  readonly #units: readonly number[];
  readonly #pointsAcross: number;

  /** @param order the equation of a polynomial of degree order + 1 needs this many points across a layer */
  constructor(unknowns: Unknowns, order: number) {
    this.#pointsAcross = order;
    this.#units = fitUnits(unknowns.layout.grid);
    this.#unknowns = unknowns;
  }

  /** The differential equation and the box's conditions. A Dirichlet node has none: its data need not exist. */
  atNode(node: number): readonly Equation[] {
    return this.#atNodes.get(node);
  }

  /**
   * The differential equation just before (side 0) or after (side 1) a crossing, which keeps rows of high order stable.
   * A thin part gets it at further points, or its high derivatives would be free to absorb its jump conditions.
   */
  atSide(crossing: Crossing, side: number): readonly SideEquation[] {
    return this.#atSides[side].get(crossing);
  }

  atCrossing(crossing: Crossing): CrossingEquations {
    return this.#atCrossings.get(crossing);
  }

  #sideEquations(crossing: Crossing, side: number): SideEquation[] {
    const { problem, layout } = this.#unknowns;
    const stretch = thinStretch(this.#unknowns, crossing, side);
    const count = stretch === undefined ? 1 : this.#pointsAcross;
    return Array.from({ length: count }, (_, point) => {
      const offset = ((stretch ?? 0) * point) / count;
      const place = pointOnSide(problem, crossing, side);
      place[crossing.axis] += offset * layout.grid.spacing[crossing.axis];
      const region = side ? crossing.after : crossing.before;
      return { offset, equation: differentialEquation(problem, this.#units, region, ...place) };
    });
  }

  #nodeEquations(node: number): Equation[] {
    const { problem, layout, dirichletSides, faceConditions } = this.#unknowns;
    if (dirichletSides.has(node)) return [];
    const { grid, regions } = layout;
    const equations = [differentialEquation(problem, this.#units, regions[node], ...pointOf(grid, node))];
    for (const { side } of faceConditions.get(node) ?? []) {
      const normal = [0, 0, 0].with(side >> 1, side & 1 ? 1 : -1);
      equations.push(boundaryEquation(problem, this.#units, normal, (of) => conditionAt(of, layout, node, side)));
    }
    return equations;
  }
}
