import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "@jumpgrid/core";
import { compileProblem } from "../src/index.js";
import { faultOf, square } from "./support.js";

const plain = { box: square, material: { exact: "x" } };
const ball = { ball: { center: [0, 0], radius: 0.5 } };
const split = { box: square, interface: ball, inside: { exact: "x" }, outside: { exact: "y" } };
const fixed = { type: "dirichlet", value: 0 };
const time = { end: 1 };
const made = (material: object, rest = {}) => ({ box: square, material: { exact: "x", ...material }, ...rest });
const periodic = { type: "periodic", side: ["xmin", "xmax"] };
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
  [{ ...split, interface: { complement: { mesh: "a.stl" } } }, "interface.complement.mesh", /only in 3D/],
  [{ ...plain, boundary: { ...fixed, side: "domain" } }, "boundary.side", /no "domain"/],
  [{ ...plain, domain: ball, boundary: { ...fixed, side: "xmin" } }, "boundary", /covers domain/],
  [{ ...plain, boundary: { type: "robin", a: 1 } }, "boundary.b", /is missing/],
  [{ ...plain, boundary: { type: "robin", a: 0, b: "1 - 1" } }, "boundary", /both 0/],
  [{ ...plain, boundary: { type: "neumann", a: 1 } }, "boundary.a", /unknown key/],
  [{ ...plain, boundary: { type: "periodic", value: 0 } }, "boundary.value", /unknown key/],
  [{ ...plain, boundary: [{ ...periodic, side: "ymax" }, fixed] }, "boundary[0].side", /add ymin/],
  [{ ...plain, boundary: [fixed, periodic] }, "boundary[0]", /makes periodic/],
  [{ ...plain, boundary: [periodic, { ...fixed, side: "xmax" }, fixed] }, "boundary[1]", /makes periodic/],
  [{ ...plain, domain: ball, boundary: { ...periodic, side: "domain" } }, "boundary.side", /sides of the box/],
  [made({ diffusion: [1, 2] }), "material.diffusion[0]", /a row/],
  [made({ diffusion: [[1, 0], [0]] }), "material.diffusion[1]", /each axis/],
  [
    made({
      diffusion: [
        [2, 1],
        [0, 2],
      ],
    }),
    "material.diffusion",
    /symmetric/,
  ],
  [
    made({
      diffusion: [
        [1, 1],
        [1, 1],
      ],
    }),
    "material.diffusion",
    /positive definite/,
  ],
  [made({ velocity: [1] }), "material.velocity", /each axis/],
  [made({ velocity: ["u", 0] }), "material.velocity[0]", /"u" is not available/],
  [made({ convectiveFlux: ["u"] }), "material.convectiveFlux", /each axis/],
  [made({ capacity: -1 }), "material.capacity", /positive/],
  [{ ...split, jump: { resistance: -1 } }, "jump.resistance", /positive or 0/],
  [{ ...split, jump: { fluxWeights: { inside: 1 } } }, "jump.fluxWeights.outside", /is missing/],
  [{ ...plain, pointSources: [{ at: [1, 0], strength: 1 }] }, "pointSources[0].at", /inside the box/],
  [{ ...plain, domain: ball, pointSources: [{ at: [0.6, 0], strength: 1 }] }, "pointSources[0].at", /the domain/],
  [made({ source: "t" }), "material.source", /no "time"/],
  [made({ source: (x: number, y: number, z: number, t: number) => x + y + z + t }), "material.source", /"time"/],
  [made({ initial: 0 }), "material.initial", /needs a "time"/],
  [{ box: square, time, boundary: fixed }, "material.initial", /is missing/],
  [{ ...plain, time: { start: 1, end: 1 } }, "time.end", /later/],
  [{ ...split, time, let: { r: "t" }, interface: { levelSet: "x - r" } }, "interface.levelSet", /stand still/],
  [{ ...plain, time, domain: { ball: { center: [0, 0], radius: "t" } } }, "domain.ball.radius", /stand still/],
  [made({ source: "i" }), "material.source", /complex: true/],
  [made({ source: { real: 1, imaginary: 1 } }), "material.source", /complex: true/],
  [made({ source: { real: "i", imaginary: 1 } }, { complex: true }), "material.source.real", /must be real/],
  [made({ diffusion: "i - 1" }, { complex: true }), "material.diffusion", /real part/],
  [
    made(
      {
        diffusion: [
          ["i", "i"],
          ["i", "i"],
        ],
      },
      { complex: true },
    ),
    "material.diffusion",
    /regular/,
  ],
  [made({ convectiveFlux: ["u", "u"] }, { complex: true }), "material.convectiveFlux", /must be real/],
  [{ ...plain, complex: true, domain: { levelSet: "x + i" } }, "domain.levelSet", /must be real/],
  [{ ...plain, complex: true, boundary: { ...fixed, where: "i*x" } }, "boundary.where", /must be real/],
])("fault %# is blamed on its key", (spec, key, cause) => {
  const fault = faultOf(() => compileProblem(spec));
  expect(fault.place.key).toBe(key);
  expect(fault.reason).toMatch(cause);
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
    complex: true,
    time,
    outside: {
      exact: { real: "t", imaginary: 1 },
      diffusion: [
        [2, 1],
        [1, 2],
      ],
      velocity: [1, "x"],
    },
    jump: { flux: 0, resistance: 1, fluxWeights: { inside: 1, outside: 2 } },
    pointSources: [{ at: [0, 0], strength: 1 }],
    boundary: [{ type: "robin", a: 1, b: "i", side: ["ymin"], where: 1 }, periodic, fixed],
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
