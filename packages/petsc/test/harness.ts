import { readFileSync } from "node:fs";
import { readNpy } from "@jumpgrid/io";
import { expect } from "vitest";
import { scratchDirectory } from "../../jumpgrid/test/scratch.js";
import { jumpgrid, words } from "../../jumpgrid/test/terminal.js";

export const scratch = scratchDirectory();

export const fileOf = (spec: object): string => scratch.file(JSON.stringify({ format: 1, ...spec }), "problem.json");

export async function json(command: string, file: string, flags: string, ...more: string[]) {
  const { status, stdout, stderr } = await jumpgrid(command, file, ...words(flags), ...more, "--json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** What `solve` prints, and the values that it writes. */
export async function solved(file: string, flags: string, ...more: string[]) {
  const report = await json("solve", file, `${flags} --tolerance 1e-11 --out ${scratch.path("u.npy")}`, ...more);
  return { ...report, ...readNpy(readFileSync(scratch.path("u.npy"))) };
}

/** The largest difference, as a share of the largest finite entry. NaN must meet NaN. */
export function gap(found: ArrayLike<number>, expected: ArrayLike<number>): number {
  expect(found.length).toBe(expected.length);
  const wanted = Array.from(expected);
  const scale = wanted.filter(Number.isFinite).reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  return wanted.reduce(
    (most, entry, i) => Math.max(most, Object.is(entry, found[i]) ? 0 : Math.abs(entry - found[i]) / scale),
    0,
  );
}
