import { expect, test } from "vitest";
import { DisjointSets } from "../src/index.js";

test("a set is known by its least member, in whatever order it was joined", () => {
  const sets = new DisjointSets(7);
  for (const member of [6, 5, 4, 3]) sets.join(member, member - 2);
  sets.join(1, 5);
  expect([0, 5, 6].map((member) => sets.find(member))).toEqual([0, 1, 2]);
  expect([0, 5, 6].map((member) => sets.sizeOf(member))).toEqual([1, 3, 3]);
  expect(sets.labels()).toEqual({ labels: Int32Array.of(0, 1, 2, 1, 2, 1, 2), count: 3 });
});

test("members can be added, and a reset parts them all", () => {
  const sets = new DisjointSets(1);
  for (let count = 1; count < 200; count++) sets.join(sets.add(), count - 1);
  expect(sets.sizeOf(199)).toBe(200);
  sets.reset(3);
  expect(sets.add()).toBe(3);
  expect(sets.labels().count).toBe(4);
});
