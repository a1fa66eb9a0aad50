import { InputError, unknownChoice } from "@jumpgrid/core";
import type { TransformKind } from "./api.js";

const KINDS: readonly TransformKind[] = ["dst1", "dst2", "dst3", "dct1", "dct2", "dct3", "hartley"];

export function checkTransform(kind: TransformKind, length: number): void {
  if (!KINDS.includes(kind)) throw unknownChoice("transform", kind, KINDS);
  const least = kind === "dct1" ? 2 : 1;
  if (!Number.isSafeInteger(length) || length < least) {
    throw new InputError(`${kind} needs a whole number of values, at least ${least}, not ${length}`);
  }
}

/** The factor of term j in the sum that defines a transform of n values. */
export function termWeight(kind: TransformKind, j: number, n: number): number {
  if (kind === "hartley") return 1;
  if (j === 0 && (kind === "dct1" || kind === "dct3")) return 1;
  return j === n - 1 && (kind === "dct1" || kind === "dst3") ? 1 : 2;
}
