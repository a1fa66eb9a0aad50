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
import { complex } from "@jumpgrid/core/complex";
import { layOut } from "@jumpgrid/geometry";
import { gmres } from "@jumpgrid/krylov";
import { assembleSparse } from "@jumpgrid/linalg";
import { reconstruct } from "@jumpgrid/relations";
import {
  dataSizes,
  findNullSpace,
  linearTolerance,
  type NodalSpace,
  type NullSpace,
  zeroMeanSolution,
} from "@jumpgrid/space";
import type { Border, Recipe } from "./api.js";
import { Arms } from "./arms.js";
import { balanceBodies } from "./balances.js";
import { stiffBodies } from "./bodies.js";
import { Box } from "./box.js";
import { ControlPoints } from "./control-points.js";
import { Feet } from "./feet.js";
import { remarksOn } from "./remarks.js";
import { boundaryRow, interfaceRow, type ResidualRow } from "./residual-rows.js";
import { type Load, SchurComplement } from "./schur-complement.js";
import { Sites } from "./sites.js";
import { augmentedSolution, inDomain } from "./solution.js";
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
  const nullSpace = findNullSpace(box.unknowns, "nodes");
  const unitSource = nullSpace ? box.overDiffusion(problem.regions.map(() => constantField(1))) : new Float64Array(0);
  const borders = nullSpace ? nullSpaceBorders(box, nullSpace, unitSource) : [];
  const fit = new SurfaceFit(controls, sites.cell);
  const bodies = stiffBodies(box, controls.sites, rows, STIFF);
  const { balances, weak } = balance
    ? balanceBodies(sites, controls, { fit, rule }, bodies)
    : { balances: [], weak: bodies };
  if (bulk.border) borders.push(bulk.border);
  const schur = new SchurComplement(box, bulk, rows, balances, fit, borders);
  await monitor?.(STAGE, 1);

  const system: LinearSystem = {
    operator: schur,
    rightSide: new Float64Array(schur.size),
    solver: (stated, options) => gmres(stated, { ...options, restart: RESTART, stopOn: "residual" }),
    matrix: schur.size * grid.size <= MOST_DENSE_WORK ? () => entriesOf(schur) : undefined,
  };
  const solutionOf = (data: Problem, load: Load, x: Float64Array): Solution => {
    const extended = schur.values(x, load).slice();
    if (!nullSpace) return augmentedSolution(data, { sites, arms, fit, rule }, extended, x.slice());
    const sources = nullSpace.parts.map(({ sourceScale }, part) =>
      complex(sourceScale * schur.borderAmount(x, part) * box.length),
    );
    const sizes = dataSizes(nullSpace, schur.source(x, load), unitSource);
    const found = { values: inDomain(data, layout, extended), sources, dataSizes: sizes, order: 2 };
    return zeroMeanSolution(nullSpace, found, (values) => reconstruct(data, layout, values, 2));
  };
  const contrast = Math.max(1, ...weak.map((body) => body.contrast));
  const remarks = remarksOn(recipe.name, arms, controls, fit, weak);
  const diagnostics = { ...remarks.diagnostics, balancedBodies: balances.length, ...bulk.remarks?.().diagnostics };
  return {
    system,
    unknowns: box.unknowns.count + controls.sites.length,
    // A stiff body without a balance magnifies a residual by its contrast.
    tolerance: Math.max(linearTolerance(grid, 2, { share: 1e-3, loosest: 1e-6 }) / contrast, 1e-11),
    diagnostics,
    notices: [...noticesOf(layout), ...remarks.notices],
    async load(data) {
      const load = schur.load(data);
      schur.rightSide(load, system.rightSide);
      const solution = (x: Float64Array): Solution => {
        const found = solutionOf(data, load, x);
        // The solver for the box may have fallen back during the solve, after the operator's counts were given out.
        const late = bulk.remarks?.();
        Object.assign(diagnostics, late?.diagnostics);
        return { ...found, ...warned(noticesOf(found, late)) };
      };
      return { solution };
    },
  };
}

/** Each singular part gets a uniform source as one more unknown, and u = 0 at one of its nodes as one more equation. */
function nullSpaceBorders({ unknowns, length }: Box, { parts, labels }: NullSpace, unitSource: Float64Array): Border[] {
  return parts.map(({ pin, sourceScale }, part) => ({
    addSource(amount, source) {
      for (const { from, to, node: first } of unknowns.runs) {
        for (let node = first; node < first + to - from; node++) {
          if (labels[node] === part) source[node] -= amount * length * sourceScale * unitSource[node];
        }
      }
    },
    residual: (_, values) => -values[pin] / length,
  }));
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
