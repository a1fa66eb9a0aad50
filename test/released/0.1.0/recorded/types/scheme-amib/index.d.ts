import { Method } from '../core/index.js';

interface AmibBoxOptions {
    /** False leaves the bare sine-transform solver: Dirichlet faces only, and order 2 in general. Default true. */
    readonly padding?: boolean;
}
/** Feng and Zhao's augmented MIB method for a box with any mix of Dirichlet, Neumann and Robin faces. */
declare const amibBox: Method<AmibBoxOptions>;

interface AmibFftOptions {
    /** "cartesian" imposes Dirichlet conditions along grid lines. Default "ray-casting", along normals. */
    readonly fictitious?: "ray-casting" | "cartesian";
    /** A first sample nearer to a Dirichlet boundary than this share of a step is passed over. Default 0.2. */
    readonly shiftThreshold?: number;
}
/** Ren, Feng and Zhao's augmented ray-casting MIB method for curved domains. */
declare const amibFft: Method<AmibFftOptions>;

interface AmibMultigridOptions {
    /** Fictitious values come from the jump conditions along normals. */
    readonly fictitious?: "ray-casting";
}
/** Ren and Zhao's augmented ray-casting MIB method for interfaces with variable coefficients. */
declare const amibMultigrid: Method<AmibMultigridOptions>;

export { amibBox, amibFft, amibMultigrid };
export type { AmibBoxOptions, AmibFftOptions, AmibMultigridOptions };
