import type { Notice } from "./notices.js";

/** The solution at one point, seen from one region. Vectors have one entry for each axis. */
export interface Sample {
  readonly region: number;
  readonly value: number;
  readonly gradient: number[];
  /** diffusion·∇u, the quantity whose normal part `jump.flux` constrains. */
  readonly flux: number[];
  /** Present if the sample is of lower order than the solution, as where the grid does not resolve the geometry. */
  readonly notices?: readonly Notice[];
}
