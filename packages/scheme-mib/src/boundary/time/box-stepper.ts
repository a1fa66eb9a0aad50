import { ConvergenceError, type MarchedState, type TimeStepper, warned } from "@jumpgrid/core";
import type { Differences } from "../box-operator.js";
import { convectionNotices, remarksOn } from "../remarks.js";
import { growthProbe } from "./growth-probe.js";
import { ForcedSystem, SemiDiscrete } from "./semi-discrete.js";
import { sspRk4 } from "./ssp-rk4.js";
import { checkStable, estimateLargestStep, usualSteps } from "./stability.js";

const STEPS_BETWEEN_CHECKS = 256;

/** The explicit Runge-Kutta scheme (48) on the MIB differences. */
export function boxStepper(differences: Differences): TimeStepper {
  return {
    name: "ssp-rk4",
    order: 4,
    obstacles(evolution) {
      const { convectiveFlux, capacity } = evolution.at(evolution.start);
      const obstacles = [
        evolution.operatorVaries && "coefficients that change in time",
        convectiveFlux && "a convective flux",
        capacity?.some(({ imaginary }) => imaginary) && "a complex capacity",
      ];
      return obstacles.flatMap((what) => (what ? [`it does not take ${what}, which the implicit steppers do`] : []));
    },
    defaultSteps(evolution, grid) {
      const largest = estimateLargestStep(new SemiDiscrete(evolution, grid, differences));
      // Where diffusion is slow, the data set the pace.
      const accurate = Math.min(Math.max(...grid.cells) ** Math.max(differences.order / 4, 1), 4096);
      return Math.max(usualSteps(evolution.end - evolution.start, largest), Math.ceil(accurate));
    },
    async *march(evolution, grid, { steps, monitor }): AsyncIterable<MarchedState> {
      const duration = evolution.end - evolution.start;
      const system = new SemiDiscrete(evolution, grid, differences);
      checkStable(duration, steps, estimateLargestStep(system));
      const forced = new ForcedSystem(system, steps);
      const advance = sspRk4(system.size, duration / steps, forced.rate);
      const convection = convectionNotices(system.operator);
      const probe = convection.length > 0 ? growthProbe(system, duration / steps) : undefined;
      const u = system.initial();
      let step = 0;
      const { diagnostics, notices } = remarksOn(system.operator, convection);
      const state: MarchedState = {
        solution: () => forced.solution(u, forced.samples.timeOf(step)),
        unknowns: system.operator.unknowns.count,
        iterations: 0,
        diagnostics,
        ...warned(notices),
      };
      while (step < steps) {
        advance(u);
        probe?.();
        forced.samples.moveTo(++step);
        if (step % STEPS_BETWEEN_CHECKS === 0 || step === steps) {
          await monitor?.("time steps", step / steps);
          if (!u.every(Number.isFinite)) {
            const advice = "if the true one does not, lower L or refine the grid";
            throw new ConvergenceError(
              `the solution overflowed by time step ${step} of ${steps}; ${advice}`,
              0,
              Infinity,
            );
          }
        }
        yield state;
      }
    },
  };
}
