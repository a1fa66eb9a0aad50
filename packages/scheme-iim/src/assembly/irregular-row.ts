import { InputError, placeOf, pointOf, type Problem, regionAt, type Triple } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { diffusionRow, jetPlaces } from "../jets/index.js";
import { convectionFormula } from "./convection.js";
import { relationAt, type Site } from "./sites.js";
import { blockAt, expand, type Formula, nearestFormula, starAt } from "./stencil.js";

/** The names under which rows that are not a method's first choice are counted. */
export type Fallback = "widenedRows" | "firstOrderRows" | "unsignedRows" | "weakRows";

/** One quadratic program to try at an irregular node. */
export interface Attempt {
  /** The star of 5 or 7 nodes, the block of 9 or 27, or a block that reaches this many of the longest cell sides. */
  readonly stencil: "star" | "block" | number;
  /** The highest derivatives that the weights must match. */
  readonly order: 1 | 2;
  readonly signed: boolean;
  readonly fallback?: Fallback;
}

export interface IrregularScheme {
  readonly attempts: readonly Attempt[];
  /** The highest derivatives that the weights for convection match. Default 2. */
  readonly convectionOrder?: 1 | 2;
}

export interface IrregularRow {
  /** For ∇·(diffusion ∇u) on the node's side. */
  readonly diffusion: Formula;
  /** For velocity·∇u, if there is any. */
  readonly convection?: Formula;
  readonly fallback?: Fallback;
}

/** However short the cells are along an axis, no block reaches further than this many of them. */
const LONGEST_REACH = 8;
/**
 * In a sharp tip of the stiffer side, the softer side's nodes alone can satisfy the equations, with weights too small by
 * the contrast. The row's truncation error is then that much too large. A centre weight below this share of
 * trace(diffusion)/h², where the standard stencil has 2, is a last resort.
 */
const WEAKEST = 0.04;

/** The formulas at an irregular node, from the first of the attempts that is feasible. */
export function irregularRow(
  problem: Problem,
  layout: Layout,
  node: number,
  site: Site,
  { attempts, convectionOrder = 2 }: IrregularScheme,
): IrregularRow {
  const { size, firstOrderSize } = jetPlaces(problem.dimension);
  const { relation, coefficients } = relationAt(site, problem);
  const star = starAt(layout, node);
  const target = standardWeights(problem, layout, star);
  const functional = diffusionRow(site.frame, coefficients);

  const { velocity } = problem.regions[site.own].material;
  const convection = velocity && convectionFormula(problem, layout, node, site, relation, convectionOrder);

  const longestSide = Math.max(...layout.grid.spacing.slice(0, problem.dimension));
  const weakest = (WEAKEST * coefficients.diffusion.reduce((trace, row, i) => trace + row[i], 0)) / longestSide ** 2;
  let weak: IrregularRow | undefined;
  for (const { stencil, order, signed, fallback } of attempts) {
    const nodes = stencil === "star" ? star : blockAt(layout, node, site, reachOf(layout, stencil));
    const expansions = expand(layout, site, relation, nodes, order === 1 ? firstOrderSize : size);
    const diffusion = nearestFormula(expansions, functional, target, signed);
    if (!diffusion || !(diffusion.weights[0] < 0) || (velocity && !convection)) continue;
    if (-diffusion.weights[0] >= weakest) return { diffusion, convection, fallback };
    weak ??= { diffusion, convection, fallback: "weakRows" };
  }
  if (weak) return weak;
  throw new InputError(
    `no consistent difference formula exists at ${placeOf(layout.grid, node)}: refine the grid, or choose local-fit`,
  );
}

function reachOf({ grid: { spacing, dimension } }: Layout, stencil: "block" | number): Triple {
  if (stencil === "block") return [1, 1, 1];
  const length = stencil * Math.max(...spacing.slice(0, dimension));
  const along = (axis: number): number => Math.min(Math.round(length / spacing[axis]), LONGEST_REACH);
  return [along(0), along(1), along(2)];
}

/**
 * The weights to stay near. In 2D they take the diffusion at the nodes, Li and Ito's (3.23); in 3D at the midpoints of
 * the edges, Deng, Ito and Li's (54). A diffusion matrix stands in by the mean of its diagonal.
 */
function standardWeights(problem: Problem, { grid, regions }: Layout, [centre, ...arms]: readonly number[]): number[] {
  const origin = pointOf(grid, centre);
  const diffusionAt = (region: number, point: Triple): number =>
    problem.regions[region].material.diffusion.at(...point);
  const weights = [0];
  arms.forEach((arm, k) => {
    const end = pointOf(grid, arm);
    const area = grid.spacing[k >> 1] ** 2;
    if (problem.dimension === 2) {
      weights.push(diffusionAt(regions[arm], end) / area);
      weights[0] -= diffusionAt(regions[centre], origin) / area;
    } else {
      const middle: Triple = [(origin[0] + end[0]) / 2, (origin[1] + end[1]) / 2, (origin[2] + end[2]) / 2];
      const region = regions[arm] === regions[centre] ? regions[centre] : regionAt(problem, ...middle);
      weights.push(diffusionAt(region, middle) / area);
      weights[0] -= weights[k + 1];
    }
  });
  return weights;
}
