import type { Contender, Contest, Settings, Suite } from "../api.js";
import { type Arguments, coldRun, idleBytes } from "../cold-run.js";
import { contest } from "../contest.js";
import { againstExact, type Case, heatSink, nist, NIST_PROBLEMS, PLANE_PARTS } from "../known-answers.js";
import { withMeshedSink } from "../meshed-sink.js";
import { fixture } from "../ours.js";
import { adaptiveElements } from "../peers.js";
import { gridName } from "./standard.js";

const PEER_TARGETS = [
  { problem: "reentrant-corner", accuracy: 1e-5 },
  { problem: "wave-front", accuracy: 1e-4 },
];

/** Each pair of sizes differs about tenfold in unknowns. */
const UNIFORM_GRIDS = [
  { problem: "star-2d", dimension: 2, full: [100, 316], small: [16, 50] },
  { problem: "ellipsoid-3d", dimension: 3, full: [15, 32], small: [4, 9] },
];
const BUDGETS = [
  { problem: nist("wave-front"), full: [50_000, 500_000], small: [3000, 30_000] },
  { problem: heatSink("heat-sink"), full: [30_000, 300_000], small: [10_000] },
];
/** So tight that the budget ends the refinement. */
const UNREACHABLE_ACCURACY = 1e-10;

const runOf = ({ name, args, trueError }: Case, ...options: Arguments): Contender =>
  coldRun(name, [...args, ...options], trueError);

function* besideAdaptiveElements({ rounds, quick }: Settings): Iterable<Contest> {
  for (const { problem, accuracy } of quick ? PEER_TARGETS.slice(0, 1) : PEER_TARGETS) {
    const target = quick ? 1e-2 : accuracy;
    const own = runOf({ ...nist(problem), name: "jumpgrid" }, "--accuracy", target);
    yield contest(`${problem} to ${target.toExponential()}`, rounds, [own], adaptiveElements(problem, target));
  }
}

function* withNoOption({ quick }: Settings): Iterable<Contest> {
  const runsOf = (cases: readonly Case[]): Contender[] => (quick ? cases.slice(0, 2) : cases).map((one) => runOf(one));
  yield contest("2D parts", 1, runsOf(PLANE_PARTS));
  yield contest("NIST problems", 1, runsOf(NIST_PROBLEMS));
  const options = quick ? ["--max-unknowns", 10_000] : [];
  yield withMeshedSink((file) => {
    const runs = [heatSink("from blocks"), heatSink("from STL", file)].map((sink) => runOf(sink, ...options));
    return contest("heat-sink", 1, runs);
  });
}

/** Adds the time, and the memory beyond `idle` bytes, for each unknown. */
function withUnitCosts({ name, run }: Contender, idle: number): Contender {
  return {
    name,
    run() {
      const sample = run();
      const unknowns = sample.figures!.unknowns!;
      const costs = {
        "µs an unknown": (1e6 * sample.seconds) / unknowns,
        "bytes an unknown": Math.round((sample.peakBytes! - idle) / unknowns),
      };
      return { ...sample, figures: { ...sample.figures, ...costs } };
    },
  };
}

function* againstSize({ quick }: Settings): Iterable<Contest> {
  const idle = idleBytes();
  for (const { problem, dimension, full, small } of UNIFORM_GRIDS) {
    const runs = (quick ? small : full).map((cells) => {
      const args = ["solve", fixture(problem), "--method", "cut-cell", "--cells", cells];
      return withUnitCosts(coldRun(gridName(dimension, cells), args, againstExact), idle);
    });
    yield contest(`${problem}, uniform`, 1, runs);
  }
  for (const { problem, full, small } of BUDGETS) {
    const runs = (quick ? small : full).map((budget) => {
      const options = ["--accuracy", UNREACHABLE_ACCURACY, "--max-unknowns", budget];
      return withUnitCosts(runOf({ ...problem, name: `budget ${budget}` }, ...options), idle);
    });
    yield contest(`${problem.name}, adaptive`, 1, runs);
  }
}

export const parts: Suite = {
  title: "Parts with corners, and adaptive refinement",
  method:
    "Each of our runs is one cold solve in a fresh process of the command line. Its time is the report's " +
    "`seconds.total`: geometry, assembly, and every trial solve and estimate, without start-up or measuring the true " +
    "error. Its peak memory is the whole process's. Most steps are those of the longest linear solve.\n\n" +
    "The first two comparisons are with FreeFEM's cubic elements, remeshed by `adaptmesh` from the solution's Hessian. " +
    "Its time is the processor time of every mesh and solve, without start-up or measuring the error. It stops when " +
    "its true error at the nodes meets the target, while we stop on our own estimate, with `--accuracy`.\n\n" +
    "Then [the examples](../../examples/README.md) run with no option. A part's error is that of the figure that its " +
    "file cites, and the heat sink's is that of its peak rise, which is known to four digits. It is blank where that " +
    "figure is a flux, which the command does not print.\n\n" +
    "The last rows grow the unknowns about tenfold: on uniform grids by `--method cut-cell --cells N`, and adaptively " +
    `by \`--accuracy ${UNREACHABLE_ACCURACY} --max-unknowns N\`. Their bytes an unknown leave out the memory of an idle process.`,
  *contests(settings) {
    yield* besideAdaptiveElements(settings);
    yield* withNoOption(settings);
    yield* againstSize(settings);
  },
};
