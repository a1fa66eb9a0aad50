import { InputError } from "@jumpgrid/core";
import { Lexer } from "yaml";

/** A polygon of twenty thousand points fits. Bulk data belong in the files that shapes name. */
export const MOST_PROBLEM_BYTES = 2 ** 20;
export const MOST_ALIASES = 1000;
const MOST_NESTING = 200;

/** Refuses deep nesting before the recursive parser meets it. Depth is counted in brackets, indents and dashes. */
export function checkNesting(source: string, file?: string): void {
  const indents: number[] = [];
  let [brackets, line, column] = [0, 1, 0];
  let opensNode = true;
  for (const token of new Lexer().lex(source)) {
    // The lexer's own marks are control characters, and take no room.
    if (token === "\x02" || token === "\x1f" || token === "\x18") continue;
    if (token === "[" || token === "{") brackets++;
    else if (token === "]" || token === "}") brackets = Math.max(brackets - 1, 0);
    if (token.trim() !== "") {
      if (opensNode && brackets === 0) {
        while (indents.length > 0 && indents[indents.length - 1] >= column) indents.pop();
        indents.push(column);
      }
      opensNode = token === "-" || token === "?" || token === ":";
    }
    if (brackets + indents.length > MOST_NESTING)
      throw new InputError(`values may be nested at most ${MOST_NESTING} deep`, { file, line });
    const breaks = token.split("\n").length - 1;
    line += breaks;
    column = breaks > 0 ? token.length - token.lastIndexOf("\n") - 1 : column + token.length;
    opensNode ||= token === "\n";
  }
}
