import { alternatives } from "@jumpgrid/core";
import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { withClusterFlags } from "./cluster.js";
import { convergeCommand } from "./converge-command.js";
import { addEffectiveCommand } from "./effective-command.js";
import { eigenCommand } from "./eigen-command.js";
import { addIdentifyCommand } from "./identify-command.js";
import { methodsCommand } from "./methods-command.js";
import { EXTENSIONS } from "./outputs.js";
import { parseCells, parseCount, parsePoint, parseSlice, repeated } from "./parse.js";
import { withPluginFlag } from "./plugins.js";
import { withAccuracyFlags, withCommonFlags, withMethodFlags, withSolveFlags } from "./shared-flags.js";
import { addSolvationCommand } from "./solvation-command.js";
import { solveCommand } from "./solve-command.js";
import type { Streams } from "./streams.js";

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
    .argument("<file>", "a problem, in YAML or JSON");
  withClusterFlags(withSolveFlags(withAccuracyFlags(solve, "max error")))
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
    .option("--count <K>", "how many eigenvalues", parseCount, 1);
  withMethodFlags(withAccuracyFlags(eigen, "error of each eigenvalue")).action((file, flags) =>
    eigenCommand(file, flags, streams),
  );

  addEffectiveCommand(program, streams);
  addSolvationCommand(program, streams);
  addIdentifyCommand(program, streams);

  program
    .command("verify")
    .description("run the published tables in problem files, and print their figures beside ours")
    .argument("<files...>", "problems that have a `reference`")
    .option("--max-cells <N>", "leave out the rows with more cells along an axis", parseCount)
    .option("--max-nodes <N>", "leave out the rows that need a grid with more nodes", parseCount)
    .option(
      "--default-order <P>",
      "solve with the default method at this order instead, and compare errors",
      parseCount,
    )
    .option("--table <name>", 'run only the tables of this name, such as "Table 2"; may repeat', repeated(String))
    .option("--skip-long", "leave out the rows that are known to take minutes")
    .option("--json", "print one JSON object")
    .action(async (files, flags) => (await import("./verify-command.js")).verifyCommand(files, flags, streams));

  const methods = program
    .command("methods")
    .description("list the methods, and which of them can take a problem")
    .argument("[file]", "a problem, in YAML or JSON");
  withCommonFlags(withPluginFlag(methods)).action((file, flags) => methodsCommand(file, flags, streams));

  return program;
}
