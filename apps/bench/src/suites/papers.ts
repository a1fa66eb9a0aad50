import type { MethodId } from "jumpgrid";
import type { Suite } from "../api.js";
import { contest } from "../contest.js";
import { fixture, ours } from "../ours.js";
import { gridName } from "./standard.js";

type Choice = readonly [method: MethodId, order?: number];

const nameOf = ([method, order]: Choice): string => (order ? `${method} ${order}` : method);

function errorAgainstTime(
  title: string,
  problem: string,
  dimension: number,
  grids: number[],
  choices: Choice[],
): Suite {
  return {
    title,
    method: `Every method that takes \`${problem}\`; the faster of two runs on each grid.`,
    plot: { x: "seconds", y: "error" },
    *contests({ quick }) {
      for (const [method, order] of choices) {
        const runs = (quick ? grids.slice(0, 1) : grids).map((cells) =>
          ours(gridName(dimension, cells), { file: fixture(problem), options: { method, order, cells }, repeats: 2 }),
        );
        yield contest(nameOf([method, order]), 1, runs);
      }
    },
  };
}

export const interfaces = errorAgainstTime(
  "Error against time, across an interface",
  "star-2d",
  2,
  [64, 128, 256],
  [
    ["local-fit", 4],
    ["local-fit", 6],
    ["finite-volume"],
    ["iim"],
    ["fe-fd"],
    ["iim-augmented"],
    ["pim"],
    ["ghost-point"],
    ["mib", 4],
    ["mib-fvm"],
    ["mib-galerkin"],
    ["amib-multigrid"],
    ["compact-interface"],
  ],
);

export const surfaces = errorAgainstTime(
  "Error against time, in 3D",
  "ellipsoid-3d",
  3,
  [24, 48],
  [
    ["local-fit", 4],
    ["finite-volume"],
    ["iim"],
    ["iim-fast"],
    ["ghost-point"],
    ["mib-fvm"],
    ["mib-galerkin"],
    ["amib-multigrid"],
  ],
);

export const domains = errorAgainstTime(
  "Error against time, on a curved domain",
  "trefoil-2d",
  2,
  [48, 96, 192],
  [["local-fit", 4], ["local-fit", 6], ["amib-fft", 6], ["compact-curved", 6], ["compact-cdr"], ["mib", 4]],
);

export const boxes = errorAgainstTime(
  "Error against time, in a box",
  "feng-zhao-fft-box/example-1",
  2,
  [32, 64, 128],
  [["local-fit", 6], ["central", 6], ["mib-boundary", 6], ["amib-box", 6], ["compact-nonlinear"]],
);

/** Each family's grids have a prime cell count among them. The papers' seconds are for their grids near 256³. */
const AUGMENTED: readonly { method: MethodId; paper: string; cases: string[]; finest: number; published: number }[] = [
  { method: "amib-box", paper: "feng-zhao-fft-box", cases: ["1", "5"], finest: 250, published: 297 },
  { method: "amib-fft", paper: "ren-feng-zhao-amib-fft", cases: ["1a", "7"], finest: 256, published: 344 },
  { method: "amib-multigrid", paper: "ren-zhao-amib-multigrid", cases: ["1b", "5"], finest: 256, published: 4468 },
];

export const augmented: Suite = {
  title: "The augmented methods' cost of an iteration",
  method:
    "One cold run at order 4 on each grid of the papers' own examples; 127, 509 and 1021 are prime. A paper's time is " +
    "from its own, other hardware.",
  plot: { x: "unknowns", y: "secondsPerIteration" },
  *contests({ quick }) {
    for (const { method, paper, cases, finest, published } of AUGMENTED) {
      for (const [k, grids] of [
        [128, 509, 1021, 1024],
        [32, 64, 127, finest],
      ].entries()) {
        const file = fixture(`${paper}/example-${cases[k]}`);
        const runs = (quick ? grids.slice(0, 1) : grids).map((cells) => {
          const name = gridName(2 + k, cells) + (cells === finest ? ` (paper: ${published} s)` : "");
          return ours(name, { file, options: { method, order: 4, cells }, repeats: 1 });
        });
        yield contest(`${method}, ${2 + k}D`, 1, runs);
      }
    }
  },
};

const COMPACT: readonly (readonly [MethodId, string])[] = [
  ["compact-interface", "feng-han-minev-interface/example-3"],
  ["compact-curved", "han-sim-curved/example-6.2"],
  ["compact-cdr", "feng-han-minev-cdr/example-4.1"],
  ["compact-nonlinear", "feng-trenchea-nonlinear/example-4.1"],
];

export const compact: Suite = {
  title: "The compact methods on a large grid",
  method: "One cold run of an example with variable coefficients from each paper, assembly included.",
  *contests({ quick }) {
    const cells = quick ? 256 : 1024;
    const runs = COMPACT.map(([method, name]) =>
      ours(method, { file: fixture(name), options: { method, cells }, repeats: 1 }),
    );
    yield contest(gridName(2, cells), 1, runs);
  },
};
