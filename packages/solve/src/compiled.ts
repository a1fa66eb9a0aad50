import type { CompiledProblem } from "@jumpgrid/core";
import { type CompileOptions, compileProblem, type ProblemSpec } from "@jumpgrid/problem";

/** Compiles a description, and passes on a problem that is compiled already. */
export function compiled(input: ProblemSpec | CompiledProblem, options?: CompileOptions): CompiledProblem {
  const isCompiled = typeof (input as Partial<CompiledProblem> | null)?.problem?.jump === "function";
  return isCompiled ? (input as CompiledProblem) : compileProblem(input, options);
}
