import { createGrid, createSpace, type Problem } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { localFit } from "../src/index.js";

const problemAt = (time: number): Problem =>
  compileProblem({
    box: [
      [-1, 1],
      [-1, 1],
    ],
    complex: true,
    interface: { ball: { center: [0.03, 0], radius: 0.6 } },
    inside: { diffusion: 7, reaction: 500, exact: `sin(x + ${time}) + i*y` },
    outside: { reaction: "500 + i", exact: `cos(${time}*y)` },
  }).problem;

/** The right side of the last of some loads on one operator, and the passes that fitted the band. */
async function load(stated: Problem, data: Problem[], manyLoads: boolean): Promise<{ last: number[]; passes: number }> {
  let passes = 0;
  const monitor = (stage: string, done?: number): void => {
    if (stage === "fitting" && done === 0) passes++;
  };
  const space = await createSpace(localFit(2), stated, createGrid(stated.box, 12));
  const operator = await space.assemble(stated, { monitor, manyLoads });
  for (const problem of data) await operator.load(problem);
  return { last: [...operator.system.rightSide], passes };
}

test.each([
  [true, 1],
  [false, 2],
])(
  "with manyLoads %s, new data get a fresh operator's right side after %i passes of fits",
  async (manyLoads, passes) => {
    const [first, second, third] = [0, 1, 2].map(problemAt);
    const fresh = await load(third, [third], false);
    const reused = await load(first, [first, second, third], manyLoads);
    expect(fresh.passes).toBe(1);
    expect(reused.passes).toBe(passes);
    expect(reused.last).toEqual(fresh.last.map((entry) => expect.closeTo(entry, 8)));
  },
);
