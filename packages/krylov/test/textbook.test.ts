import type { LinearOperator } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { bicgstab, fgmres, gmres, richardson } from "../src/index.js";

const size = 40;
const rightSide = Float64Array.from({ length: size }, (_, i) => 2 + Math.sin(i * i));
const banded = (below: number, diagonal: (i: number) => number, above: number): LinearOperator => ({
  size,
  apply: (x, y) =>
    x.forEach((own, i) => (y[i] = below * (x[i - 1] ?? 0) + diagonal(i) * own + above * (x[i + 1] ?? 0))),
});

test.each([gmres, fgmres])(
  "stopping on the residual, $name takes one step for each distinct eigenvalue",
  async (solver) => {
    const system = { operator: banded(0, (i) => 1 + (i % 7) / 20, 0), rightSide };
    const { iterations } = await solver(system, { stopOn: "residual", tolerance: 1e-12, maxIterations: 7 });
    expect(iterations).toBe(7);
  },
);

test("stopping on the residual, Richardson ends at the first step under the tolerance", async () => {
  const system = { operator: banded(0, () => 1, 0), preconditioner: banded(0, () => 0.5, 0), rightSide };
  expect(await richardson(system, { stopOn: "residual", tolerance: 1e-3 })).toMatchObject({ iterations: 10 });
});

test.each([false, true])(
  "gmres and bicgstab agree on a nonsymmetric system; preconditioned: %s",
  async (preconditioned) => {
    const pair = (below: number, above: number): { operator: LinearOperator; preconditioner?: LinearOperator } => ({
      operator: banded(below, () => 4, above),
      preconditioner: preconditioned ? banded(-below / 16, () => 0.25, -above / 16) : undefined,
    });
    const system = { ...pair(-2, -1), rightSide };
    const first = await gmres(system, { stopOn: "residual" });
    const second = await bicgstab(system, { stopOn: "residual" });
    expect(first.iterations).toBeLessThanOrEqual(size + 2);
    first.x.forEach((value, i) => expect(value).toBeCloseTo(second.x[i], 8));
  },
);
