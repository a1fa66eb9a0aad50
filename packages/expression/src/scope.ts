import { InputError } from "@jumpgrid/core";
import { suggestion } from "@jumpgrid/core/internal";
import type { Formula, Scope, ScopeOptions } from "./api.js";
import { ComplexGraph, splitComplex, UNIT } from "./complex.js";
import { createFormula, rootOf } from "./formula.js";
import { Graph } from "./graph.js";
import { type Node, postOrder } from "./node.js";
import { Op } from "./operations.js";
import { parse, type Resolver } from "./parser.js";
import { isName } from "./tokens.js";
import { CONSTANTS, FUNCTIONS, INFIXES, VARIABLES } from "./vocabulary.js";

/** An expression, and the variables it cannot do without. */
interface Definition {
  readonly node: Node;
  readonly needs: ReadonlySet<string>;
}

/**
 * Compiles named definitions in order. Each may use earlier ones, and the variables x y z t nx ny nz theta s u.
 * A fault is an `InputError` whose `place.key` is the name of the definition.
 */
export function createScope(
  definitions: Readonly<Record<string, string | number>> = {},
  { complex }: ScopeOptions = {},
): Scope {
  const graph = complex ? new ComplexGraph() : new Graph();
  const defined = new Map<string, Definition>();
  if (complex) defined.set(UNIT, { node: graph.variable(UNIT), needs: new Set() });
  const pending = new Set(Object.keys(definitions));
  for (const [name, text] of Object.entries(definitions)) {
    try {
      checkName(name, complex);
      defined.set(name, define(text, graph, defined, VARIABLES, pending));
      pending.delete(name);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.reason, { key: name }) : error;
    }
  }
  return {
    formula(text, variables) {
      const { node } = define(text, graph, defined, variables);
      if (!complex) return createFormula(graph, node, variables);
      if (variables.includes(UNIT)) throw new InputError(`"${UNIT}" is the imaginary unit, so it cannot be a variable`);
      const parts = new Graph();
      const [real, imaginary] = splitComplex(node, parts);
      return createFormula(
        parts,
        real,
        variables,
        imaginary.value === 0 ? undefined : createFormula(parts, imaginary, variables),
      );
    },
  };
}

/**
 * Builds a formula from others, which `template` calls by their keys in `parts`; a key hides any other meaning.
 * Variables are matched by name, and whatever the parts have in common is computed once. Only real parts are used.
 */
export function compose(
  template: string,
  parts: Readonly<Record<string, Formula>>,
  variables: readonly string[],
): Formula {
  const graph = new Graph();
  const defined = new Map<string, Definition>();
  for (const [name, part] of Object.entries(parts)) {
    const node = graph.adopt(rootOf(part));
    const leaves = postOrder(node).filter(({ op }) => op === Op.Variable);
    defined.set(name, { node, needs: new Set(leaves.map((leaf) => leaf.name)) });
  }
  return createFormula(graph, define(template, graph, defined, variables).node, variables);
}

/** `outer` with `inner` in place of a variable. The result has the variables of `inner`, which must cover the others. */
export function substitute(outer: Formula, variable: string, inner: Formula): Formula {
  const stray = outer.variables.find(
    (name) => name !== variable && !inner.variables.includes(name) && outer.uses(name),
  );
  if (stray) throw new InputError(`the formula in place of "${variable}" must also have the variable "${stray}"`);
  const graph = new Graph();
  return createFormula(graph, graph.substitute(rootOf(outer), variable, graph.adopt(rootOf(inner))), inner.variables);
}

function checkName(name: string, complex?: boolean): void {
  if (!isName(name)) {
    throw new InputError(`"${name}" is not a name: use letters, digits and "_", and do not start with a digit`);
  }
  const taken = (meaning: string): InputError => new InputError(`"${name}" is ${meaning}; choose another name`);
  if (VARIABLES.includes(name)) throw taken("a variable");
  if (complex && name === UNIT) throw taken("the imaginary unit");
  if (FUNCTIONS.has(name)) throw taken("a function");
  if (INFIXES.has(name)) throw taken("an operator");
  if (CONSTANTS.has(name) && name !== "e") throw taken("a constant");
}

/** Parses `text`. `pending` names the definitions that are not yet made, this one included. */
function define(
  text: string | number,
  graph: Graph,
  defined: ReadonlyMap<string, Definition>,
  variables: readonly string[],
  pending?: ReadonlySet<string>,
): Definition {
  const needs = new Set<string>();
  const available =
    variables.length > 0 ? `; this formula may use ${variables.join(", ")}` : "; this must be a constant";

  const resolve: Resolver = (name, fault) => {
    const definition = defined.get(name);
    if (definition) {
      for (const variable of definition.needs) {
        if (!variables.includes(variable)) {
          throw fault(`"${name}" depends on "${variable}", which is not available`, available);
        }
        needs.add(variable);
      }
      return definition.node;
    }
    if (variables.includes(name)) {
      needs.add(name);
      return graph.variable(name);
    }
    if (CONSTANTS.has(name)) return graph.constant(CONSTANTS.get(name)!);
    if (VARIABLES.includes(name)) throw fault(`the variable "${name}" is not available`, available);
    if (FUNCTIONS.has(name)) throw fault(`the function "${name}" has no arguments`, `; write "${name}(…)"`);
    if (pending?.has(name))
      throw fault(`"${name}" is used before it is defined`, "; an entry may use only earlier ones");
    if (name === UNIT) throw fault(`unknown name "${name}"`, `; the imaginary unit needs "complex: true"`);
    throw fault(`unknown name "${name}"`, suggestion(name, [...defined.keys(), ...variables, ...CONSTANTS.keys()]));
  };
  return { node: parse(text, graph, resolve), needs };
}
