import { expect, test } from "vitest";
import { Workspace } from "../src/index.js";
import { createStencil } from "../src/stencil.js";
import { StoredRows } from "../src/stored-rows.js";

const SIZE = 101;
const workspace = new Workspace(2 ** 21);
const vector = (entry) => {
  const values = workspace.vector(SIZE);
  values.forEach((_, i) => (values[i] = entry(i)));
  return values;
};
const x = vector((i) => Math.sin(i * i));
const expectClose = (found, expected) => expected.forEach((entry, i) => expect(found[i]).toBeCloseTo(entry, 12));

test("vector arithmetic matches plain loops on an odd length", () => {
  const y = vector(Math.cos);
  expect(workspace.dot(x, y)).toBeCloseTo(
    x.reduce((sum, entry, i) => sum + entry * y[i], 0),
    12,
  );
  workspace.combine(2, x, -3, y);
  expectClose(
    y,
    x.map((entry, i) => 2 * entry - 3 * Math.cos(i)),
  );
  workspace.multiply(x, x, y);
  expectClose(
    y,
    x.map((entry) => entry * entry),
  );
});

test("a stencil matches its plain twin on its runs, and writes nowhere else", () => {
  const terms = [
    { offsets: [-7, -1, 1, 7], weights: [1, 2, 3, 4], coefficient: vector((i) => 1 + i) },
    { offsets: [-2, 2], weights: [-0.5, 0.5], coefficient: vector(Math.cos) },
  ];
  const reaction = vector((i) => i % 3);
  const y = vector(() => 9);
  createStencil(workspace, [8, 11, 20, 47, 60, 68], terms, reaction)(x, y);
  const plain = (i) =>
    terms.reduce(
      (sum, { offsets, weights, coefficient }) =>
        offsets.reduce((inner, offset, k) => inner + coefficient[i] * weights[k] * (x[i + offset] - x[i]), sum),
      reaction[i] * x[i],
    );
  const inRun = (i) => (i >= 8 && i < 11) || (i >= 20 && i < 47) || (i >= 60 && i < 68);
  expectClose(
    y,
    x.map((_, i) => (inRun(i) ? plain(i) : 9)),
  );
});

const plainRows = [3, 40, 41, 77].map((node, r) => {
  const columns = Array.from({ length: 3 + 2 * r }, (_, k) => (40 + 37 * k) % SIZE);
  return { node, count: columns.length, columns, weights: columns.map((_, k) => -1 / (1 + k)), rowSum: r / 2 };
});
const rows = new StoredRows(workspace);
plainRows.forEach((row) => rows.add(row));
const times = ({ node, columns, weights, rowSum }, u) =>
  columns.reduce((sum, column, k) => sum + weights[k] * (u[column] - u[node]), rowSum * u[node]);

test("stored rows apply as their plain twin, and cancel any constant exactly", () => {
  const y = vector(() => 0);
  rows.apply(x, y);
  for (const row of plainRows) expect(y[row.node]).toBeCloseTo(times(row, x), 12);
  rows.apply(
    vector(() => 1e17 / 3),
    y,
  );
  expect(y[3]).toBe(0);
});

test("relaxation is Gauss-Seidel, forwards and then backwards", () => {
  const b = vector(Math.cos);
  const expected = x.slice();
  for (const row of [...plainRows, ...plainRows.toReversed()]) {
    const diagonal = times(
      row,
      x.map((_, i) => Number(i === row.node)),
    );
    expected[row.node] += (b[row.node] - times(row, expected)) / diagonal;
  }
  const u = vector((i) => x[i]);
  rows.relax(b, u, 2);
  expectClose(u, expected);
});
