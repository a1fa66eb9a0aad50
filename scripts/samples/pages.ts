import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { filesIn, packages, ROOT } from "../workspace.js";

export interface Block {
  readonly language: string;
  readonly code: string;
}

export interface Page {
  /** From the repository's root. */
  readonly path: string;
  readonly text: string;
  readonly blocks: readonly Block[];
}

/** Every page of the manual, and every README of a package. */
export function pages(): Page[] {
  const files = [
    ...["README.md", "CONTRIBUTING.md"].map((name) => join(ROOT, name)),
    ...filesIn(join(ROOT, "docs"), ".md"),
    ...packages().map(({ path }) => join(path, "README.md")),
  ];
  return files.filter(existsSync).map((file) => {
    const text = readFileSync(file, "utf8");
    const fences = text.matchAll(/^ *```(\w+)\n(.*?)^ *```$/gms);
    return { path: relative(ROOT, file), text, blocks: [...fences].map(([, language, code]) => ({ language, code })) };
  });
}
