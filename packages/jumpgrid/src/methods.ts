import type { Abilities, CompiledProblem, Method, OptionRule, Problem } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { compiled } from "@jumpgrid/solve";
import { obstaclesTo } from "@jumpgrid/solve/internal";
import type { MethodId } from "./api.js";
import { METHODS } from "./registry.js";

/** A built-in method. Its summary, abilities and obstacles are those of its default order. */
export interface MethodInfo {
  readonly id: MethodId;
  readonly summary: string;
  readonly orders: readonly number[];
  readonly defaultOrder: number;
  readonly abilities: Abilities;
  readonly options: Readonly<Record<string, OptionRule>>;
  /** Given a problem: why the method cannot take it, and empty when it can. */
  readonly obstacles?: readonly string[];
}

/** The built-in methods, the default first. */
export function methods(input?: ProblemSpec | CompiledProblem): MethodInfo[] {
  const problem = input === undefined ? undefined : compiled(input).problem;
  return METHODS.map((method) => methodInfo(method, problem));
}

export function methodInfo(method: Method, problem?: Problem): MethodInfo {
  const scheme = method();
  return {
    id: method.id as MethodId,
    summary: scheme.summary,
    orders: [...method.orders],
    defaultOrder: method.defaultOrder,
    abilities: scheme.abilities,
    options: method.options,
    ...(problem && { obstacles: obstaclesTo(scheme, problem) }),
  };
}
