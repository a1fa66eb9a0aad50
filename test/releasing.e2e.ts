import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { shippedPages } from "../scripts/release/readme.js";
import { ROOT } from "../scripts/workspace.js";

test("once the repository has a home, a README links to it", () => {
  const pages = shippedPages("scheme-pim", "https://example.com/jumpgrid");
  expect([...pages.keys()]).toEqual(["README.md"]);
  expect(pages.get("README.md")).toContain("](https://example.com/jumpgrid/blob/main/docs/methods/pim.md)");
});

test("until then, it brings the pages that it links to", () => {
  const pages = shippedPages("scheme-pim", undefined);
  expect(pages.get("README.md")).toContain("](manual/methods/pim.md)");
  expect(pages.get("manual/methods/pim.md")).toMatch(/^# /);
});

test("the workflow has what trusted publishing needs, and no token", () => {
  const text = readFileSync(join(ROOT, ".github/workflows/release.yml"), "utf8");
  const { permissions, steps } = parse(text).jobs.release;
  const setup = steps.find(({ uses }: { uses?: string }) => uses?.startsWith("actions/setup-node"));
  expect(permissions["id-token"]).toBe("write");
  expect(setup.with["node-version"]).toBeGreaterThanOrEqual(24);
  expect(text).not.toMatch(/NPM_TOKEN|NODE_AUTH_TOKEN/);
});
