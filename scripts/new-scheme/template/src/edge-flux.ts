import { pointOf, type Problem } from "@jumpgrid/core";
import { crossingsOn, type Layout } from "@jumpgrid/geometry";

/** The flux q = β ∂u/∂axis is conductance·(u_end − u_start − offset) at an edge's start, and `gain` more at its end. */
export interface EdgeFlux {
  readonly conductance: number;
  readonly offset: number;
  readonly gain: number;
}

/**
 * Integrates u′ = q/β from `node` to the next node along `axis`, with q constant between crossings.
 * A crossing adds [u] to u, and the axis's share of [β ∇u·n] to q. Leaving out the jump of the tangential flux is what
 * limits the scheme to first order.
 */
export function edgeFlux(problem: Problem, layout: Layout, node: number, axis: number): EdgeFlux {
  const start = pointOf(layout.grid, node);
  const length = layout.grid.spacing[axis];
  let region = layout.regions[node];
  let reached = 0;
  let resistance = 0;
  let offset = 0;
  let gain = 0;

  const advanceTo = (fraction: number): void => {
    const [x, y, z] = start.with(axis, start[axis] + (length * (reached + fraction)) / 2);
    const step = (length * (fraction - reached)) / problem.regions[region].material.diffusion.at(x, y, z);
    resistance += step;
    offset += gain * step;
    reached = fraction;
  };

  for (const { fraction, x, y, z, nx, ny, nz, before, after } of crossingsOn(layout, node, axis)) {
    advanceTo(fraction);
    // Of two regions the earlier is the inside, and a jump is outside minus inside.
    const jump = problem.jump(Math.min(before, after), Math.max(before, after));
    const sign = Math.sign(after - before);
    offset += sign * jump.value(x, y, z, nx, ny, nz);
    gain += sign * jump.flux(x, y, z, nx, ny, nz) * [nx, ny, nz][axis];
    region = after;
  }
  advanceTo(1);
  return { conductance: 1 / resistance, offset, gain };
}
