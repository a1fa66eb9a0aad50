import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { readProblem } from "jumpgrid";
import { expect, test } from "vitest";
import { parse } from "yaml";
import schema from "../../../packages/jumpgrid/problem.schema.json" with { type: "json" };
import { pages } from "../../../scripts/samples/pages.js";
import { filesIn, ROOT } from "../../../scripts/workspace.js";

const accepts = new Ajv().compile(schema);

test("the JSON Schema accepts every problem in the repository", () => {
  const files = ["test-fixtures", "apps/docs/src"].flatMap((folder) => filesIn(join(ROOT, folder), ".yaml"));
  const samples = pages().flatMap(({ blocks }) =>
    blocks.filter(({ language, code }) => language === "yaml" && /^format: 1$/m.test(code)),
  );
  const texts = [...files.map((file) => readFileSync(file, "utf8")), ...samples.map(({ code }) => code)];
  expect(texts.length).toBeGreaterThan(100);
  for (const text of texts) expect(accepts(parse(text, { merge: true })) || accepts.errors, text).toBe(true);
});

const VALID = { format: 1, box: [[0, 1]], material: { exact: "x" } };
test.each([
  { format: undefined },
  { box: undefined },
  { materials: {} },
  { material: { difusion: 1 } },
  { material: { exact: true } },
  { domain: {} },
  { domain: { levelSet: "x", block: [[0, 1]] } },
  { domain: { complement: { ball: { center: [0] } } } },
  { boundary: { type: "fixed" } },
  { boundary: [{ type: "neumann", side: "left" }] },
])("it refuses what the reader refuses: %j", (change) => {
  const text = JSON.stringify({ ...VALID, ...change });
  expect(accepts(VALID)).toBe(true);
  expect(accepts(JSON.parse(text))).toBe(false);
  expect(() => readProblem(text)).toThrow();
});
