import { InputError, type LinearOperator, quoted } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import type { TransformKind } from "./api.js";
import { createLineTransform, transformMemory } from "./block.js";
import { checkTransform } from "./kinds.js";
import { staged } from "./staging.js";

export interface Transform extends LinearOperator {
  /** Sets y to the transform of x. Any arrays will do, and they may be the same one. */
  apply(x: Float64Array, y: Float64Array): void;
  /** A vector that `apply` takes without a copy. Calls on other arrays overwrite it. */
  readonly values: Float64Array;
}

/**
 * The transform of every line along one axis of an array, whose first index runs fastest.
 * Lines are taken two at a time, so a line's rounding error is relative to the larger of it and its partner.
 */
export function createTransform(kind: TransformKind, shape: readonly number[], axis = 0): Transform {
  if (!shape.every((count) => Number.isSafeInteger(count) && count > 0)) {
    throw new InputError(`the shape must hold whole numbers of at least 1, not ${quoted(shape)}`);
  }
  if (shape[axis] === undefined) throw new InputError(`the shape ${quoted(shape)} has no axis ${axis}`);
  const length = shape[axis];
  checkTransform(kind, length);
  const [before, after] = [shape.slice(0, axis), shape.slice(axis + 1)].map((part) => part.reduce((a, b) => a * b, 1));
  const size = before * length * after;
  const workspace = new Workspace(8 * size + transformMemory(length));
  const values = workspace.vector(size);
  const transform = createLineTransform(workspace, kind, length, before === 1 ? after : before);
  const apply = staged(values, (x, y) => {
    if (before === 1) transform(x, y, 0, 1, length, after);
    else for (let start = 0; start < size; start += before * length) transform(x, y, start, before, 1, before);
  });
  return { size, values, apply };
}
