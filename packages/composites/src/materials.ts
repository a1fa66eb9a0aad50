import type { Material } from "@jumpgrid/core";
import { denseEigenvalues, dot } from "@jumpgrid/linalg";

export function conducts({ diffusion }: Material): boolean {
  return diffusion.constant !== 0;
}

/** Whether the principal axes of the diffusion are those of the grid. */
export function isAligned({ diffusionMatrix = [] }: Material): boolean {
  return diffusionMatrix.every((row, a) => row.every(({ constant }, b) => a === b || constant === 0));
}

/** diffusion·vector at a point. */
export function fluxOf(material: Material, vector: readonly number[], [x, y = 0, z = 0]: readonly number[]): number[] {
  const { diffusion, diffusionMatrix } = material;
  if (diffusionMatrix)
    return diffusionMatrix.map((row) =>
      dot(
        row.map((entry) => entry.at(x, y, z)),
        vector,
      ),
    );
  const scalar = diffusion.at(x, y, z);
  return vector.map((component) => scalar * component);
}

/** The least and the largest eigenvalue of the diffusion, as a function of position. */
export function principalDiffusions(material: Material): (x: number, y: number, z: number) => readonly number[] {
  const entries = material.diffusionMatrix?.flat() ?? [material.diffusion];
  const extremes = (values: number[]): number[] => {
    const all = values.length === 1 ? values : denseEigenvalues(values).real;
    return [Math.min(...all), Math.max(...all)];
  };
  const constants = entries.flatMap(({ constant }) => constant ?? []);
  const everywhere = constants.length === entries.length ? extremes(constants) : undefined;
  return (x, y, z) => everywhere ?? extremes(entries.map((entry) => entry.at(x, y, z)));
}
