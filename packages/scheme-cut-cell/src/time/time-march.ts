import { constantField, type Evolution, type Grid, type Notice, type Solution } from "@jumpgrid/core";
import { type ImplicitStepper, march, type Stage, type State, timeAt } from "@jumpgrid/evolve";
import { subtractPointSources } from "@jumpgrid/point-sources";
import type { Search } from "../adapt/search.js";
import { addMassProduct, Form } from "../form/form.js";
import { Load, projectFields } from "../form/load.js";
import type { Space } from "../mesh/space.js";
import { solutionOf } from "../solution/solution.js";
import type { Solved, System } from "../system/system.js";

/** The state after a step. Its `values` are the coefficients of u; `solved` lacks the singular part of any point source. */
export interface Step extends State {
  readonly system: System;
  readonly load: Load;
  readonly solved: Solved;
  readonly notices: readonly Notice[];
  solution(grid: Grid): Solution;
}

/** Implicit time steps on the elements of a search. The history of a step is the polynomials themselves. */
export class TimeMarch {
  readonly #form: Form;

  constructor(
    private readonly evolution: Evolution,
    private readonly search: Search,
    private readonly stepper: ImplicitStepper,
  ) {
    this.#form = this.#formAt(evolution.start);
  }

  /** Yields the state after each of the equal steps. */
  steps(space: Space, count: number): AsyncIterable<Step> {
    const initial = { values: projectFields(space, this.evolution.initial) };
    return march(this.stepper, this.#stage(space, count), initial, count);
  }

  #formAt(time: number): Form {
    const { problem, capacity = problem.regions.map(() => constantField(1)) } = this.evolution.at(time);
    return new Form(this.search.mesh, problem, capacity);
  }

  #stage(space: Space, count: number): Stage<Step> {
    const { evolution, search } = this;
    const { start, end, operatorVaries } = evolution;
    const tolerance = search.options.tolerance ?? Math.max(search.trialTolerance / count, 1e-13);
    let kept: { rate: number; system: System } | undefined;
    return async (step, rate, history, guess) => {
      await search.options.monitor?.("time steps", step / count);
      const time = timeAt(evolution, step, count);
      const shift = (rate * count) / (end - start);
      if (operatorVaries || kept?.rate !== rate) {
        const terms = await (operatorVaries ? this.#formAt(time) : this.#form).on(space);
        kept = { rate, system: search.system(terms, { shift, solves: operatorVaries ? 1 : count }) };
      }
      const { system } = kept;
      // With S the singular part of the point sources, u − S is smooth, and its history is that of u less the present S.
      const { problem } = evolution.at(time);
      const smooth = subtractPointSources(problem, search.options.order);
      const singular = problem.pointSources?.length ? projectFields(space, smooth.singularFields) : undefined;
      const less = (values: Float64Array): Float64Array =>
        singular ? values.map((value, i) => value - singular[i]) : values;

      const load = new Load(search.mesh, smooth.problem);
      const rightSide = await load.vector(system.terms);
      addMassProduct(system.terms, shift, less(history.values), rightSide);
      const solved = await search.solve(system, rightSide, less(guess.values), { tolerance, isQuiet: true });
      return {
        values: singular ? solved.x.map((value, i) => value + singular[i]) : solved.x,
        system,
        load,
        solved,
        notices: smooth.notices,
        solution: (grid) => smooth.restore(solutionOf(system, load, solved, grid)),
      };
    };
  }
}
