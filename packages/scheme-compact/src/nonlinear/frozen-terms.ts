import {
  addFields,
  constantField,
  type Field,
  InputError,
  type Instant,
  type Material,
  placeOf,
  type Problem,
  withMaterials,
} from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalFields, nodalValues } from "@jumpgrid/relations";

/** One implicit equation: a stationary problem, with capacity·rate·(u − history) added in a time step. */
export interface Stage extends Instant {
  readonly inertia?: { readonly rate: number; readonly history: Float64Array };
}

export const materialOf = ({ problem }: Stage): Material => problem.regions[0].material;
export const capacityOf = ({ capacity }: Stage): Field => capacity?.[0] ?? constantField(1);

/**
 * What is known only at the nodes, once the flux is frozen at an iterate. Each array is a part of a coefficient of
 * Δu + a·uₓ + b·uᵧ + d·u = ψ in units of h, and so is divided by minus the diffusion.
 */
export class FrozenTerms {
  /** The flux's parts of a and b. */
  readonly drift: readonly Float64Array[];
  /** All of d. */
  readonly decay: Float64Array;
  /** The part of ψ from the old time levels, and from the flux's own dependence on position. */
  readonly load: Float64Array;
  private stage!: Stage;
  private diffusion!: Float64Array;
  /** capacity·rate, in a time step. */
  private inertia?: Float64Array;

  constructor(private readonly layout: Layout) {
    const array = (): Float64Array => new Float64Array(layout.grid.size);
    this.drift = [array(), array()];
    this.decay = array();
    this.load = array();
  }

  /** Takes up a stage, and sets what does not depend on the iterate. */
  enter(stage: Stage): void {
    const { layout, decay, load } = this;
    const { inertia } = stage;
    const area = layout.grid.spacing[0] ** 2;
    const diffusion = nodalValues(layout, [materialOf(stage).diffusion]);
    const reaction = nodalValues(layout, [materialOf(stage).reaction]);
    const weights = inertia && nodalValues(layout, [capacityOf(stage)]);
    for (let node = 0; node < decay.length; node++) {
      if (weights) weights[node] *= inertia.rate;
      const weight = weights ? weights[node] : 0;
      decay[node] = (-area * (reaction[node] + weight)) / diffusion[node];
      load[node] = inertia ? (-area * weight * inertia.history[node]) / diffusion[node] : 0;
    }
    this.stage = stage;
    this.diffusion = diffusion;
    this.inertia = weights;
  }

  freeze(values: Float64Array): void {
    const flux = this.stage.convectiveFlux?.[0];
    if (!flux) return;
    const { grid } = this.layout;
    const [xs, ys] = grid.coordinates;
    const [h] = grid.spacing;
    const [alongX, alongY] = this.drift;
    const { diffusion, inertia } = this;
    const history = this.stage.inertia?.history;
    const out = new Float64Array(8);
    for (let j = 0, node = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++, node++) {
        flux(out, values[node], xs[i], ys[j], 0);
        if (!Number.isFinite(out[0] + out[1] + out[3])) {
          const where = `u = ${Number(values[node].toPrecision(4))}, which the iteration reached at ${placeOf(grid, node)}`;
          throw new InputError(`it has no finite derivatives at ${where}`, { key: "convectiveFlux" });
        }
        const scale = -h / diffusion[node];
        alongX[node] = scale * out[0];
        alongY[node] = scale * out[1];
        this.load[node] = scale * h * ((inertia ? inertia[node] * history![node] : 0) - out[3]);
      }
    }
  }

  /** The largest |a|·h or |b|·h at the inner nodes, and the largest |d|·h². */
  cellNumbers(): { convection: number; reaction: number } {
    const { layout } = this;
    const { nodes, spacing, strides } = layout.grid;
    const diffusion = this.diffusion;
    let convection = 0;
    this.drift.forEach((drift, axis) => {
      const velocity = nodalValues(layout, [materialOf(this.stage).velocity?.[axis]]);
      for (let j = 1; j < nodes[1] - 1; j++) {
        for (let node = j * nodes[0] + 1; node < (j + 1) * nodes[0] - 1; node++) {
          const slope = (diffusion[node + strides[axis]] - diffusion[node - strides[axis]]) / 2;
          const total = drift[node] + (slope - spacing[0] * velocity[node]) / diffusion[node];
          convection = Math.max(convection, Math.abs(total));
        }
      }
    });
    let reaction = 0;
    for (const term of this.decay) reaction = Math.max(reaction, Math.abs(term));
    return { convection, reaction };
  }
}

/** The linear stationary problem that these values solve, whose equation serves to evaluate them between the nodes. */
export function frozenProblem(stage: Stage, layout: Layout, values: Float64Array): Problem {
  const { problem, convectiveFlux, inertia } = stage;
  if (!convectiveFlux && !inertia) return problem;
  const terms = new FrozenTerms(layout);
  const withoutReaction = withMaterials(problem, () => ({ reaction: constantField(0) }));
  terms.enter({ ...stage, problem: withoutReaction });
  terms.freeze(values);
  const [h] = layout.grid.spacing;
  const diffusion = nodalValues(layout, [materialOf(stage).diffusion]);
  const restored = (scaled: Float64Array, unit: number): Field => {
    const plain = scaled.map((term, node) => (-term * diffusion[node]) / unit);
    return nodalFields(problem, layout, plain, 4)[0];
  };
  const load = terms.load.map((term, node) => term - terms.decay[node] * values[node]);
  return withMaterials(problem, ({ velocity, source }) => ({
    source: addFields(source, restored(load, h * h)),
    velocity: convectiveFlux
      ? terms.drift.map((drift, axis) => addFields(velocity?.[axis] ?? constantField(0), restored(drift, h)))
      : velocity,
  }));
}
