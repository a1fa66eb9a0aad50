import {
  type Evolution,
  type Grid,
  type Instant,
  noticesOf,
  type Problem,
  regionAt,
  type TimeStepper,
  warned,
} from "@jumpgrid/core";
import type { Parts } from "../assembly/discretize.js";
import { march } from "./march.js";
import { capacitiesOf } from "./time-operators.js";

const FEWEST_STEPS = 16;
/** Coefficients that vary are sampled at the ends of this many equal intervals of time. */
const INTERVALS = 8;
/** At most about this many nodes along each axis are looked at. */
const SAMPLES = 32;
/**
 * At Courant number ν, Adams-Bashforth steps amplify the wave of four cells by about 0.6·ν⁴ and diffusion damps it by
 * ν/Péclet. They balance at ν³·Péclet = 1.65, and this keeps a margin.
 */
const BALANCE = 1.25;

/** Adams and Li's time steps: Crank-Nicolson for diffusion and reaction, and Adams-Bashforth for convection. */
export function cnAb2(parts: Parts, obstacles: (problem: Problem) => string[]): TimeStepper {
  return {
    name: "cn-ab2",
    order: 2,
    obstacles(evolution) {
      const { problem, convectiveFlux } = evolution.at(evolution.start);
      const nonlinear = convectiveFlux ? ["it does not take a convectiveFlux; choose the stepper bdf2"] : [];
      return [...obstacles(problem), ...nonlinear];
    },
    defaultSteps: (evolution, grid) => Math.max(FEWEST_STEPS, ...grid.cells, stableSteps(evolution, grid)),
    async *march(evolution, grid, settings) {
      const needed = stableSteps(evolution, grid);
      const wording = "cn-ab2 with {steps} steps may be unstable: its explicit convection needs {needed}";
      const unstable = { code: "unstable-steps", wording, figures: { steps: settings.steps, needed } };
      for await (const state of march(parts, evolution, grid, settings)) {
        yield settings.steps < needed ? { ...state, ...warned([unstable, ...noticesOf(state)]) } : state;
      }
    },
  };
}

function stableSteps({ start, end, operatorVaries, at }: Evolution, grid: Grid): number {
  let longest = Infinity;
  for (let k = 0; k <= (operatorVaries ? INTERVALS : 0); k++) {
    const instant = at(start + ((end - start) * k) / INTERVALS);
    longest = Math.min(longest, longestStep(instant, grid));
  }
  return Math.ceil((end - start) / longest);
}

/** The step obeys Adams and Li's (2.27), Δt ≤ h/(√2·|velocity|), and is shorter where there is too little diffusion. */
function longestStep(instant: Instant, grid: Grid): number {
  const { problem } = instant;
  let step = Infinity;
  if (!problem.regions.some(({ material }) => material.velocity)) return step;
  const capacities = capacitiesOf(instant);
  const [xs, ys, zs] = grid.coordinates.map((nodes) =>
    nodes.filter((_, i) => i % Math.ceil(nodes.length / SAMPLES) === 0 || i === nodes.length - 1),
  );
  const stepAt = (x: number, y: number, z: number): number => {
    const region = regionAt(problem, x, y, z);
    const { velocity, diffusion } = problem.regions[region].material;
    if (!velocity) return Infinity;
    const speeds = velocity.map((field) => field.at(x, y, z));
    const peclet = Math.hypot(...speeds.map((speed, axis) => speed * grid.spacing[axis])) / (2 * diffusion.at(x, y, z));
    const cellsPerTime =
      Math.hypot(...speeds.map((speed, axis) => speed / grid.spacing[axis])) / capacities[region].at(x, y, z);
    return Math.min(1 / Math.sqrt(grid.dimension), Math.cbrt(BALANCE / peclet)) / cellsPerTime;
  };
  for (const z of zs) for (const y of ys) for (const x of xs) step = Math.min(step, stepAt(x, y, z));
  return step;
}
