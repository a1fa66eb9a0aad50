/** A package may import only from the rows above its own. The schemes share a row, so none imports another. */
const layers = [
  ["core"],
  ["expression"],
  ["kernels"],
  ["linalg"],
  ["geometry"],
  ["problem"],
  ["krylov", "multigrid", "fft"],
  ["space"],
  ["relations", "point-sources"],
  ["evolve", "analysis"],
  ["solve"],
  ["scheme-[^/]+"],
  ["io"],
  ["electrostatics", "composites", "inverse"],
  ["petsc"],
  ["testkit", "verify"],
  ["jumpgrid"],
];
const commandLine = "^packages/jumpgrid/src/(bin\\.ts$|cli/)";
// The cruiser cannot follow the pattern for these in tsconfig.json, so it finds the built ones.
const internalEntry = "^packages/[^/]+/dist/internal\\.";
const complexEntry = "^packages/core/src/complex\\.ts$";

const anyOf = (names) => `^packages/(${names.join("|")})/`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    ...layers.map((row, index) =>
      forbid(
        "imports-point-up",
        { path: anyOf(row) },
        { path: anyOf(layers.slice(index).flat()), pathNot: anyOf(["$1"]) },
      ),
    ),
    forbid("package-has-a-layer", { path: "^packages/", pathNot: anyOf(layers.flat()) }, {}),
    forbid(
      "only-public-entries",
      { path: "^packages/([^/]+)/" },
      {
        path: "^(packages|apps)/",
        pathNot: ["^packages/$1/", "^packages/[^/]+/src/index\\.ts$", internalEntry, complexEntry],
      },
    ),
    forbid(
      "schemes-and-applications-use-the-public-api",
      { path: anyOf(["scheme-[^/]+", "electrostatics", "composites", "inverse", "testkit"]) },
      { path: internalEntry },
    ),
    forbid("no-cycles", {}, { circular: true }),
    forbid(
      "node-only-in-command-line",
      { pathNot: [commandLine, "^packages/petsc/"] },
      { dependencyTypes: ["core"], dependencyTypesNot: ["type-import"] },
    ),
    forbid("library-without-command-line", { pathNot: commandLine }, { path: commandLine }),
    forbid("petsc-is-optional", { pathNot: [commandLine, "^packages/petsc/"] }, { path: "^packages/petsc/" }),
    forbid("imports-resolve", {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: "node_modules|/dist/" },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "types", "default"] },
  },
};
