import { defineMethod, type Method, missingFeatures, type Scheme } from "@jumpgrid/core";
import { onNodes } from "@jumpgrid/space";
import { assemble } from "./assemble.js";

const ID = "my-scheme";
/** The matrix, its multigrid levels and the solver's vectors. */
const BYTES_A_NODE = 1200;

/** Differences of fluxes along the grid edges, with the jumps moved to the right side. */
export const myScheme: Method = defineMethod({ id: ID, orders: [2], defaultOrder: 2, options: {} }, scheme);

function scheme(order: number): Scheme {
  return {
    name: ID,
    order,
    summary: "differences of edge fluxes; first order at an interface",
    // The conformance suite holds the scheme to each of these.
    abilities: {
      dimensions: [1, 2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      contrast: 1e6,
      interfaceOrder: 1,
      exactDegree: 0,
    },
    obstacles: (problem) => missingFeatures(ID, [], problem),
    memory: (cells) => cells.reduce((bytes, count) => bytes * (count + 1), BYTES_A_NODE),
    // The shapes are laid out once, however many time steps or Newton steps follow.
    discretize: onNodes(assemble),
  };
}
