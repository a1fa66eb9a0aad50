import type { Evolution, Grid, Instant, MarchedState, MarchSettings, Problem, Solution } from "@jumpgrid/core";
import { addFields, multiplyFields, nodalFields, nodalValues, withMaterials } from "@jumpgrid/relations";
import { createMesh, type Mesh } from "../assembly/mesh.js";
import { type Remarks, remarksOn } from "../assembly/remarks.js";
import { addRows } from "../assembly/rows.js";
import { ScaledSystem } from "../assembly/system.js";
import { Loads } from "./loads.js";
import type { IimParts } from "./parts.js";
import { ringingWarnings } from "./ringing.js";
import { capacitiesOf, operatorsAt } from "./time-operators.js";

/** The errors of all the solves add up to this over cells², times the whole change of the solution. */
const TOLERANCE = 1e-3;

/**
 * Adams and Li's (2.2) and (2.3), solved for the change δ = uⁿ⁺¹ − uⁿ. With D the diffusion and reaction term and C the
 * convection, each with the corrections of its own time,
 *
 *     mass·δ/Δt + (Dⁿuⁿ + Dⁿ⁺¹uⁿ⁺¹)/2 + (3Cⁿuⁿ − Cⁿ⁻¹uⁿ⁻¹)/2 = source at the half step.
 *
 * The first step takes C⁰u⁰ alone, which costs O(Δt²) once.
 */
export async function* march(
  parts: IimParts,
  evolution: Evolution,
  grid: Grid,
  { steps, solver, tolerance = TOLERANCE / Math.max(...grid.cells) ** 2, maxIterations, monitor }: MarchSettings,
): AsyncGenerator<MarchedState> {
  const { start, end, operatorVaries } = evolution;
  const duration = (end - start) / steps;
  const instantAt = (step: number): Instant => evolution.at(step === steps ? end : start + step * duration);
  const first = instantAt(0);
  const recipe = parts.recipe(grid.dimension);
  const mesh = await createMesh(first.problem, grid, recipe, monitor);
  const loads = new Loads(mesh, duration);
  const values = nodalValues(mesh.layout, evolution.initial);
  mesh.unknowns.dirichletValues(first.problem, values);
  const box = [...mesh.unknowns.dirichletSides.keys()];
  const boxChanges = new Float64Array(grid.size);
  /** The latest first. */
  const changes = [0, 1, 2].map(() => new Float64Array(grid.size));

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
    implicit.load(load, boxChanges);

    changes.unshift(...changes.splice(-1));
    const [change, last, secondLast] = changes;
    for (let node = 0; node < grid.size; node++)
      change[node] = step > 2 ? 2 * last[node] - secondLast[node] : last[node];
    for (const node of box) change[node] = 0;
    const solved = await solver(implicit.system, { tolerance, maxIterations, monitor, x: change });
    for (const node of box) change[node] = boxChanges[node];
    for (let node = 0; node < grid.size; node++) values[node] += change[node];
    iterations += solved.iterations;
    before = after;

    yield {
      solution: (): Solution => ({
        ...parts.solution(
          frozen(
            instant,
            mesh,
            change.map((entry) => entry / duration),
          ),
          mesh.layout,
          values.slice(),
        ),
        problem,
      }),
      unknowns: mesh.unknowns.count,
      iterations,
      diagnostics: { ...remarks.diagnostics, levels: implicit.levels },
      warnings: step < steps ? remarks.warnings : [...remarks.warnings, ...ringingWarnings(grid, values, changes)],
    };
  }
}

/** The stationary problem that the solution obeys at an instant, given its rate of change at the nodes. */
function frozen(instant: Instant, { layout }: Mesh, rates: Float64Array): Problem {
  const fields = nodalFields(instant.problem, layout, rates, 2);
  const capacities = capacitiesOf(instant);
  return withMaterials(instant.problem, ({ source }, region) => ({
    source: addFields(source, multiplyFields(multiplyFields(capacities[region], -1), fields[region])),
  }));
}

/** The remarks with the more warnings, and the larger of each count. */
function worse(one: Remarks, other: Remarks): Remarks {
  const counts = Object.entries(one.diagnostics).map(
    ([name, count]) => [name, Math.max(count, other.diagnostics[name])] as const,
  );
  return {
    diagnostics: Object.fromEntries(counts),
    warnings: (other.warnings.length > one.warnings.length ? other : one).warnings,
  };
}
