import { Scheme } from '../core/index.js';

/** One promise that a scheme makes, ready for any test runner. */
interface ConformanceCheck {
    readonly name: string;
    /** Rejects, with the measured figures in the message, if the scheme breaks the promise. */
    run(): Promise<void>;
}

/** The checks that hold a scheme to its declared abilities. Nothing is solved until a check is run. */
declare function conformanceChecks(scheme: Scheme): ConformanceCheck[];

export { conformanceChecks };
export type { ConformanceCheck };
