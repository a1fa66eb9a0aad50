import type { Discretization, Grid, LinearOperator, LinearSystem, Monitor, Problem, Solution } from "@jumpgrid/core";
import { factorSparse } from "@jumpgrid/linalg";
import { borderedSystem, dataSizes, findNullSpace, splitBordered, zeroMeanSolution } from "@jumpgrid/space";
import { BoxOperator, type Differences } from "./box-operator.js";
import { boxSolution } from "./box-solution.js";
import { kroneckerInverse } from "./kronecker-inverse.js";
import { multigridInverse } from "./multigrid-inverse.js";
import { remarksOn } from "./remarks.js";

/** A Schur form costs cells³. Beyond these counts multigrid is cheaper, unless waves slow it down. */
const SCHUR_CELLS = { plain: 160, waves: 640 };

export async function discretize(
  problem: Problem,
  grid: Grid,
  differences: Differences,
  monitor?: Monitor,
): Promise<Discretization> {
  const operator = new BoxOperator(problem, grid, differences);
  const { unknowns } = operator;
  const floating = findNullSpace(unknowns);
  const [rightSide, noData] = [operator.vector(), operator.faceVector()];
  const size = rightSide.length;
  const usesSchur = suitsSchur(operator);
  let preconditioner: LinearOperator | undefined;
  if (usesSchur) preconditioner = await kroneckerInverse(operator, floating !== undefined, monitor);
  else if (grid.dimension > 1) preconditioner = multigridInverse(operator);
  let system: LinearSystem = {
    operator: { size, apply: (x, y) => operator.apply(x, noData, y) },
    rightSide,
    preconditioner,
    symmetric: false,
    matrix: () => operator.matrix(),
  };
  const unitSource = floating ? operator.vector().fill(1, 0, grid.size) : new Float64Array(0);
  if (floating) {
    operator.isFixed.forEach((isFixed, node) => (unitSource[node] -= isFixed));
    system = borderedSystem(system, floating, unitSource);
  }
  if (!preconditioner) {
    const factors = factorSparse(system.matrix!());
    system = { ...system, preconditioner: { size, apply: (b, x) => factors.solve(b, x) } };
  }

  const withData = async (data: Problem): Promise<Discretization> => {
    await monitor?.("boundary data", 0);
    const [known, image, faceData] = [operator.vector(), operator.vector(), operator.faceVector()];
    operator.sampleFaces(data, faceData);
    operator.sampleSource(data, rightSide);
    unknowns.dirichletValues(data, known);
    operator.apply(known, faceData, image);
    for (let i = 0; i < size; i++) rightSide[i] -= image[i];

    const solutionOf = (x: Float64Array): Solution => {
      const u = x.slice();
      unknowns.dirichletValues(data, u);
      return boxSolution(operator, data, u, faceData);
    };
    const { diagnostics, warnings } = remarksOn(operator);
    return {
      system,
      unknowns: unknowns.count,
      // No wave that fills the box has a relative error much below cells^−order.
      tolerance: Math.min(Math.max(0.001 * Math.max(...grid.cells) ** -differences.order, 1e-13), 1e-9),
      diagnostics: { ...diagnostics, schurAxes: usesSchur ? grid.dimension : 0 },
      warnings,
      solution: (x) =>
        floating
          ? zeroMeanSolution(
              floating,
              {
                ...splitBordered(floating, x),
                dataSizes: dataSizes(floating, rightSide, unitSource),
                order: differences.order,
              },
              solutionOf,
            )
          : solutionOf(x),
      withData,
    };
  };
  return withData(problem);
}

function suitsSchur(operator: BoxOperator): boolean {
  const { grid, reaction, diffusion } = operator;
  if (grid.dimension === 1 || !operator.isSeparable) return false;
  const [[a, b], [p, q]] = [reaction.at(0), diffusion.at(0)];
  return Math.max(...grid.cells) <= (a * p + b * q < 0 ? SCHUR_CELLS.waves : SCHUR_CELLS.plain);
}
