import type { Field, Instant } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalValues } from "@jumpgrid/relations";
import type { ImplicitStepper } from "./api.js";
import { sampleFluxes } from "./linearize.js";
import { backwardFormula, STEPPER_ORDERS } from "./steppers.js";

/** A wave with the coefficients frozen at one node: u′ = (real + i·imaginary)·u, for as long as it lasts. */
export interface Wave {
  readonly real: number;
  readonly imaginary: number;
  readonly lifetime: number;
}

const SAMPLED_WAVENUMBERS = 48;
/** The largest |kh| that central differences give a first derivative. */
const LARGEST_SYMBOL = 1.8;
const HARMLESS_GROWTH = 4;

/** Whether any mode can oscillate as it decays. */
export function carriesWaves({ problem, convectiveFlux }: Instant): boolean {
  return Boolean(problem.complex || convectiveFlux) || problem.regions.some(({ material }) => material.velocity);
}

/** The waves that the grid holds, at the node of each region where oscillation most outweighs damping. */
export function leastDampedWaves(instant: Instant, layout: Layout, values: Float64Array): Wave[] {
  const { problem, capacity, convectiveFlux } = instant;
  const { grid, regions } = layout;
  if (!carriesWaves(instant)) return [];
  const materials = problem.regions.map(({ material }) => material);
  const parts = (fields: readonly (Field | undefined)[]): Float64Array[] =>
    [fields, fields.map((field) => field?.imaginary)].map((part) => nodalValues(layout, part));
  const diffusion = parts(materials.map(({ diffusion }) => diffusion));
  const reaction = parts(materials.map(({ reaction }) => reaction));
  const inertia = capacity && parts(capacity);
  const carried = convectiveFlux && sampleFluxes(layout, convectiveFlux, values).speed;
  const squares = new Float64Array(grid.size);
  for (let axis = 0; axis < grid.dimension; axis++) {
    const along = nodalValues(
      layout,
      materials.map(({ velocity }) => velocity?.[axis]),
    );
    for (let node = 0; node < grid.size; node++) squares[node] += (along[node] + (carried?.[axis][node] ?? 0)) ** 2;
  }

  const diameter = Math.hypot(...problem.box.map(([low, high]) => high - low));
  const shortest = LARGEST_SYMBOL * Math.hypot(...grid.spacing.slice(0, grid.dimension).map((spacing) => 1 / spacing));
  const longest = Math.PI / diameter;
  /** −(diffusion·k² + i·speed·k + reaction)/capacity, without the growth that is the problem's own. */
  const waveAt = (node: number, k: number): Wave => {
    const [c, d] = inertia ? [inertia[0][node], inertia[1][node]] : [1, 0];
    const speed = Math.sqrt(squares[node]);
    const a = diffusion[0][node] * k * k + reaction[0][node];
    const b = diffusion[1][node] * k * k + reaction[1][node];
    const size = c * c + d * d;
    const uniform = materials[regions[node]].velocity?.every(({ constant }) => constant !== undefined);
    // A uniform flow carries each wave out of the box.
    const leaves = uniform && !convectiveFlux && !problem.periodic && !problem.complex;
    return {
      real: -Math.max((a * c + b * d) / size, 0),
      imaginary: (Math.abs(b * c - a * d) + speed * k * Math.sqrt(size)) / size,
      lifetime: leaves ? (diameter * c) / speed : Infinity,
    };
  };

  const worst = materials.map(() => ({ node: -1, score: 0 }));
  const stride = Math.ceil(grid.size / 20000);
  for (let node = 0; node < grid.size; node += stride) {
    if (regions[node] === materials.length) continue;
    const { real, imaginary } = waveAt(node, Math.sqrt(longest * shortest));
    const score = imaginary ** 2 / (1e-3 * imaginary - real);
    if (score > worst[regions[node]].score) worst[regions[node]] = { node, score };
  }
  const ratio = (shortest / longest) ** (1 / (SAMPLED_WAVENUMBERS - 1));
  return worst
    .filter(({ node }) => node >= 0)
    .flatMap(({ node }) => Array.from({ length: SAMPLED_WAVENUMBERS }, (_, n) => waveAt(node, longest * ratio ** n)));
}

/** BDF3 and BDF4 amplify some waves that oscillate faster than they decay. This runs the formula on each wave. */
export function isStable(stepper: ImplicitStepper, waves: readonly Wave[], duration: number, steps: number): boolean {
  if (STEPPER_ORDERS[stepper] === 2) return true;
  const { rate, weights } = backwardFormula(STEPPER_ORDERS[stepper]);
  const step = duration / steps;
  return waves.every(({ real, imaginary, lifetime }) => {
    // Each step divides the history by a + i·b.
    const [a, b] = [1 - (real * step) / rate, -(imaginary * step) / rate];
    const [xs, ys] = [weights.map(() => 1), weights.map(() => 0)];
    for (let n = 0; n < steps && n * step < lifetime; n++) {
      const [x, y] = [xs, ys].map((past) => weights.reduce((sum, weight, j) => sum + weight * past[j], 0));
      xs.copyWithin(1, 0)[0] = (x * a + y * b) / (a * a + b * b);
      ys.copyWithin(1, 0)[0] = (y * a - x * b) / (a * a + b * b);
      if (Math.hypot(xs[0], ys[0]) > HARMLESS_GROWTH) return false;
    }
    return true;
  });
}
