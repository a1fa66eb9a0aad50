import {
  ConvergenceError,
  createMonitor,
  InputError,
  type LinearSolver,
  type LinearSystem,
  plainSpace,
  type VectorSpace,
} from "@jumpgrid/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bicgstab, cg, fgmres, gmres, richardson } from "../src/index.js";
import {
  chain,
  diagonal,
  easySystem,
  image,
  insulatedChain,
  stiffInclusion,
  strictSpace,
  trueResidual,
  wave,
} from "./systems.js";

const solvers: [string, LinearSolver][] = Object.entries({ cg, bicgstab, gmres, fgmres, richardson });

describe.each(solvers)("%s", (name, solver) => {
  test("meets the stopping rule on the true residual", async () => {
    const cases = [fc.integer({ min: 1, max: 60 }), fc.integer({ min: -8, max: 8 }), fc.integer({ min: 2, max: 13 })];
    const property = fc.asyncProperty(fc.tuple(...cases), async ([size, tenths, digits]) => {
      const system = easySystem({ size, drift: name === "cg" ? 0 : tenths / 10 });
      const tolerance = 10 ** -digits;
      const { x, residual } = await solver(system, { tolerance });
      expect(trueResidual(system, x)).toBeLessThanOrEqual(tolerance);
      expect(residual).toBeCloseTo(trueResidual(system, x), 14);
    });
    await fc.assert(property, { seed: 1 });
  });

  test("takes the same steps in any units", async () => {
    const plain = await solver(easySystem());
    for (const scale of [2 ** -133, 2 ** 133]) {
      for (const unit of [2 ** -133, 2 ** 133]) {
        const { x, iterations } = await solver(easySystem({ scale, unit }));
        expect(iterations).toBe(plain.iterations);
        expect(x.map((value) => value / unit)).toEqual(plain.x);
      }
    }
  });

  test("counts every application of the preconditioner, and never exceeds the limit", async () => {
    const system = easySystem();
    let count = 0;
    const apply = (r: Float64Array, z: Float64Array): void => {
      count++;
      system.preconditioner?.apply(r, z);
    };
    const counted = { ...system, preconditioner: { size: 40, apply } };
    const { iterations } = await solver(counted);
    expect(iterations).toBe(count);
    expect((await solver(counted, { maxIterations: iterations })).iterations).toBe(iterations);
    for (const maxIterations of [1, 2, 3, 6]) {
      count = 0;
      const failure = { name: "ConvergenceError", iterations: maxIterations };
      await expect(solver(counted, { maxIterations })).rejects.toMatchObject(failure);
      expect(count).toBe(maxIterations);
    }
  });

  test("answers a zero right side with zero, whatever the guess", async () => {
    const result = await solver({ ...easySystem(), rightSide: new Float64Array(40) }, { x: wave(40) });
    expect(result).toEqual({ x: new Float64Array(40), iterations: 0, residual: 0 });
  });

  test("starts from the guess, and answers in its buffer", async () => {
    const system = easySystem();
    const guess = wave(40, 1 + 1e-7);
    const { x, iterations } = await solver(system, { x: guess });
    expect(x).toBe(guess);
    expect(trueResidual(system, x)).toBeLessThanOrEqual(1e-10);
    expect(iterations).toBeLessThan((await solver(system)).iterations / 2);
    expect((await solver(system, { x })).iterations).toBe(1);
  });

  test("rejects what it cannot solve", async () => {
    const system = easySystem();
    const hopeless = [
      { ...system, rightSide: wave(40).fill(NaN, 3, 4) },
      { ...system, operator: diagonal(40, () => NaN) },
      { ...system, preconditioner: diagonal(40, () => 0) },
      { ...system, operator: diagonal(40, () => 0) },
      { ...system, operator: diagonal(40, (i) => i % 3) },
    ];
    for (const broken of hopeless) await expect(solver(broken, { tolerance: 1e-4 })).rejects.toThrow(ConvergenceError);
  });

  test("does not believe a recurrence below the rounding error", async () => {
    const system = { operator: chain(40), preconditioner: diagonal(40, () => 0.3), rightSide: wave(40) };
    await expect(solver(system, { tolerance: 1e-19, maxIterations: 900 })).rejects.toThrow(ConvergenceError);
  });

  test("recovers from a guess of any size", async () => {
    for (const scale of [1e-30, 1e12]) {
      const system = easySystem();
      const { x } = await solver(system, { x: wave(40).map((_, i) => scale * Math.cos(i)), maxIterations: 400 });
      expect(trueResidual(system, x)).toBeLessThanOrEqual(1e-10);
    }
  });

  test("finds the level of a floating stiff inclusion", async () => {
    const { system, exact } = stiffInclusion(1e9);
    const { x } = await solver(system);
    exact.forEach((value, i) => expect(x[i]).toBeCloseTo(value, 9));
  });

  test("never answers an inconsistent system, however slight the imbalance", async () => {
    const cases = fc.tuple(
      fc.integer({ min: 2, max: 40 }),
      fc.integer({ min: 0, max: 7 }),
      fc.integer({ min: 0, max: 16 }),
    );
    const property = fc.asyncProperty(cases, async ([size, digits, shiftDigits]) => {
      const system = insulatedChain(size, 10 ** -digits, 10 ** -shiftDigits);
      await expect(solver(system)).rejects.toThrow(ConvergenceError);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test("solves a singular system that is consistent", async () => {
    const system = insulatedChain(30, 0, 1e-3);
    expect(trueResidual(system, (await solver(system)).x)).toBeLessThanOrEqual(1e-10);
  });

  test("if asked, gives up early when it is far too slow, but not when it is merely slow", async () => {
    const slow = (shift: number): LinearSystem => ({
      operator: chain(2000, { shift }),
      preconditioner: diagonal(2000, () => 0.45),
      rightSide: new Float64Array(2000).fill(1),
    });
    const failure = await solver(slow(1e-7), { giveUpEarly: true }).catch((error: unknown) => error);
    expect(failure).toMatchObject({ name: "ConvergenceError", message: expect.stringContaining("too slow") });
    expect((failure as ConvergenceError).iterations).toBeLessThan(100);
    const { iterations } = await solver(slow(0.02), { maxIterations: 5000 });
    expect(iterations).toBeGreaterThan(60);
    expect((await solver(slow(0.02), { maxIterations: iterations, giveUpEarly: true })).iterations).toBe(iterations);
    await expect(solver(slow(1e-7))).rejects.toMatchObject({ iterations: 200 });
  });

  test("releases each work vector once, after a failure too, and never the answer", async () => {
    const held = new Set<Float64Array>();
    const space: VectorSpace = {
      ...plainSpace,
      vector(size) {
        const vector = new Float64Array(size);
        held.add(vector);
        return vector;
      },
      release: (vector) => expect(held.delete(vector)).toBe(true),
    };
    const system = { ...easySystem(), space };
    const { x } = await solver(system);
    await expect(solver(system, { x: wave(40, 2), maxIterations: 3 })).rejects.toThrow(ConvergenceError);
    expect(held.size).toBe(1);
    expect(held.has(x)).toBe(true);
  });

  test("reuses the vectors of a space that has no release, after a failure too, but never an answer", async () => {
    const space = strictSpace();
    const system = { ...easySystem(), space, rightSide: space.vector(40) };
    system.rightSide.set(image(system.operator, wave(40)));
    const first = await solver(system);
    const saved = first.x.slice();
    const x = space.vector(40);
    const allocated = space.owned.size;
    await expect(solver({ ...system, operator: diagonal(40, () => NaN) }, { x })).rejects.toThrow(/not finite/);
    for (let repeat = 0; repeat < 3; repeat++) expect((await solver(system, { x: x.fill(0) })).x).toEqual(saved);
    expect(space.owned.size).toBe(allocated);
    for (const result of [first, ...(await Promise.all([solver(system), solver(system)]))]) {
      expect(result.x).toEqual(saved);
    }
  });

  test("reports rising progress, and can be cancelled", async () => {
    const fractions: number[] = [];
    await solver(easySystem(), { monitor: async (_, fraction) => void fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
    const control = new AbortController();
    const monitor = createMonitor({
      signal: control.signal,
      onProgress: ({ fraction }) => fraction > 0.3 && control.abort(new Error("enough")),
    });
    await expect(solver(easySystem(), { monitor })).rejects.toThrow("enough");
  });

  test("refuses bad options", async () => {
    const system = easySystem();
    const bad = [{ tolerance: 0 }, { tolerance: NaN }, { maxIterations: 0.5 }, { x: wave(3) }, { x: system.rightSide }];
    for (const options of bad) await expect(solver(system, options)).rejects.toThrow(InputError);
  });
});

test("cg solves a 1D Laplacian whose residual stagnates until the last of its n/2 steps", async () => {
  const system = { operator: chain(150, { shift: 0 }), rightSide: new Float64Array(150).fill(1) };
  const { x, iterations } = await cg(system);
  expect(trueResidual(system, x)).toBeLessThanOrEqual(1e-10);
  expect(iterations).toBeLessThan(80);
  await expect(cg(system, { giveUpEarly: true })).rejects.toThrow("too slow");
});
