// The local-fit scheme, of even order p.
//
// Where a central stencil of order p crosses no surface, it is the node's row. The other nodes make up the band. For a
// band node i, fit piecewise polynomials of degree p + 1 to the values round it, the differential equation, the jumps
// and the boundary conditions, but leave out uᵢ itself. (local-fit.ts in @jumpgrid/relations derives that fit.)
// It predicts uᵢ as a formula Σⱼ wⱼ·uⱼ + d, where d comes from the data, and the row says that the prediction is right:
//
//     uᵢ − Σⱼ wⱼ·uⱼ = d.
//
// The true solution misses this by O(h^(p+2)). Scaled like a second difference, by β/h², that is O(h^p), as at the
// central nodes. So the scheme is consistent to order p, and exact on piecewise polynomials of degree p + 1. Its
// stability is not proved: a row is checked to be determined and to have small weights, or else its fit is replaced.
//
// One fit can serve a block of nodes. If a fit that includes uᵢ gives ûᵢ = Σⱼ Hᵢⱼ·uⱼ + d, the fit without it gives
// (ûᵢ − Hᵢᵢ·uᵢ)/(1 − Hᵢᵢ), as in leave-one-out cross-validation. So uᵢ = ûᵢ is the same row but for a factor.
//
// node-kinds.ts sorts the nodes, predictor.ts makes the band's rows, and discretize.ts joins all rows into a system.
import { defineMethod, type Feature, type Method, missingFeatures, type Scheme } from "@jumpgrid/core";
import { fitReach } from "@jumpgrid/relations";
import { onNodes } from "@jumpgrid/space";
import { assemble } from "./discretize.js";
import { estimateBytes } from "./memory.js";

const FEATURES: readonly Feature[] = [
  "domain",
  "neumann",
  "robin",
  "periodic",
  "matrix",
  "convection",
  "complex",
  "resistance",
  "fluxWeights",
];

/** Central differences away from interfaces, and least-squares polynomial fits beside them. */
export const localFit: Method = defineMethod(
  { id: "local-fit", orders: [2, 4, 6, 8], defaultOrder: 4, options: {} },
  scheme,
);

function scheme(order: number): Scheme {
  return {
    name: "local-fit",
    order,
    summary: "central differences, with least-squares polynomial fits beside interfaces",
    abilities: {
      dimensions: [1, 2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      contrast: 1e9,
      interfaceOrder: order,
      exactDegree: order + 1,
      isCentralInBox: true,
    },
    reach: (grid) => fitReach(grid, order),
    obstacles: (problem) => missingFeatures("local-fit", FEATURES, problem),
    memory: (cells, problem) => estimateBytes(cells, order, problem),
    discretize: onNodes((problem, layout, options) => assemble(problem, layout, order, options)),
  };
}
