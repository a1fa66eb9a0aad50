import { alternatives, InputError, quoted, unknownChoice } from "./errors.js";
import type { Scheme } from "./scheme.js";

export type OptionValue = string | number | boolean;

/** What one of a method's own options means, and the values that it may take. */
export type OptionRule = { readonly summary: string } & (
  { readonly choices: readonly OptionValue[] } | { readonly range: readonly [number, number]; readonly whole?: boolean }
);

export interface MethodFacts<Options> {
  readonly id: string;
  readonly orders: readonly number[];
  readonly defaultOrder: number;
  readonly options: { readonly [Name in keyof Options]-?: OptionRule } & Readonly<Record<string, OptionRule>>;
}

/**
 * A family of schemes, one for each order and setting of its options.
 * @throws InputError for an order or option that it does not have
 */
export interface Method<Options extends object = object> extends MethodFacts<Options> {
  (order?: number, options?: Options): Scheme;
}

/** A method that checks its order and options before `build` sees them. Options left out stay undefined. */
export function defineMethod<Options extends object = object>(
  facts: MethodFacts<Options>,
  build: (order: number, options: Options) => Scheme,
): Method<Options> {
  const { id, orders, defaultOrder } = facts;
  const method = (order = defaultOrder, options = {} as Options): Scheme => {
    if (!orders.includes(order)) {
      throw new InputError(`${id} has order ${alternatives(orders)}, not ${order}`, { key: "order" });
    }
    for (const [name, value] of Object.entries(options)) checkOption(id, facts.options, name, value);
    return build(order, options);
  };
  return Object.assign(method, facts);
}

function checkOption(id: string, rules: Readonly<Record<string, OptionRule>>, name: string, value: unknown): void {
  const known = Object.keys(rules);
  if (known.length === 0) throw new InputError(`${id} has no option ${quoted(name)}`, { key: "options" });
  if (!known.includes(name)) throw unknownChoice(`${id} option`, name, known, "options");
  if (value === undefined) return;
  const rule = rules[name];
  const refuse = (expected: string): never => {
    throw new InputError(`${name} must be ${expected}, not ${quoted(value)}`, { key: "options" });
  };
  if ("choices" in rule) {
    if (!rule.choices.includes(value as OptionValue)) refuse(alternatives(rule.choices.map(String)));
    return;
  }
  const [least, most] = rule.range;
  if (typeof value !== "number" || !(value >= least && value <= most) || (rule.whole && !Number.isInteger(value))) {
    refuse(`a ${rule.whole ? "whole " : ""}number from ${least} to ${most}`);
  }
}
