import type { AdaptiveCell, Problem } from "@jumpgrid/core";
import { Form } from "../form/form.js";
import { Load } from "../form/load.js";
import type { Space } from "../mesh/space.js";
import { Expansion } from "../solution/expansion.js";
import { periodicFluxes } from "../solution/fluxes.js";
import type { System } from "../system/system.js";
import { indicatorsOf } from "./indicators.js";
import { energyMeasure } from "./measures.js";
import { gradientEnergy } from "./norms.js";
import type { Measure, Trial } from "./trial.js";
import { Search, type SearchOptions } from "./search.js";
import { carryOver, difference } from "./transfer.js";

interface CellTrial extends Trial {
  readonly system: System;
  readonly rightSides: readonly Float64Array[];
  readonly fields: readonly Float64Array[];
}

/** A flow whose energy is below this share of the cell's conductance is the solver's rounding of a blocked path. */
const BLOCKED = 1e-18;
/** Low enough that the energy of the solver's error is below that. */
const CELL_TOLERANCE = 1e-12;

/**
 * The effective diffusion of a periodic problem that has no data of its own. For each axis, u rises by the box's length
 * across the box, so that its mean gradient is that axis; the flux through the box is then a column of the tensor.
 * The error of such a flux is the square of that in energy.
 */
export async function solvePeriodicCell(problem: Problem, options: SearchOptions): Promise<AdaptiveCell> {
  const { monitor, goal } = options;
  const search = await Search.begin(problem, options);
  const lengths = problem.box.map(([low, high]) => high - low);
  const form = new Form(search.mesh, problem);
  const loads = lengths.map(
    (_, axis) =>
      new Load(
        search.mesh,
        problem,
        lengths.map((length, own) => (own === axis ? length : 0)),
      ),
  );

  const refined = await search.run<CellTrial>(async (space, earlier) => {
    const terms = await form.on(space, monitor);
    const system = search.system(terms, { solves: loads.length });
    const trial = { system, rightSides: [] as Float64Array[], fields: [] as Float64Array[], measures: [] as Measure[] };
    for (const [axis, load] of loads.entries()) {
      const rightSide = await load.vector(terms, monitor);
      const guess = earlier && carryOver(earlier, earlier.trial.fields[axis], space);
      const { x } = await search.solveTrial(system, rightSide, guess);
      trial.rightSides.push(rightSide);
      trial.fields.push(x);
      if (goal) trial.measures.push(energyMeasure(terms, indicatorsOf(terms, load, x), guess && difference(x, guess)));
    }
    return trial;
  });

  const { system, rightSides, fields } = refined.trial;
  const { terms } = system;
  const volume = lengths.reduce((product, length) => product * length);
  const conductance = terms.elements.reduce(
    (sum, { means }, number) => sum + means.diffusion * terms.space.elements[number].volume,
    0,
  );
  const tolerance = options.tolerance ?? Math.min(search.finalTolerance, CELL_TOLERANCE);
  const tensor: number[][] = [];
  for (const [axis, { law }] of loads.entries()) {
    const { x } = await search.solve(system, rightSides[axis], fields[axis], { tolerance });
    const energy = terms.elements.reduce((sum, _, number) => sum + gradientEnergy(terms, x, number), 0);
    const expansion = new Expansion(terms.space, x);
    const meanFlux = (length: number, along: number): number => {
      const faces = [...periodicFluxes(terms, law, expansion, 0, 2 * along + 1)];
      return (length * faces.reduce((sum, { flux }) => sum + flux[0], 0)) / volume;
    };
    tensor.push(lengths.map(energy < BLOCKED * conductance ? () => 0 : meanFlux));
  }
  return { ...search.report(refined), tensor, ...integralsOn(terms.space) };
}

function integralsOn({
  mesh: { rules },
  elements,
  faces,
}: Space): Pick<AdaptiveCell, "integrate" | "integrateInterfaces"> {
  return {
    integrate(integrand) {
      let sum = 0;
      for (const { parts, region } of elements) {
        const { points, weights } = rules.volume(parts);
        for (let p = 0; p < weights.length; p++) {
          sum += weights[p] * integrand(region, points[3 * p], points[3 * p + 1], points[3 * p + 2]);
        }
      }
      return sum;
    },
    integrateInterfaces(fieldOf) {
      let sum = 0;
      for (const { inside, outside, contact } of faces) {
        const field = outside && inside.region < outside.region && fieldOf(inside.region, outside.region);
        if (!field) continue;
        const { points, normals, weights } = rules.face(contact);
        for (let p = 0, at = 0; p < weights.length; p++, at += 3) {
          sum +=
            weights[p] *
            field(points[at], points[at + 1], points[at + 2], normals[at], normals[at + 1], normals[at + 2]);
        }
      }
      return sum;
    },
  };
}
