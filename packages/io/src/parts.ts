import type { Solution } from "@jumpgrid/core";

/** The real part of a solution and any imaginary part, each with the ending of its arrays' names. */
export function namedParts(solution: Solution): [part: Solution, suffix: string][] {
  const { imaginary } = solution;
  return imaginary
    ? [
        [solution, ""],
        [imaginary, "_imaginary"],
      ]
    : [[solution, ""]];
}
