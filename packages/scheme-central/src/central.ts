import { defineMethod, type Feature, type Method, missingFeatures, nodeCount, type Problem } from "@jumpgrid/core";
import { poissonMemory } from "@jumpgrid/fft";
import { onNodes } from "@jumpgrid/space";
import { assemble } from "./discretize.js";
import { mixedFaces } from "./faces.js";

const FEATURES: readonly Feature[] = ["neumann", "periodic"];
/** Beside the solver's own vector: the right side, the answer, the solution and the layout. */
const BYTES_PER_NODE = 26;
/** Without a Dirichlet face the system may be singular, and bordering it takes several more vectors. */
const SINGULAR_BYTES_PER_NODE = 80;

/** Central differences for constant coefficients on a box, solved directly by transforms. */
export const central: Method = defineMethod(
  { id: "central", orders: [2, 4, 6, 8], defaultOrder: 4, options: {} },
  (order) => ({
    name: "central",
    order,
    summary: "Central differences for constant coefficients on a box, solved directly by transforms",
    abilities: {
      dimensions: [1, 2, 3],
      variableDiffusion: false,
      reaction: true,
      jumps: false,
      features: FEATURES,
      surfaces: "none",
      contrast: 1,
      interfaceOrder: order,
      exactDegree: order,
      usesTransforms: true,
      isCentralInBox: true,
    },
    obstacles,
    memory(cells, problem) {
      const mayBeSingular = problem !== undefined && !problem.boundaryTypes.includes("dirichlet");
      const nodes = nodeCount(cells);
      return poissonMemory(cells) + nodes * (mayBeSingular ? SINGULAR_BYTES_PER_NODE : BYTES_PER_NODE);
    },
    discretize: onNodes((problem, layout, options) => assemble(order, problem, layout, options)),
  }),
);

function obstacles(problem: Problem): string[] {
  const found = missingFeatures("central", FEATURES, problem);
  const materials = problem.regions.map(({ material }) => material);
  if (materials.length > 1) found.push("central does not take interfaces");
  for (const name of ["diffusion", "reaction"] as const) {
    if (materials.some((material) => material[name].constant === undefined))
      found.push(`central does not take variable ${name}`);
  }
  return found.length > 0 ? found : mixedFaces(problem);
}
