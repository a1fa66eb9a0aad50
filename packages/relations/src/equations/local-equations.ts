import { pointOf } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { conditionAt, type Unknowns } from "@jumpgrid/space";
import { pointOnSide } from "@jumpgrid/space/internal";
import { fitUnits } from "../local-fit/fit-units.js";
import { differentialEquation } from "./differential-equation.js";
import { EquationTable, type Group, STIFFNESSES } from "./equation-table.js";
import type { Equation } from "./equation.js";
import { boundaryEquation, crossingEquations } from "./surface-equations.js";
import { thinStretch } from "./thin-parts.js";

/** By dimension: more equations than one layer of fits asks for, on the largest grids. */
const KEPT = [2 ** 14, 2 ** 15, 2 ** 17];
/** In cells. */
const ON_NODE = 1e-3;
/** The least cosine between a grid line and the normal of a surface that may follow a plane of nodes. */
const SQUARELY = 0.99;

/** A problem's equations at nodes and crossings, as records of a table. Neighbouring fits share them. */
export class LocalEquations {
  readonly table: EquationTable;
  /** The differential equation and the box's conditions. A Dirichlet node has none: its data need not exist. */
  readonly atNode: (node: number) => number;
  readonly #unknowns: Unknowns;
  readonly #units: readonly number[];
  readonly #pointsAcross: number;
  readonly #crossings: Crossing[] = [];
  /** For each node, the number of the first crossing on the edges that leave it. */
  readonly #firstCrossings: Int32Array;
  readonly #atCrossing: (crossing: number) => number;
  readonly #atSide: (side: number) => number;
  /** For each side of each crossing: 1 if it is thin, −1 if not, and 0 until that is known. */
  readonly #thin: Int8Array;

  /** @param order the equation of a polynomial of degree order + 1 needs this many points across a layer */
  constructor(unknowns: Unknowns, order: number, keepsOriginals: boolean) {
    const { problem, layout } = (this.#unknowns = unknowns);
    const crossings = this.#crossings;
    this.#pointsAcross = order;
    this.#units = fitUnits(layout.grid);
    this.#firstCrossings = new Int32Array(layout.grid.size);
    for (const [node, list] of layout.crossings) this.#firstCrossings[node] = crossings.push(...list) - list.length;
    const table = (this.table = new EquationTable(
      KEPT[problem.dimension - 1],
      problem.complex ?? false,
      keepsOriginals,
    ));
    this.atNode = table.index(layout.grid.size, (node) => ({ equations: this.#nodeEquations(node) }));
    this.#atCrossing = table.index(crossings.length, (k) => crossingEquations(problem, this.#units, crossings[k]));
    this.#atSide = table.index(2 * crossings.length, (k) => this.#sideEquations(crossings[k >> 1], k & 1));
    this.#thin = new Int8Array(2 * crossings.length);
  }

  /**
   * The differential equation just before (side 0) or after (side 1) a crossing, which keeps rows of high order stable.
   * A thin part gets it at further points, or its high derivatives would be free to absorb its jump conditions.
   */
  atSide(crossing: Crossing, side: number): number {
    return this.#atSide(2 * this.#numberOf(crossing) + side);
  }

  /** Both jump conditions, or the boundary condition. */
  atCrossing(crossing: Crossing): number {
    return this.#atCrossing(this.#numberOf(crossing));
  }

  /** What weighs a side's slope in the flux condition; 0 at a boundary. */
  stiffness(crossing: Crossing, side: number): number {
    return this.table.numbers[this.atCrossing(crossing) + STIFFNESSES + side];
  }

  isThin(crossing: Crossing, side: number): boolean {
    const key = 2 * this.#numberOf(crossing) + side;
    return (
      (this.#thin[key] ||=
        thinStretch(this.#unknowns, crossing, side) === undefined && !this.#clearOfNode(crossing, side) ? -1 : 1) > 0
    );
  }

  #numberOf(crossing: Crossing): number {
    return this.#crossings.indexOf(crossing, this.#firstCrossings[crossing.node]);
  }

  /**
   * How far a side's equation moves inwards. On a node it would repeat that node's own, and a fit that sees just three
   * layers of the side would have a quintic to spare, with which to absorb the flux condition.
   */
  #clearOfNode({ fraction, axis, nx, ny, nz }: Crossing, side: number): number {
    return Math.abs(side - fraction) < ON_NODE && Math.abs([nx, ny, nz][axis]) > SQUARELY ? side - 0.5 : 0;
  }

  #sideEquations(crossing: Crossing, side: number): Group {
    const { problem, layout } = this.#unknowns;
    const stretch = thinStretch(this.#unknowns, crossing, side);
    const count = stretch === undefined ? 1 : this.#pointsAcross;
    const offsets =
      count === 1
        ? [this.#clearOfNode(crossing, side)]
        : Array.from({ length: count }, (_, point) => (stretch! * point) / count);
    const equations = offsets.map((offset) => {
      const place = pointOnSide(problem, crossing, side);
      place[crossing.axis] += offset * layout.grid.spacing[crossing.axis];
      const region = side ? crossing.after : crossing.before;
      return differentialEquation(problem, this.#units, region, place[0], place[1], place[2]);
    });
    return { equations, offsets };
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
