import {
  alternatives,
  type CompiledProblem,
  InputError,
  type Method,
  pixelsOf,
  type Problem,
  type Scheme,
  unknownChoice,
} from "@jumpgrid/core";
import type { AnyMethod, SolveOptions } from "../api.js";

/** Order 6 reaches most accuracies soonest: lower orders need far finer grids, and order 8 has costlier, touchier fits. */
const ORDER_FOR_ACCURACY = 6;

/** The scheme that the options name, provided that it can take the problem. */
export function chooseScheme({ problem }: CompiledProblem, options: SolveOptions): Scheme {
  const scheme = schemeOf(methodFor(problem, options), options);
  const reasons = obstaclesTo(scheme, problem);
  if (reasons.length === 0) return scheme;
  const refusal = `cannot take this problem: ${reasons.join("; ")}`;
  if (options.solver === "fft" && options.method !== scheme.name) {
    throw new InputError(`fft ${refusal}; try the solver auto`, { key: "solver" });
  }
  const able = methodsWhere(options, (other) => other.name !== scheme.name && obstaclesTo(other, problem).length === 0);
  const advice = able.length > 0 ? `; try ${alternatives(able.map(({ id }) => id))}` : "";
  throw new InputError(`${scheme.name} ${refusal}${advice}`, { key: "method" });
}

/** The scheme with which to seek an accuracy and, unless the options fix the order, that of the next order up. */
export function schemesForAccuracy(input: CompiledProblem, options: SolveOptions): [Scheme, Scheme?] {
  const method = methodFor(input.problem, options);
  const stated = chooseScheme(input, options);
  if (typeof method === "object" || options.order !== undefined) return [stated];
  const [first = stated, next] = method.orders
    .filter((order) => order >= ORDER_FOR_ACCURACY)
    .map((order) => schemeOf(method, { ...options, order }))
    .filter((scheme) => obstaclesTo(scheme, input.problem).length === 0);
  return [first, next];
}

/** Those of `methods` whose scheme of the default order passes a test. */
export function methodsWhere({ methods = [] }: SolveOptions, test: (scheme: Scheme) => unknown): Method[] {
  return methods.filter((method) => test(method())) as Method[];
}

/** A method as it is, or the one of `known` that has this id. */
export function familyOf(method: string | AnyMethod, known: readonly AnyMethod[]): Method {
  if (typeof method !== "string") return method as Method;
  if (known.length === 0) throw new InputError(`give the method itself, or a list of \`methods\``, { key: "method" });
  const ids = known.map(({ id }) => id);
  if (!ids.includes(method)) throw unknownChoice("method", method, ids, "method");
  return known[ids.indexOf(method)] as Method;
}

export function obstaclesTo(scheme: Scheme, problem: Problem): string[] {
  const { dimensions } = scheme.abilities;
  if (dimensions.includes(problem.dimension)) return scheme.obstacles(problem);
  return [`it works in ${alternatives(dimensions.map((dimension) => `${dimension}D`))}, not ${problem.dimension}D`];
}

function methodFor(problem: Problem, options: SolveOptions): Method | Scheme {
  const { method, methods = [], order = 2 } = options;
  if (typeof method === "object") return method;
  // Pixels make a corner at every step, where a high order gains nothing.
  const prefersNetwork = method === undefined && pixelsOf(problem) && order === 2;
  const [network] = prefersNetwork ? methodsWhere(options, ({ abilities }) => abilities.isNetwork) : [];
  const chosen = method ?? network ?? methods.at(0);
  if (chosen === undefined) throw new InputError("give a method, or a list of `methods`", { key: "method" });
  return familyOf(chosen, methods);
}

function schemeOf(method: Method | Scheme, options: SolveOptions): Scheme {
  const { order, options: own = {}, solver } = options;
  if (typeof method === "function") {
    const scheme = method(order, own);
    return solver === "fft" ? forTransforms(scheme, options) : scheme;
  }
  if (order !== undefined && order !== method.order) {
    throw new InputError(`${method.name} has order ${method.order}, not ${order}`, { key: "order" });
  }
  if (Object.keys(own).length > 0) {
    throw new InputError("a scheme takes its options when it is made, not here", { key: "options" });
  }
  return method;
}

/** The scheme itself if it solves by transforms, or else one that does and has the same rows. */
function forTransforms(scheme: Scheme, options: SolveOptions): Scheme {
  if (scheme.abilities.usesTransforms) return scheme;
  const [central] = methodsWhere(options, ({ abilities }) => abilities.usesTransforms && abilities.isCentralInBox);
  if (central && scheme.abilities.isCentralInBox) return central(scheme.order);
  const able = methodsWhere(options, ({ abilities }) => abilities.usesTransforms).map(({ id }) => id);
  const advice = able.length > 0 ? `; ${alternatives(able)} can` : "";
  throw new InputError(`${scheme.name} cannot be solved by transforms${advice}`, { key: "solver" });
}
