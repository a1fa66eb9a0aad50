import { type Abilities, type CompiledProblem, InputError, type Problem, type Scheme } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import type { MethodId, SolveOptions } from "./api.js";
import { alternatives, unknownChoice } from "./choice.js";
import { compiled } from "./compiled.js";

interface Family {
  readonly orders: readonly number[];
  readonly defaultOrder: number;
  scheme(order: number): Scheme;
}

const FAMILIES: Record<MethodId, Family> = {
  "local-fit": { orders: [2, 4, 6, 8], defaultOrder: 4, scheme: (order) => localFit(order) },
  "finite-volume": { orders: [2], defaultOrder: 2, scheme: () => finiteVolume() },
};

export const DEFAULT_METHOD: MethodId = "local-fit";

/** A built-in method. Its summary, abilities and obstacles are those of its default order. */
export interface MethodInfo {
  readonly id: MethodId;
  readonly summary: string;
  readonly orders: readonly number[];
  readonly defaultOrder: number;
  readonly abilities: Abilities;
  /** Given a problem: why the method cannot take it, and empty when it can. */
  readonly obstacles?: readonly string[];
}

/** The built-in methods, the default first. */
export function methods(input?: ProblemSpec | CompiledProblem): MethodInfo[] {
  const problem = input === undefined ? undefined : compiled(input).problem;
  return Object.entries(FAMILIES).map(([id, family]) => {
    const scheme = family.scheme(family.defaultOrder);
    return {
      id: id as MethodId,
      summary: scheme.summary,
      orders: [...family.orders],
      defaultOrder: family.defaultOrder,
      abilities: scheme.abilities,
      ...(problem && { obstacles: obstacles(scheme, problem) }),
    };
  });
}

/** The scheme that the options name, provided that it can take the problem. */
export function chooseScheme(input: CompiledProblem, { method = DEFAULT_METHOD, order }: SolveOptions): Scheme {
  const scheme = typeof method === "string" ? builtIn(method, order) : method;
  if (order !== undefined && order !== scheme.order) throw wrongOrder(scheme.name, [scheme.order], order);
  const reasons = obstacles(scheme, input.problem);
  if (reasons.length === 0) return scheme;
  const able = methods(input).flatMap(({ id, obstacles }) => (obstacles?.length || id === scheme.name ? [] : [id]));
  const advice = able.length > 0 ? `; try ${alternatives(able)}` : "";
  throw new InputError(`${scheme.name} cannot take this problem: ${reasons.join("; ")}${advice}`, { key: "method" });
}

/** Order 6 reaches most accuracies soonest: lower orders need far finer grids, and order 8 has costlier, touchier fits. */
const ORDER_FOR_ACCURACY = 6;

/** The scheme with which to seek an accuracy and, unless the options fix the order, that of the next order up. */
export function schemesForAccuracy(input: CompiledProblem, options: SolveOptions): [Scheme, Scheme?] {
  const { method = DEFAULT_METHOD, order } = options;
  const stated = chooseScheme(input, options);
  if (typeof method !== "string" || order !== undefined) return [stated];
  const [first = stated, next] = FAMILIES[method].orders
    .filter((candidate) => candidate >= ORDER_FOR_ACCURACY)
    .map((candidate) => builtIn(method, candidate))
    .filter((scheme) => obstacles(scheme, input.problem).length === 0);
  return [first, next];
}

function builtIn(id: MethodId, order?: number): Scheme {
  if (!Object.hasOwn(FAMILIES, id)) throw unknownChoice("method", id, Object.keys(FAMILIES), "method");
  const family = FAMILIES[id];
  if (order !== undefined && !family.orders.includes(order)) throw wrongOrder(id, family.orders, order);
  return family.scheme(order ?? family.defaultOrder);
}

function wrongOrder(name: string, orders: readonly number[], order: number): InputError {
  return new InputError(`${name} has order ${alternatives(orders)}, not ${order}`, { key: "order" });
}

function obstacles(scheme: Scheme, problem: Problem): string[] {
  const { dimensions } = scheme.abilities;
  if (dimensions.includes(problem.dimension)) return scheme.obstacles(problem);
  return [`it works in ${alternatives(dimensions.map((dimension) => `${dimension}D`))}, not ${problem.dimension}D`];
}
