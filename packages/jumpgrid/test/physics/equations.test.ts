import type { ProblemSpec } from "@jumpgrid/problem";
import { test } from "vitest";
import { expectFullOrder } from "./orders.js";
import { ball, PERIODIC, ROBIN, SQUARE, STAR, twoMaterials, twoSolids, U, V, W, within } from "./problems.js";

const MATRIX = [
  ["2 + x", "0.6 + 0.2*y"],
  ["0.6 + 0.2*y", 1.5],
];

/** A plane wave of wave number 5 that meets a medium of wave number 8 head on, and is partly reflected. */
const REFLECTION: ProblemSpec = {
  box: SQUARE,
  complex: true,
  let: { along: "0.8*x + 0.6*y - 0.1" },
  interface: { levelSet: "along" },
  inside: { reaction: -25, source: 0, exact: "exp(5*i*along) - 3/13*exp(-5*i*along)" },
  outside: { reaction: -64, source: 0, exact: "10/13*exp(8*i*along)" },
  jump: { value: 0, flux: 0 },
  boundary: { type: "robin", a: "-5*i", b: 1 },
};

test.each<[string, ProblemSpec]>([
  ["a reflected wave", REFLECTION],
  [
    "complex coefficients",
    {
      box: SQUARE,
      complex: true,
      interface: STAR,
      inside: { diffusion: "2 + i*(1 + x/2)", reaction: "3*i", exact: "exp(i*(2*x + y))" },
      outside: { reaction: -4, exact: `${U} + i*${W}` },
    },
  ],
  [
    "a matrix on each side",
    twoMaterials(STAR, MATRIX, [
      [1, -0.7],
      [-0.7, 3],
    ]),
  ],
  ["a matrix in a Robin domain", { ...within(ball(1.2), ROBIN), material: { diffusion: MATRIX, exact: U } }],
  ["a swirling flow", { ...within(STAR), material: { velocity: ["10*y + 5", "-10*x"], exact: U } }],
  ["weighted fluxes", { ...twoMaterials(STAR, 1, 1), jump: { fluxWeights: { inside: 1, outside: 50 } } }],
  ["a singular Neumann problem", within(STAR, { type: "neumann" })],
  [
    "an interface that meets a curved boundary",
    { ...twoMaterials({ levelSet: "x + 0.3*sin(2*y)" }), domain: STAR, boundary: ROBIN },
  ],
  [
    "a periodic array of cylinders",
    {
      box: SQUARE,
      interface: ball(0.9),
      inside: { diffusion: 3, exact: V },
      outside: { exact: PERIODIC },
      boundary: { type: "periodic" },
    },
  ],
  [
    "a laminate with an interface on the periodic seam",
    {
      box: SQUARE,
      interface: { levelSet: "x - 0.13" },
      inside: { diffusion: 5, exact: "sin(pi*x)*cos(pi*y)" },
      outside: { exact: PERIODIC },
      boundary: { type: "periodic" },
    },
  ],
])("full order with %s", async (_, problem) => {
  await expectFullOrder(problem);
});

test("full order with a matrix in 3D", async () => {
  const problem = twoSolids(ball(0.6, [0, 0.02, 0.01]), [
    [2, 0.5, 0.2],
    [0.5, 1, 0.1],
    [0.2, 0.1, 3],
  ]);
  await expectFullOrder(problem, { grids: [10, 14, 20] });
});

test.each<[string, ProblemSpec]>([
  ["across an interface", twoMaterials(ball(0.6))],
  ["in a Robin domain", within(ball(0.9), ROBIN)],
])("order 8 %s", async (_, problem) => {
  await expectFullOrder(problem, { order: 8, grids: [20, 28, 40] });
});
