import { InputError } from "@jumpgrid/core";
import type { CompileOptions } from "./api.js";

/** A key of the problem description, which faults are blamed on. */
export class Site {
  constructor(
    private readonly locate: CompileOptions["locate"],
    private readonly path: readonly (string | number)[] = [],
  ) {}

  /** The path as a user would write it: `boundary[1].value`. */
  get key(): string {
    return this.path.map((step, i) => (typeof step === "number" ? `[${step}]` : i > 0 ? `.${step}` : step)).join("");
  }

  child(...steps: (string | number)[]): Site {
    return new Site(this.locate, [...this.path, ...steps]);
  }

  error(reason: string): InputError {
    return new InputError(reason, { key: this.key || undefined, ...this.locate?.([...this.path]) });
  }

  /** Runs `build`, and puts this place on any `InputError` that has none. */
  blame<T>(build: () => T): T {
    try {
      return build();
    } catch (error) {
      throw error instanceof InputError && error.place.key === undefined ? this.error(error.reason) : error;
    }
  }
}
