import { InputError, type LinearOperator } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { bicgstab, cg, fgmres, gmres } from "../src/index.js";
import { chain, diagonal, easySystem, image, strictSpace, trueResidual, wave } from "./systems.js";

test("five distinct eigenvalues take five steps", async () => {
  const system = { operator: diagonal(50, (i) => 1 + (i % 5)), rightSide: wave(50) };
  // Besides the steps, there is the final check, and gmres applies M once more to form its correction.
  expect((await cg(system)).iterations).toBe(6);
  expect((await fgmres(system)).iterations).toBe(6);
  expect((await gmres(system)).iterations).toBe(7);
  expect((await bicgstab(system)).iterations).toBe(10);
});

test("cg keeps within the Chebyshev bound", async () => {
  const condition = 400;
  const system = { operator: diagonal(2000, (i) => 1 + ((condition - 1) * i) / 1999), rightSide: wave(2000) };
  const root = Math.sqrt(condition);
  const bound = Math.log((2 * root) / 1e-8) / Math.log((root + 1) / (root - 1));
  expect((await cg(system, { tolerance: 1e-8, maxIterations: 1000 })).iterations).toBeLessThan(bound);
});

test("cg refuses unsymmetric and indefinite systems", async () => {
  await expect(cg({ ...easySystem(), symmetric: false })).rejects.toThrow(InputError);
  const operator = diagonal(40, (i) => i - 20.5);
  await expect(cg({ operator, rightSide: wave(40) })).rejects.toThrow(/operator is not positive definite/);
});

test("a cyclic shift needs the whole basis", async () => {
  const operator: LinearOperator = { size: 8, apply: (x, y) => x.forEach((value, i) => (y[(i + 1) % 8] = value)) };
  const system = { operator, rightSide: new Float64Array(8).fill(1, 0, 1) };
  expect((await gmres(system, { restart: 8 })).x[7]).toBeCloseTo(1, 14);
  await expect(gmres(system, { restart: 7 })).rejects.toThrow(/did not converge/);
  await expect(bicgstab(system)).rejects.toThrow(/broke down/);
  await expect(gmres(system, { restart: 0 })).rejects.toThrow(InputError);
});

test.each([
  { solver: gmres, vectors: 4 + 4 },
  { solver: fgmres, vectors: 2 * 4 + 3 },
])("$solver.name restarts in $vectors vectors", async ({ solver, vectors }) => {
  const space = strictSpace();
  const system = { operator: chain(60, { drift: 0.5 }), rightSide: space.vector(60), space };
  system.rightSide.set(wave(60));
  const { x } = await solver(system, { restart: 4 });
  expect(trueResidual(system, x)).toBeLessThanOrEqual(1e-10);
  expect(space.owned.size - 1).toBe(vectors);
});

test("fgmres takes a preconditioner that changes at each application", async () => {
  const operator = chain(60, { drift: 0.3 });
  let calls = 0;
  const preconditioner = diagonal(60, () => 0.3 + 0.1 * Math.sin((calls++) ** 2));
  const { x } = await fgmres({ operator, preconditioner, rightSide: image(operator, wave(60)) });
  wave(60).forEach((value, i) => expect(x[i]).toBeCloseTo(value, 8));
});

test("gmres reaches double precision with a single-precision preconditioner", async () => {
  const preconditioner: LinearOperator = { size: 40, apply: (r, z) => z.set(Float32Array.from(r)) };
  const system = { ...easySystem(), preconditioner };
  expect(trueResidual(system, (await gmres(system, { tolerance: 1e-13, restart: 60 })).x)).toBeLessThan(1e-13);
});

test("gmres does not mistake a tiny right side for zero", async () => {
  const { x } = await gmres(easySystem({ unit: 1e-200 }));
  wave(40).forEach((value, i) => expect(x[i] * 1e200).toBeCloseTo(value, 8));
});
