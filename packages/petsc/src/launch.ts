import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { ConvergenceError, InputError } from "@jumpgrid/core";
import type { LaunchOptions } from "./api.js";
import { findPython, INSTALL_ADVICE } from "./find-python.js";
import type { Job, Outcome } from "./job.js";

const [DRIVER, WORKER] = ["../driver/rank.py", "../dist/worker.js"].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);
/** What starts a rank's line of standard output that holds the outcome. */
const MARK = "@jumpgrid ";
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** One thread a rank, and Open MPI's leave to share cores and to run as root, as in a container. The user's own win. */
const ENVIRONMENT = {
  OMP_NUM_THREADS: "1",
  OPENBLAS_NUM_THREADS: "1",
  PYTHONDONTWRITEBYTECODE: "1",
  OMPI_MCA_rmaps_base_oversubscribe: "1",
  PRTE_MCA_rmaps_default_mapping_policy: ":oversubscribe",
  OMPI_ALLOW_RUN_AS_ROOT: "1",
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: "1",
};

/** Runs a job and returns its report. It settles only once the launcher has ended, and with it every rank. */
export async function launch(job: Job, options: LaunchOptions): Promise<unknown> {
  const { launcher: [command, ...flags] = ["mpiexec"], petscOptions = [], onOutput } = options;
  if (!command) throw new InputError("name a command, such as mpiexec or srun", { key: "launcher" });
  const program = [
    ...findPython(options.python),
    DRIVER,
    process.execPath,
    WORKER,
    JSON.stringify(job),
    ...petscOptions,
  ];
  // In a process group of its own, the launcher gets one signal, from here. A second would make it abandon its ranks.
  const child = spawn(command, [...flags, "-n", String(job.ranks), ...program], {
    env: { ...ENVIRONMENT, ...process.env },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });

  let outcome: Outcome | undefined;
  let interrupt: NodeJS.Signals | undefined;
  const stop = (signal?: NodeJS.Signals): void => {
    interrupt ??= signal;
    if (!child.killed) child.kill();
  };
  const read = (line: string): void => {
    if (outcome?.failure || interrupt || line === "") return;
    if (!line.startsWith(MARK)) return onOutput?.(line);
    outcome = JSON.parse(line.slice(MARK.length)) as Outcome;
    if (outcome.failure) stop();
  };
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on("line", read);
  for (const signal of INTERRUPTS) process.on(signal, stop);
  const ending = await new Promise<number | string | Error>((settle) => {
    child.on("error", settle).on("close", (status, signal) => settle(status ?? signal!));
  });
  for (const signal of INTERRUPTS) process.off(signal, stop);
  if (interrupt) process.kill(process.pid, interrupt);

  if (ending instanceof Error) {
    throw new InputError(`cannot start ${command} (${ending.message}); ${INSTALL_ADVICE}`, { key: "launcher" });
  }
  if (outcome?.failure === "convergence")
    throw new ConvergenceError(outcome.reason, outcome.iterations, outcome.residual);
  if (outcome?.failure === "bug") throw new Error(outcome.reason);
  if (outcome?.failure) throw new InputError(outcome.reason, outcome.place);
  if (outcome && ending === 0) return outcome.report;
  throw new InputError(
    `a rank died or did not start: ${command} ended with ${ending}. If memory ran out, use more machines`,
  );
}
