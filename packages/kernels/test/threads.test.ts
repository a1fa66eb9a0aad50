import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import vectorBytes from "../src/generated/vector.js";
import { Workspace } from "../src/index.js";

const SIZE = 600_000;

function sums(threads: number): number[] {
  const workspace = new Workspace(20 * SIZE, threads);
  const [x, y] = [workspace.vector(SIZE), workspace.vector(SIZE)];
  for (let i = 0; i < SIZE; i++) x[i] = Math.sin(i);
  return Array.from({ length: 200 }, () => {
    workspace.combine(0.3, x, 0.9, y);
    return workspace.dot(x, y);
  });
}

test("sums do not depend on the number of threads, to the last bit", () => {
  expect(sums(3)).toEqual(sums(1));
});

test("the calls of one task keep their order, however many they are", () => {
  const workspace = new Workspace(2 ** 16, 2);
  const { combine } = workspace.link<Record<string, (...values: number[]) => void>>(vectorBytes);
  const [one, x] = [workspace.vector(4).fill(1), workspace.vector(4)];
  let expected = 0;
  workspace.start(() => {
    for (let k = 0; k < 5000; k++) {
      combine(k, one.byteOffset, -0.5, x.byteOffset, 4);
      expected = k - 0.5 * expected;
    }
  })();
  expect(x[0]).toBe(expected);
});

test("a failure on a worker reaches the caller", async () => {
  const workspace = new Workspace(2 ** 16, 2);
  const { combine } = workspace.link<Record<string, (...values: number[]) => void>>(vectorBytes);
  // The caller runs a task only while it waits, so the worker has taken this one once the marker changes.
  const [one, marker] = [workspace.vector(4).fill(1), workspace.vector(4)];
  const wait = workspace.start(() => {
    combine(1, one.byteOffset, 0, marker.byteOffset, 4);
    combine(1, 2 ** 30, 1, 2 ** 30, 8);
  });
  await expect.poll(() => marker[0], { timeout: 60_000 }).toBe(1);
  expect(wait).toThrow(/a worker thread failed: .*out of bounds/);
});

test("a busy pool does not keep a process alive", () => {
  const script = `
    const { Workspace } = await import(${JSON.stringify(new URL("../dist/index.js", import.meta.url).href)});
    const workspace = new Workspace(2 ** 24, 2);
    const x = workspace.vector(1e6).fill(1);
    setInterval(() => workspace.dot(x, x), 20).unref();
    console.log(workspace.threads, workspace.dot(x, x));`;
  const child = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    encoding: "utf8",
    timeout: 60_000,
  });
  expect(child).toMatchObject({ status: 0, stdout: "2 1000000\n" });
});
