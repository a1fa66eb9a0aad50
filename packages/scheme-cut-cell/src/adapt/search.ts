import {
  type AdaptiveOptions,
  type AdaptiveReport,
  type Field,
  formatBytes,
  type Notice,
  type Problem,
  usableMemory,
} from "@jumpgrid/core";
import { defaultThreads } from "@jumpgrid/kernels";
import { gridTolerance } from "../discretize.js";
import type { Terms } from "../form/form.js";
import { elementBytes, hasUniformMaterials } from "../memory.js";
import type { Cell } from "../mesh/api.js";
import { Mesh } from "../mesh/mesh.js";
import type { Space } from "../mesh/space.js";
import { placeIn, type Remarks, remarksOn } from "../solution/remarks.js";
import { type Solved, System, type SystemOptions } from "../system/system.js";
import { affordableNorm, type ErrorNorm } from "./measures.js";
import { type Earlier, refine, type Refined } from "./refine.js";
import type { Trial } from "./trial.js";
import { seedMesh, watchedFields } from "./seed.js";

export interface SearchOptions extends Omit<AdaptiveOptions, "sampling"> {
  readonly order: number;
}

export interface SolveLimits {
  /** Default: that of a trial. */
  readonly tolerance?: number;
  /** Whether it is one of many solves within a stage that reports its own progress. */
  readonly isQuiet?: boolean;
}

/** The share of the accuracy that is left to the linear solver, and to the rules of curved walls. */
const [ALGEBRAIC_SHARE, GEOMETRIC_SHARE] = [1e-3, 1e-3];
/** The tolerance of a trial is at most this, and that of a final solve at most the second, so that fluxes balance. */
const [TRIAL_TOLERANCE, FINAL_TOLERANCE, TIGHTEST_TOLERANCE] = [1e-6, 1e-10, 1e-13];
/** What a trial's solve leaves of the previous trial's error. A refinement seldom gains as much. */
const IMPROVEMENT = 2e-3;

/** The solves that one answer takes, on one mesh as it is refined. It keeps their accounts. */
export class Search {
  /** The time that the linear solver has taken. */
  solveSeconds = 0;
  #iterations = new WeakMap<Space, number>();
  #mostSteps = 0;
  #systemCounts: Remarks["diagnostics"] = {};
  #unseen?: Cell;
  #norm?: ErrorNorm;

  /** @param fields by region, whatever will be integrated beside the problem's own coefficients */
  static async begin(problem: Problem, options: SearchOptions, ...fields: (readonly Field[])[]): Promise<Search> {
    const { order, grid, goal, monitor } = options;
    const tolerance = goal && Math.max(GEOMETRIC_SHARE * goal.accuracy, 1e-12);
    const mesh = await Mesh.create(problem, grid, { degree: order - 1, tolerance, fields: fields.flat(), monitor });
    const search = new Search(mesh, options);
    await search.seed(problem, ...fields);
    return search;
  }

  private constructor(
    readonly mesh: Mesh,
    readonly options: SearchOptions,
  ) {}

  get trialTolerance(): number {
    const { tolerance, goal, grid, order } = this.options;
    if (!goal) return tolerance ?? gridTolerance(grid, order);
    return tolerance ?? Math.max(Math.min(ALGEBRAIC_SHARE * goal.accuracy, TRIAL_TOLERANCE), TIGHTEST_TOLERANCE);
  }

  get finalTolerance(): number {
    return this.options.tolerance ?? Math.min(this.trialTolerance, FINAL_TOLERANCE);
  }

  /** The norm in which u is judged. The first space settles it. */
  normOn(space: Space): ErrorNorm {
    return (this.#norm ??= this.options.isStrict ? "max" : affordableNorm(space));
  }

  /** Refines the mesh until it sees the narrow features of a problem's data. */
  async seed(problem: Problem, ...fields: (readonly Field[])[]): Promise<void> {
    const { goal, monitor } = this.options;
    if (!goal) return;
    const mostParts = Math.min(goal.maxUnknowns / this.mesh.bases.size, this.#elementsInMemory(1)) / 2;
    this.#unseen ??= await seedMesh(this.mesh, problem, watchedFields(problem, ...fields), mostParts, monitor);
  }

  system(terms: Terms, options?: Omit<SystemOptions, "threads">): System {
    const threads =
      this.options.threads ?? defaultThreads({ size: terms.space.size, dimension: this.mesh.problem.dimension });
    const system = new System(terms, { ...options, threads });
    this.#systemCounts = system.diagnostics;
    return system;
  }

  solve(system: System, load: Float64Array, guess?: Float64Array, limits: SolveLimits = {}): Promise<Solved> {
    const { solver, maxIterations } = this.options;
    const { tolerance = this.trialTolerance, isQuiet } = limits;
    const monitor = isQuiet ? undefined : this.options.monitor;
    return this.#accounted(system, () => system.solve(load, solver, { guess, tolerance, maxIterations, monitor }));
  }

  /** A trial's solve. The previous trial's solution, if there is one, need only be improved well beyond its own error. */
  solveTrial(system: System, load: Float64Array, guess?: Float64Array): Promise<Solved> {
    const { solver, maxIterations, monitor, tolerance } = this.options;
    if (!guess || tolerance) return this.solve(system, load, guess, { tolerance: this.finalTolerance });
    return this.#accounted(system, () =>
      system.improve(load, solver, { guess, tolerance: IMPROVEMENT, maxIterations, monitor }),
    );
  }

  /** Makes trials until one meets the goal or a limit. Without a goal there is one trial, which needs no measures. */
  async run<Result extends Trial>(
    attempt: (space: Space, earlier?: Earlier<Result>) => Promise<Result>,
    accuracy = this.options.goal?.accuracy,
  ): Promise<Refined<Result>> {
    const { goal, monitor } = this.options;
    if (!goal || !accuracy) {
      const space = await this.mesh.space(monitor);
      return { trial: await attempt(space), space, estimate: NaN, trials: 1, worst: 0 };
    }
    const elementsInMemory = ({ elements }: Space): number =>
      this.#elementsInMemory(elements.reduce((count, { isBox }) => count + Number(!isBox), 0) / elements.length);
    return refine(this.mesh, { accuracy, maxUnknowns: goal.maxUnknowns, elementsInMemory, monitor }, attempt);
  }

  report(refined: Refined<Trial>): AdaptiveReport {
    const { space, trials } = refined;
    // An estimate above 1 says only that no digit is sure.
    const estimate = Math.min(refined.estimate, 1);
    const { goal } = this.options;
    const { diagnostics, notices } = remarksOn(space);
    const report = {
      unknowns: space.size / space.components,
      iterations: this.#iterations.get(space) ?? 0,
      diagnostics: { ...diagnostics, ...this.#systemCounts, trialSolves: trials, mostSteps: this.#mostSteps },
      ...(this.#norm && { estimatedNorm: this.#norm }),
      notices,
    };
    if (!goal) return report;
    const cause = this.#causeOfShortfall(refined);
    if (!cause) return { ...report, estimatedError: estimate, accuracyReached: true };
    const shortfall = {
      code: "accuracy-not-reached",
      wording:
        "the accuracy {accuracy:exact} was not reached: the estimated error is {estimate:e} with {unknowns} unknowns " +
        `at order {order}. ${cause.wording}`,
      ...(cause.at && { at: cause.at }),
      figures: {
        accuracy: goal.accuracy,
        estimate,
        unknowns: report.unknowns,
        order: this.options.order,
        ...cause.figures,
      },
    };
    return { ...report, estimatedError: estimate, accuracyReached: false, notices: [...notices, shortfall] };
  }

  async #accounted(
    { terms: { space } }: System,
    solve: () => Promise<Solved & { iterations: number }>,
  ): Promise<Solved> {
    const started = performance.now();
    const solved = await solve();
    this.solveSeconds += (performance.now() - started) / 1000;
    this.#iterations.set(space, (this.#iterations.get(space) ?? 0) + solved.iterations);
    this.#mostSteps = Math.max(this.#mostSteps, solved.iterations);
    return solved;
  }

  #causeOfShortfall({ space, shortfall, worst }: Refined<Trial>): Omit<Notice, "code"> | undefined {
    const budget = this.options.goal!.maxUnknowns;
    if (this.#unseen) {
      const wording =
        "The data have a narrow feature near {at} that the budget of {budget} unknowns cannot resolve, " +
        "and the estimate leaves it out";
      const at = this.#unseen.cut.box.map(([low, high]) => (low + high) / 2);
      return { wording, at, figures: { cause: "narrow-data", budget } };
    }
    if (!shortfall) return undefined;
    const { cause } = shortfall;
    const at = placeIn(space, worst);
    switch (cause) {
      case "budget": {
        const wording =
          "The solution has not converged within the budget of {budget} unknowns; the error is largest near {at}";
        return { wording, at, figures: { cause, budget } };
      }
      case "memory": {
        const wording =
          "The solution has not converged within the memory limit of {limit}; the error is largest near {at}";
        return { wording, at, figures: { cause, limit: formatBytes(usableMemory(this.options.memoryLimit)) } };
      }
      case "depth": {
        const wording =
          "The solution has not converged near {at}, where the cells are as small as they can be: it has a strong singularity there";
        return { wording, at, figures: { cause } };
      }
      case "rounding":
        return { wording: "The estimate has stopped falling, which points to rounding errors", figures: { cause } };
      case "solver":
        return { wording: "A finer solve failed: {failure}", figures: { cause, failure: shortfall.message } };
    }
  }

  /** @param cutShare the share of the elements that are not whole cells */
  #elementsInMemory(cutShare: number): number {
    const { problem, bases } = this.mesh;
    // The previous trial is still held while the next is solved.
    const each = 1.5 * elementBytes(problem, bases.degree, 1, hasUniformMaterials(problem) ? cutShare : 1);
    return usableMemory(this.options.memoryLimit) / each;
  }
}
