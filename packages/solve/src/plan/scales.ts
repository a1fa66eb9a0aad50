import { type Field, type Material, type Problem, regionAt } from "@jumpgrid/core";

/** The scales of a problem, as far as a few thousand samples show them. */
export interface ProblemScales {
  /** The share of the box that the domain fills, or 0 if no sample is in it. */
  readonly share: number;
  /** The largest √(−reaction / diffusion). */
  readonly waveNumber: number;
  /** The largest √(|reaction| / diffusion) where the reaction is not negative: one over the depth of a skin. */
  readonly decayRate: number;
  /** The largest |velocity| / diffusion. Times half a spacing, it is the cell Péclet number. */
  readonly driftRate: number;
}

const SAMPLES = 4096;
/** Irrational steps along the three axes, so that the samples fill the box evenly and align with nothing in it. */
const STEPS = [0.8191725133961645, 0.6710436067037893, 0.5497004779019703];

export type Point = [x: number, y: number, z: number];

export function samplePoints({ box }: Problem): Point[] {
  return Array.from(
    { length: SAMPLES },
    (_, n) => STEPS.map((step, axis) => (box[axis] ? between(box[axis], ((n + 1) * step) % 1) : 0)) as Point,
  );
}

export function sampleScales(problem: Problem): ProblemScales {
  let [held, waveNumber, decayRate, driftRate] = [0, 0, 0, 0];
  for (const point of samplePoints(problem)) {
    const region = problem.regions[regionAt(problem, ...point)];
    if (!region) continue;
    held++;
    const { rate, oscillates, drift } = localScales(region.material, point);
    if (oscillates) waveNumber = Math.max(waveNumber, rate);
    else decayRate = Math.max(decayRate, rate);
    driftRate = Math.max(driftRate, drift);
  }
  return { share: held / SAMPLES, waveNumber, decayRate, driftRate };
}

interface LocalScales {
  readonly rate: number;
  readonly oscillates: boolean;
  readonly drift: number;
}

function localScales({ diffusion, reaction, velocity = [] }: Material, point: Point): LocalScales {
  const modulus = (field: Field): number => Math.hypot(field.at(...point), field.imaginary?.at(...point) ?? 0);
  const scale = modulus(diffusion);
  return {
    rate: Math.sqrt(modulus(reaction) / scale),
    oscillates: reaction.at(...point) < 0,
    drift: Math.hypot(...velocity.map(modulus)) / scale,
  };
}

function between([low, high]: readonly [number, number], fraction: number): number {
  return low + fraction * (high - low);
}
