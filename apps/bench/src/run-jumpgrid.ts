// Measures one job, given as JSON, in a process of its own so that the peak memory is that job's alone.
import { readFileSync } from "node:fs";
import { ConvergenceError, InputError, readProblem, solve, type SolveResult } from "jumpgrid";
import type { Job, Measurement } from "./api.js";

async function measure({ name, cells, method, order, contrast, repeat }: Job): Promise<Measurement> {
  const file = `test-fixtures/${name}.yaml`;
  const text = readFileSync(new URL(`../../../${file}`, import.meta.url), "utf8");
  const solveAfresh = (): Promise<SolveResult> =>
    solve(readProblem(text, { file, set: { betaInside: 1, betaOutside: contrast } }), { cells, method, order });

  const warmUp = describe(await solveAfresh());
  const timings: Measurement["seconds"][] = [];
  while (timings.length < repeat) {
    timings.push(await solveAfresh().then(({ seconds }) => seconds));
  }
  return { ...warmUp, seconds: timings.sort((a, b) => a.total - b.total)[0] };
}

function describe(result: SolveResult): Omit<Measurement, "seconds"> {
  // Read before the error norms and the later solves add to it.
  const peakBytes = 1024 * process.resourceUsage().maxRSS;
  return {
    solver: `${result.method}, order ${result.order}`,
    iterations: result.iterations,
    peakBytes,
    relativeMaxError: result.errors({ gradients: false }).relativeMaxError,
  };
}

try {
  console.log(JSON.stringify(await measure(JSON.parse(process.argv[2]) as Job)));
} catch (error) {
  if (!(error instanceof InputError || error instanceof ConvergenceError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
