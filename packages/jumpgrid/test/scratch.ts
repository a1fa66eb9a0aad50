import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect } from "vitest";
import { jumpgrid } from "./terminal.js";

export interface Scratch {
  path(name: string): string;
  listing(): string[];
  /** Writes a file, and returns its path. */
  file(content: string | Uint8Array, name?: string): string;
  /** A failure prints one message and no stack trace, and leaves the directory as it was. */
  expectFailure(status: number, message: RegExp, ...argv: string[]): Promise<void>;
}

/** Gives each test of a file an empty directory. */
export function scratchDirectory(): Scratch {
  let directory: string;
  beforeEach(() => void (directory = mkdtempSync(join(tmpdir(), "jumpgrid-"))));
  afterEach(() => rmSync(directory, { recursive: true }));
  const path = (name: string): string => join(directory, name);
  const listing = (): string[] => readdirSync(directory).sort();
  return {
    path,
    listing,
    file(content, name = "problem.yaml") {
      writeFileSync(path(name), content);
      return path(name);
    },
    async expectFailure(status, message, ...argv) {
      const before = listing();
      const outcome = await jumpgrid(...argv);
      expect(outcome).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
      expect(outcome.stderr).not.toMatch(/^\s+at /m);
      expect(listing()).toEqual(before);
    },
  };
}
