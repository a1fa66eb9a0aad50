import {
  type Abilities,
  defineMethod,
  type Grid,
  type Method,
  type Monitor,
  nodeCount,
  type Operator,
  type OwnIteration,
  type Problem,
} from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { onNodes } from "@jumpgrid/space";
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
      discretize: onNodes((problem, layout, { monitor }) =>
        linearOperator(new BoxSystem(problem, layout, stencil), problem, monitor),
      ),
    };
  },
);

/** A linear stationary problem. Rows and right side come from one derivation, so new data write the same rows again. */
async function linearOperator(box: BoxSystem, problem: Problem, monitor?: Monitor): Promise<Operator> {
  const { size } = box.grid;
  const boundaryOf = (data: Problem): Float64Array => box.setBoundary(data, new Float64Array(size));
  box.terms.enter({ problem });
  const stencil = box.chooseStencil();
  const system = await box.assemble(stencil, { problem }, boundaryOf(problem), monitor);
  box.keepRows();
  await box.inverse.renew(Float64Array.from(box.matrix.nodes.members), new Float64Array(size), monitor);
  let holdsFirst = true;
  return {
    ...box.report(),
    system,
    tolerance: defaultTolerance(box.grid),
    async load(data) {
      const known = boundaryOf(data);
      if (data !== problem) holdsFirst = false;
      if (!holdsFirst) await box.assemble(stencil, { problem: data }, known, monitor);
      const valuesOf = (x: Float64Array): Float64Array => known.map((value, node) => value + x[node]);
      return { solution: (x) => box.solution({ problem: data }, valuesOf(x)) };
    },
  };
}

function iteration(stencil?: StencilName): OwnIteration {
  const boxOf = async (problem: Problem, grid: Grid, monitor?: Monitor): Promise<BoxSystem> =>
    new BoxSystem(problem, await layOut(problem, grid, monitor), stencil);
  return {
    name: "picard",
    async solve(instant, grid, settings) {
      const box = await boxOf(instant.problem, grid, settings.monitor);
      const picard = new Picard(box, { ...settings, tolerance: settings.tolerance ?? defaultTolerance(grid) });
      const values = firstGuess(box, instant.problem);
      await picard.solve(instant, values, false);
      return picard.state(instant, values);
    },
    async *march(stepper, evolution, grid, settings) {
      const box = await boxOf(evolution.at(evolution.start).problem, grid, settings.monitor);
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
  const nodes = nodeCount(cells);
  return Math.ceil(8 * nodes * (NUMBERS_PER_NODE + 20 + 5 * Math.log2(nodes))) + 2 ** 23;
}
