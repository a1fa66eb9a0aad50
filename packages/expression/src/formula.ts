import { InputError } from "@jumpgrid/core";
import { suggestion } from "@jumpgrid/core/internal";
import type { Formula } from "./api.js";
import { differentiate } from "./derivative.js";
import type { Graph } from "./graph.js";
import { IntervalTape } from "./interval-tape.js";
import { LineTape } from "./line-tape.js";
import { lower, type Step } from "./lower.js";
import { isConstant, type Node, postOrder } from "./node.js";
import { execute } from "./operations.js";
import { assemble, type PointTape } from "./point-tape.js";
import { expand } from "./taylor.js";

const roots = new WeakMap<Formula, Node>();

export function rootOf(formula: Formula): Node {
  const root = roots.get(formula);
  if (!root) throw new InputError("each part must be a formula made by a scope, by compose or by derivative");
  return root;
}

/** Tapes are built on first use: many formulas are only parts of others. */
export function createFormula(graph: Graph, root: Node, names: readonly string[], imaginary?: Formula): Formula {
  const variables = [...names];
  const count = variables.length;
  if (new Set(variables).size < count) throw new InputError(`a variable is listed twice in ${variables.join(", ")}`);
  const derivatives = new Map<string, Formula>();
  let program: Step | undefined;
  let pointTape: PointTape | undefined;
  let lineTape: LineTape | undefined;
  let intervalTape: IntervalTape | undefined;

  const formula: Formula = {
    variables,
    ...(isConstant(root) && { constant: root.value }),

    ...(imaginary && { imaginary }),
    uses: (variable) => postOrder(root).some(({ name }) => name === variable),

    evaluate(...values) {
      pointTape ??= assemble((program ??= lower(root, variables)), variables);
      const { code, slots, result } = pointTape;
      for (let k = 0; k < count; k++) slots[k] = values[k];
      execute(code, slots);
      return slots[result];
    },

    line(out, xs, from, to, ...others) {
      lineTape ??= new LineTape((program ??= lower(root, variables)), variables);
      for (let k = 1; k < count; k++) lineTape.slots[k] = others[k - 1];
      lineTape.run(out, xs, from, to);
    },

    derivative(variable) {
      if (!variables.includes(variable)) {
        throw new InputError(`"${variable}" is not a variable of this formula${suggestion(variable, variables)}`);
      }
      if (!derivatives.has(variable)) {
        derivatives.set(variable, createFormula(graph, differentiate(graph, root, variable), variables));
      }
      return derivatives.get(variable)!;
    },

    taylor: (point, degree) => expand(root, variables, point, degree),

    bounds(...ranges) {
      intervalTape ??= new IntervalTape(root, variables);
      return intervalTape.run(ranges);
    },
  };
  roots.set(formula, root);
  return formula;
}
