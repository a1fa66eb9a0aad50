import { Method } from '../core/index.js';

interface PimOptions {
    /** The multigrid cycle that preconditions the solve. Default "F". */
    readonly cycle?: "V" | "W" | "F";
}
/** Chen and Strain's piecewise-polynomial interface method (J. Comput. Phys. 227, 2008), with its interface multigrid. */
declare const pim: Method<PimOptions>;

export { pim };
export type { PimOptions };
