/** What format 1 can state but a `Problem` cannot hold, by where it appears. Each is refused by name. */
export const UNSUPPORTED = {
  problem: {
    domain: "curved domains",
    complex: "complex values",
    time: "time-dependent problems",
    pointSources: "point sources",
  },
  material: {
    velocity: "convection terms",
    convectiveFlux: "convection terms",
    capacity: "time-dependent problems",
    initial: "time-dependent problems",
  },
  diffusion: { matrix: "diffusion matrices" },
  jump: { resistance: "contact resistances", fluxWeights: "weighted flux conditions" },
  shape: {
    mesh: "shapes read from files",
    molecule: "shapes read from files",
    samples: "shapes read from files",
    image: "shapes read from files",
  },
  boundaryType: { neumann: "Neumann conditions", robin: "Robin conditions", periodic: "periodic conditions" },
  side: { domain: "curved domains" },
} as const;

export function refusal(feature: string): string {
  return `${feature} are part of format 1, but this version of jumpgrid does not support them`;
}
