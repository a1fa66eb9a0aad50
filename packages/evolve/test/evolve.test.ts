import { fittedOrder } from "@jumpgrid/analysis";
import { InputError, type Scheme } from "@jumpgrid/core";
import type { Snapshot, Stepper } from "@jumpgrid/evolve";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { describe, expect, test } from "vitest";
import { errorsOf, type Spec, unsteady, ZERO } from "./run.js";

const STEPPERS: [Stepper, number][] = [
  ["cn", 2],
  ["bdf2", 2],
  ["bdf3", 3],
  ["bdf4", 4],
];
const time = { start: 0, end: 1 };
/** Cubic in x, so that all the error is the stepper's. The weak diffusion remembers the start-up. */
const cubic: Spec = { box: [[0, 1]], material: { diffusion: 0.05, exact: "exp(t)*x^3 + sin(t + 1)*x" }, time };

describe("order in time", () => {
  test.each(STEPPERS)("%s has order %i with moving boundary values", async (stepper, order) => {
    const counts = [16, 32, 64];
    const errors = await errorsOf(counts, (steps) => unsteady(cubic, 8, { stepper, steps, tolerance: 1e-13 }));
    expect(fittedOrder(counts, errors)).toBeGreaterThan(order - 0.2);
    expect(fittedOrder(counts, errors)).toBeLessThan(order + 0.3);
  });

  test.each(STEPPERS)("%s keeps order %i when diffusion and capacity change", async (stepper, order) => {
    const material = { diffusion: "1 + x*t", capacity: "2 + x*sin(t)", exact: "exp(t)*x^3 + cos(t)" };
    const counts = [12, 24];
    const errors = await errorsOf(counts, (steps) =>
      unsteady({ ...cubic, material }, 8, { stepper, steps, tolerance: 1e-13 }),
    );
    expect(fittedOrder(counts, errors)).toBeGreaterThan(order - 0.3);
  });

  test.each(STEPPERS)("%s is exact for linear growth, even in one step", async (stepper) => {
    const linear = { ...cubic, material: { exact: "(1 + t)*x^2" } };
    for (const steps of [1, 3]) {
      expect((await unsteady(linear, 8, { stepper, steps, tolerance: 1e-13 })).error).toBeLessThan(1e-11);
    }
  });

  test.each(STEPPERS)("%s damps initial data that contradict the boundary", async (stepper) => {
    const quenched = { box: [[0, 1]], material: { initial: 1 }, boundary: ZERO, time: { start: 0, end: 0.2 } };
    const { solution } = await unsteady(quenched, 64, { stepper, steps: 32, scheme: finiteVolume() });
    const series = (x: number): number =>
      [1, 3].reduce(
        (sum, k) => sum + (4 / (k * Math.PI)) * Math.exp(-0.2 * (k * Math.PI) ** 2) * Math.sin(k * Math.PI * x),
        0,
      );
    for (const [i, value] of solution.values.entries()) expect(Math.abs(value - series(i / 64))).toBeLessThan(5e-4);
  });
});

describe("heat flow across an interface", () => {
  test("two bodies in contact meet at the temperature that their effusivities set", async () => {
    // Effusivities √(diffusion·capacity) are 4 and 1, so the contact is at 4/5.
    const spec: Spec = {
      box: [[-1, 1]],
      interface: { levelSet: "x - 0.013" },
      inside: { diffusion: 2, capacity: 8, exact: "0.8 - 0.2*erf((x - 0.013)/sqrt(t))" },
      outside: { exact: "0.8*erfc((x - 0.013)/(2*sqrt(t)))" },
      time: { start: 0.05, end: 0.2 },
    };
    const given = { ...spec, inside: { ...spec.inside, source: 0 }, outside: { ...spec.outside, source: 0 } };
    const { solution, error } = await unsteady({ ...given, jump: { value: 0, flux: 0 } }, 64);
    expect(error).toBeLessThan(2e-6);
    expect(solution.at([0.013], "inside").value).toBeCloseTo(0.8, 5);
  });

  test("the default steps keep fourth order round a disc, with two assemblies", async () => {
    const spec: Spec = {
      box: [
        [-1, 1],
        [-1, 1],
      ],
      interface: { ball: { center: [0.03, 0.01], radius: 0.52 } },
      inside: { diffusion: 10, capacity: 3, exact: "cos(t)*exp(x)*sin(y)" },
      outside: { exact: "sin(2*x + t)*cos(y)" },
      time,
    };
    const [coarse, fine] = [await unsteady(spec, 16), await unsteady(spec, 32)];
    expect(coarse.error / fine.error).toBeGreaterThan(14);
    expect(fine).toMatchObject({ stepper: "bdf4", steps: 32, time: 1, warnings: [], diagnostics: { assemblies: 2 } });
  });
});

test("a scheme without withData gives the same answer, by assembling each step", async () => {
  const base = localFit(4);
  const plain: Scheme = {
    ...base,
    discretize: async (...args) => ({ ...(await base.discretize(...args)), withData: undefined }),
  };
  const options = { stepper: "cn", steps: 8, tolerance: 1e-13 } as const;
  const [reused, assembled] = [
    await unsteady(cubic, 8, options),
    await unsteady(cubic, 8, { ...options, scheme: plain }),
  ];
  expect([reused.diagnostics.assemblies, assembled.diagnostics.assemblies]).toEqual([1, 9]);
  expect(assembled.error).toBeCloseTo(reused.error, 11);
});

test("an insulated rod keeps its heat", async () => {
  const spec: Spec = {
    box: [[0, 1]],
    material: { initial: "1 + cos(pi*x)" },
    boundary: { type: "neumann", value: 0 },
    time,
  };
  const { solution } = await unsteady(spec, 16, { scheme: finiteVolume(), tolerance: 1e-13 });
  const heat = solution.values.reduce((sum, value, i) => sum + (i % 16 === 0 ? value / 32 : value / 16), 0);
  expect(heat).toBeCloseTo(1, 10);
});

test("scales of length, time and coefficients do not change the relative error", async () => {
  const scaled = (length: number, diffusion: number): Spec => ({
    box: [[0, length]],
    material: { diffusion, exact: `exp(-t*${diffusion / length ** 2})*sin(x/${length} + 1)` },
    time: { start: 0, end: length ** 2 / diffusion },
  });
  const { error } = await unsteady(scaled(1, 1), 12);
  for (const spec of [scaled(1e-9, 1e20), scaled(1e6, 1e-20)]) {
    expect((await unsteady(spec, 12)).error / error).toBeCloseTo(1, 1);
  }
});

test("onStep gets every state, each of which stays valid", async () => {
  const snapshots: Snapshot[] = [];
  await unsteady(cubic, 8, { steps: 10, onStep: (snapshot) => void snapshots.push(snapshot) });
  expect(snapshots.map(({ step }) => step)).toEqual([...Array(11).keys()]);
  for (const { time: t, solution } of snapshots) {
    const { value, flux } = solution.at([0.3]);
    expect(value).toBeCloseTo(Math.exp(t) * 0.027 + Math.sin(t + 1) * 0.3, 4);
    expect(flux[0]).toBeCloseTo(0.05 * (Math.exp(t) * 0.27 + Math.sin(t + 1)), 4);
    expect(solution.gradients()[0][0]).toBeCloseTo(Math.sin(t + 1), 3);
  }
});

test("a point source switched on in a plane gives the exponential integral", async () => {
  const box = [
    [-2, 2],
    [-2, 2],
  ];
  const pointSources = [{ at: [0, 0], strength: 4 * Math.PI }];
  const spec = { box, material: { initial: 0 }, pointSources, boundary: ZERO, time: { start: 0, end: 0.1 } };
  const { solution, warnings } = await unsteady(spec, 24, { steps: 12 });
  // u = E₁(r²/4t), and E₁(0.1) = 1.8229240.
  expect(solution.at([0.2, 0]).value).toBeCloseTo(1.822924, 2);
  expect(warnings).toEqual([expect.stringContaining("second order")]);
});

describe("weakly damped waves", () => {
  const carried: Spec = {
    box: [[0, 1]],
    material: { diffusion: 1e-3, velocity: [1], exact: "exp(-0.004*pi^2*t)*sin(2*pi*(x - t))" },
    boundary: { type: "periodic" },
    time: { start: 0, end: 3 },
  };

  test("get more steps by default, and each warning once", async () => {
    const { stepper, steps, error, warnings } = await unsteady(carried, 32);
    expect(stepper).toBe("bdf4");
    expect(steps).toBeGreaterThan(32);
    expect(error).toBeLessThan(2e-3);
    expect(warnings.filter((warning) => warning.includes("Péclet"))).toHaveLength(1);
  });

  test("get a warning if the steps asked for are unstable", async () => {
    const { warnings } = await unsteady(carried, 32, { stepper: "bdf4", steps: 60 });
    expect(warnings.join()).toContain("bdf4 with 60 steps may be unstable");
  });

  test("get Crank-Nicolson in Schrödinger's equation", async () => {
    const material = { capacity: "-i", exact: "exp(i*(2*x - 4*t))" };
    const { stepper, error, solution } = await unsteady({ box: [[0, 1]], complex: true, material, time }, 24);
    expect(stepper).toBe("cn");
    expect(error).toBeLessThan(2e-3);
    expect(solution.imaginary?.at([0.5]).value).toBeCloseTo(Math.sin(-3), 2);
  });
});

describe("an unstable mode at one node", () => {
  const spike = (end: number): Spec => ({
    box: [[0, 1]],
    material: { diffusion: 1e-4, reaction: "if(abs(x - 0.5) < 0.01, -10, 0)", initial: "1 + x" },
    boundary: { type: "dirichlet", value: "1 + x" },
    time: { start: 0, end },
  });
  const options = { scheme: finiteVolume(), steps: 80 };

  test("is named in a warning", async () => {
    expect((await unsteady(spike(0.8), 16, options)).warnings.join()).toContain("keeps growing near (0.5)");
  });

  test("is an error once it has swamped the solution", async () => {
    await expect(unsteady(spike(2), 16, options)).rejects.toThrow(/keeps growing near \(0\.5\)/);
  });

  test("is not mistaken for smooth growth", async () => {
    const smooth = { ...spike(2), material: { reaction: -20, initial: "sin(pi*x)" }, boundary: ZERO };
    expect((await unsteady(smooth, 16, options)).warnings).toEqual([]);
  });
});

test("bad options and stationary problems are refused", async () => {
  await expect(unsteady(cubic, 8, { steps: 1.5 })).rejects.toThrow(/steps must be a positive whole number/);
  await expect(unsteady(cubic, 8, { stepper: "bdf5" as Stepper })).rejects.toThrow(/stepper must be one of/);
  await expect(unsteady({ box: [[0, 1]], material: { exact: "x" } }, 8)).rejects.toThrow(InputError);
});

test("the monitor sees steady progress and can cancel", async () => {
  const fractions: number[] = [];
  const monitor = async (stage: string, fraction: number): Promise<void> => {
    if (stage === "time steps") fractions.push(fraction);
    if (stage === "time steps" && fraction > 0.5) throw new Error("cancelled");
  };
  await expect(unsteady(cubic, 8, { monitor })).rejects.toThrow("cancelled");
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});
