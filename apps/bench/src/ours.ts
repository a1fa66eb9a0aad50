import { fileURLToPath } from "node:url";
import type { SolveOptions } from "jumpgrid";
import type { Contender, Sample } from "./api.js";
import { run } from "./child.js";

const RUNNER = fileURLToPath(new URL("run-jumpgrid.js", import.meta.url));
export const COMMAND = fileURLToPath(new URL("../../../packages/jumpgrid/dist/bin.js", import.meta.url));

export const fixture = (name: string): string =>
  fileURLToPath(new URL(`../../../test-fixtures/${name}.yaml`, import.meta.url));

export const example = (name: string): string =>
  fileURLToPath(new URL(`../../../examples/${name}.yaml`, import.meta.url));

export interface SolveJob {
  readonly file: string;
  readonly set?: Readonly<Record<string, number>>;
  readonly options: SolveOptions;
}

/** The bare solver by transforms. */
export interface PoissonJob {
  readonly cells: readonly number[];
}

/** It runs `repeats` times in one process, and the fastest counts; so from two on, the time is a warm one. */
export type Job = (SolveJob | PoissonJob) & { readonly repeats: number };

export function ours(name: string, job: Job): Contender {
  return { name, run: () => JSON.parse(run(process.execPath, [RUNNER, JSON.stringify(job)])) as Sample };
}

/** Times a whole process of the command line. */
export function command<Output = Record<string, number>>(
  name: string,
  args: readonly (string | number)[],
  figuresOf?: (json: Output) => Sample["figures"],
): Contender {
  return {
    name,
    run() {
      const started = performance.now();
      const output = run(process.execPath, [COMMAND, ...args, "--json"]);
      return { seconds: (performance.now() - started) / 1000, figures: figuresOf?.(JSON.parse(output)) };
    },
  };
}
