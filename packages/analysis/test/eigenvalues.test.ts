import { type EigenOptions, type EigenResult, fittedOrder, lowestEigenvalues } from "@jumpgrid/analysis";
import { createGrid, type Scheme } from "@jumpgrid/core";
import { fgmres } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { expect, test } from "vitest";

type Spec = Omit<ProblemSpec, "format">;
const SIDE = [0, Math.PI];
const boundary = { type: "dirichlet", value: 0 } as const;
const string: Spec = { box: [SIDE], material: {}, boundary };

function lowest(spec: Spec, cells: number, count: number, options: Partial<EigenOptions> = {}): Promise<EigenResult> {
  const compiled = compileProblem({ format: 1, ...spec });
  const grid = createGrid(compiled.problem.box, cells);
  return lowestEigenvalues(compiled, grid, { scheme: localFit(4), solver: direct, count, ...options });
}

/** Relative to each exact value, or to 1 if that is larger. */
function worstError(found: readonly number[] | undefined, exact: readonly number[]): number {
  expect(found).toHaveLength(exact.length);
  return Math.max(...exact.map((value, k) => Math.abs(found![k] - value) / Math.max(Math.abs(value), 1)));
}

test("a drum has the squared zeros of the Bessel functions, to fourth order", async () => {
  const drum = {
    ...string,
    box: [
      [-1.1, 1.15],
      [-1.12, 1.1],
    ],
    domain: { ball: { center: [0, 0], radius: 1 } },
  };
  const zeros = [2.404825557696, 3.831705970208, 3.831705970208, 5.135622301841, 5.135622301841, 5.520078110286];
  const exact = zeros.map((zero) => zero ** 2);
  const results = [await lowest(drum, 20, 6), await lowest(drum, 40, 6, { solver: fgmres })];
  const errors = results.map(({ eigenvalues }) => worstError(eigenvalues, exact));
  expect(errors[1]).toBeLessThan(2e-4);
  expect(fittedOrder([20, 40], errors)).toBeGreaterThan(3.5);
  const [first] = results[1].modes;
  // J₀(j₀₁/2) = 0.669930.
  expect(first.at([0.3, 0.4]).value / first.at([0, 0]).value).toBeCloseTo(0.66993, 4);
});

test("a cube has triple eigenvalues, with orthogonal modes", async () => {
  const { eigenvalues, modes } = await lowest({ ...string, box: [SIDE, SIDE, SIDE] }, 8, 8);
  expect(worstError(eigenvalues, [3, 6, 6, 6, 9, 9, 9, 11])).toBeLessThan(0.05);
  const dot = (a: number, b: number): number =>
    modes[a].values.reduce((sum, u, node) => sum + u * modes[b].values[node], 0);
  for (const [a, b] of [
    [1, 2],
    [1, 3],
    [2, 3],
  ]) {
    expect(eigenvalues[a] / eigenvalues[b]).toBeCloseTo(1, 8);
    expect(dot(a, b) / dot(a, a)).toBeCloseTo(0, 6);
  }
});

test("a torus with a negative reaction has negative, fourfold eigenvalues", async () => {
  const turn = [0, 2 * Math.PI];
  const { eigenvalues } = await lowest(
    { box: [turn, turn], material: { reaction: -3 }, boundary: { type: "periodic" } },
    16,
    7,
  );
  expect(worstError(eigenvalues, [-3, -2, -2, -2, -2, -1, -1])).toBeLessThan(1e-3);
});

test("insulated ends give a zero eigenvalue, whatever the data", async () => {
  const spec: Spec = { ...string, material: { source: 7 }, boundary: { type: "neumann", value: 3 } };
  const { eigenvalues, modes, imaginaryParts } = await lowest(spec, 40, 3);
  expect(worstError(eigenvalues, [0, 1, 4])).toBeLessThan(1e-4);
  expect(imaginaryParts).toBeUndefined();
  for (const value of modes[0].values) expect(value).toBeCloseTo(1, 8);
});

test("two materials with equal travel times share their eigenvalues with a uniform string", async () => {
  // Both have wave speed 1, so symmetric modes carry no flux across the middle, and the others vanish there.
  const inside = { diffusion: 50, capacity: 50 };
  const spec = { box: [SIDE], interface: { levelSet: "x - pi/2" }, inside, outside: {}, jump: { value: 2 }, boundary };
  expect(worstError((await lowest(spec, 61, 3)).eigenvalues, [1, 4, 9])).toBeLessThan(1e-4);
});

test("the harmonic oscillator has the odd numbers", async () => {
  const { eigenvalues } = await lowest({ box: [[-8, 8]], material: { reaction: "x^2" }, boundary }, 120, 12, {
    scheme: localFit(8),
  });
  expect(
    worstError(
      eigenvalues,
      eigenvalues.map((_, k) => 2 * k + 1),
    ),
  ).toBeLessThan(1e-5);
});

test("a Robin condition that feeds the domain gives eigenvalues below every reaction", async () => {
  const spec: Spec = { box: [[-1, 1]], material: {}, boundary: { type: "robin", a: -5, b: 1, value: 0 } };
  const [even, odd] = (await lowest(spec, 100, 2)).eigenvalues.map((eigenvalue) => Math.sqrt(-eigenvalue));
  expect(even * Math.tanh(even)).toBeCloseTo(5, 3);
  expect(odd / Math.tanh(odd)).toBeCloseTo(5, 3);
});

test("convection round a ring gives conjugate pairs and travelling modes", async () => {
  const ring: Spec = { box: [[0, 2 * Math.PI]], material: { velocity: [2] }, boundary: { type: "periodic" } };
  const { eigenvalues, imaginaryParts, modes } = await lowest(ring, 40, 3);
  expect(worstError(eigenvalues, [0, 1, 1])).toBeLessThan(1e-4);
  expect(worstError(imaginaryParts, [0, -2, 2])).toBeLessThan(1e-4);
  // The mode of 1 + 2i is a multiple of exp(ix), so a quarter turn multiplies it by i.
  expect(modes[2].imaginary?.values[10]).toBeCloseTo(modes[2].values[0], 6);
  expect(modes[2].values[10]).toBeCloseTo(-modes[2].imaginary!.values[0], 6);
});

test("complex coefficients give each eigenvalue without its conjugate", async () => {
  const material = { diffusion: "1 + i/2", reaction: "2*i" };
  const { eigenvalues, imaginaryParts } = await lowest({ box: [SIDE, SIDE], complex: true, material, boundary }, 16, 4);
  expect(worstError(eigenvalues, [2, 5, 5, 8])).toBeLessThan(1e-3);
  expect(worstError(imaginaryParts, [3, 4.5, 4.5, 6])).toBeLessThan(1e-3);
});

test("scales change nothing, nor does a scheme without withData", async () => {
  const base = localFit(4);
  const scheme: Scheme = {
    ...base,
    discretize: async (...args) => ({ ...(await base.discretize(...args)), withData: undefined }),
  };
  const tiny = { box: [[0, Math.PI * 1e-9]], material: { diffusion: 1e20, capacity: 1e-20 }, boundary };
  const scaled = (await lowest(tiny, 16, 2, { scheme })).eigenvalues.map((eigenvalue) => eigenvalue / 1e58);
  expect(worstError(scaled, (await lowest(string, 16, 2)).eigenvalues)).toBeLessThan(1e-9);
});

test("a grid gives all its eigenvalues, with a warning, and no more", async () => {
  const { eigenvalues, warnings } = await lowest(string, 6, 5, { scheme: localFit(2) });
  const exact = [1, 2, 3, 4, 5].map((k) => ((12 / Math.PI) * Math.sin((k * Math.PI) / 12)) ** 2);
  expect(worstError(eigenvalues, exact)).toBeLessThan(1e-9);
  expect(warnings.join()).toContain("cells to a wavelength");
  await expect(lowest(string, 6, 6)).rejects.toThrow(/only 5 unknowns/);
  await expect(lowest(string, 6, 0)).rejects.toThrow(/count must be/);
  await expect(lowest({ ...string, material: { convectiveFlux: ["u^2"] } }, 6, 1)).rejects.toThrow(/linear operator/);
});
