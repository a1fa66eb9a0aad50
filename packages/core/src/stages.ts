// A discretisation in three stages, so that a time step or a Newton step repeats only the stages whose input changed:
// space (geometry and unknowns) → operator (coefficients) → load (data).
import { InputError } from "./errors.js";
import type { Grid } from "./grid.js";
import type { LinearSystem } from "./linear.js";
import type { Monitor } from "./monitor.js";
import { type Notice, noticesOf, warned } from "./notices.js";
import type { Problem } from "./problem.js";
import type { Discretization, Scheme } from "./scheme.js";
import type { Solution } from "./solution.js";

export interface StageOptions {
  readonly monitor?: Monitor;
  /** How many threads the assembly and the system may use. No result may depend on it. */
  readonly threads?: number;
  /** Whether the operator will get more than one load. A scheme may then spend memory to make each one cheap. */
  readonly manyLoads?: boolean;
  /**
   * Whether the data of a singular problem are known to balance, and any of its solutions will do. A scheme may then
   * skip the test of balance and the shift to zero mean.
   */
  readonly upToConstant?: boolean;
}

/** The geometry of a problem on one grid. */
export interface Space {
  /** The operator of any problem that has this space's box and shapes. */
  assemble(problem: Problem, options?: StageOptions): Promise<Operator>;
}

/** The rows and the preconditioner for one set of coefficients. */
export interface Operator extends Pick<Discretization, "unknowns" | "tolerance" | "diagnostics"> {
  /** Its right side holds the latest load. */
  readonly system: LinearSystem;
  readonly notices: readonly Notice[];
  /** Writes the right side for any problem that differs only in sources, jump data and boundary values. */
  load(problem: Problem): Promise<Load>;
}

/** One set of data on an operator. It may restate any of the operator's facts that the data change. */
export interface Load extends Partial<Omit<Operator, "load">> {
  /** The solution that a vector solving the system stands for. */
  solution(x: Float64Array): Solution;
}

export type SpaceBuilder = (problem: Problem, grid: Grid, options: StageOptions) => Promise<Space>;

/**
 * The stages hang on `discretize` itself, so that a copy of a scheme with another `discretize` does not inherit them.
 * The key is shared between copies of this package.
 */
const STAGES = Symbol.for("jumpgrid.stages");

/** A scheme's `discretize`, from its stages. */
export function inStages(build: SpaceBuilder): Scheme["discretize"] {
  const discretize: Scheme["discretize"] = async (problem, grid, monitor, threads) => {
    const space = await build(problem, grid, { monitor, threads });
    return loaded(await space.assemble(problem, { monitor, threads }), problem);
  };
  return Object.assign(discretize, { [STAGES]: build });
}

/** An operator with a problem's data on it. */
export async function loaded(operator: Operator, problem: Problem): Promise<Discretization> {
  const load = await operator.load(problem);
  return {
    ...operator,
    ...load,
    ...warned(load.notices ?? operator.notices),
    solution: (x) => load.solution(x),
    withData: (data) => loaded(operator, data),
  };
}

/** The first stage of any scheme. One that has only `discretize` starts afresh wherever `withData` does not serve. */
export async function createSpace(
  scheme: Scheme,
  problem: Problem,
  grid: Grid,
  options: StageOptions = {},
): Promise<Space> {
  const build = (scheme.discretize as { [STAGES]?: SpaceBuilder })[STAGES];
  if (build) {
    checkObstacles(scheme, problem);
    return build(problem, grid, options);
  }
  return {
    async assemble(stated, { monitor, threads } = {}) {
      const discretize = (data: Problem): Promise<Discretization> => scheme.discretize(data, grid, monitor, threads);
      const first = await discretize(stated);
      let holdsStated = true;
      const load = async (data: Problem): Promise<Load> => {
        holdsStated &&= data === stated;
        return asLoad(holdsStated ? first : await (first.withData?.(data) ?? discretize(data)));
      };
      return { ...asLoad(first), load };
    },
  };
}

/** Refuses a problem that a scheme cannot take. */
export function checkObstacles(scheme: Scheme, problem: Problem): void {
  const obstacles = scheme.obstacles(problem);
  if (obstacles.length > 0) throw new InputError(obstacles.join("; "));
}

function asLoad(discrete: Discretization): Required<Load> {
  const { system, unknowns, tolerance, diagnostics } = discrete;
  const notices = noticesOf(discrete);
  return { system, unknowns, tolerance, diagnostics, notices, solution: (x) => discrete.solution(x) };
}
