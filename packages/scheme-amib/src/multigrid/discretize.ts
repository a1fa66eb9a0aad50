import { InputError, type Load, type Operator, type Problem, type Solution, type StageOptions } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { Workspace } from "@jumpgrid/kernels";
import { addSparseProduct } from "@jumpgrid/linalg";
import { reconstruct, withGradients } from "@jumpgrid/relations";
import { conditionAt, Unknowns } from "@jumpgrid/space";
import type { Cut, Line } from "../augmented/api.js";
import { FictitiousRows } from "../augmented/fictitious-rows.js";
import { Jumps } from "../augmented/jumps.js";
import { cutLines } from "../augmented/lines.js";
import { sampleSource } from "../augmented/sample.js";
import { SchurComplement } from "../augmented/schur.js";
import { fillWindows } from "../augmented/windows.js";
import { RayCasting } from "../fictitious/ray-casting.js";
import { CycleSolver } from "./cycle-solver.js";
import { correctedGradients } from "./gradients.js";
import { interfaceRules } from "./interface-rules.js";
import { COARSEST_CELLS, ORDER, sampleOperator } from "./operator.js";

const TOLERANCE = 1e-12;
/** Eight vectors on the finest grid, and seven on each of the others, which may halve one axis at a time. */
const WORKSPACE_BYTES_PER_NODE = 8 * 20;

/** Ren and Zhao: A holds the variable coefficients but not the interface, so that plain multigrid inverts it. */
export async function assembleInterface(
  problem: Problem,
  layout: Layout,
  { monitor }: StageOptions,
): Promise<Operator> {
  const { grid } = layout;
  if (problem.box.some((_, axis) => grid.cells[axis] < COARSEST_CELLS)) {
    throw new InputError(`amib-multigrid needs at least ${COARSEST_CELLS} cells along each axis`);
  }
  const workspace = new Workspace(WORKSPACE_BYTES_PER_NODE * grid.size + 2 ** 20);
  const solver = new CycleSolver(problem, await sampleOperator(problem, layout, workspace, monitor), workspace);
  const { lattice } = solver;
  const beyond = problem.regions.length;
  const lines = cutLines(layout, beyond, false).map(withValueJumps);
  const plan = { grid, lattice, isPadded: false, order: ORDER, beyond, lines };
  const castRays = async (data: Problem): Promise<{ rays: RayCasting; jumps: Jumps }> => {
    const rows = new FictitiousRows(lattice);
    const rays = new RayCasting(data, layout, lattice, ORDER, rows, interfaceRules(data, layout, rows));
    return { rays, jumps: new Jumps(await fillWindows(plan, rays.continuation, monitor), rows.build()) };
  };
  const { rays, jumps } = await castRays(problem);
  const schur = new SchurComplement(solver, jumps);
  const { dirichletSides } = new Unknowns(problem, layout);

  const load = async (data: Problem): Promise<Load> => {
    const own = rays.holdsFor(data) ? jumps : (await castRays(data)).jumps;
    const fictitiousData = own.fictitious.data(data);
    await sampleSource(data, layout, solver, 1, monitor);
    for (const [node, side] of dirichletSides) solver.source[node] = conditionAt(data, layout, node, side).value;
    const uncorrected = solver.solve(0).slice();
    schur.load(uncorrected, own.data(data, fictitiousData));
    const solution = (x: Float64Array): Solution => {
      const values = schur.values(x, uncorrected).slice();
      const fictitious = fictitiousData.slice();
      addSparseProduct(jumps.fictitious.matrix, values, fictitious);
      const gradients = (): Float64Array[] => correctedGradients(grid, jumps.windows, values, fictitious);
      return withGradients(reconstruct(data, layout, values, ORDER), gradients);
    };
    return { solution };
  };
  const { diagnostics, notices } = rays.remarks();
  return {
    system: schur.system,
    unknowns: grid.size - dirichletSides.size,
    tolerance: TOLERANCE,
    diagnostics: { jumps: jumps.size, ...diagnostics },
    notices,
    load,
  };
}

/** [u] comes from the data. Taken from (15), it would reduce the method to plain MIB. */
function withValueJumps(line: Line): Line {
  const cuts = line.cuts.map((cut): Cut => {
    if (cut.crossings![0] !== cut.crossings![1]) return cut;
    const { x, y, z, nx, ny, nz, before, after } = cut.crossings![0];
    const [inside, outside] = [Math.min(before, after), Math.max(before, after)];
    const sign = Math.sign(after - before);
    return { ...cut, valueJump: (data) => sign * data.jump(inside, outside).value(x, y, z, nx, ny, nz) };
  });
  return { ...line, cuts };
}
