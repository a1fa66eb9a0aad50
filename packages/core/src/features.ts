import type { Problem } from "./problem.js";

const NAMES = {
  domain: "curved domains",
  neumann: "Neumann conditions",
  robin: "Robin conditions",
  periodic: "periodic conditions",
  matrix: "diffusion matrices",
  convection: "convection",
  complex: "complex values",
  resistance: "contact resistances",
  fluxWeights: "weighted flux conditions",
} as const;

/** What a problem may hold beyond scalar diffusion, reaction, jumps and a Dirichlet box. */
export type Feature = keyof typeof NAMES;

export const FEATURES = Object.keys(NAMES) as readonly Feature[];

/** The features that a problem has. */
export function featuresOf(problem: Problem): Feature[] {
  const { regions, boundaryTypes } = problem;
  const jumps = regions.flatMap((_, outside) =>
    regions.slice(0, outside).map((_, inside) => problem.jump(inside, outside)),
  );
  const present: Record<Feature, unknown> = {
    domain: problem.domain,
    neumann: boundaryTypes.includes("neumann"),
    robin: boundaryTypes.includes("robin"),
    periodic: problem.periodic?.includes(true),
    matrix: regions.some(({ material }) => material.diffusionMatrix),
    convection: regions.some(({ material }) => material.velocity),
    complex: problem.complex,
    resistance: jumps.some((jump) => jump.resistance),
    fluxWeights: jumps.some((jump) => jump.fluxWeights),
  };
  return FEATURES.filter((feature) => present[feature]);
}

/** For `Scheme.obstacles`: one sentence for each feature of the problem that is not among those supported. */
export function missingFeatures(scheme: string, supported: readonly Feature[], problem: Problem): string[] {
  const missing = featuresOf(problem).filter((feature) => !supported.includes(feature));
  return missing.map((feature) => `${scheme} does not take ${NAMES[feature]}`);
}
