import {
  type Abilities,
  defineMethod,
  type Discretization,
  type Grid,
  type Method,
  type Monitor,
  type OwnIteration,
  type Problem,
} from "@jumpgrid/core";
import { obstacles } from "../system/scheme.js";
import { DEPTH } from "./anderson.js";
import { BoxSystem, defaultTolerance, NAME } from "./box-system.js";
import { KEPT_LEVELS, march } from "./march.js";
import { Picard } from "./picard.js";
import { type StencilName, STENCILS } from "./stencils.js";

export interface CompactNonlinearOptions {
  /** Default "auto": "reduced-pollution" if the grid resolves the coefficients, and otherwise "basic". */
  readonly stencil?: "auto" | "basic" | "basic-equal" | "reduced-pollution";
}

const ABILITIES: Abilities = {
  dimensions: [2],
  variableDiffusion: true,
  reaction: true,
  jumps: false,
  features: ["convection"],
  surfaces: "none",
  contrast: 1,
  interfaceOrder: 4,
  exactDegree: 3,
};

/** Feng and Trenchea's nine-point schemes for steady and time-dependent nonlinear convection-diffusion in a box. */
export const compactNonlinear: Method<CompactNonlinearOptions> = defineMethod<CompactNonlinearOptions>(
  {
    id: NAME,
    orders: [4],
    defaultOrder: 4,
    options: {
      stencil: {
        summary: "the nine-point formula; auto takes reduced-pollution if the grid resolves the coefficients",
        choices: ["auto", ...STENCILS],
      },
    },
  },
  (order, options) => {
    const stencil = options.stencil === "auto" ? undefined : options.stencil;
    return {
      name: NAME,
      order,
      summary: "nine-point rows of reduced pollution for nonlinear convection-diffusion in a box, steady or in time",
      abilities: ABILITIES,
      iteration: iteration(stencil),
      obstacles: (problem) => obstacles({ name: NAME, abilities: ABILITIES }, problem),
      memory: estimateBytes,
      discretize: (problem, grid, monitor) => discretize(problem, grid, stencil, monitor),
    };
  },
);

async function discretize(
  problem: Problem,
  grid: Grid,
  stencil?: StencilName,
  monitor?: Monitor,
): Promise<Discretization> {
  const box = await BoxSystem.on(problem, grid, stencil, monitor);
  const known = box.setBoundary(problem, new Float64Array(grid.size));
  box.terms.enter({ problem });
  const system = await box.assemble(box.chooseStencil(), { problem }, known, monitor);
  box.keepRows();
  await box.inverse.renew(Float64Array.from(box.matrix.nodes.members), new Float64Array(grid.size), monitor);
  return {
    ...box.report(),
    system,
    tolerance: defaultTolerance(grid),
    solution: (x) =>
      box.solution(
        { problem },
        known.map((value, node) => value + x[node]),
      ),
  };
}

function iteration(stencil?: StencilName): OwnIteration {
  return {
    name: "picard",
    async solve(instant, grid, settings) {
      const box = await BoxSystem.on(instant.problem, grid, stencil, settings.monitor);
      const picard = new Picard(box, { ...settings, tolerance: settings.tolerance ?? defaultTolerance(grid) });
      const values = firstGuess(box, instant.problem);
      await picard.solve(instant, values, false);
      return picard.state(instant, values);
    },
    async *march(stepper, evolution, grid, settings) {
      const box = await BoxSystem.on(evolution.at(evolution.start).problem, grid, stencil, settings.monitor);
      yield* march(box, stepper, evolution, settings);
    },
  };
}

/** The mean of the boundary values, at which a flux such as log(u) is more likely to be defined than at 0. */
function firstGuess(box: BoxSystem, problem: Problem): Float64Array {
  const { size } = box.grid;
  const total = box.setBoundary(problem, new Float64Array(size)).reduce((sum, value) => sum + value);
  return box.setBoundary(problem, new Float64Array(size).fill(total / (size - box.matrix.nodes.count)));
}

/** The matrix and its coarse levels; the frozen terms; and the vectors of the solver, the iteration and the steps. */
const NUMBERS_PER_NODE = 11 + 8 + 7 + 20 + (2 * DEPTH + 4) + (KEPT_LEVELS + 3);

/** Only the solve shows whether convection calls for sparse LU, so its factors are always counted. */
function estimateBytes(cells: readonly number[]): number {
  const nodes = cells.reduce((product, count) => product * (count + 1), 1);
  return Math.ceil(8 * nodes * (NUMBERS_PER_NODE + 20 + 5 * Math.log2(nodes))) + 2 ** 23;
}
