import {
  constantField,
  type Grid,
  InputError,
  type Instant,
  type LinearSolver,
  type Monitor,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import type { Eigenpair } from "./dominant-pairs.js";
import { checkEigenproblem, lowestPairs } from "./lowest-pairs.js";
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

const FEWEST_CELLS_PER_WAVE = 4;

/**
 * The lowest eigenvalues of L·u = λ·capacity·u, with sources, jump data and boundary values set to 0.
 * With a shift σ below the spectrum they are the largest eigenvalues, 1/(λ − σ), of one scheme's solves.
 */
export async function lowestEigenvalues(instant: Instant, grid: Grid, options: EigenOptions): Promise<EigenResult> {
  const { problem } = instant;
  const { count, monitor } = options;
  checkEigenproblem(instant, count);
  const capacity = instant.capacity ?? problem.regions.map(() => constantField(1));
  const layout = await layOut(problem, grid, monitor);
  const { shift, scale, wavelength } = spectrumBounds(problem, layout, capacity);
  const inverse = await ShiftedInverse.create(problem, layout, capacity, shift, options);
  const { unknowns, warnings } = inverse.discrete;
  if (count > unknowns) throw new InputError(`count is ${count}, but the grid has only ${unknowns} unknowns`);

  const during = eigenvalueProgress(monitor);
  const found = await lowestPairs(problem, {
    size: inverse.size,
    apply: (vector) => inverse.apply(vector, scale, during.hold),
    scale,
    count,
    tolerance: 10 * inverse.tolerance,
    monitor: during.advance,
  });

  const modes: Solution[] = [];
  for (const pair of found) modes.push(await modeOf(inverse, pair, problem.complex === true, during.hold));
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

/** Two monitors of one stage: the search moves it on, and each solve within it only reports where it stands. */
function eigenvalueProgress(monitor?: Monitor): { advance?: Monitor; hold?: Monitor } {
  let done = 0;
  if (!monitor) return {};
  return {
    advance: (stage, fraction) => monitor(stage, (done = Math.max(done, fraction))),
    hold: () => monitor("eigenvalues", done),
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
