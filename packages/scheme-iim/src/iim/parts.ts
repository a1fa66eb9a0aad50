import { coordinatesOf, type Notice, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { reconstruct } from "@jumpgrid/relations";
import { measureResolution, Unknowns } from "@jumpgrid/space";
import type { Parts } from "../assembly/discretize.js";
import { interfaceMultigrid } from "./interface-multigrid.js";
import type { Attempt } from "../assembly/irregular-row.js";
import { algebraicCycle } from "../assembly/system.js";
import { fluxForm } from "./flux-form.js";

export interface IimOptions {
  /** The cycle in 2D: Adams and Li's, which is the default, or the algebraic one that 3D always uses. */
  readonly multigrid?: "interface" | "algebraic";
  /** The interface multigrid solves directly once no axis has more cells than this. Default 16. */
  readonly coarsestCells?: number;
  /**
   * The highest derivatives that the weights for convection match at irregular nodes. Adams and Li's five-point formula
   * is 1. Default: the method's order.
   */
  readonly convectionOrder?: 1 | 2;
}

/** Li and Ito's (3.27) on five points. */
const FIRST_ORDER: readonly Attempt[] = [
  { stencil: "star", order: 1, signed: true },
  { stencil: "block", order: 1, signed: true, fallback: "widenedRows" },
  { stencil: "block", order: 1, signed: false, fallback: "unsignedRows" },
];

/** As Li and Ito advise in section 3.4, an infeasible program gets more points, and then a lower order. */
const SECOND_ORDER: readonly Attempt[] = [
  { stencil: "block", order: 2, signed: true },
  { stencil: 2, order: 2, signed: true, fallback: "widenedRows" },
  { stencil: "block", order: 1, signed: true, fallback: "firstOrderRows" },
  { stencil: "block", order: 2, signed: false, fallback: "unsignedRows" },
  { stencil: 2, order: 2, signed: false, fallback: "unsignedRows" },
];

/** Convection's own weights have both signs, so the order is not given up for those of the diffusion. */
const WITH_CONVECTION = SECOND_ORDER.filter(({ order }) => order === 2);

export function iimParts(order: 1 | 2, options: IimOptions): Parts {
  const { multigrid = "interface", coarsestCells = 16, convectionOrder = order } = options;
  return {
    recipe({ dimension, regions }) {
      const secondOrder = regions.some(({ material }) => material.velocity) ? WITH_CONVECTION : SECOND_ORDER;
      return { regular: fluxForm(dimension), attempts: order === 1 ? FIRST_ORDER : secondOrder, convectionOrder };
    },
    multigrid: (problem, layout) =>
      problem.dimension === 2 && multigrid === "interface"
        ? interfaceMultigrid(problem, layout, coarsestCells)
        : algebraicCycle,
    solution: (problem, layout, values) => reconstruct(problem, layout, values, 2),
    notices: convectionNotices,
  };
}

function convectionNotices(problem: Problem, layout: Layout): Notice[] {
  if (problem.regions.every(({ material }) => !material.velocity)) return [];
  const { value: peclet, node } = measureResolution(new Unknowns(problem, layout)).peclet;
  if (peclet <= 1) return [];
  const wording = "the cell Péclet number reaches {peclet:2}, so central differences may oscillate; refine the grid";
  return [{ code: "convection-dominates", wording, at: coordinatesOf(layout.grid, node), figures: { peclet } }];
}
