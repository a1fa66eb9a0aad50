import { type CompiledProblem, nodeCount } from "@jumpgrid/core";
import { solve, type SolveOptions, type SolveResult } from "@jumpgrid/solve";
import { chooseScheme, fitsMemory } from "@jumpgrid/solve/internal";

/** A grid beyond the limit on memory or on nodes. */
export class TooLarge extends Error {}

/** About this many time steps cost as much as one stationary solve. */
const STEPS_PER_SOLVE = 4;
const USUAL_STEPS_PER_CELL = 4;
const MOST_KEPT = 4;
const MOST_KEPT_NODES = 6e6;

/** The solves of one file. It keeps the latest few, since rows that have no exact solution share a finer grid. */
export class Solves {
  readonly #kept = new Map<string, SolveResult>();

  constructor(
    private readonly common: SolveOptions,
    private readonly maxNodes = Infinity,
  ) {}

  /** @param variant tells apart the problems of one file */
  async solve(compiled: CompiledProblem, variant: unknown, options: SolveOptions): Promise<SolveResult> {
    const { problem } = compiled;
    const cells = problem.box.map((_, axis) => [options.cells].flat().at(Array.isArray(options.cells) ? axis : 0) ?? 0);
    const key = JSON.stringify([
      variant,
      Object.entries({ ...options, cells })
        .filter(([, value]) => value !== undefined)
        .sort(),
    ]);
    const result = this.#kept.get(key) ?? (await this.#solve(compiled, cells, options));
    this.#kept.delete(key);
    if (result.grid.size <= MOST_KEPT_NODES) this.#kept.set(key, result);
    if (this.#kept.size > MOST_KEPT) this.#kept.delete([...this.#kept.keys()][0]);
    return result;
  }

  #solve(compiled: CompiledProblem, cells: number[], options: SolveOptions): Promise<SolveResult> {
    const nodes = nodeCount(cells);
    if (nodes > this.maxNodes) throw new TooLarge(`it needs a grid of more than ${this.maxNodes} nodes`);
    const steps = compiled.evolution ? (options.steps ?? USUAL_STEPS_PER_CELL * cells[0]) : 0;
    if (nodes * steps > STEPS_PER_SOLVE * this.maxNodes) {
      throw new TooLarge(`its time steps cost more than a grid of ${this.maxNodes} nodes`);
    }
    if (
      !fitsMemory(
        chooseScheme(compiled, { ...this.common, ...options }),
        compiled.problem,
        cells,
        this.common.memoryLimit,
      )
    ) {
      throw new TooLarge(`${cells.join("x")} cells need too much memory`);
    }
    return solve(compiled, { ...this.common, ...options });
  }
}
