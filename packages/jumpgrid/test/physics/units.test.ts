import type { ProblemSpec } from "@jumpgrid/problem";
import { solve } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { relativeError } from "./orders.js";
import { ball } from "./problems.js";

type InUnits = (length: number, coefficient: number) => ProblemSpec;

const frame = (length: number): Pick<ProblemSpec, "box" | "let"> => ({
  box: [
    [-length, length],
    [-length, length],
  ],
  let: { X: `x/${length}`, Y: `y/${length}`, u1: "exp(X - Y/2)", u2: "sin(2*X + 1)*cos(3*Y)" },
});
const disc = (radius: number, length: number) => ball(radius * length, [0.03 * length, -0.02 * length]);

const PROBLEMS: Record<string, InUnits> = {
  "a contact resistance in a Robin domain": (length, beta) => ({
    ...frame(length),
    domain: disc(0.93, length),
    interface: disc(0.45, length),
    inside: { diffusion: beta, exact: "u1" },
    outside: { diffusion: 10 * beta, exact: "u2" },
    jump: { resistance: (0.5 * length) / beta },
    boundary: { type: "robin", a: (2 * beta) / length, b: beta },
  }),
  "matrix diffusion with convection": (length, beta) => ({
    ...frame(length),
    interface: { levelSet: "X^2 + 2*Y^2 - 0.4" },
    inside: {
      diffusion: [
        [2 * beta, 0.6 * beta],
        [0.6 * beta, beta],
      ],
      exact: "u1",
    },
    outside: { diffusion: beta, velocity: [(3 * beta) / length, -beta / length], exact: "u2" },
  }),
  "a singular problem": (length, beta) => ({
    ...frame(length),
    domain: disc(0.9, length),
    material: { diffusion: beta, exact: "u2" },
    boundary: { type: "neumann" },
  }),
  "a complex wave": (length, beta) => ({
    ...frame(length),
    complex: true,
    interface: disc(0.5, length),
    inside: { diffusion: `${beta}*(2 + i)`, exact: "u1 + i*u2" },
    outside: { diffusion: beta, reaction: (-4 * beta) / length ** 2, exact: "exp(2*i*X)*u2" },
    boundary: { type: "robin", a: `-2*i/${length}`, b: 1 },
  }),
};

describe.each(Object.entries(PROBLEMS))("%s", (_, inUnits) => {
  test.each([
    [1e-9, 1e20],
    [1e6, 1e-20],
  ])("has the same relative error with lengths of %d and coefficients of %d", async (length, coefficient) => {
    const usual = relativeError(await solve(inUnits(1, 1), { cells: 32 }));
    const scaled = await solve(inUnits(length, coefficient), { cells: 32 });
    expect(usual).toBeLessThan(1e-3);
    expect(Math.abs(relativeError(scaled) / usual - 1)).toBeLessThan(0.01);
    expect(scaled.warnings.join()).not.toMatch(/resolve|Péclet|wavelength/);
  });
});
