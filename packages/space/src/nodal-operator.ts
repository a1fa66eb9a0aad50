// What every scheme with one unknown at each node does with its rows. With A the rows, g the Dirichlet values (0 at
// the unknowns) and b the sources and jump data, the system is A·x = b − A·g, and the nodal values are x + g.
// If the problem is singular, the system is bordered and the solution is given zero mean.
import {
  type LinearSystem,
  type Load,
  type Notice,
  noticesOf,
  type Operator,
  plainSpace,
  type Problem,
  type Solution,
  type StageOptions,
} from "@jumpgrid/core";
import { borderedSystem, splitBordered } from "./null-space/bordered-system.js";
import { findNullSpace, type NullSpace } from "./null-space/find.js";
import { borderedSolution } from "./null-space/zero-mean.js";
import { sampleSources } from "./sample-unknowns.js";
import { linearTolerance } from "./tolerance.js";
import type { Unknowns } from "./unknowns.js";

/** A scheme's part of an operator. All vectors are by the positions of `unknowns`. */
export interface NodalRows {
  readonly unknowns: Unknowns;
  /** The order of the nodal values. */
  readonly order: number;
  /** The rows A. Unless `subtractDirichlet` is given, the operator must read the Dirichlet nodes' positions too. */
  readonly system: Omit<LinearSystem, "rightSide">;
  /** Extends values at all grid nodes (NaN beyond the domain) to a solution everywhere. */
  extend(problem: Problem, values: Float64Array, imaginaryValues?: Float64Array): Solution;
  /** Writes each unknown's source. Default: its value at the node. */
  sampleSources?(problem: Problem, out: Float64Array): void;
  /**
   * Turns sources into right sides, in place: it scales them as the rows are, and adds the data of jumps and of all
   * conditions but Dirichlet's on the box. Without a problem, those data are 0. Default: nothing changes.
   */
  completeRightSide?(sources: Float64Array, problem?: Problem): void | Promise<void>;
  /** Subtracts A·values from the right side, for values that are 0 but at the Dirichlet nodes. */
  subtractDirichlet?(values: Float64Array, rightSide: Float64Array): void;
  /** For a scheme that has called `findNullSpace` itself. */
  readonly nullSpace?: NullSpace;
  /** Default: `linearTolerance` of the grid and the order. */
  readonly tolerance?: number;
  /** Counts by name, every fallback among them. */
  readonly diagnostics?: Operator["diagnostics"];
  /** The scheme's own. The layout's are put before them. */
  readonly notices?: readonly Notice[];
}

/** The operator that a scheme's rows make. */
export async function nodalOperator(rows: NodalRows, options: StageOptions = {}): Promise<Operator> {
  const { unknowns, order } = rows;
  const { operator, space = plainSpace } = rows.system;
  const rightSide = space.vector(operator.size);
  const stated: LinearSystem = { ...rows.system, rightSide };
  const nullSpace = rows.nullSpace ?? findNullSpace(unknowns);
  const unitSource = space.vector(nullSpace ? operator.size : 0);
  if (nullSpace) {
    for (const { from, to, position } of unknowns.runs) unitSource.fill(1, position, position + to - from);
    await rows.completeRightSide?.(unitSource);
  }

  const load = async (problem: Problem): Promise<Load> => {
    if (rows.sampleSources) rows.sampleSources(problem, rightSide);
    else sampleSources(unknowns, problem, rightSide);
    await rows.completeRightSide?.(rightSide, problem);
    const dirichlet = liftDirichlet(rows, problem, rightSide);
    const extend = (x: Float64Array): Solution => {
      const [real, imaginary] = dirichlet.map((known, half) =>
        unknowns.toGrid(x.subarray(half * unknowns.size), known),
      );
      return rows.extend(problem, real, imaginary);
    };
    if (!nullSpace) return { solution: extend };
    if (options.upToConstant) return { solution: (x) => extend(splitBordered(nullSpace, x).values) };
    return { solution: borderedSolution(nullSpace, { rightSide, unitSource, order }, extend) };
  };
  return {
    system: nullSpace ? borderedSystem(stated, nullSpace, unitSource) : stated,
    unknowns: unknowns.count,
    tolerance: rows.tolerance ?? linearTolerance(unknowns.layout.grid, order),
    diagnostics: rows.diagnostics ?? {},
    notices: [...noticesOf(unknowns.layout), ...(rows.notices ?? [])],
    load,
  };
}

/** Moves the Dirichlet values to the right side. It returns their real parts and any imaginary ones, as `toGrid` takes them. */
function liftDirichlet(rows: NodalRows, problem: Problem, rightSide: Float64Array): Float64Array[] {
  const { unknowns } = rows;
  const { operator, space = plainSpace } = rows.system;
  const starts = problem.complex ? [0, unknowns.size] : [0];
  const positions = Array.from(unknowns.dirichletSides.keys(), (node) => unknowns.positionOf(node));
  if (positions.length === 0) return starts.map(() => new Float64Array(0));
  const known = space.vector(operator.size);
  unknowns.dirichletValues(problem, known);
  if (rows.subtractDirichlet) {
    rows.subtractDirichlet(known, rightSide);
  } else {
    const image = space.vector(operator.size);
    operator.apply(known, image);
    space.combine(-1, image, 1, rightSide);
    space.release?.(image);
  }
  // A matrix may have identity rows there.
  for (const start of starts) for (const position of positions) rightSide[start + position] = 0;
  const values = starts.map((start) => new Float64Array(positions.map((position) => known[start + position])));
  space.release?.(known);
  return values;
}
