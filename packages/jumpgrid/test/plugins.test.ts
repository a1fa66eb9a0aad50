import { defineMethod } from "@jumpgrid/core";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { afterAll, expect, test } from "vitest";
import { solve } from "../src/index.js";
import { scratchDirectory } from "./scratch.js";
import { jumpgrid } from "./terminal.js";

const scratch = scratchDirectory();
const PROBLEM = { format: 1, box: [[0, 1]], material: { exact: "sin(3*x)" } } as const;

const outsider = defineMethod<{ label?: string }>(
  { id: "outsider", orders: [2, 6], defaultOrder: 2, options: { label: { summary: "a name", choices: ["a", "b"] } } },
  (order, { label = "a" }) => ({ ...localFit(order), name: `outsider-${label}` }),
);
// A plugin in a temporary folder has no packages to import.
Object.assign(globalThis, { outsider });
afterAll(() => void Reflect.deleteProperty(globalThis, "outsider"));

const METHOD = "export const method = outsider; export default method; export const other = 1;";
const SCHEME = "export default outsider(6);";
const withPlugin = (command: string, code: string): string[] => [
  command,
  scratch.file(JSON.stringify(PROBLEM)),
  "--plugin",
  scratch.file(code, "plugin.mjs"),
];
const printed = async (...argv: string[]) => JSON.parse((await jumpgrid(...argv, "--json")).stdout);

test("solve takes a method from outside, with its order and options", async () => {
  const result = await solve(PROBLEM, { method: outsider, order: 6, options: { label: "b" }, cells: 16 });
  expect(result.method).toBe("outsider-b");
  expect(result.values).toEqual((await solve(PROBLEM, { order: 6, cells: 16 })).values);
  expect(await solve(PROBLEM, { method: outsider, accuracy: 1e-6 })).toMatchObject({ method: "outsider-a", order: 6 });
  await expect(solve(PROBLEM, { method: outsider, order: 4 })).rejects.toThrow("outsider has order 2 or 6, not 4");
  await expect(solve(PROBLEM, { method: (() => 1) as never })).rejects.toThrow("method: must be the id of a method");
});

test("a plugin's only method is the default, and takes --order and --option", async () => {
  const argv = withPlugin("solve", METHOD);
  expect(await printed(...argv)).toMatchObject({ method: "outsider-a", order: 2 });
  expect(await printed(...argv, "--order", "6", "--option", "label=b")).toMatchObject({
    method: "outsider-b",
    order: 6,
  });
  expect(await printed(...argv, "--method", "finite-volume")).toMatchObject({ method: "finite-volume" });
});

test("a plugin may export a bare scheme, and serves every command that takes a method", async () => {
  const expected = { method: "outsider-a", order: 6 };
  expect(await printed(...withPlugin("converge", SCHEME), "--cells", "16,32")).toMatchObject(expected);
  expect(await printed(...withPlugin("eigen", SCHEME), "--cells", "16")).toMatchObject(expected);
  const { methods } = await printed(...withPlugin("methods", SCHEME));
  expect(methods.at(-1)).toMatchObject({ id: "outsider-a", orders: [6], obstacles: [] });
});

test.each([
  [/--plugin .*: it exports no scheme/, "export const answer = 42;", []],
  [/--plugin .*: cannot load it: no licence/, 'throw new Error("no licence");', []],
  [/--plugin absent: cannot load it: Cannot find package/, SCHEME, ["--plugin", "absent"]],
  [/already a method called pim/, 'export default { ...outsider(), name: "pim" };', []],
  [/--method: is needed to choose among outsider-a or outsider/, `${SCHEME} export const second = outsider;`, []],
  [/did you mean "outsider"/, METHOD, ["--method", "outsidr"]],
])("a fault in a plugin or its use is bad input: %s", async (message, code, flags) => {
  await scratch.expectFailure(2, message, ...withPlugin("solve", code), ...flags);
});
