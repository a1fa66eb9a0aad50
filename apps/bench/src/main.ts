import { availableParallelism, cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { CommanderError } from "commander";
import type { Comparison, Job, Measurement, Report } from "./api.js";
import { run } from "./child.js";
import { buildHypre, INSTALL_ADVICE, measureHypre } from "./hypre.js";
import { readPlan, type Plan } from "./options.js";
import { besidePeer, formatReport } from "./report.js";

const RUNNER = fileURLToPath(new URL("run-jumpgrid.js", import.meta.url));

function measureJumpgrid(job: Job): Measurement {
  return JSON.parse(run(process.execPath, [...process.execArgv, RUNNER, JSON.stringify(job)]));
}

function prepareHypre(): boolean {
  try {
    buildHypre();
    return true;
  } catch (error) {
    console.error(`The hypre driver could not be built, so jumpgrid runs alone:\n${(error as Error).message}`);
    console.error(`${INSTALL_ADVICE}\n`);
    return false;
  }
}

function benchmark({ cases, methods, settings, hypre }: Plan): Report {
  const hasPeer = hypre && prepareHypre();
  const comparisons = cases.map((problem): Comparison => {
    console.error(`Timing ${problem.name} at ${problem.cells} cells an axis`);
    const ours = methods.map((method) => measureJumpgrid({ ...problem, ...method, ...settings }));
    return { ...problem, measurements: besidePeer(ours, hasPeer ? measureHypre(problem, settings) : undefined) };
  });
  return {
    hardware: { cpu: cpus()[0]?.model ?? "unknown processor", cores: availableParallelism(), memoryBytes: totalmem() },
    platform: `${process.platform} ${process.arch}`,
    node: process.versions.node,
    ...settings,
    cases: comparisons,
  };
}

try {
  const plan = readPlan(process.argv.slice(2));
  const report = benchmark(plan);
  console.log(plan.json ? JSON.stringify(report, undefined, 2) : formatReport(report));
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
