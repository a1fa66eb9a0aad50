import type { Element } from "../mesh/api.js";

/** One kind of error of a trial, relative to the size of what it is the error of. */
export interface Measure {
  /** Whether the error goes as the sum of the indicators, as their Euclidean norm, or as the largest of them. */
  readonly kind: "sum" | "norm" | "largest";
  /** For each element. */
  readonly indicators: Float64Array;
  /** How much the solution has changed since the previous trial, in the same measure. */
  readonly change?: number;
  /** The part of a new element's indicator that needs no solve. */
  readonly foresee?: (element: Element) => number;
}

/** A solve on one space. Each trial of a search has the same measures. */
export interface Trial {
  readonly measures: readonly Measure[];
  /** Elements to split for some other reason. They do not count in the estimate. */
  readonly wanted?: readonly number[];
}
