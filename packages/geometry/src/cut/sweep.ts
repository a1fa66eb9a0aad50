import type { Triple } from "@jumpgrid/core";
import type { GaussRule } from "../quadrature/gauss.js";
import { moved } from "../surface/vectors.js";
import { heightAt } from "./columns.js";
import { heightOf, type Stack } from "./stacks.js";

/** A range of the parameter, from 0 to 1, of each base layer of a stack. */
export type Ranges = readonly (readonly [number, number])[];

/** Visits the feet of a stack's lines at the points of a tensor rule, with the measure of the shadow that each stands for. */
export function sweep(
  stack: Stack,
  ranges: Ranges,
  rules: readonly GaussRule[],
  visit: (foot: Triple, weight: number) => void,
): void {
  const descend = (depth: number, point: Triple, weight: number): void => {
    if (depth === stack.base.length) return visit(point, weight * stack.column.slant);
    const { column, lower, upper } = stack.base[depth];
    const height = heightAt(column, point);
    const start = heightOf(lower, column, point, height);
    const length = Math.max(heightOf(upper, column, point, height) - start, 0);
    const [from, to] = ranges[depth];
    const { nodes, weights } = rules[depth];
    const measure = weight * column.slant * length * (to - from);
    for (let node = 0; node < nodes.length; node++) {
      const step = start + length * (from + (to - from) * nodes[node]);
      descend(depth + 1, moved(point, step, column.direction), measure * weights[node]);
    }
  };
  descend(0, stack.origin, 1);
}
