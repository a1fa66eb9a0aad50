import { expect, test } from "vitest";
import { run } from "../src/child.js";
import { contest } from "../src/contest.js";
import { table } from "../src/page.js";
import { plot } from "../src/plot.js";

const taking = (name: string, times: number[], log: string[] = []) => ({
  name,
  run() {
    log.push(name);
    return { seconds: times.shift()!, figures: { error: 1e-4 } };
  },
});

test("contenders take turns, and ratios are of medians", () => {
  const log = [];
  const { standings } = contest("", 3, [taking("ours", [9, 3, 4], log), undefined], taking("peer", [2, 1, 50], log));
  expect(log).toEqual(["ours", "peer", "ours", "peer", "ours", "peer"]);
  expect(standings[0]).toMatchObject({ seconds: { median: 4, least: 3, most: 9 }, ratio: 2 });
});

test("without its peer a contest has no ratios, and its table no such column", () => {
  expect(table([contest("64²", 1, [taking("ours", [0.5])])]).split("\n")).toEqual([
    "|  |  | seconds | error |",
    "| :-- | :-- | --: | --: |",
    "| 64² | ours | 0.500 | 1.0e-4 |",
  ]);
});

test("a plot puts equal factors at equal distances", () => {
  const curve = contest(
    "a < b",
    1,
    [0.1, 1, 10].map((seconds) => taking("", [seconds])),
  );
  const picture = plot([curve], { x: "seconds", y: "error" });
  expect([...picture.matchAll(/cx="(\d+)"/g)].map((match) => Number(match[1]))).toEqual([70, 320, 570]);
  expect(picture).toContain("a &#60; b");
});

test("a child that fails gives its message, not a measurement", () => {
  const script = "console.log('{}'); console.error('no convergence'); process.exitCode = 3";
  expect(() => run(process.execPath, ["-e", script])).toThrow("no convergence");
});
