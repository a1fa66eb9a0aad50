import { ConvergenceError, InputError, type Progress, type Scheme } from "@jumpgrid/core";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { methods, solve, type SolveOptions } from "jumpgrid";
import { describe, expect, test, vi } from "vitest";
import { disc, sineBump } from "./problems.js";

const contributed = (changes: Partial<Scheme>): Scheme => ({ ...finiteVolume(), name: "mine", ...changes });

describe("solve", () => {
  test("chooses a method, order and grid, and says which", async () => {
    const result = await solve(disc);
    expect(result).toMatchObject({ method: "local-fit", order: 4, cells: [128, 128], unknowns: 127 ** 2 });
    expect(result.errors().relativeMaxError).toBeLessThan(1e-6);
    expect(result.seconds.setup + result.seconds.solve).toBeCloseTo(result.seconds.total, 9);
  });

  test("gives either side's value and flux on the interface", async () => {
    const { at } = await solve(disc, { cells: 48 });
    const [x, y] = [0.55, -0.02];
    expect(at([x, y], "inside").value).toBeCloseTo(Math.exp(x) * Math.cos(2 * y), 4);
    expect(at([x, y], "outside").value).toBeCloseTo(Math.sin(2 * x + y), 4);
    expect(at([x, y], "outside").flux[0]).toBeCloseTo(20 * Math.cos(2 * x + y), 2);
  });

  describe.each(["local-fit", "finite-volume"] as const)("%s", (method) => {
    test.each(["auto", "multigrid", "gmres", "bicgstab"] as const)("%s agrees with direct", async (solver) => {
      const { values } = await solve(disc, { method, cells: [20, 24], solver: "direct" });
      const iterated = await solve(disc, { method, cells: [20, 24], solver, tolerance: 1e-11 });
      expect(Math.max(...iterated.values.map((value, node) => Math.abs(value - values[node])))).toBeLessThan(1e-9);
    });
  });

  test("takes a contributor's scheme", async () => {
    const result = await solve(sineBump, { method: contributed({}), cells: 16 });
    // The sine is an eigenvector of the five-point stencil.
    const theta = Math.PI / 32;
    expect(result.method).toBe("mine");
    expect(result.values[8 + 17 * 8]).toBeCloseTo((theta / Math.sin(theta)) ** 2, 5);
    expect(() => result.errors()).toThrow(/exact/);
  });
});

describe("refusals", () => {
  test.each<[unknown, RegExp]>([
    [{ cels: 8 }, /unknown option "cels"; did you mean "cells"/],
    [{ constructor: 8 }, /unknown option "constructor"/],
    [{ method: "localfit" }, /did you mean "local-fit"/],
    [{ method: {} }, /method: must be the id of a method/],
    [{ order: 3 }, /local-fit has order 2, 4, 6 or 8, not 3/],
    [{ order: "4" }, /order: must be a whole number.*not "4"/],
    [{ method: "finite-volume", order: 4 }, /finite-volume has order 2, not 4/],
    [{ solver: "gmers" }, /did you mean "gmres"/],
    [{ solver: "magic" }, /unknown solver "magic"; choose auto, direct/],
    [{ solver: "fft" }, /solver: fft cannot take this problem/],
    [{ options: { cycle: "W" } }, /local-fit has no option "cycle"/],
    [{ tolerance: 0 }, /tolerance: must be/],
    [{ tolerance: 1 }, /tolerance: must be/],
    [{ tolerance: NaN }, /tolerance: must be/],
    [{ maxIterations: 0.5 }, /maxIterations: must be/],
    [{ cells: "64" }, /cells: must be/],
    [{ cells: 1 }, /at least 2/],
    [{ cells: [8, 8, 8] }, /2 axes/],
    [{ signal: true }, /AbortSignal/],
    [64, /options must be an object/],
  ])("%j", async (options, message) => {
    const refusal = solve(disc, options as SolveOptions);
    await expect(refusal).rejects.toThrow(InputError);
    await expect(refusal).rejects.toThrow(message);
  });

  test("a scheme's obstacles are passed on, with the methods that have none", async () => {
    const method = contributed({ obstacles: () => ["it needs a cube"] });
    await expect(solve(disc, { method })).rejects.toThrow(
      /mine cannot.*it needs a cube; try local-fit, finite-volume, cut-cell, iim/,
    );
    const able = methods(disc).filter(({ obstacles }) => obstacles.length === 0);
    expect(able.map(({ id }) => id)).toEqual(expect.arrayContaining(["local-fit", "finite-volume", "mib"]));
    expect(able.map(({ id }) => id)).not.toContain("central");
  });

  test("a grid beyond the memory is refused before it is built, with the finest that fits", async () => {
    const discretize = vi.fn();
    const method = contributed({ memory: ([n, m]) => 1024 * n * m, discretize });
    await expect(solve(disc, { method, cells: [2048, 1024], memoryLimit: 2 ** 21 })).rejects.toThrow(
      "needs about 2 GiB of memory, and the limit is 2 MiB; 64x32 would fit",
    );
    await expect(solve(disc, { method, cells: 1e12, memoryLimit: Infinity })).rejects.toThrow("4 GiB; 2048x2048");
    await expect(solve(disc, { method, memoryLimit: 1 })).rejects.toThrow("no grid would fit");
    expect(discretize).not.toHaveBeenCalled();
  });

  test("a solve that stops short is not an answer", async () => {
    await expect(solve(disc, { cells: 32, maxIterations: 2 })).rejects.toThrow(ConvergenceError);
  });

  test("nor are values that are not finite", async () => {
    const method = contributed({
      async discretize(problem, grid) {
        const sound = await finiteVolume().discretize(problem, grid);
        return { ...sound, solution: (x) => sound.solution(x.fill(NaN)) };
      },
    });
    await expect(solve(disc, { method, cells: 8 })).rejects.toThrow(ConvergenceError);
  });
});

describe("progress and cancellation", () => {
  test("a signal stops the solve at any stage, and nothing is reported after it", async () => {
    const reports: Progress[] = [];
    await solve(disc, { cells: 24, onProgress: (progress) => reports.push(progress) });
    expect(reports.every(({ fraction }) => fraction >= 0 && fraction <= 1)).toBe(true);
    const stages = new Set(reports.map(({ stage }) => stage));
    expect(stages.size).toBeGreaterThan(1);

    for (const last of stages) {
      const controller = new AbortController();
      const reason = new Error(`stopped in ${last}`);
      const onProgress = ({ stage }: Progress): void => {
        expect(controller.signal.aborted).toBe(false);
        if (stage === last) controller.abort(reason);
      };
      await expect(solve(disc, { cells: 24, signal: controller.signal, onProgress })).rejects.toBe(reason);
    }
  });

  test("a signal that has fired already starts nothing", async () => {
    const discretize = vi.fn();
    await expect(solve(disc, { method: contributed({ discretize }), signal: AbortSignal.abort("no") })).rejects.toBe(
      "no",
    );
    expect(discretize).not.toHaveBeenCalled();
  });
});
