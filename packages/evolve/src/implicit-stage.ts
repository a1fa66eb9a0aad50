import { addFields, constantField, type Evolution, type Instant, multiplyFields, withMaterials } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalFields } from "@jumpgrid/relations";
import type { SteadyOptions } from "./api.js";
import type { LinearSolves, Solved } from "./linear-solves.js";
import { checkFluxes, NonlinearIteration } from "./nonlinear-iteration.js";
import { type ImplicitSolve, SingularSources } from "./singular-sources.js";
import type { Stage } from "./steppers.js";

/** The time after some number of equal steps; exactly `end` after the last. */
export function timeAt({ start, end }: Evolution, step: number, steps: number): number {
  return step === steps ? end : start + ((end - start) * step) / steps;
}

/** Each stage is a stationary problem, with capacity·rate in its reaction and capacity·rate·history in its source. */
export function implicitStage(
  evolution: Evolution,
  steps: number,
  layout: Layout,
  solves: LinearSolves,
  options: SteadyOptions,
): Stage<Solved> {
  const { start, end, operatorVaries } = evolution;
  const { order } = options.scheme;
  const iteration = new NonlinearIteration(solves, layout, options);
  const sources = new SingularSources(layout, order, operatorVaries);
  return async (time, rate, history, guess) => {
    const instant: Instant = evolution.at(timeAt(evolution, time, steps));
    const { capacity, convectiveFlux } = instant;
    checkFluxes(instant);
    const solve: ImplicitSolve = (problem, { values, imaginary }) => {
      const past = nodalFields(problem, layout, values, order, imaginary);
      const implicit = withMaterials(problem, ({ reaction, source }, region) => {
        const inertia = multiplyFields(capacity?.[region] ?? constantField(1), (rate * steps) / (end - start));
        return {
          reaction: addFields(reaction, inertia),
          source: addFields(source, multiplyFields(inertia, past[region])),
        };
      });
      if (convectiveFlux) return iteration.advance(implicit, convectiveFlux, guess);
      return solves.solve(implicit, { guess: guess.x, operator: operatorVaries ? undefined : rate });
    };
    const solved = await sources.solve(instant.problem, history, solve);
    solves.warn(solved.notices);
    return solved;
  };
}
