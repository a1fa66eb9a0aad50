import type { Grid, LinearOperator, LinearSystem, Load, Monitor, Operator, Problem, Solution } from "@jumpgrid/core";
import { factorSparse } from "@jumpgrid/linalg";
import { borderedSolution, borderedSystem, findNullSpace, linearTolerance } from "@jumpgrid/space";
import { MIB_TOLERANCE } from "../system/tolerance.js";
import { BoxOperator, type Differences } from "./box-operator.js";
import { boxSolution } from "./box-solution.js";
import { kroneckerInverse } from "./kronecker-inverse.js";
import { multigridInverse } from "./multigrid-inverse.js";
import { convectionNotices, remarksOn } from "./remarks.js";

/** A Schur form costs cells³. Beyond these counts multigrid is cheaper, unless waves slow it down. */
const SCHUR_CELLS = { plain: 160, waves: 640 };

/** The ghost values depend on the faces' data, which therefore go through the operator with the Dirichlet values. */
export async function assemble(
  problem: Problem,
  grid: Grid,
  differences: Differences,
  monitor?: Monitor,
): Promise<Operator> {
  const operator = new BoxOperator(problem, grid, differences);
  const { unknowns } = operator;
  const nullSpace = findNullSpace(unknowns);
  const [rightSide, noData] = [operator.vector(), operator.faceVector()];
  const size = rightSide.length;
  const usesSchur = suitsSchur(operator);
  let preconditioner: LinearOperator | undefined;
  if (usesSchur) preconditioner = await kroneckerInverse(operator, nullSpace !== undefined, monitor);
  else if (grid.dimension > 1) preconditioner = multigridInverse(operator);
  let system: LinearSystem = {
    operator: { size, apply: (x, y) => operator.apply(x, noData, y) },
    rightSide,
    preconditioner,
    symmetric: false,
    matrix: () => operator.matrix(),
  };
  const unitSource = nullSpace ? operator.vector().fill(1, 0, grid.size) : new Float64Array(0);
  if (nullSpace) {
    operator.isFixed.forEach((isFixed, node) => (unitSource[node] -= isFixed));
    system = borderedSystem(system, nullSpace, unitSource);
  }
  if (!preconditioner) {
    const factors = factorSparse(system.matrix!());
    system = { ...system, preconditioner: { size, apply: (b, x) => factors.solve(b, x) } };
  }

  const { order } = differences;
  const convection = convectionNotices(operator);
  const remarks = (): Pick<Operator, "diagnostics" | "notices"> => {
    const { diagnostics, notices } = remarksOn(operator, convection);
    return { diagnostics: { ...diagnostics, schurAxes: usesSchur ? grid.dimension : 0 }, notices };
  };
  const load = async (data: Problem): Promise<Load> => {
    await monitor?.("boundary data", 0);
    const [known, image, faceData] = [operator.vector(), operator.vector(), operator.faceVector()];
    operator.sampleFaces(data, faceData);
    operator.sampleSource(data, rightSide);
    unknowns.dirichletValues(data, known);
    operator.apply(known, faceData, image);
    for (let i = 0; i < size; i++) rightSide[i] -= image[i];

    const extend = (x: Float64Array): Solution => {
      const u = x.slice();
      unknowns.dirichletValues(data, u);
      return boxSolution(operator, data, u, faceData);
    };
    const solution = nullSpace ? borderedSolution(nullSpace, { rightSide, unitSource, order }, extend) : extend;
    return { ...remarks(), solution };
  };
  const tolerance = linearTolerance(grid, order, MIB_TOLERANCE);
  return { system, unknowns: unknowns.count, tolerance, ...remarks(), load };
}

function suitsSchur(operator: BoxOperator): boolean {
  const { grid, reaction, diffusion } = operator;
  if (grid.dimension === 1 || !operator.isSeparable) return false;
  const [[a, b], [p, q]] = [reaction.at(0), diffusion.at(0)];
  return Math.max(...grid.cells) <= (a * p + b * q < 0 ? SCHUR_CELLS.waves : SCHUR_CELLS.plain);
}
