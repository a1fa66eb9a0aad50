import {
  addFields,
  type Evolution,
  type Grid,
  type Instant,
  type MarchedState,
  type MarchSettings,
  multiplyFields,
  noticesOf,
  plainSpace,
  type Problem,
  type Solution,
  warned,
  withMaterials,
} from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { nodalFields, nodalValues } from "@jumpgrid/relations";
import type { Parts } from "../assembly/discretize.js";
import { createMesh, type Mesh } from "../assembly/mesh.js";
import { type Remarks, remarksOn } from "../assembly/remarks.js";
import { addRows } from "../assembly/rows.js";
import { ScaledSystem } from "../assembly/system.js";
import { Loads } from "./loads.js";
import { largestOf, ringingNotices } from "./ringing.js";
import { capacitiesOf, operatorsAt } from "./time-operators.js";

/** The errors of all the solves add up to this over cells², times the size of the solution. */
const TOLERANCE = 0.01;
/** A solve goes this far below the tolerance, so that it does not spoil the guesses that follow. */
const HEADROOM = 1e-2;
const LEAST_TOLERANCE = 1e-12;

/**
 * Adams and Li's (2.2) and (2.3), solved for the change δ = uⁿ⁺¹ − uⁿ. With D the diffusion and reaction term and C the
 * convection, each with the corrections of its own time,
 *
 *     mass·δ/Δt + (Dⁿuⁿ + Dⁿ⁺¹uⁿ⁺¹)/2 + (3Cⁿuⁿ − Cⁿ⁻¹uⁿ⁻¹)/2 = source at the half step.
 *
 * The first step takes C⁰u⁰ alone, which costs O(Δt²) once.
 */
export async function* march(
  parts: Parts,
  evolution: Evolution,
  grid: Grid,
  { steps, solver, tolerance = TOLERANCE / Math.max(...grid.cells) ** 2, maxIterations, monitor }: MarchSettings,
): AsyncGenerator<MarchedState> {
  const { start, end, operatorVaries } = evolution;
  const limits = { tolerance: Math.max(HEADROOM * tolerance, LEAST_TOLERANCE), maxIterations, monitor };
  const duration = (end - start) / steps;
  const instantAt = (step: number): Instant => evolution.at(step === steps ? end : start + step * duration);
  const first = instantAt(0);
  const recipe = parts.recipe(first.problem);
  const mesh = await createMesh(first.problem, await layOut(first.problem, grid, monitor), recipe, monitor);
  const loads = new Loads(mesh, duration);
  const values = nodalValues(mesh.layout, evolution.initial);
  mesh.unknowns.dirichletValues(first.problem, values);
  const box = [...mesh.unknowns.dirichletSides.keys()];
  const boxChanges = new Float64Array(grid.size);
  /** The latest first. */
  let changes = [0, 1, 2].map(() => new Float64Array(grid.size));

  let before = loads.level(await operatorsAt(first, mesh, recipe, monitor), first.problem);
  let remarks: Remarks = remarksOn(mesh, before.operators);
  let implicit: ScaledSystem | undefined;
  let iterations = 0;
  for (let step = 1; step <= steps; step++) {
    const load = loads.source(instantAt(step - 0.5).problem);
    const instant = instantAt(step);
    const { problem } = instant;
    const after = loads.level(
      operatorVaries ? await operatorsAt(instant, mesh, recipe, monitor) : before.operators,
      problem,
    );
    if (!implicit || operatorVaries) {
      const rates = after.operators.mass.map((mass, node) => (mass + before.operators.mass[node]) / (2 * duration));
      implicit = new ScaledSystem(
        addRows(0.5, after.operators.diffusion.rows, rates),
        parts.multigrid(problem, mesh.layout),
      );
      remarks = worse(remarks, remarksOn(mesh, after.operators));
    }
    loads.subtractDiffusion(before, after, values, load);
    loads.subtractConvection(before, values, load);
    mesh.unknowns.dirichletValues(problem, boxChanges);
    for (const node of box) boxChanges[node] -= values[node];
    implicit.scale(load, implicit.system.rightSide);
    implicit.subtractBox(boxChanges, implicit.system.rightSide);

    // The new change takes the storage of the oldest, and is first guessed by linear extrapolation.
    const [last, secondLast, change] = changes;
    changes = [change, last, secondLast];
    change.set(last);
    if (step > 2) plainSpace.combine(-1, secondLast, 2, change);
    for (const node of box) change[node] = 0;
    implicit.improve(change);
    iterations++;
    // By the maximum principle, residuals within this rate times the mass add up to at most tolerance·|u|. Short steps
    // get that far with one cycle from the extrapolated guess.
    const rate = (tolerance * largestOf(values)) / (end - start);
    if (!implicit.isSolvedBy(change, rate, after.operators.mass)) {
      iterations += (await solver(implicit.system, { ...limits, x: change })).iterations;
    }
    for (const node of box) change[node] = boxChanges[node];
    plainSpace.combine(1, change, 1, values);
    before = after;

    yield {
      solution: (): Solution => ({
        ...parts.solution(frozen(instant, mesh, change, duration), mesh.layout, values.slice()),
        problem,
      }),
      unknowns: mesh.unknowns.count,
      iterations,
      diagnostics: { ...remarks.diagnostics, levels: implicit.levels },
      ...warned([
        ...noticesOf(mesh.layout),
        ...remarks.notices,
        ...(step === steps ? ringingNotices(grid, values, changes) : []),
      ]),
    };
  }
}

/** The stationary problem that the solution obeys at an instant, given its change over the last step. */
function frozen(instant: Instant, { layout }: Mesh, change: Float64Array, duration: number): Problem {
  const fields = nodalFields(instant.problem, layout, change.slice(), 2);
  const capacities = capacitiesOf(instant);
  return withMaterials(instant.problem, ({ source }, region) => ({
    source: addFields(source, multiplyFields(multiplyFields(capacities[region], -1 / duration), fields[region])),
  }));
}

/** The remarks with the more notices, and the larger of each count. */
function worse(one: Remarks, other: Remarks): Remarks {
  const counts = Object.entries(one.diagnostics).map(
    ([name, count]) => [name, Math.max(count, other.diagnostics[name])] as const,
  );
  return {
    diagnostics: Object.fromEntries(counts),
    notices: (other.notices.length > one.notices.length ? other : one).notices,
  };
}
