import { type Evolution, type Grid, noticesOf, type Problem, type TimeStepper, warned } from "@jumpgrid/core";
import type { Parts } from "../assembly/discretize.js";
import { convectionLimits } from "./convection-limits.js";
import { march } from "./march.js";
import { capacitiesOf } from "./time-operators.js";

const FEWEST_STEPS = 16;
/** Coefficients that vary are sampled at the ends of this many equal intervals of time. */
const INTERVALS = 8;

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
    longest = Math.min(longest, convectionLimits(instant.problem, grid, capacitiesOf(instant)).step);
  }
  return Math.ceil((end - start) / longest);
}
