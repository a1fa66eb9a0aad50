import { afterEach, expect, test, vi } from "vitest";
import { pages } from "../../../scripts/samples/pages.js";
import { runPage } from "../../../scripts/samples/run-page.js";

/** Each of these solves many problems in three dimensions. */
const COSTLY = ["docs/tutorials/hidden-shape.md", "packages/inverse/README.md"];

/** Registers one of two parts, which together hold every page. */
export function testSamples(part: "quick" | "costly"): void {
  afterEach(() => void vi.restoreAllMocks());

  for (const page of pages().filter(
    ({ path, blocks }) => blocks.length > 0 && COSTLY.includes(path) === (part === "costly"),
  )) {
    test(`the samples of ${page.path} run, and print no NaN or undefined`, async () => {
      const log = vi.spyOn(console, "log").mockImplementation(() => {});
      await runPage(page, "small");
      expect(log.mock.calls.flat(2).filter((value) => value === undefined || Number.isNaN(value))).toEqual([]);
    });
  }
}
