import { expect, test } from "vitest";
import { commandsIn } from "../../../scripts/samples/commands.js";
import { runPage } from "../../../scripts/samples/run-page.js";
import { testSamples } from "./samples.js";

testSamples("quick");

test("commands are found behind each launcher, without comments and across lines", () => {
  const code = 'npm install\nnpx jumpgrid solve a.yaml # note\npnpm jumpgrid verify b.yaml \\\n  --table "Table 2"\n';
  expect(commandsIn(code)).toEqual([
    ["solve", "a.yaml"],
    ["verify", "b.yaml", "--table", "Table 2"],
  ]);
});

test.each([
  ["ts", 'import { solve } from "jumpgrid";\nawait solve({ box: [] });\n', /box/],
  ["sh", "jumpgrid solve problem.yaml --method absent\n", /unknown method/],
  ["yaml", "format: 1\nboxx: 1\n", /unknown key/],
])("a faulty %s sample fails", async (language, code, message) => {
  await expect(runPage({ path: "faulty", text: "", blocks: [{ language, code }] }, "small")).rejects.toThrow(message);
});
