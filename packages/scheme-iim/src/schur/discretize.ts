import {
  constantField,
  inStages,
  type LinearOperator,
  type LinearSystem,
  type Monitor,
  noticesOf,
  type Operator,
  type Problem,
  type Scheme,
  type Solution,
  type SparseMatrix,
  warned,
} from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { gmres } from "@jumpgrid/krylov";
import { assembleSparse } from "@jumpgrid/linalg";
import { findNullSpace, type NodalSpace } from "@jumpgrid/space";
import type { Recipe } from "./api.js";
import { Arms } from "./arms.js";
import { balanceBodies } from "./balances.js";
import { stiffBodies } from "./bodies.js";
import { Box } from "./box.js";
import { ControlPoints } from "./control-points.js";
import { Feet } from "./feet.js";
import { FloatingParts } from "./floating.js";
import { remarksOn } from "./remarks.js";
import { boundaryRow, interfaceRow, type ResidualRow } from "./residual-rows.js";
import { SchurComplement } from "./schur-complement.js";
import { Sites } from "./sites.js";
import { augmentedSolution } from "./solution.js";
import { SurfaceFit } from "./surface-fit.js";

const STAGE = "assembly";
/** The vectors are short, so GMRES need hardly ever restart. */
const RESTART = 200;
/** The Schur complement's entries cost a solve for each column. They are offered up to this many columns times nodes. */
const MOST_DENSE_WORK = 3e7;

/** A body that is this many times as stiff as its neighbours needs a balance. */
const STIFF = 4;

/** The `discretize` of an augmented method. Its space keeps the points of the surfaces that have been found. */
export function augmentedStages(recipe: Recipe, balance: boolean): Scheme["discretize"] {
  return inStages(async (shapes, grid, { monitor }): Promise<NodalSpace> => {
    const layout = await layOut(shapes, grid, monitor);
    const feet = new Feet(shapes, layout);
    return { layout, assemble: (problem, options) => assemble(recipe, balance, problem, feet, options?.monitor) };
  });
}

/** The operator's `system` is the Schur complement for the jumps at the control points. */
async function assemble(
  recipe: Recipe,
  balance: boolean,
  problem: Problem,
  feet: Feet,
  monitor?: Monitor,
): Promise<Operator> {
  const { layout } = feet;
  const { grid } = layout;
  const rule = recipe.fit(grid.dimension);
  const box = new Box(recipe.name, problem, layout);
  const reaction = constantField(recipe.reactionBeyond(problem));
  const beyond = { diffusion: constantField(1), reaction, source: constantField(0) };
  const materials = [...problem.regions.map(({ material }) => material), beyond];
  const sites = new Sites(problem, feet, materials);
  const arms = new Arms(sites, box.fixed, recipe.expandAt);
  await monitor?.(STAGE, 0);
  const controls = new ControlPoints(sites, arms);
  await monitor?.(STAGE, 0.25);
  const bulk = recipe.bulk(box, arms, materials);

  const rows: ResidualRow[] = [];
  for (const [index, site] of controls.sites.entries()) {
    if (index % 512 === 0) await monitor?.(STAGE, 0.5 + (0.3 * index) / controls.sites.length);
    rows.push(
      site.onBoundary ? boundaryRow(sites, rule, site, controls.levers[index]) : interfaceRow(sites, rule, site),
    );
  }
  const singular = findNullSpace(box.unknowns, "nodes");
  const floating = singular && new FloatingParts(box, singular);
  const fit = new SurfaceFit(controls, sites.cell);
  const bodies = stiffBodies(box, controls.sites, rows, STIFF);
  const { balances, weak } = balance
    ? balanceBodies(sites, controls, { fit, rule }, bodies)
    : { balances: [], weak: bodies };
  const schur = new SchurComplement(box, bulk, rows, balances, fit, [
    ...(floating?.borders ?? []),
    ...(bulk.border ? [bulk.border] : []),
  ]);
  await monitor?.(STAGE, 1);

  const system: LinearSystem = {
    operator: schur,
    rightSide: new Float64Array(schur.size),
    solver: (stated, options) => gmres(stated, { ...options, restart: RESTART, stopOn: "residual" }),
    matrix: schur.size * grid.size <= MOST_DENSE_WORK ? () => entriesOf(schur) : undefined,
  };
  const contrast = Math.max(1, ...weak.map((body) => body.contrast));
  const remarks = remarksOn(recipe.name, arms, controls, fit, weak);
  const diagnostics = { ...remarks.diagnostics, balancedBodies: balances.length, ...bulk.remarks?.().diagnostics };
  return {
    system,
    unknowns: box.unknowns.count + controls.sites.length,
    // The relative discretisation error is about 1/cells², and a stiff body without a balance magnifies a residual by its contrast.
    tolerance: Math.max(Math.min(1e-6, 1e-3 / Math.max(...grid.cells) ** 2) / contrast, 1e-11),
    diagnostics,
    notices: [...noticesOf(layout), ...remarks.notices],
    async load(data) {
      const load = schur.load(data);
      schur.rightSide(load, system.rightSide);
      const solution = (x: Float64Array): Solution => {
        const values = schur.values(x, load).slice();
        const amounts = floating?.borders.map((_, part) => schur.borderAmount(x, part)) ?? [];
        const found =
          floating?.solution(data, values, amounts, schur.source(x, load)) ??
          augmentedSolution(data, { sites, arms, fit, rule }, values, x.slice());
        // The solver for the box may have fallen back during the solve, after the operator's counts were given out.
        const late = bulk.remarks?.();
        Object.assign(diagnostics, late?.diagnostics);
        return { ...found, ...warned(noticesOf(found, late)) };
      };
      return { solution };
    },
  };
}

function entriesOf(operator: LinearOperator): SparseMatrix {
  const { size } = operator;
  const columns = Array.from({ length: size }, (_, column) => {
    const image = new Float64Array(size);
    operator.apply(new Float64Array(size).fill(1, column, column + 1), image);
    return image;
  });
  return assembleSparse(size, (row, add) => columns.forEach((image, column) => add(column, image[row])));
}
