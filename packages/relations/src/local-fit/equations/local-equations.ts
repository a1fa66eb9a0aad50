import { pointOf } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";
import { conditionAt, type Unknowns } from "@jumpgrid/space";
import { pointOnSide } from "@jumpgrid/space/internal";
import { ON_NODE, SQUARE_COSINE } from "../constants.js";
import { fitUnits } from "../fit-units.js";
import { differentialEquation } from "./differential-equation.js";
import { EquationTable, type Group } from "./equation-table.js";
import type { Equation } from "./equation.js";
import { boundaryEquation, crossingEquations } from "./surface-equations.js";
import { thinStretch } from "./thin-parts.js";

/** By dimension: more equations than one layer of fits asks for, on the largest grids. */
const KEPT = [2 ** 14, 2 ** 15, 2 ** 17];

/** A problem's equations at nodes and crossings, which neighbouring fits share. Each `open…` opens a group of the table. */
export class LocalEquations {
  readonly table: EquationTable;
  /** The differential equation and the box's conditions. A Dirichlet node has none: its data need not exist. */
  readonly openNode: (node: number) => void;
  readonly #unknowns: Unknowns;
  readonly #units: readonly number[];
  readonly #pointsAcross: number;
  readonly #crossings: Crossing[] = [];
  /** For each node, the number of the first crossing on the edges that leave it. */
  readonly #firstCrossings: Int32Array;
  readonly #openCrossing: (crossing: number) => void;
  readonly #openSide: (side: number) => void;
  /** For each side of each crossing: 1 if it is thin, −1 if not, and 0 until that is known. */
  readonly #thin: Int8Array;

  /** @param order the equation of a polynomial of degree order + 1 needs this many points across a layer */
  constructor(unknowns: Unknowns, order: number, keepsOriginals: boolean) {
    const { problem, layout } = unknowns;
    this.#unknowns = unknowns;
    const crossings = this.#crossings;
    this.#pointsAcross = order;
    this.#units = fitUnits(layout.grid);
    this.#firstCrossings = new Int32Array(layout.grid.size);
    for (const [node, list] of layout.crossings) {
      this.#firstCrossings[node] = crossings.length;
      crossings.push(...list);
    }
    const table = new EquationTable(KEPT[problem.dimension - 1], problem.complex ?? false, keepsOriginals);
    this.table = table;
    this.openNode = table.opener(layout.grid.size, (node) => ({ equations: this.#nodeEquations(node) }));
    this.#openCrossing = table.opener(crossings.length, (k) => crossingEquations(problem, this.#units, crossings[k]));
    this.#openSide = table.opener(2 * crossings.length, (k) => this.#sideEquations(crossings[k >> 1], k & 1));
    this.#thin = new Int8Array(2 * crossings.length);
  }

  /**
   * The differential equation just before (side 0) or after (side 1) a crossing, which keeps rows of high order stable.
   * A thin part gets it at further points, or its high derivatives would be free to absorb its jump conditions.
   */
  openSide(crossing: Crossing, side: number): void {
    this.#openSide(2 * this.#numberOf(crossing) + side);
  }

  /** Both jump conditions, or the boundary condition. */
  openCrossing(crossing: Crossing): void {
    this.#openCrossing(this.#numberOf(crossing));
  }

  /** The size of a side's β in the flux condition; 0 at a boundary. This opens the crossing's group. */
  fluxCoefficient(crossing: Crossing, side: number): number {
    this.openCrossing(crossing);
    return this.table.fluxCoefficient(side);
  }

  /** Whether a side cannot do without its differential equation: it is thin, or its surface lies on a plane of nodes. */
  isThin(crossing: Crossing, side: number): boolean {
    const key = 2 * this.#numberOf(crossing) + side;
    if (this.#thin[key] === 0) {
      const isThin =
        thinStretch(this.#unknowns, crossing, side) !== undefined || this.#shiftOffNode(crossing, side) !== 0;
      this.#thin[key] = isThin ? 1 : -1;
    }
    return this.#thin[key] > 0;
  }

  #numberOf(crossing: Crossing): number {
    return this.#crossings.indexOf(crossing, this.#firstCrossings[crossing.node]);
  }

  /**
   * How far a side's equation moves into that side, in cells. Where a surface lies on a plane of nodes, the equation at a
   * crossing would only repeat a node's. A fit that sees three layers of the side then has too few rows along the normal:
   * a quintic can satisfy them all with any slope at the surface, and so meet the flux condition whatever the values are.
   */
  #shiftOffNode({ fraction, axis, nx, ny, nz }: Crossing, side: number): number {
    return Math.abs(side - fraction) < ON_NODE && Math.abs([nx, ny, nz][axis]) > SQUARE_COSINE ? side - 0.5 : 0;
  }

  #sideEquations(crossing: Crossing, side: number): Group {
    const { problem, layout } = this.#unknowns;
    const stretch = thinStretch(this.#unknowns, crossing, side);
    const count = stretch === undefined ? 1 : this.#pointsAcross;
    const offsets =
      count === 1
        ? [this.#shiftOffNode(crossing, side)]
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
