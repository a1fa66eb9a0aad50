import { createGrid, type Field, type Problem, type Shape } from "@jumpgrid/core";
import { ball, block, layOut } from "@jumpgrid/geometry";
import { Workspace } from "@jumpgrid/kernels";
import { expect, test } from "vitest";
import { conductanceNetwork } from "../src/conductances.js";

function field(value: number | Field["at"]): Field {
  const at = typeof value === "number" ? () => value : value;
  return {
    constant: typeof value === "number" ? value : undefined,
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    gradient: () => expect.unreachable("conductances need no gradient"),
  };
}

async function networkOf(cells: number[], shapes: Shape[], diffusions: (number | Field["at"])[], reactions = [0]) {
  const regions = diffusions.map((diffusion, index) => ({
    shape: shapes[index],
    material: { diffusion: field(diffusion), reaction: field(reactions[index] ?? 0) },
  }));
  const problem = { regions } as unknown as Problem;
  const grid = createGrid(
    cells.map(() => [0, 1] as const),
    cells,
  );
  return conductanceNetwork(problem, await layOut(problem, grid), new Workspace(1 << 20));
}

test("an uncut edge has the diffusion at its midpoint over h²", async () => {
  const diffusion = (x: number, y: number, z: number) => 1 + x + 2 * y * y + 3 * z;
  const { conductances, reaction } = await networkOf([4, 5, 2], [], [diffusion]);
  const node = 1 + 5 * (2 + 6 * 1);
  expect(conductances[0][node]).toBeCloseTo(16 * diffusion(0.375, 0.4, 0.5), 12);
  expect(conductances[1][node]).toBeCloseTo(25 * diffusion(0.25, 0.5, 0.5), 12);
  expect(conductances[2][node]).toBeCloseTo(4 * diffusion(0.25, 0.4, 0.75), 12);
  expect(reaction).toBeUndefined();
});

test.each([
  [0.3, 0.31],
  [0.25, 0.5],
  [0.1, 0.8],
])("resistances add up to ∫dx/β across a layer from %d to %d", async (from, to) => {
  const { conductances } = await networkOf([4], [block([[from, to]])], [1e-6, 2]);
  const total = conductances[0].subarray(0, 4).reduce((sum, conductance) => sum + 4 / conductance, 0);
  expect(total / ((to - from) / 1e-6 + (1 - to + from) / 2)).toBeCloseTo(1, 13);
});

test("a region's data are read only in that region", async () => {
  const disc = ball([0.5, 0.5], 0.25);
  const onlyWhere = (sign: number) => (x: number, y: number) => (sign * disc.level.at(x, y, 0) >= 0 ? 3 : NaN);
  const { conductances, reaction } = await networkOf([8, 8], [disc], [onlyWhere(-1), onlyWhere(1)], [5, 0]);
  for (const conductance of conductances) {
    expect([...conductance].filter((value) => value !== 0)).toEqual(new Array(56).fill(expect.closeTo(3 * 64, 11)));
  }
  expect([...(reaction ?? [])].filter((value) => value !== 0)).toEqual(new Array(9).fill(5));
});
