import type { Load, Monitor, Operator, Problem, Solution } from "@jumpgrid/core";
import { complex } from "@jumpgrid/core/complex";
import type { Layout } from "@jumpgrid/geometry";
import { reconstruct } from "@jumpgrid/relations";
import { dataSizes, findNullSpace, Unknowns, zeroMeanSolution } from "@jumpgrid/space";
import type { Jumps } from "../augmented/jumps.js";
import { sampleSource } from "../augmented/sample.js";
import { SchurComplement } from "../augmented/schur.js";
import type { Faces } from "./faces.js";
import { meanBorders } from "./mean-borders.js";
import type { TransformSolver } from "./transform-solver.js";

export interface PaddedScheme extends Partial<Pick<Operator, "diagnostics" | "notices">> {
  readonly layout: Layout;
  readonly solver: TransformSolver;
  readonly faces: Faces;
  readonly jumps: Jumps;
  /** The same jumps for a problem's data, if `jumps` cannot read those. */
  jumpsFor?(data: Problem): Promise<Jumps>;
}

const TOLERANCE = 1e-13;

/** The augmented system of one constant material, whose solution is continued by 0 over a padded lattice. */
export function paddedOperator(problem: Problem, scheme: PaddedScheme, monitor?: Monitor): Operator {
  const { layout, solver, faces, jumps } = scheme;
  const { lattice } = solver;
  const { order, beyond, cutCount } = jumps.windows;
  const { diffusion, reaction } = problem.regions[0].material;
  const mayBeSingular = reaction.constant === 0 && problem.boundaryTypes.some((type) => type !== "dirichlet");
  const nullSpace = mayBeSingular ? findNullSpace(new Unknowns(problem, layout), "nodes") : undefined;
  const { borders, unit } = nullSpace ? meanBorders(nullSpace, lattice, cutCount) : { borders: [], unit: 0 };
  const schur = new SchurComplement(solver, jumps, borders);
  let unknowns = layout.grid.size;
  if (problem.domain)
    for (let node = 0; node < layout.grid.size; node++) if (layout.regions[node] === beyond) unknowns--;

  const remarks = (): Pick<Operator, "diagnostics" | "notices"> => {
    const ofFaces = faces.remarks();
    return {
      diagnostics: {
        jumps: jumps.size,
        paddingEnlargements: solver.enlargements,
        ...scheme.diagnostics,
        ...ofFaces.diagnostics,
      },
      notices: [...(scheme.notices ?? []), ...ofFaces.notices],
    };
  };
  /** The size of the source that the solver holds, with the boundary data, against which an imbalance is judged. */
  const sizesOf = (jumpData: Float64Array): number[] => {
    if (!nullSpace) return [];
    const rightSide = solver.source.slice();
    schur.corrections.add(jumpData, rightSide);
    const unitSource = new Float64Array(layout.grid.size).fill(1 / diffusion.constant!);
    return dataSizes(nullSpace, lattice.crop(rightSide), unitSource);
  };
  const load = async (data: Problem): Promise<Load> => {
    const own = (await scheme.jumpsFor?.(data)) ?? jumps;
    const jumpData = own.data(data, own.fictitious.data(data));
    await sampleSource(data, layout, solver, 0, monitor);
    const sizes = sizesOf(jumpData);
    const uncorrected = solver.solve(0).slice();
    schur.load(uncorrected, jumpData);
    const extend = (values: Float64Array): Solution => reconstruct(data, layout, values, order);
    const solution = (x: Float64Array): Solution => {
      const values = lattice.crop(schur.values(x, uncorrected));
      for (let node = 0; node < values.length; node++) if (layout.regions[node] === beyond) values[node] = NaN;
      if (!nullSpace) return extend(values);
      const sources = Array.from(x.subarray(jumps.size), (amount) => complex(-diffusion.constant! * unit * amount));
      return zeroMeanSolution(nullSpace, { values, sources, dataSizes: sizes, order }, extend);
    };
    return { ...remarks(), solution };
  };
  return { system: schur.system, unknowns, tolerance: TOLERANCE, ...remarks(), load };
}
