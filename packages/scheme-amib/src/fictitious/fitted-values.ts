import { nodeIndices, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { type FitFormula, fitShapes, LocalFit } from "@jumpgrid/relations";
import { conditionAt, Unknowns } from "@jumpgrid/space";
import type { FictitiousRows } from "../augmented/fictitious-rows.js";
import { lagrangeSeries } from "../augmented/lagrange.js";

const LARGEST_DEFECT = 1e-9;
/** A fit may amplify nodal values this many times more than extrapolation along a line does. */
const AMPLIFICATION = 4;

/**
 * The last resort, where no ray finds nodes enough: a local least-squares fit of the nodal values, the equation and
 * the surface's conditions. It widens, and then lowers its degree, until it is sound.
 */
export class FittedValues {
  count = 0;
  /** Values from a fit whose degree is below the scheme's order. */
  lowered = 0;
  readonly #shapes: ReturnType<typeof fitShapes>;
  readonly #largestGain: number;
  #tools?: { unknowns: Unknowns; fit: LocalFit };
  /** The node and shape of the fit that is held. */
  #held = [-1, -1];

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    private readonly order: number,
    private readonly rows: FictitiousRows,
  ) {
    this.#shapes = fitShapes(problem.dimension, order);
    const alongLine = lagrangeSeries(order + 1, -order / 2, 1, new Float64Array(order + 1));
    this.#largestGain = AMPLIFICATION * alongLine.reduce((sum, weight) => sum + Math.abs(weight), 0);
  }

  /** The solution on the side of `node`, continued `steps` nodes along an axis. It holds for this problem's data only. */
  continued(node: number, axis: number, steps: number): number {
    const { unknowns, fit } = (this.#tools ??= this.#prepare());
    const [x, y, z] = [0, 1, 2].map((other) => (other === axis ? steps : 0));
    this.count++;
    for (let attempt = this.#held[0] === node ? this.#held[1] : 0; attempt < this.#shapes.length; attempt++) {
      if (this.#held[0] !== node || this.#held[1] !== attempt) {
        fit.fit(this.#shapes[attempt], ...nodeIndices(this.layout.grid, node));
        this.#held = [node, attempt];
      }
      const piece = fit.pieceOfNode(node);
      const formula = fit.formula(piece, 0, 0, x, y, z);
      if (!this.#isSound(formula)) continue;
      if (this.#shapes[attempt].degree < this.order || fit.limited[piece]) this.lowered++;
      return this.#record(unknowns, formula);
    }
    this.lowered++;
    this.rows.add(node, 1);
    return this.rows.close(() => 0);
  }

  #prepare(): { unknowns: Unknowns; fit: LocalFit } {
    const unknowns = new Unknowns(this.problem, this.layout);
    return { unknowns, fit: new LocalFit(unknowns, this.order) };
  }

  #isSound({ count, weights, defect }: FitFormula): boolean {
    let gain = 0;
    for (let k = 0; k < count; k++) gain += Math.abs(weights[k]);
    return defect <= LARGEST_DEFECT && gain <= this.#largestGain;
  }

  /** A fit meets a Dirichlet face through the values at its nodes, so those are taken from the data. */
  #record({ dirichletSides }: Unknowns, { count, nodes, weights, constant }: FitFormula): number {
    let known = constant;
    for (let k = 0; k < count; k++) {
      const side = dirichletSides.get(nodes[k]);
      if (side === undefined) this.rows.add(nodes[k], weights[k]);
      else known += weights[k] * conditionAt(this.problem, this.layout, nodes[k], side).value;
    }
    return this.rows.close(() => known);
  }
}
