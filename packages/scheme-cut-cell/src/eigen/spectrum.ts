import { checkEigenproblem, type Eigenpair, robinRate, lowestPairs, shiftBelow } from "@jumpgrid/analysis";
import {
  type AdaptiveSpectrum,
  constantField,
  type Field,
  type Grid,
  homogeneous,
  InputError,
  type Instant,
  type Solution,
} from "@jumpgrid/core";
import { type Complex, modulus, over, valueAt } from "@jumpgrid/core/complex";
import { Search, type SearchOptions } from "../adapt/search.js";
import type { Trial } from "../adapt/trial.js";
import { Form } from "../form/form.js";
import { Load } from "../form/load.js";
import type { Space } from "../mesh/space.js";
import { ElementInverse } from "./element-inverse.js";

interface SpectrumOptions extends SearchOptions {
  readonly count: number;
  readonly sampling: Grid;
}

interface SpectrumTrial extends Trial {
  readonly inverse: ElementInverse;
  /** Each holds λ − σ. */
  readonly pairs: readonly Eigenpair[];
}

/** The residual of an eigenpair is at most this, and at most this share of the accuracy or, if symmetric, of its root. */
const [LOOSEST_RESIDUAL, RESIDUAL_SHARE] = [1e-6, 0.01];

/** The lowest eigenvalues. The relative error of each is about the squared error of its mode's energy. */
export async function elementSpectrum(instant: Instant, options: SpectrumOptions): Promise<AdaptiveSpectrum> {
  const { count, goal, monitor, sampling } = options;
  checkEigenproblem(instant, count);
  const problem = homogeneous(instant.problem);
  const capacity = instant.capacity ?? problem.regions.map(() => constantField(1));
  const search = await Search.begin(problem, options, capacity);
  const form = new Form(search.mesh, problem, capacity);
  const load = new Load(search.mesh, problem);

  const refined = await search.run<SpectrumTrial>(async (space, earlier) => {
    const unknowns = space.size / space.components;
    if (count > unknowns) throw new InputError(`count is ${count}, but the grid has only ${unknowns} unknowns`);
    const inverse = new ElementInverse(
      search,
      await form.on(space, monitor),
      load,
      capacity,
      boundsOn(space, capacity),
      count,
    );
    const needed = goal && RESIDUAL_SHARE * (inverse.isSymmetric ? Math.sqrt(goal.accuracy) : goal.accuracy);
    const tolerance = needed ? Math.max(Math.min(needed, LOOSEST_RESIDUAL), 1e-12) : 10 * search.trialTolerance;
    const apply = (vector: Float64Array): Promise<Float64Array> => inverse.apply(vector, tolerance / 10);
    const pairs = await lowestPairs(problem, {
      size: space.size,
      apply,
      scale: inverse.scale,
      count,
      tolerance,
      monitor,
    });
    if (!goal) return { inverse, pairs, measures: [] };

    // An eigenvalue near 0 is judged against the spacing of the spectrum instead.
    const sizes = pairs.map(({ real, imaginary }) =>
      Math.max(Math.hypot(inverse.shift + real, imaginary), inverse.scale),
    );
    const indicators = new Float64Array(space.elements.length);
    for (const [rank, pair] of pairs.entries()) await inverse.addIndicators(pair, 1 / sizes[rank], indicators);
    const change = earlier?.trial.pairs.reduce((sum, { real, imaginary }, rank) => {
      const moved = inverse.shift + pairs[rank].real - earlier.trial.inverse.shift - real;
      return sum + Math.hypot(moved, pairs[rank].imaginary - imaginary) / sizes[rank];
    }, 0);
    return { inverse, pairs, measures: [{ kind: "sum", indicators, change }] };
  });

  const { inverse, pairs } = refined.trial;
  const modes: Solution[] = [];
  for (const pair of pairs) modes.push(await inverse.mode(pair, sampling));
  const isComplex = problem.complex || pairs.some(({ imaginary }) => imaginary !== 0);
  return {
    ...search.report(refined),
    eigenvalues: pairs.map(({ real }) => inverse.shift + real),
    ...(isComplex && { imaginaryParts: pairs.map(({ imaginary }) => imaginary) }),
    modes,
  };
}

/** A shift below the spectrum, with the coefficients taken at one point of each element and of each boundary face. */
function boundsOn(
  { mesh: { problem, rules }, elements, faces }: Space,
  capacity: readonly Field[],
): ReturnType<typeof shiftBelow> {
  let [slowest, fastest, floor, volume] = [Infinity, 0, Infinity, 0];
  for (const element of elements) {
    const point = Array.from(element.innerPoint);
    const read = (field: Field): Complex => valueAt(field, point);
    const { diffusion, reaction } = problem.regions[element.region].material;
    const inertia = read(capacity[element.region]);
    slowest = Math.min(slowest, modulus(over(read(diffusion), inertia)));
    fastest = Math.max(fastest, modulus(over(read(diffusion), inertia)));
    floor = Math.min(floor, over(read(reaction), inertia).re);
    volume += element.volume;
  }
  let [rate, area] = [0, 0];
  for (const { inside, contact } of faces) {
    if (contact.boundary === undefined) continue;
    const { points, normals } = rules.face(contact);
    const condition = problem.boundary(
      contact.boundary,
      inside.region,
      points[0],
      points[1],
      points[2],
      normals[0],
      normals[1],
      normals[2],
    );
    rate = Math.max(rate, robinRate(condition));
    area += contact.area;
  }
  return shiftBelow(problem, { slowest, fastest, floor, robinRate: rate, surfaceRatio: area / volume });
}
