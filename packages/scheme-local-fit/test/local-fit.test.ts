import { createGrid, InputError } from "@jumpgrid/core";
import { fgmres } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { localFit } from "../src/index.js";

const range = [-1, 1];
const box = [range, range];
const disc = (radius, center = [0.03, -0.02]) => ({ ball: { center, radius } });
const [first, second] = ["x^5 - 2*x^2*y^3 + y + 1", "y^5 + x^3*y - x*y + 3"];
const robin = { type: "robin", a: "2 + x", b: 0.5 };
const matrix = [
  ["2 + x", "0.5 + y/5"],
  ["0.5 + y/5", 1.5],
];
const twoSided = (shape, more = {}) => ({
  box,
  interface: shape,
  inside: { diffusion: 7, exact: first },
  outside: { exact: second },
  ...more,
});

async function run(spec, cells = 20, solver = fgmres) {
  const { problem, exact } = compileProblem(spec);
  const discrete = await localFit(4).discretize(problem, createGrid(problem.box, cells));
  const { x } = await solver(discrete.system, { tolerance: 1e-12 });
  return { discrete, exact, solution: discrete.solution(x) };
}

function largestError({ grid, values, regions }, exact) {
  const [xs, ys] = grid.coordinates;
  return values.reduce((largest, value, node) => {
    const field = exact[regions[node]];
    const error = field ? value - field.at(xs[node % xs.length], ys[Math.floor(node / xs.length)], 0) : 0;
    return Math.max(largest, Math.abs(error));
  }, 0);
}

const QUINTICS = {
  "a Robin box": twoSided(disc(0.6), { boundary: robin }),
  "a domain with mixed conditions": twoSided(
    { levelSet: "x - y/3" },
    { domain: disc(0.9), boundary: [{ where: "y > 0", type: "neumann" }, robin] },
  ),
  "a contact resistance": twoSided(disc(0.6), { jump: { resistance: "0.3 + x/10" } }),
  "flux weights": twoSided(disc(0.6), { jump: { fluxWeights: { inside: 1, outside: 20 } } }),
  "a layer far thinner than a cell": twoSided({ levelSet: "abs(x + 0.37*y - 0.1) - 0.002" }),
  "a layer along the box": twoSided({ levelSet: "x - 0.999" }),
  "a thin domain": { box, domain: { difference: [disc(0.9), disc(0.84)] }, material: { exact: first } },
};

test.each(Object.entries(QUINTICS))("order 4 is exact for quintics with %s", async (_, spec) => {
  const { solution, exact, discrete } = await run(spec);
  expect(largestError(solution, exact)).toBeLessThan(1e-8);
  expect(discrete.diagnostics.loweredFits).toBe(0);
});

const quartic = "x^4 - 2*x^2*y^2 + x*y^3 + y + 1";
const COMPLEX = {
  box,
  complex: true,
  interface: disc(0.55),
  inside: { diffusion: "2 + i*(1 + x)", reaction: "3*i", exact: `${quartic} + i*x^3*y` },
  outside: { diffusion: matrix, velocity: ["y", "i"], reaction: "1 - i", exact: `x*y^2 - i*(${quartic})` },
  boundary: { type: "robin", a: "1 - 2*i", b: "1 + i" },
};

test.each([fgmres, direct])("complex, matrix and convection terms are exact for quartics (%#)", async (solver) => {
  const { solution, exact } = await run(COMPLEX, 16, solver);
  expect(largestError(solution, exact)).toBeLessThan(1e-9);
  expect(
    largestError(
      solution.imaginary,
      exact.map(({ imaginary }) => imaginary),
    ),
  ).toBeLessThan(1e-9);

  const [x, y] = [0.21, 0.33];
  const slope = [4 * x ** 3 - 4 * x * y * y + y ** 3, 3 * x * x * y];
  expect(solution.at([x, y]).flux[0]).toBeCloseTo(2 * slope[0] - (1 + x) * slope[1], 8);
  expect(solution.imaginary.at([x, y]).flux[0]).toBeCloseTo(2 * slope[1] + (1 + x) * slope[0], 8);
});

test("new data give the right side that a new assembly would", async () => {
  const spec = (exact) => ({ ...twoSided(disc(0.6), { boundary: robin }), inside: { diffusion: 7, exact } });
  const fresh = (await run(spec("exp(x*y)"))).discrete.system.rightSide;
  const { discrete } = await run(spec(first));
  const { system } = await discrete.withData(compileProblem(spec("exp(x*y)")).problem);
  expect(system).toBe(discrete.system);
  fresh.forEach((entry, node) => expect(system.rightSide[node]).toBeCloseTo(entry, 8));
});

test("a periodic laminate does not care whether its interface is on the seam", async () => {
  const laminate = (low) => ({
    box: [[low, low + 2], range],
    interface: {
      block: [
        [0, 1],
        [-2, 2],
      ],
    },
    inside: { diffusion: "1 + 3*x", reaction: 1, source: "cos(pi*y)" },
    outside: { reaction: 1 },
    boundary: { type: "periodic" },
  });
  const [onSeam, within] = await Promise.all([0, -0.5].map((low) => run(laminate(low), 32)));
  expect(onSeam.solution.at([0.3, 0.1]).value).toBeCloseTo(within.solution.at([0.3, 0.1]).value, 5);
});

test("a stiff inclusion floats at the right level, and carries the right flux", async () => {
  // A cylinder of diffusion k in a unit field has the uniform field 2/(k + 1) inside.
  const { solution } = await run(
    {
      box,
      let: { k: 1e9 },
      interface: disc(0.5, [0, 0]),
      inside: { diffusion: "k", exact: "1 + 2*x/(k + 1)" },
      outside: { exact: "1 + x - (k - 1)/(k + 1)*0.25*x/(x^2 + y^2)" },
      jump: { value: 0, flux: 0 },
    },
    64,
  );
  const { value, flux } = solution.at([0.1, 0.2]);
  expect(value).toBeCloseTo(1, 5);
  expect(flux[0]).toBeCloseTo(2, 3);
});

test("an order that does not exist is refused", () => {
  expect(() => localFit(3)).toThrow(InputError);
});
