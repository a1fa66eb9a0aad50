import { nodeIndices, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import {
  amplificationOf,
  firstAcceptedFit,
  type FitFormula,
  type FitShape,
  fitShapes,
  isReliable,
  LocalFit,
} from "@jumpgrid/relations";
import { conditionAt, Unknowns } from "@jumpgrid/space";
import type { FictitiousRows } from "../augmented/fictitious-rows.js";
import { lagrangeSeries } from "../augmented/lagrange.js";

/** A fit may amplify nodal values this many times more than extrapolation along a line does. */
const AMPLIFICATION = 4;

/**
 * The last resort, where no ray finds nodes enough: a local least-squares fit of the nodal values, the equation and
 * the surface's conditions. It widens, and then lowers its degree, until the value is determined and does not
 * amplify errors too much.
 */
export class FittedValues {
  count = 0;
  /** Values from a fit whose degree is below the scheme's order. */
  lowered = 0;
  readonly #shapes: readonly FitShape[];
  readonly #largestAmplification: number;
  #tools?: { unknowns: Unknowns; fit: LocalFit };
  /** The fit that was made last. */
  #held?: { node: number; attempt: number };

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    private readonly order: number,
    private readonly rows: FictitiousRows,
  ) {
    this.#shapes = fitShapes(problem.dimension, order);
    const alongLine = lagrangeSeries(order + 1, -order / 2, 1, new Float64Array(order + 1));
    this.#largestAmplification = AMPLIFICATION * amplificationOf(alongLine);
  }

  /** The solution on the side of `node`, continued `steps` nodes along an axis. It holds for this problem's data only. */
  continued(node: number, axis: number, steps: number): number {
    this.#tools ??= this.#prepare();
    const { unknowns, fit } = this.#tools;
    const [x, y, z] = [0, 1, 2].map((other) => (other === axis ? steps : 0));
    this.count++;
    const heldAttempt = this.#held?.node === node ? this.#held.attempt : undefined;
    const tryShape = (shape: FitShape, attempt: number): FitFormula | undefined => {
      if (attempt !== heldAttempt) fit.fit(shape, ...nodeIndices(this.layout.grid, node));
      this.#held = { node, attempt };
      const formula = fit.formula(fit.pieceOfNode(node), 0, 0, x, y, z);
      return isReliable(formula, this.#largestAmplification) ? formula : undefined;
    };
    const accepted = firstAcceptedFit(this.#shapes, tryShape, heldAttempt);
    if (accepted) {
      if (accepted.candidate.degree < this.order || fit.isLimited(fit.pieceOfNode(node))) this.lowered++;
      return this.#record(unknowns, accepted.result);
    }
    this.lowered++;
    this.rows.add(node, 1);
    return this.rows.close(() => 0);
  }

  #prepare(): { unknowns: Unknowns; fit: LocalFit } {
    const unknowns = new Unknowns(this.problem, this.layout);
    return { unknowns, fit: new LocalFit(unknowns, this.order) };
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
