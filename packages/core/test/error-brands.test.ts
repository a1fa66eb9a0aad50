import { ConvergenceError, InputError } from "@jumpgrid/core";
import { expect, test } from "vitest";

test("a subclass is an instance of its parent, and not the other way round", () => {
  class FileError extends InputError {}
  expect(new FileError("wrong")).toBeInstanceOf(InputError);
  expect(new FileError("wrong")).toBeInstanceOf(FileError);
  expect(new InputError("wrong")).not.toBeInstanceOf(FileError);
});

test("an error of version 0.1.0, which has no brand, is known", () => {
  const old = Object.assign(new Error("stalled"), { name: "ConvergenceError", iterations: 3, residual: 1 });
  expect(old).toBeInstanceOf(ConvergenceError);
});

test("nothing else passes for an InputError", () => {
  const namesake = Object.assign(new Error("another library's"), { name: "InputError" });
  for (const value of [null, undefined, "InputError", namesake, new ConvergenceError("stalled", 3, 1)]) {
    expect(value instanceof InputError).toBe(false);
  }
});
