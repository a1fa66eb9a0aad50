import {
  type Abilities,
  type CompiledProblem,
  InputError,
  type Method,
  type OptionRule,
  type Problem,
  type Scheme,
  unknownChoice,
} from "@jumpgrid/core";
import { alternatives } from "@jumpgrid/core/internal";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { AnyMethod, MethodId, SolveOptions } from "./api.js";
import { compiled } from "./compiled.js";
import { pixelsOf } from "./default-cells.js";
import { METHODS } from "./registry.js";

export const DEFAULT_METHOD: MethodId = "local-fit";

/** The methods that solve by transforms, first the one that the solver "fft" stands for. */
const BY_TRANSFORMS: readonly MethodId[] = ["central", "iim-fast", "amib-box", "amib-fft"];
/** On the problems that transforms can solve, these are central differences too. */
const GENERAL: readonly MethodId[] = ["local-fit", "finite-volume"];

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
    ...(problem && { obstacles: obstacles(scheme, problem) }),
  };
}

/** The scheme that the options name, provided that it can take the problem. */
export function chooseScheme(input: CompiledProblem, options: SolveOptions): Scheme {
  const scheme = namedScheme({ ...options, method: methodFor(input.problem, options) });
  const reasons = obstacles(scheme, input.problem);
  if (reasons.length === 0) return scheme;
  const refusal = `cannot take this problem: ${reasons.join("; ")}`;
  if (options.solver === "fft" && options.method !== scheme.name) {
    throw new InputError(`fft ${refusal}; try the solver auto`, { key: "solver" });
  }
  const able = methods(input).flatMap(({ id, obstacles }) => (obstacles?.length || id === scheme.name ? [] : [id]));
  const advice = able.length > 0 ? `; try ${alternatives(able)}` : "";
  throw new InputError(`${scheme.name} ${refusal}${advice}`, { key: "method" });
}

/** Order 6 reaches most accuracies soonest: lower orders need far finer grids, and order 8 has costlier, touchier fits. */
const ORDER_FOR_ACCURACY = 6;

/** The scheme with which to seek an accuracy and, unless the options fix the order, that of the next order up. */
export function schemesForAccuracy(input: CompiledProblem, options: SolveOptions): [Scheme, Scheme?] {
  const { order } = options;
  const method = methodFor(input.problem, options);
  const stated = chooseScheme(input, options);
  if (typeof method === "object" || order !== undefined) return [stated];
  const [first = stated, next] = familyOf(method)
    .orders.filter((candidate) => candidate >= ORDER_FOR_ACCURACY)
    .map((candidate) => namedScheme({ ...options, order: candidate }))
    .filter((scheme) => obstacles(scheme, input.problem).length === 0);
  return [first, next];
}

/** Pixels make a corner at every step, where polynomial fits gain nothing. */
function methodFor(problem: Problem, { method, order = 2 }: SolveOptions): NonNullable<SolveOptions["method"]> {
  return method ?? (pixelsOf(problem) && order === 2 ? "finite-volume" : DEFAULT_METHOD);
}

function namedScheme({ method = DEFAULT_METHOD, order, options = {}, solver }: SolveOptions): Scheme {
  if (typeof method === "object") {
    if (order !== undefined && order !== method.order) {
      throw new InputError(`${method.name} has order ${method.order}, not ${order}`, { key: "order" });
    }
    if (Object.keys(options).length > 0) {
      throw new InputError("a scheme takes its options when it is made, not here", { key: "options" });
    }
    return method;
  }
  const family = familyOf(method);
  const id = family.id as MethodId;
  const scheme = family(order, options);
  if (solver !== "fft" || BY_TRANSFORMS.includes(id)) return scheme;
  if (GENERAL.includes(id)) return familyOf(BY_TRANSFORMS[0])(scheme.order);
  throw new InputError(`${id} cannot be solved by transforms; ${alternatives(BY_TRANSFORMS)} can`, {
    key: "solver",
  });
}

/** A method as it is, or the one of `known` that has this id. */
export function familyOf(method: string | AnyMethod, known = METHODS): Method {
  if (typeof method !== "string") return method as Method;
  const ids = known.map(({ id }) => id);
  if (!ids.includes(method)) throw unknownChoice("method", method, ids, "method");
  return known[ids.indexOf(method)];
}

function obstacles(scheme: Scheme, problem: Problem): string[] {
  const { dimensions } = scheme.abilities;
  if (dimensions.includes(problem.dimension)) return scheme.obstacles(problem);
  return [`it works in ${alternatives(dimensions.map((dimension) => `${dimension}D`))}, not ${problem.dimension}D`];
}
