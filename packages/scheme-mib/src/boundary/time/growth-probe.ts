import { ConvergenceError } from "@jumpgrid/core";
import type { SemiDiscrete } from "./semi-discrete.js";
import { sspRk4 } from "./ssp-rk4.js";
import { roughVector } from "./stability.js";

const MOST_GROWTH = 1e3;

/**
 * Where convection outweighs diffusion, the closure can have modes that grow whatever the step (Table VIII). This
 * carries a disturbance along with the solution: by the maximum principle only a negative reaction may amplify it.
 *
 * @returns a function to call at each step, which throws once the disturbance has outgrown that bound
 */
export function growthProbe(system: SemiDiscrete, dt: number): () => void {
  const { operator, mobility, size } = system;
  let rate = 0;
  for (let node = 0; node < operator.grid.size; node++) {
    rate = Math.max(rate, -operator.reaction.at(node)[0] * mobility[node]);
  }
  const decay = Math.exp(-rate * dt);
  const disturbance = roughVector(size).map((value, i) => (operator.isFixed[i % operator.grid.size] ? 0 : value));
  const advance = sspRk4(size, dt, (_, v, out) => system.apply(v, out));
  return () => {
    advance(disturbance);
    for (let i = 0; i < size; i++) {
      if (Math.abs((disturbance[i] *= decay)) < MOST_GROWTH) continue;
      const reason = `a spurious mode has magnified errors ${MOST_GROWTH} times, as convection outweighs diffusion`;
      throw new ConvergenceError(`${reason}; refine the grid until the cell Péclet number is below 1`, 0, Infinity);
    }
  };
}
