import { ConvergenceError, InputError } from "@jumpgrid/core";
import { CommanderError } from "commander";
import { createProgram } from "./program.js";
import type { Streams } from "./streams.js";
import { Shortfall } from "./shortfall.js";

const STATUS = { solved: 0, bug: 1, fallsShort: 1, badInput: 2, noConvergence: 3 };

/** Runs the arguments that follow the program's name, and returns the exit status. */
export async function run(argv: readonly string[], streams: Streams): Promise<number> {
  try {
    await createProgram(streams).parseAsync(argv, { from: "user" });
    return STATUS.solved;
  } catch (error) {
    // Commander has printed its own message by now. It also ends `--help` and `--version` this way.
    if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.solved : STATUS.badInput;
    if (error instanceof Shortfall) {
      streams.stderr.write(`${error.message}\n`);
      return STATUS.fallsShort;
    }
    if (error instanceof InputError || error instanceof ConvergenceError) {
      streams.stderr.write(`error: ${error.message}\n`);
      return error instanceof InputError ? STATUS.badInput : STATUS.noConvergence;
    }
    const suspects = argv.some((word) => word.startsWith("--plugin")) ? "jumpgrid or in a plugin" : "jumpgrid";
    streams.stderr.write(`This is a bug in ${suspects}.\n${error instanceof Error ? error.stack : String(error)}\n`);
    return STATUS.bug;
  }
}
