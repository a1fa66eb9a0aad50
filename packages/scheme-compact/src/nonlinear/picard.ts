import { ConvergenceError, type MarchedState, type MarchSettings, warned } from "@jumpgrid/core";
import { Anderson } from "./anderson.js";
import type { BoxSystem } from "./box-system.js";
import type { Stage } from "./frozen-terms.js";
import { largest } from "./preconditioner.js";
import type { StencilName } from "./stencils.js";

const MOST_PASSES = 200;
/** The share of each change that its linear solve may get wrong. The next pass makes up for it. */
const FORCING = 1e-3;
/** The error at which a rough start ends. */
const ROUGH = 1e-3;
/** Changes smaller than this that have not fallen for some passes are rounding errors. */
const [ROUNDING, PATIENCE] = [1e-10, 4];
/** The error that is left is taken to be at most this many times the last change. */
const LARGEST_REMAINDER = 10;

type Settings = Omit<MarchSettings, "steps"> & { readonly tolerance: number };

/** Feng and Trenchea's iteration: freeze the flux at the last iterate, solve, and repeat. */
export class Picard {
  private iterations = 0;
  private passes = 0;
  private readonly change: Float64Array;

  constructor(
    private readonly box: BoxSystem,
    private readonly settings: Settings,
  ) {
    this.change = new Float64Array(box.grid.size);
  }

  /**
   * Turns a guess with the right boundary values into the solution. Unless it is close, the first passes take the basic
   * stencil, since a poor iterate may have speeds that the grid does not resolve.
   */
  async solve(stage: Stage, values: Float64Array, isClose: boolean): Promise<void> {
    const { box } = this;
    box.terms.enter(stage);
    box.terms.freeze(values);
    if (!isClose) await this.iterate("basic", stage, values, ROUGH);
    await this.iterate(box.chooseStencil(), stage, values, this.settings.tolerance);
    box.keepRows();
  }

  state(stage: Stage, values: Float64Array): MarchedState {
    const { unknowns, diagnostics, notices } = this.box.report();
    return {
      solution: () => this.box.solution(stage, values.slice()),
      unknowns,
      iterations: this.iterations + this.box.inverse.applications,
      diagnostics: { ...diagnostics, assemblies: this.passes, linearSolves: this.passes },
      ...warned(notices),
    };
  }

  private async iterate(stencil: StencilName, stage: Stage, values: Float64Array, goal: number): Promise<void> {
    const change = this.change;
    const least = stage.inertia ? largest(stage.inertia.history) : 0;
    let mixer = new Anderson();
    let previous = Infinity;
    let best = { relative: Infinity, pass: 0 };
    let relative = NaN;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      if (pass > 0) this.box.terms.freeze(values);
      await this.findChange(stencil, stage, values, goal);
      const size = largest(change);
      const scale = Math.max(largest(values), size, least);
      if (size === 0) return;
      relative = size / scale;
      if (size > 2 * previous) mixer = new Anderson();
      mixer.step(values, change, scale);
      if (relative < best.relative) best = { relative, pass };
      // A contraction θ leaves θ/(1 − θ) of the change as error.
      const remainder = pass > 0 && size < previous ? size / (previous - size) : Infinity;
      const isMet = Math.min(remainder, LARGEST_REMAINDER) * relative <= goal;
      if (!stage.convectiveFlux || isMet || (relative < ROUNDING && pass - best.pass >= PATIENCE)) return;
      previous = size;
    }
    throw new ConvergenceError(
      `the Picard iteration did not converge in ${MOST_PASSES} passes (relative change ${relative.toExponential(1)}): ` +
        `the grid may miss a layer, or there may be no solution${stencil === "basic" ? "" : "; try the stencil basic"}`,
      MOST_PASSES,
      relative,
    );
  }

  private async findChange(stencil: StencilName, stage: Stage, values: Float64Array, goal: number): Promise<void> {
    const { solver, maxIterations, monitor } = this.settings;
    const x = this.change;
    const system = await this.box.assemble(stencil, stage, values, monitor);
    this.passes++;
    if (!Number.isFinite(largest(system.rightSide))) {
      throw new ConvergenceError("the solve did not converge: it gave values that are not finite", this.passes, NaN);
    }
    await this.box.inverse.renew(system.rightSide, x, monitor);
    // A linear problem has no next pass.
    const share = stage.convectiveFlux ? FORCING : (goal * largest(values)) / largest(x) || goal;
    const tolerance = Math.min(Math.max(share, goal), FORCING);
    const result = await solver(system, { tolerance, maxIterations, monitor, x });
    x.set(result.x);
    this.iterations += result.iterations;
  }
}
