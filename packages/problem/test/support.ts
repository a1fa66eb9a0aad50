import { InputError } from "@jumpgrid/core";

export const square = [
  [-1, 1],
  [-1, 1],
];

/** The `InputError` that an action throws. */
export function faultOf(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("expected an InputError, but nothing was thrown");
}
