import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "@jumpgrid/core";
import { compileProblem } from "../src/index.js";
import { faultOf, square } from "./support.js";

const plain = { box: square, material: { exact: "x" } };
const ball = { ball: { center: [0, 0], radius: 0.5 } };
const split = { box: square, interface: ball, inside: { exact: "x" }, outside: { exact: "y" } };
const fixed = { type: "dirichlet", value: 0 };
const core = { name: "core", shape: ball, material: { exact: 0 } };

test.each<[object, string, RegExp]>([
  [{ ...plain, format: 2, novelty: 1 }, "format", /newer/],
  [{ ...plain, format: "1" }, "format", /the number 1/],
  [{ material: {} }, "box", /is missing/],
  [{ boxx: square }, "boxx", /did you mean "box"/],
  [{ ...plain, box: [0, 1] }, "box[0]", /a range/],
  [{ ...plain, box: [[1, 0]] }, "box[0]", /low to high/],
  [{ ...plain, box: [[0, "1/0"]] }, "box[0][1]", /finite/],
  [{ ...plain, box: [...square, ...square] }, "box", /1, 2 or 3/],
  [{ ...plain, let: { a: "sine(1)" } }, "let.a", /did you mean "sinh?"/],
  [{ ...plain, let: { a: NaN } }, "let.a", /finite/],
  [{ ...plain, material: { difusion: 1 } }, "material.difusion", /did you mean "diffusion"/],
  [{ ...plain, material: { diffusion: "1 - 1" } }, "material.diffusion", /positive, but is 0/],
  [{ ...plain, material: { source: "log(-1)" } }, "material.source", /finite, but is NaN/],
  [{ ...plain, material: { source: null } }, "material.source", /is empty/],
  [{ ...plain, material: { exact: "z" } }, "material.exact", /z/],
  [{ ...plain, material: { exact: "nx" } }, "material.exact", /nx/],
  [{ ...plain, let: { beta: 1 }, material: { exact: "betta" } }, "material.exact", /did you mean "beta"/],
  [{ ...plain, material: {} }, "boundary", /is missing/],
  [{ ...plain, material: {}, boundary: { type: "dirichlet" } }, "boundary.value", /is missing/],
  [{ ...plain, boundary: { value: 0 } }, "boundary.type", /is missing/],
  [{ ...plain, boundary: [fixed, { type: "dirichlett" }] }, "boundary[1].type", /did you mean "dirichlet"/],
  [{ ...plain, boundary: [{ ...fixed, valeu: 0 }] }, "boundary[0].valeu", /did you mean "value"/],
  [{ ...plain, boundary: { ...fixed, side: ["xmin", "ymaxx"] } }, "boundary.side[1]", /did you mean "ymax"/],
  [{ ...plain, boundary: { ...fixed, side: "zmin" } }, "boundary.side", /2D box/],
  [{ ...plain, boundary: { ...fixed, side: ["xmin", "xmax"] } }, "boundary", /covers ymin, ymax/],
  [{ ...plain, jump: {} }, "jump", /needs an "interface"/],
  [{ ...plain, regions: [core, core] }, "regions[1].name", /already/],
  [{ ...split, regions: [core] }, "interface", /cannot be used/],
  [{ ...split, material: {} }, "material", /cannot be used/],
  [{ ...split, outside: undefined }, "outside", /is missing/],
  [{ ...split, interface: {} }, "interface", /exactly one/],
  [{ ...split, interface: { ...ball, levelSet: "x" } }, "interface", /exactly one/],
  [{ ...split, interface: { union: [ball, { levelset: "x" }] } }, "interface.union[1].levelset", /"levelSet"/],
  [{ ...split, interface: { ball: { center: [0], radius: 1 } } }, "interface.ball.center", /each axis/],
  [{ ...split, interface: { ball: { center: [0, 0], radius: -1 } } }, "interface.ball.radius", /positive/],
  [{ ...split, box: [[0, 1]], interface: { polar: { radius: 1 } } }, "interface.polar", /only in 2D/],
  [{ ...split, interface: { curve: { x: "cos(s)", y: "sin(s)", range: [0, 3] } } }, "interface.curve", /clos/],
])("fault %# is blamed on its key", (spec, key, cause) => {
  const fault = faultOf(() => compileProblem(spec));
  expect(fault.place.key).toBe(key);
  expect(fault.reason).toMatch(cause);
});

test.each<[object, string]>([
  [{ ...plain, domain: ball }, "domain"],
  [{ ...plain, complex: true }, "complex"],
  [{ ...plain, time: { start: 0, end: 1 } }, "time"],
  [{ ...plain, material: { velocity: [1, 0] } }, "material.velocity"],
  [{ ...plain, material: { diffusion: square } }, "material.diffusion"],
  [{ ...plain, boundary: [{ type: "robin", a: 1, b: 1 }] }, "boundary[0].type"],
  [{ ...split, jump: { resistance: 1 } }, "jump.resistance"],
  [{ ...split, interface: { complement: { mesh: "part.stl" } } }, "interface.complement.mesh"],
])("unsupported feature %# is refused by name", (spec, key) => {
  const fault = faultOf(() => compileProblem(spec));
  expect(fault.place.key).toBe(key);
  expect(fault.reason).toMatch(/does not support/);
});

test("set replaces an entry of let where it stands, and refuses other names", () => {
  const spec = {
    ...plain,
    complex: false,
    let: { base: 1, twice: "2*base" },
    material: { diffusion: "twice", exact: 0 },
  };
  const compile = (set: Record<string, string | number>) => compileProblem(spec, { set }).problem.regions[0].material;
  expect(compile({ base: "3 + 1" }).diffusion.constant).toBe(8);
  expect(() => compile({ bas: 2 })).toThrow(/cannot set "bas".*did you mean "base"/);
  expect(faultOf(() => compile({ base: "1 +" })).place.key).toBe("set.base");
});

test("a bad value is reported with its key and point when it is needed", () => {
  const locate = () => ({ file: "a.yaml", line: 7 });
  const spec = { ...split, inside: { diffusion: "x", reaction: "log(y)", exact: "x" }, jump: { value: () => NaN } };
  const { problem } = compileProblem(spec, { locate });
  const { diffusion, source } = problem.regions[0].material;
  const xs = Float64Array.of(-1, 1, -0.5);
  diffusion.line(new Float64Array(3), xs, 1, 2, 0, 0);
  expect(() => diffusion.line(new Float64Array(3), xs, 1, 3, 2, 0)).toThrow(
    "a.yaml:7: inside.diffusion: must be positive, but is -0.5 at (x, y) = (-0.5, 2)",
  );
  expect(() => source.at(1, -1, 0)).toThrow("inside.reaction: must be finite, but is NaN at (x, y) = (1, -1)");
  expect(() => problem.jump(0, 1).value(0.5, 0, 0, 1, 0, 0)).toThrow("jump.value: must be finite");
});

test("any value under any key compiles or is an InputError", () => {
  const spec = {
    ...split,
    let: { a: 1 },
    jump: { flux: 0 },
    boundary: [{ ...fixed, side: ["xmin"], where: 1 }, fixed],
  };
  const paths = (value: unknown): string[][] =>
    typeof value === "object"
      ? [[], ...Object.entries(value!).flatMap(([key, child]) => paths(child).map((path) => [key, ...path]))]
      : [[]];
  const replace = (target: unknown, [key, ...rest]: string[], value: unknown): unknown => {
    if (key === undefined) return value;
    const copy = structuredClone(target) as Record<string, unknown>;
    return Object.assign(copy, { [key]: replace(copy[key], rest, value) });
  };
  fc.assert(
    fc.property(fc.constantFrom(...paths(spec)), fc.anything({ maxDepth: 2 }), (path, value) => {
      try {
        compileProblem(replace(spec, path, value));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
});
