import { createGrid } from "@jumpgrid/core";
import { gmres } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { finiteVolume } from "../src/index.js";
import { cube, orderOf, solutionOf, solve } from "./solve.js";

const box = cube(2);
const disc = (radius: number, center = [0.03, 0.02]) => ({ ball: { center, radius } });
const neumann = { type: "neumann" };
const robin = { type: "robin", a: "2 + x", b: 1 };
const scalar = { diffusion: "2 + sin(x*y)", exact: "exp(x)*sin(2*y + 1)" };
const matrix = {
  ...scalar,
  diffusion: [
    ["3 + x", 1.2],
    [1.2, "1 + y^2"],
  ],
};
const wave = { diffusion: "2 + i*(1 + x)", reaction: "3*i - 1", velocity: ["1 + i", "y"], exact: "exp(i*(x + 2*y))" };
const inclusion = { interface: disc(0.5), inside: { diffusion: 10, exact: "cos(x + y) + y" }, outside: scalar };

test.each(
  Object.entries({
    "Neumann faces": { material: scalar, boundary: neumann },
    "mixed faces": {
      material: scalar,
      boundary: [{ side: "xmin", type: "dirichlet" }, { side: "ymax", ...robin }, neumann],
    },
    "a torus": {
      material: { diffusion: "2 + sin(pi*x)", exact: "sin(pi*x + 1)*cos(pi*y + 0.3)" },
      boundary: { side: ["xmin", "xmax", "ymin", "ymax"], type: "periodic" },
    },
    "a matrix and Robin faces": { material: matrix, boundary: robin },
    convection: { material: { ...scalar, velocity: [5, "3*x"] }, boundary: neumann },
    "a negative reaction": { material: { ...scalar, reaction: -15 } },
    "complex values": { complex: true, material: wave, boundary: robin },
    "a curved Dirichlet boundary": { material: scalar, domain: disc(0.9) },
  }),
)("the order is 2 with %s", async (_, spec) => {
  expect(await orderOf({ box, ...spec }, [12, 18, 32])).toBeGreaterThan(1.8);
});

test.each(
  Object.entries({
    "a curved Robin boundary": { material: scalar, domain: disc(0.9), boundary: robin },
    "a matrix and a curved Neumann boundary": {
      material: { ...matrix, reaction: 1 },
      domain: disc(0.9),
      boundary: neumann,
    },
    "a contact resistance": { ...inclusion, jump: { resistance: "0.5 + x/2" } },
    "flux weights beside a matrix": {
      ...inclusion,
      outside: matrix,
      jump: { fluxWeights: { inside: "2 + x", outside: 5 } },
    },
  }),
)("four times the cells at least halve the error with %s", async (_, spec) => {
  expect(await orderOf({ box, ...spec }, [16, 32, 64])).toBeGreaterThan(0.5);
});

test("a complex contact, flux weights and a Robin end are exact for linear pieces", async () => {
  const { error } = await solve(
    {
      box: [[0, 1]],
      complex: true,
      domain: { block: [[0.04, 0.93]] },
      interface: { block: [[0.3, 0.61]] },
      inside: { diffusion: "2 - i", exact: "(1 + 2*i)*x + 3" },
      outside: { diffusion: 5, exact: "i - (2 + i)*x" },
      jump: { resistance: "0.2 + i", fluxWeights: { inside: "3*i", outside: 7 } },
      boundary: { type: "robin", a: "1 + i", b: 2 },
    },
    8,
    1e-13,
  );
  expect(error).toBeLessThan(1e-11);
});

test("a boundary layer is exact at the nodes, and a warning names the Péclet number", async () => {
  const material = { velocity: [200], source: 0, exact: "exp(200*(x - 1)) + 1" };
  const { error, warnings } = await solve({ box: [[0, 1]], material }, 20, 1e-13);
  expect(error).toBeLessThan(1e-11);
  expect(warnings.join()).toMatch(/Péclet number reaches 5\b.*100 cells/);
});

test("values stay between the boundary's in a fast flow", async () => {
  const material = { velocity: ["1e5*y + 3e4", "-1e5*x"] };
  const boundary = { type: "dirichlet", value: "if(y > 0, 1, 0)" };
  const { values } = await solve({ box, domain: disc(0.9), material, boundary }, 24, 1e-12);
  expect(values.filter((value) => value < -1e-9 || value > 1 + 1e-9)).toHaveLength(0);
});

test.each(
  Object.entries({
    "a Dirichlet box": { material: { reaction: -47, source: "1 + x" }, boundary: { type: "dirichlet", value: 0 } },
    "a torus": { material: { reaction: -47, source: "exp(x + y)" }, boundary: { type: "periodic" } },
    "absorbing faces": {
      complex: true,
      material: { reaction: -36, source: "1 + x" },
      boundary: { type: "robin", a: "-6*i", b: 1, value: 0 },
    },
    "an absorbing circle and eddy currents": {
      complex: true,
      domain: disc(0.9),
      material: { diffusion: "2 + i", reaction: "100*i", source: 1 },
      boundary: { type: "robin", a: "-6*i", b: 1, value: 0 },
    },
    "a flow": {
      material: { reaction: -40, velocity: [5, 2], source: "1 + x" },
      boundary: { type: "dirichlet", value: 0 },
    },
    "a body with waves and a floating one": {
      domain: { levelSet: "0.1 - abs(x)" },
      material: { reaction: "if(x < 0, -47, 0)", source: "if(x < 0, 1 + y, 0)" },
      boundary: { type: "neumann", value: 0 },
    },
  }),
)("waves take few iterations with %s", async (_, spec) => {
  const { problem } = compileProblem({ format: 1, box, ...spec });
  const { system, diagnostics } = await finiteVolume().discretize(problem, createGrid(problem.box, 48));
  expect(diagnostics.multigridLevels).toBeGreaterThan(1);
  expect((await gmres(system, { tolerance: 1e-8 })).iterations).toBeLessThan(25);
});

test("an interface on the periodic seam acts as it does elsewhere", async () => {
  // A node on the seam lies in the layer, so the shifted layer starts just before its node.
  const valueWith = async (low: number, start: number): Promise<number> => {
    const spec = {
      box: [
        [low, low + 2],
        [-1, 1],
      ],
      interface: {
        block: [
          [start, 0.9],
          [-2, 2],
        ],
      },
      inside: { diffusion: "1 + x", source: 1 },
      outside: { diffusion: 5 },
      jump: { fluxWeights: { inside: 2, outside: 3 } },
      boundary: [
        { side: ["xmin", "xmax"], type: "periodic" },
        { type: "dirichlet", value: 0 },
      ],
    };
    return (await solve(spec, 16, 1e-12)).result.at([0.5, 0]).value;
  };
  expect((await valueWith(0, 0)) / (await valueWith(-0.5, -1e-9))).toBeCloseTo(1, 6);
});

test.each([2, 3, 5])("compatible data are accepted on a disc with a radius of %d cells", async (radius) => {
  const spec = { box, domain: disc(radius / 16, [0, 0]), material: { exact: "x^2 + y^2" }, boundary: neumann };
  expect((await solve(spec, 32)).result.warnings?.join()).toMatch(/zero mean/);
});

test("a narrow part that is out of balance is located, and the grid is doubted", async () => {
  const domain = { union: [disc(0.4, [-0.5, 0]), disc(0.1, [0.51, 0.5])] };
  const boundary = [
    { where: "x < 0", type: "dirichlet", value: 0 },
    { type: "neumann", value: 1 },
  ];
  await expect(solve({ box, domain, material: {}, boundary }, 16)).rejects.toThrow(
    /may not resolve the domain near \(0.5, 0.5\), where it is only a cell or two wide/,
  );
});

test("unresolved waves get a warning", async () => {
  const { problem } = compileProblem({ format: 1, box, material: { reaction: -400, exact: "sin(20*x)" } });
  const { warnings } = await finiteVolume().discretize(problem, createGrid(problem.box, 16));
  expect(warnings.join()).toMatch(/radians of phase/);
});

test.each([
  [true, { material: matrix, domain: disc(0.9) }],
  [true, { ...inclusion, jump: { resistance: 1 }, boundary: robin }],
  [false, { material: matrix, boundary: robin }],
  [false, { material: scalar, boundary: { type: "robin", a: -1, b: 1 } }],
  [false, { material: { ...scalar, reaction: "10*x" } }],
  [false, { material: scalar, boundary: neumann }],
  [false, { complex: true, material: { ...wave, reaction: 0 }, boundary: neumann }],
])("symmetric is %s, and the entries give the same answer as the operator (%#)", async (symmetric, spec) => {
  const { system, solution, values } = await solve({ box, ...spec }, 10, 1e-12);
  expect(system.symmetric).toBe(symmetric);
  const factored = solution((await direct(system)).x).values;
  expect(factored.filter((value, node) => Math.abs(value - values[node]) > 1e-9)).toHaveLength(0);
});

test("new data give what a new discretisation does", async () => {
  const spec = (exact: string) => ({
    box,
    ...inclusion,
    outside: { ...matrix, exact },
    boundary: [{ side: "xmin", type: "dirichlet" }, robin],
  });
  const first = await solve(spec("x*y"), 12);
  const renewed = await first.withData!(compileProblem({ format: 1, ...spec("cos(x - y)") }).problem);
  expect(renewed.system).toBe(first.system);
  expect((await solutionOf(renewed)).result.values).toEqual((await solve(spec("cos(x - y)"), 12)).values);
});

test("the error does not depend on units", async () => {
  const errors: number[] = [];
  for (const [L, k] of [
    [1, 1],
    [1e-9, 1e20],
    [1e6, 1e-20],
  ]) {
    const spec = {
      let: { L, k },
      box: box.map(() => [-L, L]),
      domain: disc(0.9 * L, [0.03 * L, 0]),
      interface: disc(0.43 * L, [0, 0]),
      inside: { diffusion: "10*k", exact: "cos(x/L)" },
      outside: { diffusion: "k", exact: "exp(y/L)" },
      jump: { resistance: "L/k" },
      boundary: neumann,
    };
    errors.push((await solve(spec, 16)).error);
  }
  for (const error of errors) expect(error / errors[0]).toBeCloseTo(1, 6);
});

test("each floating part gets zero mean, and an anchored one is left alone", async () => {
  const centers = [-0.62, 0.01, 0.63];
  const { result } = await solve(
    {
      box,
      domain: { union: centers.map((x) => disc(0.28, [x, 0])) },
      material: { exact: "x + 5" },
      boundary: [{ where: "x > 0.32", type: "dirichlet" }, neumann],
    },
    32,
  );
  expect(new Set(result.floating)).toEqual(new Set([-1, 0, 1]));
  expect(result.warnings?.filter((warning) => warning.includes("zero mean"))).toHaveLength(2);
  centers.forEach((x, part) => expect(result.at([x, 0]).value).toBeCloseTo(part < 2 ? 0 : x + 5, 2));
});

test("incompatible data are refused, with their imbalance", async () => {
  const spec = { box, material: { source: 3 }, boundary: { type: "neumann", value: -1 } };
  await expect(solve(spec, 16)).rejects.toThrow(/incompatible, with an imbalance of 4 /);
});

test("the tip of a corner that no grid edge reaches is bridged", async () => {
  const polygon = [
    [-0.9, -0.83],
    [0.9, 0.5],
    [0.5, 0.9],
  ];
  const spec = { box, domain: { polygon }, material: scalar, boundary: neumann };
  const { result, diagnostics } = await solve(spec, 32);
  expect(diagnostics.bridges).toBeGreaterThan(0);
  expect(new Set(result.floating)).toEqual(new Set([-1, 0]));
});

test("a thin domain needs little memory", () => {
  const shell = { difference: [0.9, 0.89].map((radius) => disc(radius, [0, 0, 0])) };
  const { problem } = compileProblem({ format: 1, box: cube(3), domain: shell, material: scalar });
  const { memory } = finiteVolume();
  expect(memory([400, 400, 400], problem)).toBeLessThan(memory([400, 400, 400]) / 4);
});
