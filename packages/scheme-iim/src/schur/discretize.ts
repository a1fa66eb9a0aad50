import type {
  Discretization,
  Grid,
  LinearOperator,
  LinearSystem,
  MethodFacts,
  Monitor,
  Problem,
  Solution,
  SparseMatrix,
} from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { gmres } from "@jumpgrid/krylov";
import { assembleSparse } from "@jumpgrid/linalg";
import { findNullSpace } from "@jumpgrid/space";
import type { AugmentedOptions, Recipe } from "./api.js";
import { Arms } from "./arms.js";
import { balanceBodies } from "./balances.js";
import { stiffBodies } from "./bodies.js";
import { Box } from "./box.js";
import { ControlPoints } from "./control-points.js";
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

export const AUGMENTED_OPTIONS: MethodFacts<AugmentedOptions>["options"] = {
  balance: {
    summary: "hold each stiff enclosed body to its flux balance; false is the paper's method",
    choices: [true, false],
  },
};

/** An augmented method. Its `system` is the Schur complement for the jumps at the control points. */
export async function discretizeAugmented(
  recipe: Recipe,
  problem: Problem,
  grid: Grid,
  monitor?: Monitor,
): Promise<Discretization> {
  const layout = await layOut(problem, grid, monitor);
  const box = new Box(recipe.name, problem, layout);
  const materials = [...problem.regions.map(({ material }) => material), recipe.filler(problem)];
  const sites = new Sites(problem, layout, materials);
  const arms = new Arms(sites, box.fixed, recipe.expandAt);
  await monitor?.(STAGE, 0);
  const controls = new ControlPoints(sites, arms);
  await monitor?.(STAGE, 0.25);
  const bulk = recipe.bulk(box, arms, materials);

  const rows: ResidualRow[] = [];
  for (const [index, site] of controls.sites.entries()) {
    if (index % 512 === 0) await monitor?.(STAGE, 0.5 + (0.3 * index) / controls.sites.length);
    rows.push(
      site.onBoundary
        ? boundaryRow(sites, recipe.fit, site, controls.levers[index])
        : interfaceRow(sites, recipe.fit, site),
    );
  }
  const singular = findNullSpace(box.unknowns, "nodes");
  const floating = singular && new FloatingParts(box, singular);
  const fit = new SurfaceFit(controls, sites.cell);
  const bodies = stiffBodies(box, controls.sites, rows, STIFF);
  const { balances, weak } =
    recipe.balance === false
      ? { balances: [], weak: bodies }
      : balanceBodies(sites, controls, { fit, rule: recipe.fit }, bodies);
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
  const shared = {
    system,
    unknowns: box.unknowns.count + controls.sites.length,
    // The relative discretisation error is about 1/cells², and a stiff body without a balance magnifies a residual by its contrast.
    tolerance: Math.max(Math.min(1e-6, 1e-3 / Math.max(...grid.cells) ** 2) / contrast, 1e-11),
    diagnostics,
    warnings: [...(layout.warnings ?? []), ...remarks.warnings],
  };

  const withData = (data: Problem): Promise<Discretization> => {
    const load = schur.load(data);
    schur.rightSide(load, system.rightSide);
    const solution = (x: Float64Array): Solution => {
      const values = schur.values(x, load).slice();
      const amounts = floating?.borders.map((_, part) => schur.borderAmount(x, part)) ?? [];
      const found =
        floating?.solution(data, values, amounts, schur.source(x, load)) ??
        augmentedSolution(data, { sites, arms, fit, rule: recipe.fit }, values, x.slice());
      const late = bulk.remarks?.();
      Object.assign(diagnostics, late?.diagnostics);
      return { ...found, warnings: [...(found.warnings ?? []), ...(late?.warnings ?? [])] };
    };
    return Promise.resolve({ ...shared, solution, withData });
  };
  return withData(problem);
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
