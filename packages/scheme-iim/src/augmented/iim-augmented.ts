import type { Method } from "@jumpgrid/core";
import type { AugmentedOptions, FitRule } from "../schur/api.js";
import { augmentedMethod } from "../schur/method.js";
import { multigridBulk } from "./multigrid-bulk.js";

/** The rows, their matrix, its Galerkin hierarchy and the copies made while that is built. */
const BYTES_PER_NODE = 600;
/** The three nearest nodes, (2.11), and in the plane a ball of nodes, (4.23). */
const ON_A_LINE: FitRule = { least: 3, most: 3, weight: () => 1 };
const IN_THE_PLANE: FitRule = { least: 9, most: Infinity, weight: (squaredDistance) => 1 / (1 + squaredDistance) };

/**
 * The augmented immersed interface method of Li, Ji and Chen (2017). With [∂u/∂n] as one more unknown on the interface,
 * the equation over its diffusion keeps the 5-point stencil and an M-matrix, whatever the contrast. GMRES finds that
 * unknown from the flux condition. The solution and its gradient on each side are of second order.
 */
export const iimAugmented: Method<AugmentedOptions> = augmentedMethod({
  name: "iim-augmented",
  summary: "variable coefficients on a 5-point stencil, with second-order gradients on each side of the interface",
  abilities: { dimensions: [1, 2], variableDiffusion: true, reaction: true },
  obstacles: ({ dimension }) => (dimension === 3 ? ["iim-augmented works only in 1D and 2D"] : []),
  expandAt: "crossings",
  fit: (dimension) => (dimension === 1 ? ON_A_LINE : IN_THE_PLANE),
  reactionBeyond: () => 0,
  bulk: multigridBulk,
  bulkMemory: (_, nodes) => BYTES_PER_NODE * nodes,
});
