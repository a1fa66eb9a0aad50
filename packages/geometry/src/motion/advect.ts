import { type Grid, InputError } from "@jumpgrid/core";
import { checkNodal } from "./nodal.js";

/** The share of the stability limit that a step takes. */
const COURANT = 0.8;

/**
 * Moves a surface along its outward normal: advances φₜ + speed·|∇φ| = 0 by `time`, for φ and the speed at the nodes.
 * It is of second order, by Godunov's upwinding of ENO differences and Heun's method, in as many steps as stability
 * takes. Nodes of speed 0 cost nothing. Where the surface would come in through the box, nothing comes in.
 */
export function advectLevel(grid: Grid, level: ArrayLike<number>, speed: ArrayLike<number>, time = 1): Float64Array {
  checkNodal(grid, level, "level");
  checkNodal(grid, speed, "speed");
  if (!(time >= 0 && Number.isFinite(time))) throw new InputError(`time must be finite and not negative, not ${time}`);
  const moving: number[] = [];
  for (let node = 0; node < grid.size; node++) if (speed[node] !== 0) moving.push(node);
  const fastest = moving.reduce((most, node) => Math.max(most, Math.abs(speed[node])), 0);
  const density = Math.hypot(...grid.spacing.slice(0, grid.dimension).map((step) => 1 / step));
  const steps = Math.ceil((time * fastest * density) / COURANT);

  const [now, first, second] = [0, 1, 2].map(() => Float64Array.from(level));
  const euler = (from: Float64Array, to: Float64Array): void => {
    for (const node of moving) {
      to[node] = from[node] - (time / steps) * speed[node] * upwindSlope(grid, from, node, Math.sign(speed[node]));
    }
  };
  for (let step = 0; step < steps; step++) {
    euler(now, first);
    euler(first, second);
    for (const node of moving) now[node] = (now[node] + second[node]) / 2;
  }
  return now;
}

/** |∇φ| from the side that a front of this sign of speed comes from. */
function upwindSlope(grid: Grid, level: Float64Array, node: number, sign: number): number {
  let squares = 0;
  for (let axis = 0; axis < grid.dimension; axis++) {
    const stride = grid.strides[axis];
    const before = Math.floor(node / stride) % grid.nodes[axis];
    const after = grid.cells[axis] - before;
    const backwards = sign * oneSided(level, node, -stride, before, after);
    const forwards = sign * oneSided(level, node, stride, after, before);
    squares += (Math.max(backwards, forwards, 0) / grid.spacing[axis]) ** 2;
  }
  return Math.sqrt(squares);
}

/** How much φ falls in a cell along `step`, with the smaller of two second differences, so that no kink is crossed. */
function oneSided(level: Float64Array, node: number, step: number, ahead: number, behind: number): number {
  if (ahead === 0) return 0;
  const here = behind > 0 ? level[node - step] - 2 * level[node] + level[node + step] : 0;
  const next = ahead > 1 ? level[node] - 2 * level[node + step] + level[node + 2 * step] : 0;
  const bend = here * next <= 0 ? 0 : Math.abs(here) < Math.abs(next) ? here : next;
  return level[node] - level[node + step] + bend / 2;
}
