import type { Field, Shape } from "@jumpgrid/core";
import type { Solid } from "./solid.js";

/** The points at which `field` is negative. It need not be a distance. */
export function levelSet(field: Field): Shape {
  return { level: field };
}

/** A level set that may have kinks. `split` gives it as a set operation of smooth ones, and is called at most once. */
export function branchedLevelSet(field: Field, split: () => Shape | undefined): Shape {
  let known: { shape?: Shape } | undefined;
  const solid: Solid = { level: field, branches: () => (known ??= { shape: split() }).shape };
  return solid;
}
