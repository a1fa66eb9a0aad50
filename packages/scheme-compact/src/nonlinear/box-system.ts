import {
  type Grid,
  InputError,
  type LinearSystem,
  type Monitor,
  type Notice,
  type Operator,
  type Problem,
  type Solution,
} from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { reconstruct } from "@jumpgrid/relations";
import { linearTolerance, Unknowns } from "@jumpgrid/space";
import { CompactMatrix } from "../system/compact-matrix.js";
import { blockOffsets, NodeSet } from "../system/node-set.js";
import { hasMixedSigns } from "../system/regular-rows.js";
import { checkCells } from "../system/scheme.js";
import { Tally } from "../system/tally.js";
import { CENTRE } from "../taylor/regular-stencil.js";
import { frozenProblem, FrozenTerms, type Stage } from "./frozen-terms.js";
import { WINDOW } from "./nodal-series.js";
import { KeptInverse } from "./preconditioner.js";
import { formOf, StageRows, type RowArrays } from "./stage-rows.js";
import type { StencilName } from "./stencils.js";

export const NAME = "compact-nonlinear";

/** Up to these values of |a|·h and |d|·h², the terms of high degree in the reduced-pollution stencil do good. */
const RESOLVED = { convection: 2, reaction: 2 };
const BASIC_STENCIL: Notice = {
  code: "basic-stencil",
  wording:
    `${NAME} took the basic stencil, which is less accurate but sturdier than reduced-pollution: ` +
    "convection, reaction or a short time step outweighs the diffusion across a cell",
};

/** The nine-point equations on a box, for the change that takes given values to the solution of the frozen problem. */
export class BoxSystem implements RowArrays {
  readonly grid: Grid;
  readonly terms: FrozenTerms;
  readonly matrix: CompactMatrix;
  readonly rightSide: Float64Array;
  readonly inverse: KeptInverse;
  readonly #unknowns: Unknowns;
  readonly #image: Float64Array;
  readonly #writers = new Map<StencilName, { readonly form: string; readonly writer: StageRows }>();
  /** The signs of the latest rows, and of the worst that a stage has ended with. */
  #latest: Tally;
  #worst: Tally;
  #basicStages = 0;

  /** @param stencil if absent, reduced-pollution where the grid resolves the coefficients, and otherwise basic */
  constructor(
    problem: Problem,
    readonly layout: Layout,
    readonly stencil?: StencilName,
  ) {
    const { grid } = layout;
    checkCells({ name: NAME, stretch: 1 }, grid);
    if (Math.min(grid.cells[0], grid.cells[1]) < WINDOW - 1) {
      throw new InputError(`${NAME} needs at least ${WINDOW - 1} cells along each axis`, { key: "cells" });
    }
    this.#unknowns = new Unknowns(problem, layout);
    this.grid = grid;
    this.terms = new FrozenTerms(layout);
    this.matrix = new CompactMatrix(new NodeSet(this.#unknowns.runs));
    this.inverse = new KeptInverse(this.matrix);
    this.rightSide = new Float64Array(this.grid.size);
    this.#image = new Float64Array(this.grid.size);
    this.#latest = new Tally(NAME, grid, ["mixedSignRows"]);
    this.#worst = this.#latest;
  }

  /** Gives the box's nodes their Dirichlet values. */
  setBoundary(problem: Problem, values: Float64Array): Float64Array {
    this.#unknowns.dirichletValues(problem, values);
    return values;
  }

  /** The stencil for the terms as they are now frozen. It is asked once for each stage. */
  chooseStencil(): StencilName {
    if (this.stencil) return this.stencil;
    const { convection, reaction } = this.terms.cellNumbers();
    if (convection <= RESOLVED.convection && reaction <= RESOLVED.reaction) return "reduced-pollution";
    this.#basicStages++;
    return "basic";
  }

  /** Writes the rows for the terms as they are now frozen, with the residual of `values` as their right side. */
  async assemble(stencil: StencilName, stage: Stage, values: Float64Array, monitor?: Monitor): Promise<LinearSystem> {
    const { matrix, rightSide } = this;
    const form = formOf(stencil, stage);
    if (this.#writers.get(stencil)?.form !== form) {
      this.#writers.set(stencil, { form, writer: new StageRows(stencil, stage, this) });
    }
    const { writer } = this.#writers.get(stencil)!;
    for (const { j } of matrix.nodes.runs) {
      if (j % 16 === 1) await monitor?.("assembly", j / this.grid.nodes[1]);
      writer.write(stage, j);
    }
    matrix.apply(values, this.#image);
    this.#finishRows();
    return { operator: matrix, rightSide, preconditioner: this.inverse, matrix: () => matrix.entries() };
  }

  /** Counts the latest rows in the report. */
  keepRows(): void {
    const count = (tally: Tally): number => tally.diagnostics().mixedSignRows;
    if (count(this.#latest) > count(this.#worst)) this.#worst = this.#latest;
  }

  report(): Pick<Operator, "unknowns" | "diagnostics" | "notices"> {
    const basicStages = this.#basicStages;
    const { factorizations } = this.inverse;
    return {
      unknowns: this.#unknowns.count,
      diagnostics: { ...this.#worst.diagnostics(), basicStages, factorizations },
      notices: [...(basicStages > 0 ? [BASIC_STENCIL] : []), ...this.#worst.notices()],
    };
  }

  solution(stage: Stage, values: Float64Array): Solution {
    return reconstruct(frozenProblem(stage, this.layout, values), this.layout, values, 4);
  }

  /** Takes the residual, looks at the signs, and cuts the links to the box's nodes, where the change is 0. */
  #finishRows(): void {
    const { weights, sums, nodes } = this.matrix;
    const [rightSide, image] = [this.rightSide, this.#image];
    const offsets = new Int32Array(9);
    const tally = new Tally(NAME, this.grid, ["mixedSignRows"]);
    this.#latest = tally;
    for (const run of nodes.runs) {
      blockOffsets(run, offsets);
      for (let p = run.position; p < run.position + run.to - run.from; p++) {
        rightSide[p] = rightSide[p] / weights[9 * p + CENTRE] - image[p];
        if (hasMixedSigns(weights, p)) tally.note("mixedSignRows", p);
        for (let k = 0; k < 9; k++) {
          if (nodes.members[p + offsets[k]]) continue;
          sums[p] -= weights[9 * p + k];
          weights[9 * p + k] = 0;
        }
      }
    }
  }
}

/** Of the iteration, relative to max |u|: below the error of the reduced-pollution stencil on smooth solutions. */
export function defaultTolerance(grid: Grid, steps = 1): number {
  return Math.max(1e-13, linearTolerance(grid, 4, { share: 1e-3, tightest: 0, loosest: 1e-9 }) / steps);
}
