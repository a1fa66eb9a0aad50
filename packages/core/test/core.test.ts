import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { suggestion } from "../src/errors.js";
import {
  createGrid,
  createMonitor,
  InputError,
  isOnBox,
  nodeIndices,
  type Problem,
  type Progress,
  regionAt,
} from "../src/index.js";
import { plainSpace } from "../src/plain-space.js";

describe("a grid", () => {
  const axis = fc.record({
    low: fc.double({ min: -10, max: 10, noNaN: true }),
    length: fc.double({ min: 0.1, max: 10, noNaN: true }),
    cells: fc.integer({ min: 2, max: 6 }),
  });
  const grids = fc
    .tuple(fc.array(axis, { minLength: 1, maxLength: 3 }), fc.constantFrom(1e-9, 1, 1e6))
    .map(([axes, unit]) => {
      const box = axes.map(({ low, length }) => [low * unit, (low + length) * unit] as const);
      const cells = axes.map((each) => each.cells);
      return { box, cells, grid: createGrid(box, cells) };
    });
  const settings = { seed: 1, numRuns: 50 };

  test("is evenly spaced, and ends exactly on the box", () => {
    const property = fc.property(grids, ({ box, grid }) => {
      box.forEach(([low, high], axis) => {
        const xs = grid.coordinates[axis];
        expect([xs[0] - low, xs[grid.cells[axis]] - high].map(Math.abs)).toEqual([0, 0]);
        for (let i = 1; i < xs.length; i++) expect((xs[i] - xs[i - 1]) / grid.spacing[axis]).toBeCloseTo(1, 11);
      });
    });
    fc.assert(property, settings);
  });

  test("numbers its nodes by its strides, and has Π(cells − 1) of them off the box", () => {
    const property = fc.property(grids, ({ cells, grid }) => {
      let interior = 0;
      for (let node = 0; node < grid.size; node++) {
        const indices = nodeIndices(grid, node);
        expect(indices.reduce((sum, index, axis) => sum + index * grid.strides[axis], 0)).toBe(node);
        if (!isOnBox(grid, ...indices)) interior++;
      }
      expect(interior).toBe(cells.reduce((product, count) => product * (count - 1), 1));
    });
    fc.assert(property, settings);
  });

  test("has one node at 0 on each unused axis", () => {
    const grid = createGrid([[1, 2]], 4);
    expect(grid).toMatchObject({ dimension: 1, cells: [4, 0, 0], nodes: [5, 1, 1], spacing: [0.25, 1, 1] });
    expect([...grid.coordinates[1], ...grid.coordinates[2]]).toEqual([0, 0]);
  });

  test.each([1, -4, 2.5, NaN, Infinity, [4, 4]].map((cells) => ({ cells })))("refuses cells = $cells", ({ cells }) => {
    expect(() => createGrid([[0, 1]], cells)).toThrow(InputError);
  });
});

test("a point belongs to the first region that holds it, and a surface to the outside", () => {
  const below = (limit: number) => ({ shape: { level: { at: (x: number) => x - limit } } });
  const problem = { regions: [below(1), below(2), {}] } as unknown as Problem;
  expect([0, 1, 1.5, 2, 3].map((x) => regionAt(problem, x, 0, 0))).toEqual([0, 1, 1, 2, 2]);
});

test("plain vectors can be made orthogonal", () => {
  const [x, y] = [Float64Array.of(1, 2, 2), Float64Array.of(3, -1, 4)];
  plainSpace.combine(-plainSpace.dot(x, y), x, plainSpace.dot(x, x), y);
  expect([...y]).toEqual([18, -27, 18]);
  expect(plainSpace.dot(x, y)).toBe(0);
});

describe("messages", () => {
  test("give as much of the place as is known", () => {
    const place = { file: "a.yaml", line: 3, key: "inside.diffusion" };
    expect(new InputError("is negative", place).message).toBe("a.yaml:3: inside.diffusion: is negative");
    expect(new InputError("is empty", { key: "box" }).message).toBe("box: is empty");
    expect(new InputError("no cells").message).toBe("no cells");
  });

  test("suggest only a name that is close", () => {
    const known = ["diffusion", "reaction", "levelSet"];
    expect(suggestion("difusion", known)).toBe('; did you mean "diffusion"?');
    expect(suggestion("LEVELSET", known)).toBe('; did you mean "levelSet"?');
    expect(suggestion("temperature", known)).toBe("");
    expect(suggestion("anything", [])).toBe("");
  });
});

describe("a monitor", () => {
  test("passes progress on", async () => {
    const seen: Progress[] = [];
    await createMonitor({ onProgress: (progress) => seen.push(progress) })("fits", 0.5);
    expect(seen).toEqual([{ stage: "fits", fraction: 0.5 }]);
  });

  test("lets a timer cancel a busy loop, with the signal's reason", async () => {
    const controller = new AbortController();
    const monitor = createMonitor({ signal: controller.signal });
    const reason = new Error("enough");
    setTimeout(() => controller.abort(reason));
    const work = async (): Promise<void> => {
      for (let step = 0; step < 1e8; step++) await monitor("work", 0);
    };
    await expect(work()).rejects.toBe(reason);
  });
});
