import { type Material, pointOf, type Problem } from "@jumpgrid/core";
import { valueAt } from "@jumpgrid/core/complex";
import type { Layout } from "@jumpgrid/geometry";

/** diffusion·∇u at a point. Gradient and flux are given by part (real, imaginary) and then by axis. */
export function fluxAt(material: Material, gradient: readonly number[][], x: number, y: number, z: number): number[][] {
  const { diffusion, diffusionMatrix } = material;
  const flux = gradient.map((part) => part.map(() => 0));
  const scalar = diffusionMatrix ? undefined : valueAt(diffusion, [x, y, z]);
  for (let a = 0; a < gradient[0].length; a++) {
    for (let b = 0; b < gradient[0].length; b++) {
      const entry = diffusionMatrix ? valueAt(diffusionMatrix[a][b], [x, y, z]) : a === b && scalar;
      if (!entry) continue;
      flux[0][a] += entry.re * gradient[0][b];
      if (gradient.length === 1) continue;
      flux[0][a] -= entry.im * gradient[1][b];
      flux[1][a] += entry.re * gradient[1][b] + entry.im * gradient[0][b];
    }
  }
  return flux;
}

/** diffusion·∇u at every node, by part and axis; NaN beyond the domain. */
export function nodalFluxes(
  problem: Problem,
  { grid, regions }: Pick<Layout, "grid" | "regions">,
  gradients: readonly (readonly Float64Array[])[],
): Float64Array[][] {
  const fluxes = gradients.map((part) => part.map(() => new Float64Array(grid.size).fill(NaN)));
  for (let node = 0; node < grid.size; node++) {
    const material = problem.regions.at(regions[node])?.material;
    if (!material) continue;
    const gradient = gradients.map((part) => part.map((slopes) => slopes[node]));
    const flux = fluxAt(material, gradient, ...pointOf(grid, node));
    flux.forEach((part, index) => part.forEach((value, axis) => (fluxes[index][axis][node] = value)));
  }
  return fluxes;
}
