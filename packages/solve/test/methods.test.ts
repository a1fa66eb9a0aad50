import { defineMethod } from "@jumpgrid/core";
import { central } from "@jumpgrid/scheme-central";
import { cutCell } from "@jumpgrid/scheme-cut-cell";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { expect, test } from "vitest";
import { chooseAndSolve, solve } from "../src/index.js";

const square = [[-1, 1], [-1, 1]]; // prettier-ignore
const plain = { box: square, material: { source: 1 }, boundary: { type: "dirichlet", value: 0 } };
const lShape = { ...plain, domain: { complement: { block: [[0, 2], [0, 2]] } } }; // prettier-ignore
const image = { shape: [2, 2], values: [0, 1, 1, 1] };
const pixels = {
  box: square,
  interface: { image: { file: image, label: 0 } },
  inside: {},
  outside: {},
  boundary: plain.boundary,
};

/** A method under another name, so that only its abilities can tell what it is. */
const renamed = (method, id) =>
  defineMethod({ id, orders: method.orders, defaultOrder: method.defaultOrder, options: {} }, (order) => ({
    ...method(order),
    name: id,
  }));
const methods = [renamed(localFit, "a"), renamed(finiteVolume, "b"), renamed(cutCell, "c"), renamed(central, "d")];

test("solve knows only the methods that it is given", async () => {
  await expect(solve(plain, {})).rejects.toThrow(/method: give a method/);
  await expect(solve(plain, { method: "local-fit" })).rejects.toThrow(/method: give the method itself/);
  await expect(solve(plain, { methods: ["local-fit"] })).rejects.toThrow(/methods: .*defineMethod/);
  await expect(solve(plain, { method: localFit, solver: "fft" })).rejects.toThrow(/cannot be solved by transforms$/);
  expect((await solve(plain, { method: "b", methods, cells: 8 })).method).toBe("b");
});

test("methods are chosen by their abilities, and not by their names", async () => {
  expect((await solve(plain, { methods, cells: 8 })).method).toBe("a");
  expect((await solve(pixels, { methods, cells: 8 })).method).toBe("b");
  expect(await solve(plain, { methods: [methods[2]], accuracy: 0.1 })).toMatchObject({
    method: "c",
    estimatedNorm: "max",
  });
  expect((await solve(plain, { methods, cells: 8, solver: "fft" })).method).toBe("d");
  expect(await chooseAndSolve(lShape, { methods, accuracy: 0.1 })).toMatchObject({
    method: "c",
    accuracyReached: true,
  });
  await expect(solve(lShape, { method: "d", methods })).rejects.toThrow(/try a, b or c$/);
});

test("each warning has its notice", async () => {
  const windy = { ...plain, material: { source: 1, velocity: [100, 0] } };
  const { warnings, notices } = await solve(windy, { method: localFit, cells: 20 });
  expect(notices).toMatchObject([{ code: "convection-dominates", cells: [100, 100], at: { length: 2 } }]);
  expect(warnings).toEqual([expect.stringMatching(/Péclet number is 5 .* 100x100 cells/)]);
});
