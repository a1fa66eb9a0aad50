import type { Discretization, Monitor, Problem, Solution } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { reconstruct } from "@jumpgrid/relations";
import type { Jumps } from "../augmented/jumps.js";
import { sampleSource } from "../augmented/sample.js";
import { SchurComplement } from "../augmented/schur.js";
import { FloatingParts } from "./floating-parts.js";
import type { TransformSolver } from "./transform-solver.js";

export interface PaddedScheme extends Pick<Discretization, "diagnostics" | "warnings"> {
  readonly layout: Layout;
  readonly solver: TransformSolver;
  readonly jumps: Jumps;
  /** Whether the jumps hold for other data too. */
  readonly isReusable: boolean;
}

const TOLERANCE = 1e-13;

/** The augmented system of one constant material, whose solution is continued by 0 over a padded lattice. */
export async function discretizePadded(
  problem: Problem,
  { layout, solver, jumps, isReusable, diagnostics, warnings }: PaddedScheme,
  monitor?: Monitor,
): Promise<Discretization> {
  const { order, beyond, cutCount } = jumps.windows;
  const floating = FloatingParts.find(problem, layout, solver.lattice, cutCount);
  const schur = new SchurComplement(solver, jumps, floating?.borders);
  let unknowns = layout.grid.size;
  if (problem.domain)
    for (let node = 0; node < layout.grid.size; node++) if (layout.regions[node] === beyond) unknowns--;

  const withData = async (data: Problem): Promise<Discretization> => {
    const jumpData = jumps.data(data, jumps.fictitious.data(data));
    await sampleSource(data, layout, solver, 0, monitor);
    const allData = floating && solver.source.slice();
    if (allData) schur.corrections.add(jumpData, allData);
    const uncorrected = solver.solve(0).slice();
    schur.load(uncorrected, jumpData);
    const solutionOf = (values: Float64Array): Solution => reconstruct(data, layout, values, order);
    return {
      system: schur.system,
      unknowns,
      tolerance: TOLERANCE,
      diagnostics: { jumps: jumps.size, paddingEnlargements: solver.enlargements, ...diagnostics },
      warnings,
      solution(x) {
        const values = solver.lattice.crop(schur.values(x, uncorrected));
        for (let node = 0; node < values.length; node++) if (layout.regions[node] === beyond) values[node] = NaN;
        if (!floating || !allData) return solutionOf(values);
        return floating.solution(
          { values, amounts: x.subarray(jumps.size), data: solver.lattice.crop(allData) },
          order,
          solutionOf,
        );
      },
      ...(isReusable && { withData }),
    };
  };
  return withData(problem);
}
