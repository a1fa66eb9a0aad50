import { InputError } from "@jumpgrid/core";
import { suggestion } from "@jumpgrid/core/internal";
import type { Graph } from "./graph.js";
import type { Node } from "./node.js";
import { Op } from "./operations.js";
import { faultAt, type Token, tokenize } from "./tokens.js";
import { FOREIGN_FUNCTIONS, FUNCTIONS, INFIXES, Precedence } from "./vocabulary.js";

/** Far beyond any formula written by hand, and far within the call stack. */
const MAX_DEPTH = 500;
const MAX_BESSEL_ORDER = 1000;

/** Gives a name's meaning, or throws the error that `fault` makes. */
export type Resolver = (name: string, fault: (what: string, advice?: string) => InputError) => Node;

export function parse(text: string | number, graph: Graph, resolve: Resolver): Node {
  if (typeof text === "number" && Number.isFinite(text)) return graph.constant(text);
  if (typeof text !== "string") {
    const found = typeof text === "number" || text === null ? String(text) : typeof text;
    throw new InputError(`expected a finite number or a formula, but found ${found}`);
  }
  if (text.trim() === "") throw new InputError("the formula is empty");
  return new Parser(text, graph, resolve).whole();
}

/** A Pratt parser that builds the graph as it reads. */
class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly graph: Graph,
    private readonly resolve: Resolver,
  ) {
    this.tokens = tokenize(text);
  }

  whole(): Node {
    const node = this.expression(Precedence.None);
    if (this.next.kind !== "end") throw this.unexpected("an operator");
    return node;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  /** Reads for as long as the operators bind tighter than `floor`. */
  private expression(floor: Precedence): Node {
    if (++this.depth > MAX_DEPTH) {
      throw this.fault(this.next, `nested more than ${MAX_DEPTH} deep`, '; name some of the parts in "let"');
    }
    let left = this.operand();
    let previous = Precedence.None;
    for (let infix; (infix = INFIXES.get(this.next.text)) && infix.precedence > floor; previous = infix.precedence) {
      if (infix.precedence === Precedence.Comparison && previous === Precedence.Comparison) {
        throw this.fault(this.next, "chained comparison", '; write "a < b and b < c"');
      }
      this.position++;
      const right = this.expression(infix.precedence === Precedence.Power ? Precedence.Sign : infix.precedence);
      left = infix.build(this.graph, left, right);
    }
    this.depth--;
    return left;
  }

  private operand(): Node {
    const token = this.next;
    if (this.accept("-")) return this.graph.scale(-1, this.expression(Precedence.Sign));
    if (this.accept("+")) return this.expression(Precedence.Sign);
    if (this.accept("(")) {
      const inner = this.expression(Precedence.None);
      if (!this.accept(")")) throw this.unexpected('")"');
      return inner;
    }
    if (token.kind === "number") {
      if (!Number.isFinite(Number(token.text))) throw this.fault(token, "number too large");
      this.position++;
      return this.graph.constant(Number(token.text));
    }
    if (token.kind !== "name" || INFIXES.has(token.text)) throw this.unexpected('a number, a name or "("', false);
    this.position++;
    if (this.accept("(")) return this.call(token);
    return this.resolve(token.text, (what, advice) => this.fault(token, what, advice));
  }

  private call(token: Token): Node {
    const name = token.text;
    const known = FUNCTIONS.get(name);
    if (!known) throw this.fault(token, `unknown function "${name}"`, this.adviceOnFunction(name));
    const operands: Node[] = [];
    if (!this.accept(")")) {
      do operands.push(this.expression(Precedence.None));
      while (this.accept(","));
      if (!this.accept(")")) throw this.unexpected('"," or ")"');
    }

    const { op, arity } = known;
    const variadic = op === Op.Min || op === Op.Max;
    if (variadic ? operands.length < arity : operands.length !== arity) {
      const wanted = `${variadic ? "at least " : ""}${arity} argument${arity > 1 ? "s" : ""}`;
      throw this.fault(token, `"${name}" takes ${wanted}, but has ${operands.length}`);
    }
    const order = Math.abs(operands[0].value);
    if ((op === Op.BesselJ || op === Op.BesselY) && !(Number.isInteger(order) && order <= MAX_BESSEL_ORDER)) {
      throw this.fault(token, `the order of "${name}" must be a constant integer of size ${MAX_BESSEL_ORDER} or less`);
    }
    return variadic ? operands.reduce((a, b) => this.graph.make(op, a, b)) : this.graph.make(op, ...operands);
  }

  private adviceOnFunction(name: string): string {
    const ours = FOREIGN_FUNCTIONS.get(name);
    if (ours) return `; did you mean "${ours}"?`;
    return suggestion(name, [...FUNCTIONS.keys()]) || '; a product needs "*" before its bracket';
  }

  private accept(symbol: string): boolean {
    const found = this.next.text === symbol;
    if (found) this.position++;
    return found;
  }

  private unexpected(wanted: string, afterOperand = true): InputError {
    const { kind, text } = this.next;
    const juxtaposed = afterOperand && (kind === "name" || kind === "number" || text === "(");
    const what = `expected ${wanted} but found ${kind === "end" ? "the end" : `"${text}"`}`;
    return this.fault(this.next, what, juxtaposed ? '; a product needs "*"' : "");
  }

  private fault(token: Token, what: string, advice?: string): InputError {
    return faultAt(this.text, token.column, what, advice);
  }
}
