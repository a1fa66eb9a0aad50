import type { Dimension } from "@jumpgrid/core";

/** What a check is about. The README says what each kind demands. */
export type CheckKind =
  | "exactness"
  | "smooth-order"
  | "interface-order"
  | "shifts"
  | "nodes-on-interface"
  | "contrast"
  | "units"
  | "feature"
  | "box-values"
  | "new-data"
  | "stages"
  | "matrix"
  | "memory"
  | "monitor"
  | "refusals";

/** One promise that a scheme makes, ready for any test runner. */
export interface ConformanceCheck {
  readonly name: string;
  /** Every check of this package has one. */
  readonly kind?: CheckKind;
  /** Absent if the check covers all dimensions. */
  readonly dimension?: Dimension;
  /** Rejects, with the measured figures in the message, if the scheme breaks the promise. */
  run(): Promise<void>;
}
