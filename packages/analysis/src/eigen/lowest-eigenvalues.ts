import {
  constantField,
  createSpace,
  type Grid,
  homogeneous,
  InputError,
  type Instant,
  type LinearSolver,
  type Monitor,
  type Notice,
  type Scheme,
  sentenceOf,
  type Solution,
} from "@jumpgrid/core";
import { layoutOf } from "@jumpgrid/space/internal";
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
  /** The warnings as values. */
  readonly notices: readonly Notice[];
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
  const space = await createSpace(options.scheme, homogeneous(problem), grid, { monitor });
  const layout = await layoutOf(space, problem, grid, monitor);
  const { shift, scale, wavelength } = spectrumBounds(problem, layout, capacity);
  const inverse = await ShiftedInverse.create(problem, space, layout, capacity, shift, options);
  const { unknowns, notices } = inverse.operator;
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
  const all = [...notices, ...resolutionNotices(eigenvalues, wavelength)];
  return {
    eigenvalues,
    ...(isComplex && { imaginaryParts: found.map(({ imaginary }) => imaginary) }),
    modes,
    iterations: inverse.iterations,
    warnings: all.map(sentenceOf),
    notices: all,
  };
}

/** Two monitors of one stage: the search moves it on, and each solve within it only reports where it stands. */
function eigenvalueProgress(monitor?: Monitor): { advance?: Monitor; hold?: Monitor } {
  let done = 0;
  if (!monitor) return {};
  return {
    advance(stage, fraction) {
      done = Math.max(done, fraction);
      return monitor(stage, done);
    },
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

function resolutionNotices(eigenvalues: readonly number[], wavelength: (eigenvalue: number) => number): Notice[] {
  const shortest = wavelength(eigenvalues[eigenvalues.length - 1]);
  if (shortest >= FEWEST_CELLS_PER_WAVE) return [];
  const first = eigenvalues.findIndex((eigenvalue) => wavelength(eigenvalue) < FEWEST_CELLS_PER_WAVE);
  const wording =
    "from eigenvalue {first} on, the modes have fewer than {fewest} cells to a wavelength: " +
    "use at least {factor} times as many cells along each axis";
  const figures = {
    first: first + 1,
    fewest: FEWEST_CELLS_PER_WAVE,
    factor: Math.ceil(FEWEST_CELLS_PER_WAVE / shortest),
  };
  return [{ code: "unresolved-mode", wording, figures }];
}
