import { expect, test } from "vitest";
import { sinkStl } from "../src/sink-stl.js";

const vertices = [...sinkStl().matchAll(/vertex (.*)/g)].map((match) => match[1]);
const triangles = Array.from({ length: vertices.length / 3 }, (_, k) => vertices.slice(3 * k, 3 * k + 3));

test("the sink's surface is closed: each edge is walked once each way", () => {
  const edges = triangles.flatMap((corners) => corners.map((from, k) => [from, corners[(k + 1) % 3]]));
  const walked = new Set(edges.map(String));
  expect(walked.size).toBe(edges.length);
  expect(edges.filter(([from, to]) => !walked.has(String([to, from])))).toEqual([]);
});

test("it faces outwards, and encloses the base and eight fins", () => {
  const volumes = triangles.map((corners) => {
    const [a, b, c] = corners.map((corner) => corner.split(" ").map(Number));
    const area = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    return (area * (a[2] + b[2] + c[2])) / 3;
  });
  expect(volumes.reduce((sum, volume) => sum + volume)).toBeCloseTo(40 * (40 * 5 + 8 * 1.5 * 25));
});
