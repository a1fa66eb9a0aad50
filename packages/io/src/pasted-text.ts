/** What text copied from a page or another language brings along. The parser's own messages do not name these. */
const LEFTOVERS: readonly (readonly [RegExp, string])[] = [
  [/^ *```/m, "this line is a Markdown fence; delete it"],
  [/^ *\/[/*]/m, "a comment begins with #, not with a slash"],
  [/^[ -]*(\w+:)?[\u00A0\u202F]/m, "this line has a no-break space, as copied text often does; type a plain space"],
];

/** A likely cause, and its offset, for a text that did not parse. */
export function pastedFault(source: string): [reason: string, offset: number] | undefined {
  for (const [pattern, reason] of LEFTOVERS) {
    const found = pattern.exec(source);
    if (found) return [reason, found.index];
  }
  return undefined;
}
