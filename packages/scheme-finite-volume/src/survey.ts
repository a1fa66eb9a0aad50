import type { Field, Material } from "@jumpgrid/core";
import { diffusionAlong, sampleUnknowns, type Unknowns } from "@jumpgrid/space";

/** Above this cell Péclet number, fitting is upwinding in all but name. */
const PECLET_LIMIT = 2;
/** The phase, in radians, that a wave may lose across the box. */
const PHASE_LIMIT = 0.5;

/** What the lower-order terms mean for the solver and for the accuracy. */
export function survey(unknowns: Unknowns): { negativeReaction: boolean; warnings: string[] } {
  const { problem, layout, size } = unknowns;
  const { cells, spacing } = layout.grid;
  const materials = problem.regions.map(({ material }) => material);
  const sample = (fieldOf: (material: Material) => Field | undefined): Float64Array => {
    const values = new Float64Array(size);
    sampleUnknowns(unknowns, materials.map(fieldOf), values);
    return values;
  };
  const mayBeNegative = materials.some(({ reaction: { constant } }) => constant === undefined || constant < 0);
  const reaction = mayBeNegative ? sample((material) => material.reaction) : undefined;
  const negativeReaction = reaction?.some((value) => value < 0) ?? false;
  const warnings: string[] = [];
  if (!negativeReaction && materials.every(({ velocity }) => !velocity)) return { negativeReaction, warnings };

  let [peclet, phase] = [0, 0];
  for (let axis = 0; axis < problem.dimension; axis++) {
    const real = sample((material) => diffusionAlong(material, axis));
    const imaginary = sample((material) => diffusionAlong(material, axis).imaginary);
    const velocity = sample((material) => material.velocity?.[axis]);
    for (let i = 0; i < size; i++) {
      const diffusion = Math.hypot(real[i], imaginary[i]);
      if (diffusion === 0) continue;
      peclet = Math.max(peclet, (Math.abs(velocity[i]) * spacing[axis]) / diffusion);
      // A wave of number k loses (k·h)³/24 in each cell.
      const wave = Math.sqrt(Math.max(-(reaction?.[i] ?? 0), 0) / diffusion) * spacing[axis];
      phase = Math.max(phase, (cells[axis] * wave ** 3) / 24);
    }
  }
  const finer = (factor: number): string =>
    problem.box.map((_, axis) => Math.ceil(cells[axis] * factor)).join(" × ") + " cells";
  if (peclet > PECLET_LIMIT) {
    warnings.push(
      `convection dominates (the cell Péclet number reaches ${Number(peclet.toPrecision(3))}), so upwinding adds ` +
        `more diffusion than the problem has, which smears layers; ${finer(peclet / PECLET_LIMIT)} would avoid that`,
    );
  }
  if (phase > PHASE_LIMIT) {
    warnings.push(
      `the negative reaction makes waves that may lose ${Number(phase.toPrecision(2))} radians of phase across ` +
        `the box; use at least ${finer(Math.sqrt(phase / PHASE_LIMIT))}, or a scheme of higher order`,
    );
  }
  return { negativeReaction, warnings };
}
