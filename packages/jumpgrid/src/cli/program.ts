import { alternatives } from "@jumpgrid/core";
import { Command, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { DEFAULT_METHOD } from "../methods.js";
import { SOLVERS } from "../solvers.js";
import { convergeCommand } from "./converge-command.js";
import { eigenCommand } from "./eigen-command.js";
import { methodsCommand } from "./methods-command.js";
import { EXTENSIONS } from "./outputs.js";
import { parseAssignment, parseCells, parseCount, parseNumber, parsePoint, parseSlice, repeated } from "./parse.js";
import { solveCommand } from "./solve-command.js";
import type { Streams } from "./streams.js";
import { verifyCommand } from "./verify-command.js";

const CELLS = [
  "--cells <N|NxM|NxMxK>",
  "intervals along each axis (default: fitted to the problem)",
  parseCells,
] as const;

export function createProgram(streams: Streams): Command {
  const program = new Command("jumpgrid")
    .description("Solve elliptic interface problems on Cartesian grids.")
    .version(manifest.version)
    .addHelpText(
      "after",
      "\nExit status: 0 solved; 2 bad input or a limit; 3 no convergence; 1 a bug, or a table that falls short.",
    )
    .exitOverride()
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
    });

  const solve = program
    .command("solve")
    .description("solve a problem file")
    .argument("<file>", "a problem, in YAML or JSON")
    .option("--accuracy <E>", "refine until the estimated relative max error is at most E", parseNumber)
    .option(...CELLS);
  withSolveFlags(solve)
    .option("--repeat <N>", "solve afresh N times and report the fastest", parseCount)
    .option("--probe <x,y,z>", "print the value and gradient at a point; may repeat", repeated(parsePoint))
    .option("--out <file>", `write a ${alternatives(EXTENSIONS)} file; may repeat`, repeated(String))
    .option("--every <N>", "keep every Nth time step in a .pvd series (default: 1)", parseCount)
    .option("--slice <axis=position>", "the plane that a .png of a 3D problem shows, such as z=0", parseSlice)
    .action((file, flags) => solveCommand(file, flags, streams));

  const converge = program
    .command("converge")
    .description("solve on finer and finer grids, and print the observed orders")
    .argument("<file>", "a problem, in YAML or JSON")
    .requiredOption("--cells <list>", "the grids, such as 32,64,128", (text) => text.split(",").map(parseCells));
  withSolveFlags(converge).action((file, flags) => convergeCommand(file, flags, streams));

  const eigen = program
    .command("eigen")
    .description("find the lowest eigenvalues of a problem's operator")
    .argument("<file>", "a problem, in YAML or JSON")
    .option("--count <K>", "how many eigenvalues", parseCount, 1)
    .option(...CELLS);
  withMethodFlags(eigen).action((file, flags) => eigenCommand(file, flags, streams));

  program
    .command("verify")
    .description("run the published tables in problem files, and print their figures beside ours")
    .argument("<files...>", "problems that have a `reference`")
    .option("--max-cells <N>", "leave out the rows with more cells along an axis", parseCount)
    .option("--table <name>", 'run only the tables of this name, such as "Table 2"; may repeat', repeated(String))
    .option("--skip-long", "leave out the rows that are known to take minutes")
    .option("--json", "print one JSON object")
    .addOption(new Option("--markdown", "print the tables in Markdown").conflicts("json"))
    .action((files, flags) => verifyCommand(files, flags, streams));

  const methods = program
    .command("methods")
    .description("list the methods, and which of them can take a problem")
    .argument("[file]", "a problem, in YAML or JSON");
  withCommonFlags(methods).action((file, flags) => methodsCommand(file, flags, streams));

  return program;
}

function withSolveFlags(command: Command): Command {
  command
    .option("--steps <N>", "time steps (default: enough to balance the spatial error)", parseCount)
    .option(
      "--option <name=value>",
      "a method's own option, stepper=cn|bdf2|bdf3|bdf4 or nonlinear=newton|picard; may repeat",
      repeated(parseAssignment),
    );
  return withMethodFlags(command);
}

function withMethodFlags(command: Command): Command {
  command
    .option("--method <id>", `one of "jumpgrid methods" (default: ${DEFAULT_METHOD})`)
    .option("--order <P>", "order of accuracy (default: the method's own)", parseCount)
    .option("--solver <id>", `${alternatives(Object.keys(SOLVERS))} (default: auto)`)
    .option("--tolerance <T>", "relative residual of the linear solve (default: fitted to the grid)", parseNumber)
    .option("--max-iterations <N>", "limit on the linear solver's steps (default: 200)", parseCount)
    .option("--threads <N>", "threads to use; only 1 is supported", parseCount);
  return withCommonFlags(command);
}

function withCommonFlags(command: Command): Command {
  return command
    .option("--set <name=value>", "override an entry of the file's `let`; may repeat", repeated(parseAssignment))
    .option("--json", "print one JSON object");
}
