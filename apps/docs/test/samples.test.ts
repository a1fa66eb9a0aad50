import { afterEach, expect, test, vi } from "vitest";
import { commandsIn } from "../../../scripts/samples/commands.js";
import { pages } from "../../../scripts/samples/pages.js";
import { runPage } from "../../../scripts/samples/run-page.js";

afterEach(() => void vi.restoreAllMocks());

for (const page of pages().filter(({ blocks }) => blocks.length > 0)) {
  test(`the samples of ${page.path} run, and print no NaN or undefined`, async () => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    await runPage(page, "small");
    expect(log.mock.calls.flat(2).filter((value) => value === undefined || Number.isNaN(value))).toEqual([]);
  });
}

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
