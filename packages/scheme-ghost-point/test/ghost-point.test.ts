import { createGrid, createSpace, InputError, regionAt } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { direct } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { scaledSystem } from "../src/equations.js";
import type { FluxSide } from "../src/flux-side.js";
import { ghostPoint } from "../src/index.js";
import { pointAt } from "../src/lattice.js";
import { assembleLevel } from "../src/level.js";
import { createCycle } from "../src/multigrid/cycle.js";
import { coarsen } from "../src/multigrid/hierarchy.js";
import { writeRightSide } from "../src/right-side.js";
import { ball, CUBE, cycleFactor, discretized, ELLIPSE, flowers, refined, solved, SQUARE, waves } from "./problems.js";

const QUADRATICS: ProblemSpec = {
  box: SQUARE,
  domain: ELLIPSE,
  interface: ball(0.35),
  inside: { diffusion: 7, exact: "x^2 - 3*x*y + y + 1" },
  outside: { exact: "2*y^2 + x*y - x + 3" },
};
const MATRIX = [
  [3, 1.2],
  [1.2, 1],
];

test("the unknowns are the real nodes, and each region's neighbours along the axes", async () => {
  const { problem } = compileProblem(QUADRATICS);
  const region = (i: number, j: number): number => regionAt(problem, i / 12 - 1, j / 12 - 1, 0);
  let count = 0;
  for (let i = 0; i <= 24; i++) {
    for (let j = 0; j <= 24; j++) {
      const near = [region(i, j), region(i - 1, j), region(i + 1, j), region(i, j - 1), region(i, j + 1)];
      count += [0, 1].filter((side) => near.includes(side)).length;
    }
  }
  expect((await discretized(QUADRATICS, 24)).unknowns).toBe(count);
});

test("ghost values continue a quadratic on each side exactly", async () => {
  const { problem, exact = [] } = compileProblem(QUADRATICS);
  const grid = createGrid(problem.box, 24);
  const level = await assembleLevel(problem, await layOut(problem, grid), () => 0);
  const system = scaledSystem(level.equations);
  writeRightSide(level, problem, system.rightSide);
  const { x } = await direct(system);
  const errors = level.numbering.ghosts.map(
    ({ region, at }, ghost) => x[ghost] - exact[region].at(...pointAt(grid, at)),
  );
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-11);
});

test.each<[string, Partial<ProblemSpec>, number | number[]]>([
  ["a Robin condition on the curve", { boundary: { type: "robin", a: "2 + x", b: 0.5 } }, 24],
  ["Neumann and Dirichlet arcs", { boundary: [{ where: "y > 0", type: "neumann" }, { type: "dirichlet" }] }, 24],
  ["a Robin box", { domain: undefined, boundary: { type: "robin", a: 3, b: 1 } }, 16],
  ["a matrix", { inside: { ...QUADRATICS.inside, diffusion: MATRIX } }, 24],
  ["odd and stretched cells", {}, [21, 67]],
  ["an interface that meets the box", { domain: undefined, interface: { levelSet: "y - 0.3*x - 0.11" } }, 16],
  [
    "corners at nodes",
    {
      domain: undefined,
      interface: {
        block: [
          [-0.5, 0.5],
          [-0.5, 0.5],
        ],
      },
    },
    16,
  ],
  [
    "three dimensions",
    { box: CUBE, domain: undefined, interface: ball(0.6, [0.03, -0.02, 0.05]), outside: { exact: "x*z - z^2 + y" } },
    12,
  ],
])("quadratics and their gradients are exact with %s", async (_, changes, cells) => {
  const { errors } = await solved({ ...QUADRATICS, ...changes }, cells, 1e-12);
  expect(errors.maxError).toBeLessThan(1e-9);
  expect(errors.gradientMaxError).toBeLessThan(1e-8);
});

test("both sides can be sampled on the interface", async () => {
  const { solution } = await solved(QUADRATICS, 24, 1e-12);
  const [x, y] = [0.38, -0.02];
  expect(solution.at([x, y], "inside").flux[0]).toBeCloseTo(7 * (2 * x - 3 * y), 8);
  expect(solution.at([x, y], "outside").value).toBeCloseTo(2 * y * y + x * y - x + 3, 9);
  expect(() => solution.at([0.99, 0.99])).toThrow(/outside the domain/);
});

test("a pure Neumann problem gets the solution with zero mean", async () => {
  const spec: ProblemSpec = { box: SQUARE, domain: ball(0.8, [0, 0]), material: { exact: "x^2 + y^2 - 0.32 + x" } };
  const { errors, solution, iterations } = await solved({ ...spec, boundary: { type: "neumann" } }, 32);
  expect(errors.maxError).toBeLessThan(1e-3);
  expect(errors.gradientMaxError).toBeLessThan(1e-6);
  expect(iterations).toBeLessThan(15);
  expect(solution.warnings?.join()).toMatch(/up to a constant/);
});

test("values and gradients have order 2 on a bean in an ellipse", async () => {
  const bean = waves(
    { curve: { x: "0.45*cos(s) + 0.1*cos(2*s)", y: "0.35*sin(s)", range: [0, "2*pi"] } },
    { domain: ELLIPSE },
    0.01,
  );
  const { value, gradient, iterations } = await refined(bean, [32, 48, 72]);
  expect(value).toBeGreaterThan(1.7);
  expect(gradient).toBeGreaterThan(1.7);
  expect(iterations).toBeLessThanOrEqual(10);
});

test.each([1e-9, 1e9])("a W-cycle reduces the residual by 0.3 or better at contrast %d", async (contrast) => {
  const { system, diagnostics } = await discretized(flowers(contrast), 64, { coarsestCells: 16 });
  expect(diagnostics.multigridLevels).toBe(3);
  expect(cycleFactor(system)).toBeLessThan(0.3);
});

test("the cycle stalls if the softer side carries the flux", async () => {
  const { problem } = compileProblem(flowers(1e5));
  const outside: FluxSide = () => 1;
  const level = await assembleLevel(problem, await layOut(problem, createGrid(problem.box, 32)), outside);
  const preconditioner = createCycle(await coarsen(level, outside, 16), {});
  expect(cycleFactor({ ...scaledSystem(level.equations), preconditioner })).toBeGreaterThan(0.9);
});

test("a space serves other coefficients, on the coarse grids too", async () => {
  const [soft, stiff] = [1, 1e3].map((contrast) => compileProblem(flowers(contrast)).problem);
  const grid = createGrid(soft.box, 32);
  const scheme = ghostPoint(2, { coarsestCells: 16 });
  const space = await createSpace(scheme, soft, grid);
  await space.assemble(soft);
  const reused = await space.assemble(stiff);
  await reused.load(stiff);
  const [one, other] = [reused, await scheme.discretize(stiff, grid)].map(({ system }) => {
    const cycled = new Float64Array(system.operator.size);
    system.preconditioner?.apply(system.rightSide, cycled);
    return cycled;
  });
  expect(reused.diagnostics.multigridLevels).toBe(2);
  expect(one).toEqual(other);
});

test("new data reuse the system", async () => {
  const first = await discretized(QUADRATICS, 24);
  const second = await first.withData?.(compileProblem({ ...QUADRATICS, outside: { exact: "x*y" } }).problem);
  const { x } = await direct(first.system);
  expect(second?.solution(x).at([0.5, 0.25]).value).toBeCloseTo(0.125, 9);
});

test.each<[string, ProblemSpec, RegExp]>([
  ["linearStencils", waves(ball(0.05, [0, 0])), /linear one/],
  ["unresolvedNodes", waves({ union: [ball(0.3, [-0.32, 0]), ball(0.3, [0.32, 0])] }), /thinner than two cells/],
  ["extrapolatedDiffusions", waves(ball(0.5, [0, 0]), {}, "1 + sqrt(0.2501 - x^2 - y^2)"), /extrapolated/],
])("%s are counted and named", async (name, spec, words) => {
  const { diagnostics, warnings } = await discretized(spec, 20);
  expect(diagnostics[name]).toBeGreaterThan(0);
  expect(warnings.join()).toMatch(words);
});

test("what it cannot take is refused by name", async () => {
  const obstacles = (spec: ProblemSpec): string => ghostPoint().obstacles(compileProblem(spec).problem).join();
  expect(obstacles({ box: [[0, 1]], material: { exact: "x" } })).toMatch(/1D/);
  expect(obstacles({ box: SQUARE, material: { exact: "x", velocity: [1, 0] } })).toMatch(/convection/);
  expect(() => ghostPoint(4)).toThrow(InputError);
  const film = waves(ball(0.7299, [0, 0]), { domain: ball(0.73, [0, 0]) });
  await expect(discretized(film, 16)).rejects.toThrow(/"outside" holds no node/);
});
