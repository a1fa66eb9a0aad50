// Measures one job, given as JSON, in a process of its own so that the peak memory is that job's alone.
import { readFileSync } from "node:fs";
import { createPoissonSolver } from "@jumpgrid/fft";
import { readProblem, solve } from "jumpgrid";
import type { Sample } from "./api.js";
import type { Job, PoissonJob, SolveJob } from "./ours.js";

const peakBytes = (): number => 1024 * process.resourceUsage().maxRSS;

function poissonRun({ cells }: PoissonJob): () => Sample {
  const { values, apply } = createPoissonSolver({ cells, spacing: 2 / cells[0] });
  return () => {
    for (let node = 0; node < values.length; node++) values[node] = Math.sin(node);
    const started = performance.now();
    apply(values, values);
    return { seconds: (performance.now() - started) / 1000, peakBytes: peakBytes() };
  };
}

function solveRun({ file, set, options }: SolveJob): () => Promise<Sample> {
  const text = readFileSync(file, "utf8");
  return async () => {
    const problem = readProblem(text, { file, set });
    const result = await solve(problem, { threads: 1, ...options });
    const { seconds, iterations, unknowns } = result;
    const peak = peakBytes();
    const figures = {
      unknowns,
      iterations,
      secondsPerIteration: seconds.solve / iterations,
      ...(problem.exact && { error: result.errors({ gradients: false }).relativeMaxError }),
    };
    return { seconds: seconds.total, peakBytes: peak, figures };
  };
}

const job = JSON.parse(process.argv[2]) as Job;
const runOnce = "file" in job ? solveRun(job) : poissonRun(job);
const samples: Sample[] = [];
while (samples.length < job.repeats) samples.push(await runOnce());
const [fastest] = samples.toSorted((a, b) => a.seconds - b.seconds);
console.log(JSON.stringify({ ...fastest, peakBytes: samples[0].peakBytes }));
