import { InputError } from "@jumpgrid/core";

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  /** Counted from 1. */
  readonly column: number;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const SYMBOL = String.raw`\*\*|[<>=!]=|[-+*/^<>(),]`;
const TOKEN = new RegExp(`(${NUMBER})|(${NAME})|(${SYMBOL})|\\S`, "gu");
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");

/** Characters that come with a formula pasted from a paper, and have only one meaning. */
const PASTED = new Map([
  ["−", "-"],
  ["–", "-"],
  ["×", "*"],
  ["·", "*"],
  ["⋅", "*"],
]);

const SPELLINGS = new Map([
  ["=", "=="],
  ["&", "and"],
  ["|", "or"],
  ["?", "if(condition, a, b)"],
]);

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

/** Reads `what at column N of "text"advice`, quoting only the nearby part of a long text. */
export function faultAt(text: string, column: number, what: string, advice = ""): InputError {
  const from = Math.max(0, Math.min(column - 30, text.length - 60));
  const excerpt = `${from > 0 ? "…" : ""}${text.slice(from, from + 60)}${from + 60 < text.length ? "…" : ""}`;
  return new InputError(`${what} at column ${column} of "${excerpt.replace(/\s/g, " ")}"${advice}`);
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const match of text.replace(/[^ -~]/g, (character) => PASTED.get(character) ?? character).matchAll(TOKEN)) {
    const [found, number, name, symbol] = match;
    const column = match.index + 1;
    if (!number && !name && !symbol) {
      const spelling = SPELLINGS.get(found);
      throw faultAt(text, column, `unexpected character "${found}"`, spelling ? `; did you mean "${spelling}"?` : "");
    }
    tokens.push({ kind: number ? "number" : name ? "name" : "symbol", text: found === "π" ? "pi" : found, column });
  }
  tokens.push({ kind: "end", text: "", column: text.length + 1 });
  return tokens;
}
