import type { Suite } from "../api.js";
import { contest } from "../contest.js";
import { command, fixture, ours } from "../ours.js";
import { stream } from "../peers.js";
import { gridName, standardSolve } from "./standard.js";

export const threads: Suite = {
  title: "Threads",
  method:
    "`local-fit` at order 4 on the ellipsoid. STREAM's triad shows what a second thread gains in memory bandwidth.",
  *contests({ rounds, quick }) {
    const cells = quick ? 24 : 128;
    const [one, two] = [1, 2].map((threads) =>
      ours(`${threads} thread${threads > 1 ? "s" : ""}`, { ...standardSolve(3, { cells, threads }), repeats: 2 }),
    );
    yield contest(gridName(3, cells), rounds, [one], two);
    if (!quick) yield contest("STREAM", rounds, [stream(1)], stream(2));
  },
};

export const scaling: Suite = {
  title: "Time and memory against size",
  method: "One cold run of `local-fit` at order 4 on each grid, from a million unknowns to 16 million.",
  plot: { x: "unknowns", y: "seconds" },
  *contests({ quick }) {
    for (const [dimension, ...grids] of [
      [2, 1024, 2048, 4096],
      [3, 100, 160, 256],
    ]) {
      const runs = grids
        .map((cells) => (quick ? cells >> 3 : cells))
        .map((cells) => ours(gridName(dimension, cells), { ...standardSolve(dimension, { cells }), repeats: 1 }));
      yield contest(`${dimension}D`, 1, runs);
    }
  },
};

export const startUp: Suite = {
  title: "A small solve from the command line",
  method: "The whole process, start-up included.",
  *contests({ rounds }) {
    const runs = [32, 64].map((cells) => command(gridName(2, cells), ["solve", fixture("star-2d"), "--cells", cells]));
    yield contest("star-2d", 3 * rounds, runs);
  },
};
