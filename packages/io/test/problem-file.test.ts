import { expect, test } from "vitest";
import { parse } from "yaml";
import { readProblem } from "../src/problem-file.js";

const text = `format: 1
title: Disc
box: [[-1, 1], [-1, 1]]
let:
  b: 1e3
interface: { ball: { center: [0, 0], radius: 0.5 } }
inside: &base
  exact: x^2 + y^2
outside:
  diffusion: b
  exact: x*y
boundary:
  - { side: xmin, type: dirichlet, value: "max(x, y)" }
  - type: dirichlet
reference: { notes: anything (at all, really) }
`;

const read = (source: string) => readProblem(source, { file: "disc.yaml" });

test.each([
  ["YAML", text],
  ["a byte-order mark", `\uFEFF${text}`],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["CR", text.replaceAll("\n", "\r")],
  ["document markers", `%YAML 1.1\n---\n${text}...\n`],
  ["a merge key", text.replace("outside:", "outside:\n  <<: *base")],
  ["JSON", JSON.stringify(parse(text))],
  ["JSON with tabs", JSON.stringify(parse(text), null, "\t")],
])("reads the same problem from %s", (_, source) => {
  const { title, problem, exact } = read(source);
  expect(title).toBe("Disc");
  expect(problem.regions[1].material.diffusion.constant).toBe(1000);
  expect(problem.regions[0].material.source.at(0.1, 0.2, 0)).toBe(-4);
  expect(problem.boundary(0, 1, -1, 0.25, 0, -1, 0, 0).value).toBe(0.25);
  expect(exact?.[1].at(2, 3, 0)).toBe(6);
});

test("set overrides let", () => {
  expect(readProblem(text, { set: { b: 5 } }).problem.regions[1].material.diffusion.constant).toBe(5);
});

test.each([
  ["diffusion:", "difusion:", /^disc.yaml:10: outside.difusion: .*did you mean "diffusion"/],
  ["x*y", "coss(x)", /^disc.yaml:11: outside.exact: .*did you mean "cosh?"/],
  ["1e3", "-1", /^disc.yaml:10: outside.diffusion: must be positive/],
  ["1e3", ".nan", /^disc.yaml:5: let.b: .*finite/],
  ["- type: dirichlet", "- type: neuman", /^disc.yaml:14: boundary\[1\].type: .*did you mean "neumann"/],
  [", radius: 0.5", "", /^disc.yaml:6: interface.ball.radius: is missing/],
  ["format: 1\n", "", /^disc.yaml:1: format: is missing/],
  ["format: 1", "format: 2", /^disc.yaml:1: format: .*newer/],
  ['"max(x, y)"', "2*max(x, y) + 1", /^disc.yaml:13: boundary\[0\].value: .*in quotes: "2\*max\(x, y\) \+ 1"/],
  ["[0, 0]", "[min(0, 1), 0]", /^disc.yaml:6: interface.ball.center\[0\]: .*in quotes: "min\(0, 1\)"/],
  ["exact: x*y", "diffusion: 2", /^disc.yaml:11: outside.diffusion: is given twice/],
  ["x*y", "*y", /^disc.yaml:11: outside.exact: the alias \*y has no anchor/],
  ["x^2 + y^2", "*base", /^disc.yaml:8: inside.exact: .*contains it/],
  ["reference:", "---\nreference:", /^disc.yaml:15: a second YAML document/],
  ["  exact: x*y", "\texact: x*y", /^disc.yaml:11: not valid YAML/],
  ["Disc", "Caf\uFFFD", /^disc.yaml:2: title: is not UTF-8/],
  ["format: 1", "```yaml\nformat: 1", /^disc.yaml:1: .*Markdown fence/],
  ["format: 1", "// exported\nformat: 1", /^disc.yaml:1: a comment begins with #/],
  ["format: 1", "format:\u00A01", /^disc.yaml:1: .*no-break space/],
  ["1e3", "!code 1", /^disc.yaml:5: not valid YAML/],
])("%j written as %j is reported with its line", (good, bad, message) => {
  expect(() => read(text.replace(good, bad))).toThrow(message);
});

test.each([
  ["", /empty/],
  ["# only a comment\n", /empty/],
  ["- 1\n", /must be a mapping/],
  [[...text].join("\0"), /UTF-16/],
])("text %# holds no problem", (source, message) => {
  expect(() => read(source)).toThrow(message);
});

test("a fault found during a solve still knows its line", () => {
  const { problem } = read(text.replace("x*y", "sqrt(x)"));
  expect(() => problem.regions[1].material.source.at(-1, 0, 0)).toThrow(/^disc.yaml:11: outside.exact: .*\(-1, 0\)/);
});
