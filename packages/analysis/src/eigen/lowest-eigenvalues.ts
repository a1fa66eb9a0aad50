import {
  ConvergenceError,
  type Grid,
  InputError,
  type Instant,
  type LinearSolver,
  type Monitor,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { constantField } from "@jumpgrid/relations";
import { complexOperatorModes, realOperatorModes } from "./distinct-modes.js";
import { dominantPairs, type Eigenpair } from "./dominant-pairs.js";
import { ShiftedInverse } from "./shifted-inverse.js";
import { spectrumBounds } from "./spectrum-bounds.js";

export interface EigenOptions {
  readonly scheme: Scheme;
  readonly solver: LinearSolver;
  /** How many eigenvalues to find, counting a multiple one as often as it occurs. */
  readonly count: number;
  readonly monitor?: Monitor;
}

export interface EigenResult {
  /** Their real parts, ascending. */
  readonly eigenvalues: number[];
  /** Present if the problem or any eigenvalue is complex. */
  readonly imaginaryParts?: number[];
  /** One for each eigenvalue, scaled so that the nodal value of largest modulus is 1. */
  readonly modes: Solution[];
  /** Of the linear solver, summed over all solves. */
  readonly iterations: number;
  readonly warnings: string[];
}

const MOST_EIGENVALUES = 200;
const FEWEST_CELLS_PER_WAVE = 4;

/**
 * The lowest eigenvalues of L·u = λ·capacity·u, with sources, jump data and boundary values set to 0.
 * With a shift σ below the spectrum they are the largest eigenvalues, 1/(λ − σ), of one scheme's solves.
 */
export async function lowestEigenvalues(instant: Instant, grid: Grid, options: EigenOptions): Promise<EigenResult> {
  const { problem } = instant;
  const { count, monitor } = options;
  if (!(Number.isSafeInteger(count) && count >= 1 && count <= MOST_EIGENVALUES)) {
    throw new InputError(`count must be a whole number from 1 to ${MOST_EIGENVALUES}, not ${count}`);
  }
  if (instant.convectiveFlux) throw new InputError("eigenvalues need a linear operator, so no convectiveFlux");
  const capacity = instant.capacity ?? problem.regions.map(() => constantField(1));
  const layout = await layOut(problem, grid, monitor);
  const { shift, scale, wavelength } = spectrumBounds(problem, layout, capacity);
  const inverse = await ShiftedInverse.create(problem, layout, capacity, shift, options);
  const { unknowns, warnings } = inverse.discrete;
  if (count > unknowns) throw new InputError(`count is ${count}, but the grid has only ${unknowns} unknowns`);

  let done = 0;
  const during: Monitor | undefined = monitor && (() => monitor("eigenvalues", done));
  const parts = problem.complex ? 2 : 1;
  const tolerance = 10 * inverse.tolerance;
  const pairs = await dominantPairs({
    size: inverse.size,
    apply: (vector) => inverse.apply(vector, scale, during),
    count: parts * count,
    block: parts * (grid.dimension + 1),
    tolerance,
    monitor: monitor && ((stage, fraction) => monitor(stage, (done = Math.max(done, fraction)))),
  });
  const convects = problem.regions.some(({ material }) => material.velocity);
  const found = (
    problem.complex ? complexOperatorModes(pairs, tolerance) : realOperatorModes(pairs, !convects, tolerance)
  )
    .slice(0, count)
    .map(({ real, imaginary, p, q }) => {
      const factor = scale / (real ** 2 + imaginary ** 2);
      return { real: factor * real, imaginary: 0 - factor * imaginary, p, q };
    })
    .sort((a, b) => a.real - b.real || a.imaginary - b.imaginary);
  if (found.length < count) {
    throw new ConvergenceError(`only ${found.length} of ${count} modes are independent`, inverse.iterations, tolerance);
  }

  const modes: Solution[] = [];
  for (const pair of found) modes.push(await modeOf(inverse, pair, problem.complex === true, during));
  const eigenvalues = found.map(({ real }) => shift + real);
  const isComplex = problem.complex || found.some(({ imaginary }) => imaginary !== 0);
  return {
    eigenvalues,
    ...(isComplex && { imaginaryParts: found.map(({ imaginary }) => imaginary) }),
    modes,
    iterations: inverse.iterations,
    warnings: [...warnings, ...resolutionWarning(eigenvalues, wavelength)],
  };
}

/** The scheme's own solution for a mode u, as T·((λ − σ)·u). Here the pair holds λ − σ. */
async function modeOf(
  inverse: ShiftedInverse,
  pair: Eigenpair,
  complex: boolean,
  monitor?: Monitor,
): Promise<Solution> {
  const [u, v] = complex
    ? inverse.unpack(Float64Array.from([...pair.p, ...pair.q]))
    : [pair.p, pair.q].flatMap((part) => inverse.unpack(part));
  let [peak, largest] = [0, 0];
  for (let node = 0; node < u.length; node++) {
    if (u[node] ** 2 + v[node] ** 2 > largest) [peak, largest] = [node, u[node] ** 2 + v[node] ** 2];
  }
  // a + i·b = (λ − σ)/u(peak)
  const a = (pair.real * u[peak] + pair.imaginary * v[peak]) / largest;
  const b = (pair.imaginary * u[peak] - pair.real * v[peak]) / largest;
  const real = u.map((_, node) => a * u[node] - b * v[node]);
  const imaginary = u.map((_, node) => a * v[node] + b * u[node]);
  if (complex) return inverse.solve(real, imaginary, monitor);
  const mode = await inverse.solve(real, undefined, monitor);
  return pair.imaginary === 0 ? mode : { ...mode, imaginary: await inverse.solve(imaginary, undefined, monitor) };
}

function resolutionWarning(eigenvalues: readonly number[], wavelength: (eigenvalue: number) => number): string[] {
  const shortest = wavelength(eigenvalues[eigenvalues.length - 1]);
  if (shortest >= FEWEST_CELLS_PER_WAVE) return [];
  const first = eigenvalues.findIndex((eigenvalue) => wavelength(eigenvalue) < FEWEST_CELLS_PER_WAVE);
  return [
    `from eigenvalue ${first + 1} on, the modes have fewer than ${FEWEST_CELLS_PER_WAVE} cells to a wavelength: ` +
      `use at least ${Math.ceil(FEWEST_CELLS_PER_WAVE / shortest)} times as many cells along each axis`,
  ];
}
