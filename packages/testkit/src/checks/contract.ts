// The members of a scheme that no error measures: its matrix, its estimate of memory and its use of the monitor.
import { type Dimension, type Monitor, plainSpace, type Scheme } from "@jumpgrid/core";
import { trialProblem } from "../problems.js";
import { seededRandom } from "../random.js";
import { CELLS, discretizeTrial, solveFor } from "../trial.js";
import { demandAtMost } from "../verdict.js";

/** The share of the size of a row's terms by which its two products may differ. */
const ROW_TOLERANCE = 1e-8;

/** Direct solvers and exported files use `matrix()`, so it must be the operator. */
export async function checkMatrix(scheme: Scheme, dimension: Dimension): Promise<void> {
  const discretization = await discretizeTrial(scheme, trialProblem(dimension, scheme.abilities), CELLS[dimension]);
  const { system } = discretization;
  if (!system.matrix) return;
  const { size, rowStarts, columns, values } = system.matrix();
  if (size !== system.operator.size)
    throw new Error(`the matrix has size ${size}, and the operator ${system.operator.size}`);
  // Entries that are not unknowns must hold 0, as they do in a solution. The others become random.
  const x = await solveFor(discretization);
  const random = seededRandom(14_142_135);
  for (let i = 0; i < size; i++) x[i] *= random();
  const image = (system.space ?? plainSpace).vector(size);
  system.operator.apply(x, image);
  for (let row = 0; row < size; row++) {
    let product = 0;
    let magnitude = 0;
    for (let at = rowStarts[row]; at < rowStarts[row + 1]; at++) {
      const term = values[at] * x[columns[at]];
      product += term;
      magnitude += Math.abs(term);
    }
    demandAtMost(
      `the gap between matrix and operator in row ${row}`,
      Math.abs(product - image[row]),
      ROW_TOLERANCE * magnitude,
    );
  }
}

/** The estimate covers at least what every solve holds, and grows with the grid. */
export async function checkMemory(scheme: Scheme, dimension: Dimension): Promise<void> {
  const compiled = trialProblem(dimension, scheme.abilities);
  const count = CELLS[dimension];
  const { system } = await discretizeTrial(scheme, compiled, count);
  const least = Float64Array.BYTES_PER_ELEMENT * (2 * system.operator.size + (count + 1) ** dimension);
  for (const problem of [compiled.problem, undefined]) {
    const [bytes, finer] = [count, 16 * count].map((cells) => scheme.memory(Array(dimension).fill(cells), problem));
    if (!(bytes >= least)) {
      throw new Error(`memory() is ${bytes} bytes, but the right side, the answer and the nodal values take ${least}`);
    }
    if (!(finer > bytes && Number.isFinite(finer))) {
      throw new Error(`memory() is ${bytes} bytes on ${count} cells, and ${finer} on ${16 * count}`);
    }
  }
}

/** `discretize`, and the system's own solver if it has one, report to the monitor and stop when it rejects. */
export async function checkMonitor(scheme: Scheme, dimension: Dimension): Promise<void> {
  const compiled = trialProblem(dimension, scheme.abilities);
  const discretization = await demandMonitored("discretize", (monitor) =>
    discretizeTrial(scheme, compiled, CELLS[dimension], monitor),
  );
  if (!discretization.system.solver) return;
  await demandMonitored("the system's solver", (monitor) => solveFor(discretization, { monitor }));
}

/** Runs the work to its end, and then cancels it at its first report and at its last. */
async function demandMonitored<Result>(what: string, work: (monitor: Monitor) => Promise<Result>): Promise<Result> {
  const fractions: number[] = [];
  const result = await work(async (_, fraction) => void fractions.push(fraction));
  if (fractions.length === 0) throw new Error(`${what} never calls the monitor`);
  const stray = fractions.find((fraction) => !(fraction >= 0 && fraction <= 1));
  if (stray !== undefined) throw new Error(`${what} reports the fraction ${stray}, which is not from 0 to 1`);

  const reason = new Error("cancelled");
  const rejection = Promise.reject(reason);
  // Work that drops the promise must fail this check, and not end the process.
  rejection.catch(() => {});
  for (const last of new Set([1, fractions.length])) {
    let calls = 0;
    const monitor: Monitor = () => (++calls < last ? Promise.resolve() : rejection);
    const outcome = await work(monitor).catch((error: unknown) => error);
    if (calls >= last && outcome !== reason) {
      throw new Error(`${what} does not reject with the monitor's reason when cancelled at report ${last}`);
    }
  }
  return result;
}
