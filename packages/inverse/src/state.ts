import {
  constantField,
  DOMAIN_SIDE,
  type Field,
  type Grid,
  InputError,
  type Problem,
  type Solution,
  withMaterials,
} from "@jumpgrid/core";
import { complement, layOut, levelSet } from "@jumpgrid/geometry";
import { iimFast } from "@jumpgrid/scheme-iim";
import { assemble, type SolveReport } from "@jumpgrid/solve";
import type { Measurements } from "./measurements.js";
import { normalSlopes } from "./normal-slopes.js";
import { interpolate, Surface } from "./surface.js";

/** The linear and adjoint problems only choose a step, so they need few digits. */
const STEP_TOLERANCE = 1e-4;
/** In cells: a width that carries values off the surface and hardly smooths them. */
const SHARP = 0.5;
const ZERO = constantField(0);

/** The solution round one cavity, and how the measured values depend on the cavity's shape. */
export interface State {
  readonly surface: Surface;
  readonly solution: Solution;
  readonly remarks: Pick<SolveReport, "diagnostics" | "notices">;
  /** u on the cavity. */
  readonly cavityValue: number;
  /** The sum of the principal curvatures, on the surface. */
  readonly curvature: Float64Array;
  /** u − data, on the layer. */
  readonly residual: Float64Array;
  /** The rate of change of u on the layer as the cavity grows at this normal speed: u′ = −speed·∂u/∂n on the surface. */
  response(speed: Field): Promise<Float64Array>;
  /** Its adjoint: the g on the surface with ∫ g·speed dS = ∫ r·response(speed). It is −β∇u·∇p, for the p with source r. */
  gradient(r: Float64Array): Promise<Float64Array>;
}

/** Solves the problem round the cavity in which `level`, a signed distance, is negative. */
export async function solveState(stated: Problem, grid: Grid, level: Float64Array, data: Measurements): Promise<State> {
  const distance = interpolate(grid, level);
  const problem = { ...stated, domain: complement(levelSet(distance)) };
  const surface = new Surface(await layOut(problem, grid));
  const cavityValue = valueOnCavity(problem, surface);
  const assembly = await assemble({ problem }, { method: iimFast, cells: grid.cells.slice(0, grid.dimension) });
  const { solution, diagnostics, notices } = await assembly.solve();
  const slopesOf = normalSlopes(surface, level);
  const slopes = slopesOf(solution.values, cavityValue);
  const smoothSlope = interpolate(grid, surface.extension(SHARP)(slopes));
  const diffusion = problem.regions[0].material.diffusion.at(...surface.points[0]);

  /** The same operator, with no data but a source and a value on the cavity. */
  const solveWith = async (source: Field, onCavity: Field["at"]): Promise<Float64Array> => {
    const boundary: Problem["boundary"] = (side, region, x, y, z, nx, ny, nz) => {
      const { type, rank, a, b } = problem.boundary(side, region, x, y, z, nx, ny, nz);
      return { type, rank, a, b, value: side === DOMAIN_SIDE ? onCavity(x, y, z) : 0 };
    };
    const changed = { problem: { ...withMaterials(problem, () => ({ source })), boundary } };
    return (await assembly.solve(changed, { tolerance: STEP_TOLERANCE })).solution.values;
  };

  return {
    surface,
    solution,
    remarks: { diagnostics, notices },
    cavityValue,
    curvature: surface.laplacian(distance),
    residual: data.restrict(solution.values).map((value, index) => value - data.values[index]),
    response: async (speed) =>
      data.restrict(await solveWith(ZERO, (x, y, z) => -speed.at(x, y, z) * smoothSlope.at(x, y, z))),
    gradient: async (r) =>
      slopesOf(await solveWith(data.source(r), () => 0), 0).map((slope, index) => -diffusion * slope * slopes[index]),
  };
}

function valueOnCavity(problem: Problem, { points, normals }: Surface): number {
  const conditions = points.map((point, index) => {
    const [nx, ny, nz] = normals[index];
    return problem.boundary(DOMAIN_SIDE, 0, ...point, -nx, -ny, -nz);
  });
  const { value } = conditions[0];
  if (conditions.every((condition) => condition.type === "dirichlet" && condition.value === value)) return value;
  throw new InputError("the side `domain` needs a Dirichlet condition with one constant value", { key: "boundary" });
}
