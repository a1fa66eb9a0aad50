import { regionAt, type Problem } from "@jumpgrid/core";
import { CENTER } from "./problems.js";
import { seededRandom } from "./random.js";
import type { Trial } from "./trial.js";

interface Probe {
  readonly point: readonly number[];
  readonly region: number;
}

export interface ProbeErrors {
  readonly value: number;
  readonly gradient: number;
  /** Divided by the diffusion, so that both sides count alike. */
  readonly flux: number;
}

/** Points off the grid of the standard trial: some anywhere in the box, and some on the interface, from each side. */
export function chooseProbes(problem: Problem, count: number, isPlane: boolean): Probe[] {
  const random = seededRandom(20_240_229);
  const randomPoint = (): number[] => [0, 1, 2].map((axis) => (axis < problem.dimension ? random() : 0));
  return Array.from({ length: count }, () => {
    const [x, y, z] = randomPoint();
    const direction = randomPoint();
    const onInterface = interfacePoint(problem, isPlane ? direction.with(0, 1) : direction);
    return [
      { point: [x, y, z], region: regionAt(problem, x, y, z) },
      { point: onInterface, region: 0 },
      { point: onInterface, region: 1 },
    ];
  })
    .flat()
    .filter(({ region }) => region < problem.regions.length);
}

/** Where the ray from the centre meets the interface, by bisection. */
function interfacePoint(problem: Problem, direction: readonly number[]): number[] {
  const length = Math.hypot(...direction);
  const along = (distance: number): number[] =>
    direction.map((part, axis) => (axis < problem.dimension ? CENTER[axis] + (distance * part) / length : 0));
  let distance = 0;
  for (let step = 0.5; step > Number.EPSILON; step /= 2) {
    const [x, y, z] = along(distance + step);
    if (regionAt(problem, x, y, z) === 0) distance += step;
  }
  return along(distance);
}

/** The largest errors of `solution.at` over the probes. */
export function probeErrors({ solution, exact }: Trial, probes: readonly Probe[]): ProbeErrors {
  const { dimension, regions } = solution.problem;
  const slope = new Float64Array(3);
  let [value, gradient, flux] = [0, 0, 0];
  for (const { point, region } of probes) {
    const [x, y, z] = point;
    const sample = solution.at(point.slice(0, dimension), region);
    const diffusion = regions[region].material.diffusion.at(x, y, z);
    exact[region].gradient(slope, x, y, z);
    value = Math.max(value, Math.abs(sample.value - exact[region].at(x, y, z)));
    for (let axis = 0; axis < dimension; axis++) {
      gradient = Math.max(gradient, Math.abs(sample.gradient[axis] - slope[axis]));
      flux = Math.max(flux, Math.abs(sample.flux[axis] / diffusion - slope[axis]));
    }
  }
  return { value, gradient, flux };
}
