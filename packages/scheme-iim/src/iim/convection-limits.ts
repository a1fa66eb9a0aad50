import { type Field, type Grid, type Notice, type Problem, regionAt } from "@jumpgrid/core";

export interface ConvectionLimits {
  /** The largest cell Péclet number, |velocity|·h / (2·diffusion). */
  readonly peclet: number;
  /** The longest time step at which explicit convection is stable. */
  readonly step: number;
}

/** At most about this many nodes along each axis are looked at. */
const SAMPLES = 32;
/**
 * At Courant number ν, Adams-Bashforth steps amplify the wave of four cells by about 0.6·ν⁴ and diffusion damps it by
 * ν/Péclet. They balance at ν³·Péclet = 1.65, and this keeps a margin.
 */
const BALANCE = 1.25;

/** The step obeys Adams and Li's (2.27), Δt ≤ h/(√2·|velocity|), and is shorter where there is too little diffusion. */
export function convectionLimits(problem: Problem, grid: Grid, capacities?: readonly Field[]): ConvectionLimits {
  let [peclet, step] = [0, Infinity];
  if (!problem.regions.some(({ material }) => material.velocity)) return { peclet, step };
  const [xs, ys, zs] = grid.coordinates.map((nodes) =>
    nodes.filter((_, i) => i % Math.ceil(nodes.length / SAMPLES) === 0 || i === nodes.length - 1),
  );
  const visit = (x: number, y: number, z: number): void => {
    const region = regionAt(problem, x, y, z);
    const { velocity, diffusion } = problem.regions[region].material;
    if (!velocity) return;
    const speeds = velocity.map((field) => field.at(x, y, z));
    const local = Math.hypot(...speeds.map((speed, axis) => speed * grid.spacing[axis])) / (2 * diffusion.at(x, y, z));
    const cellsPerTime =
      Math.hypot(...speeds.map((speed, axis) => speed / grid.spacing[axis])) / (capacities?.[region].at(x, y, z) ?? 1);
    peclet = Math.max(peclet, local);
    step = Math.min(step, Math.min(1 / Math.sqrt(grid.dimension), Math.cbrt(BALANCE / local)) / cellsPerTime);
  };
  for (const z of zs) for (const y of ys) for (const x of xs) visit(x, y, z);
  return { peclet, step };
}

export function convectionNotices(problem: Problem, grid: Grid): Notice[] {
  const { peclet } = convectionLimits(problem, grid);
  const wording = "the cell Péclet number reaches {peclet:2}, so central differences may oscillate; refine the grid";
  return peclet > 1 ? [{ code: "convection-dominates", wording, figures: { peclet } }] : [];
}
