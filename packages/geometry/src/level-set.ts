import type { Field, Shape } from "@jumpgrid/core";

/** The points at which `field` is negative. It need not be a distance. */
export function levelSet(field: Field): Shape {
  return { level: field };
}
