import { defineMethod, type Feature, InputError, missingFeatures, nodeCount, type Problem } from "@jumpgrid/core";
import { networkWorkspaceBytes, onNodes } from "@jumpgrid/space";
import type { Differences } from "./box-operator.js";
import { assemble } from "./discretize.js";
import { centralStencil, shannonStencil } from "./stencils.js";
import { boxStepper } from "./time/box-stepper.js";

export interface MibBoundaryOptions {
  /** Conditions are discretised on the nodes u₀ … u_L of each line. Default: order − 1, at most 14; 11 with the Shannon kernel. */
  readonly L?: number;
  /** The interior weights: central differences (the default), or the discrete singular convolution. */
  readonly kernel?: "polynomial" | "shannon";
  /** How many nodes the Shannon kernel reaches either way. Default 20. */
  readonly halfWidth?: number;
  /** The width of the Shannon kernel's Gaussian, in cells. Default √(halfWidth/π), which balances its two errors. */
  readonly r?: number;
}

const ID = "mib-boundary";
const FEATURES: readonly Feature[] = ["neumann", "robin", "periodic", "convection", "complex"];
/** Beyond this L, the weights at a face magnify rounding by more than the order gains. */
const LONGEST_DEFAULT = 14;

/** Central differences of order 2 to 16 on a box, closed at its faces by MIB ghost values (Zhao and Wei 2009). */
export const mibBoundary = defineMethod<MibBoundaryOptions>(
  {
    id: ID,
    orders: [2, 4, 6, 8, 10, 12, 14, 16],
    defaultOrder: 8,
    options: {
      L: { summary: "conditions are discretised on the nodes 0 to L of each line", range: [1, 20], whole: true },
      kernel: { summary: "the interior weights", choices: ["polynomial", "shannon"] },
      halfWidth: { summary: "nodes that the Shannon kernel reaches either way", range: [1, 40], whole: true },
      r: { summary: "the width of the Shannon kernel's Gaussian, in cells", range: [0.5, 10] },
    },
  },
  (order, options) => {
    const differences = differencesOf(order, options);
    return {
      name: ID,
      order,
      summary: "wide central differences on a box, with ghost values that match the boundary conditions",
      abilities: {
        dimensions: [1, 2, 3],
        variableDiffusion: true,
        reaction: true,
        jumps: false,
        features: FEATURES,
        surfaces: "none",
        contrast: 1,
        interfaceOrder: order,
        exactDegree: options.kernel === "shannon" ? 0 : Math.min(order, differences.L) + 1,
      },
      stepper: boxStepper(differences),
      obstacles,
      memory,
      discretize: onNodes((problem, { grid }, { monitor }) => assemble(problem, grid, differences, monitor)),
    };
  },
);

function differencesOf(order: number, { L, kernel, halfWidth, r }: MibBoundaryOptions): Differences {
  const mayShorten = L === undefined;
  if (kernel === "shannon") {
    const reach = halfWidth ?? 20;
    const [first, second] = [1, 2].map((d) => shannonStencil(d, reach, r ?? Math.sqrt(reach / Math.PI)));
    return { order, first, second, L: L ?? 11, mayShorten };
  }
  if (halfWidth !== undefined || r !== undefined) {
    throw new InputError(`halfWidth and r belong to the Shannon kernel; add kernel: "shannon"`, { key: "options" });
  }
  const [first, second] = [1, 2].map((derivative) => centralStencil(derivative, order / 2));
  return { order, first, second, L: L ?? Math.min(order - 1, LONGEST_DEFAULT), mayShorten };
}

function obstacles(problem: Problem): string[] {
  const interfaces = problem.regions.length > 1 ? [`${ID} does not take interfaces`] : [];
  return [...interfaces, ...missingFeatures(ID, FEATURES, problem)];
}

/** The Krylov basis, the coefficients and work vectors; then the factors, or else multigrid and the rows at the faces. */
function memory(cells: readonly number[], problem?: Problem): number {
  const nodes = nodeCount(cells);
  const vectors = 8 * nodes * (problem?.complex ? 2 : 1);
  if (cells.length === 1) return 200 * vectors;
  const faceNodes = cells.reduce((sum, count) => sum + (2 * nodes) / (count + 1), 0);
  return 40 * vectors + networkWorkspaceBytes(cells, problem) + 2000 * faceNodes;
}
