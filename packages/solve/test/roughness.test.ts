import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { smoothProblems } from "../../jumpgrid/test/study/smooth-problems.js";
import { defaultCells } from "../src/plan/default-cells.js";
import { findRoughness } from "../src/roughness/find-roughness.js";

type ShapeSpec = NonNullable<ProblemSpec["domain"]>;
type BoundarySpec = ProblemSpec["boundary"];

const LINE = [[-1, 1]];
const SQUARE = [...LINE, ...LINE];
const CUBE = [...SQUARE, ...LINE];
const GROUNDED = { type: "dirichlet", value: 0 } as const;
const INSULATED = { type: "neumann", value: 0 } as const;
const PLATES: BoundarySpec = [{ side: ["xmin", "xmax"], type: "dirichlet", value: "x" }, INSULATED];
const CHANNEL: BoundarySpec = [{ side: ["xmin", "xmax"], type: "periodic" }, GROUNDED];

const ball = (radius: number, ...center: number[]): ShapeSpec => ({ ball: { center, radius } });
const plain = (material: ProblemSpec["material"], boundary: BoundarySpec = GROUNDED, box = SQUARE): ProblemSpec => ({
  box,
  material,
  boundary,
});
const inclusion = (shape: ShapeSpec, boundary: BoundarySpec = PLATES, box = SQUARE): ProblemSpec => ({
  box,
  interface: shape,
  inside: { diffusion: 100 },
  outside: {},
  boundary,
});
const NOTCHED = [-2, 0.302, 0.303, 0.304, 2].map((x, i) => [x, i === 2 ? 0.102 : 0.1]).concat([[0, -99]]);
const DISC = inclusion(ball(0.5, 0, 0));

/** The verdict for the usual grid, which some problems would otherwise have refined. */
function verdict(spec: ProblemSpec): Promise<string | undefined> {
  const cells = [256, 128, 32][spec.box.length - 1];
  return findRoughness(compileProblem(spec), () => new Array<number>(spec.box.length).fill(cells));
}

const smooth: Record<string, ProblemSpec> = {
  ...smoothProblems,
  "unit source in a grounded square": plain({ source: 1 }),
  "no data at all": plain({}),
  "two plates": plain({}, PLATES),
  "layers along the field": inclusion({ levelSet: "y - 0.1" }),
  "layers across the field, as a block": inclusion({ block: [[-1, 0.25], ...LINE] }),
  "layers in 3D": inclusion({ levelSet: "z - 0.1" }, PLATES, CUBE),
  "a domain that equals the box": { ...plain({ source: 1 }), domain: { block: SQUARE } },
  "a domain that is part of the box": { ...plain({}, PLATES), domain: { levelSet: "y - 0.3" } },
  "a disc that touches the box": { ...plain({ source: 1 }), domain: ball(1, 0, 0) },
  "a disc across a periodic side": inclusion({ union: [ball(0.4, -0.9, 0), ball(0.4, 1.1, 0)] }, CHANNEL),
  "a point source far from surfaces": { ...DISC, pointSources: [{ at: [0.1, 0], strength: 1 }] },
  "a source that is undefined beyond its region": { ...DISC, inside: { source: "sqrt(0.5 - x^2 - y^2)" } },
  "a source that is singular beyond its region": { ...DISC, outside: { source: "1/(x^2 + y^2)" } },
  "a bar heated from rest": {
    ...plain({ initial: 0 }, { type: "dirichlet", value: "(1 + x)*sin(t)" }, LINE),
    time: { end: 1 },
  },
};

const rough: [name: string, spec: ProblemSpec, cause: RegExp][] = [
  ["a square inclusion", inclusion({ levelSet: "max(abs(x), abs(y)) - 0.5" }), /corner near \(-?0.5, -?0.5\)/],
  ["overlapping balls", inclusion({ union: [ball(0.5, -0.2, 0, 0), ball(0.5, 0.2, 0, 0)] }, PLATES, CUBE), /corner/],
  ["a notch between the grid lines", inclusion({ polygon: NOTCHED }), /corner near \(0.30\d, 0.1\d*\)/],
  [
    "a speck that no node feels",
    inclusion({ levelSet: "0.5 - exp(-((x - 0.31)^2 + (y - 0.2)^2)/1e-10)" }),
    /0.31, 0.2/,
  ],
  [
    "a stiff disc whose source its flux jump cancels",
    { ...DISC, inside: { diffusion: 1e8, exact: "sin(9*x + 1)*cos(7*y)" }, outside: { exact: "x" } },
    /contrast/,
  ],
  [
    "a junction",
    {
      ...plain({}, PLATES),
      regions: [
        { shape: { levelSet: "y" }, material: { diffusion: 2 } },
        { shape: { levelSet: "x" }, material: { diffusion: 3 } },
      ],
    },
    /corner near \(0, 0\)/,
  ],
  ["a narrow gap", inclusion({ union: [ball(0.3, -0.301, 0), ball(0.3, 0.301, 0)] }), /thin/],
  ["a shell between the nodes", inclusion({ levelSet: "abs(sqrt(x^2 + y^2) - 0.503) - 1e-6" }), /thin/],
  ["a speck beside a disc", inclusion({ union: [ball(0.5, 0, 0), ball(1e-4, 0.71, 0.33)] }), /0.71, 0.33/],
  ["a film in 1D", inclusion(ball(1e-5, 0.123), PLATES, LINE), /thin for the grid near x = 0.123/],
  ["a film on a side", inclusion({ levelSet: "x + 0.999" }), /side of the box|thin/],
  ["a slender ellipse", inclusion({ levelSet: "(x/0.6)^2 + (y/0.1)^2 - 1" }), /tight|thin/],
  ["a small ball", inclusion(ball(0.2, 0, 0, 0), PLATES, CUBE), /tight/],
  ["a slanting interface", inclusion({ levelSet: "y - 0.4*x" }), /oblique/],
  ["a slanting boundary", { ...plain({}, PLATES), domain: { levelSet: "y - 0.1*x" } }, /meets a side/],
  ["a disc cut off by a periodic side", inclusion(ball(0.4, -1, 0), CHANNEL), /periodic/],
  ["a kink on a periodic side", inclusion({ levelSet: "y - 0.1*x^2" }, CHANNEL), /periodic/],
  ["fixed values across layers", inclusion({ levelSet: "y" }, { type: "dirichlet", value: "y" }), /disagree/],
  ["a jump that runs into a fixed value", { ...inclusion({ levelSet: "y" }), jump: { value: 1 } }, /disagree/],
  ["half a side fixed", plain({ source: 1 }, [{ where: "x < 0.3", ...GROUNDED }, INSULATED]), /condition changes/],
  [
    "a contact between the nodes",
    plain({ source: 1 }, [{ side: "ymin", where: "abs(x - 0.31) < 1e-4", ...GROUNDED }, ...PLATES]),
    /near \(0.31, -1\)/,
  ],
  [
    "a contact between the samples of a curved boundary",
    { ...plain({ reaction: 1 }, [{ where: "abs(y - 0.3) < 1e-4", ...GROUNDED }, INSULATED]), domain: ball(0.5, 0, 0) },
    /near \(-?0.4, 0.3\)/,
  ],
  ["a thin box", plain({ source: 1 }, GROUNDED, [[0, 1000], ...LINE]), /thin box/],
  ["a hot lid", plain({}, [{ side: "ymax", type: "dirichlet", value: 1 }, GROUNDED]), /disagree at a corner/],
  [
    "a fixed value beside a cooled side",
    plain({}, [
      { side: "ymin", type: "dirichlet", value: 100 },
      { type: "robin", a: 5, b: 1, value: 0 },
    ]),
    /disagree at a corner/,
  ],
  ["a step in boundary values", plain({}, { type: "dirichlet", value: "if(x < 0.3, 0, 1)" }), /boundary data/],
  ["a step in a jump", { ...DISC, jump: { flux: "sign(x - 0.1)" } }, /jump data/],
  ["a step in an imaginary part", { ...plain({ source: "1 + i*sign(x)" }), complex: true }, /source/],
  ["a step in the diffusion", plain({ diffusion: "if(x < 0.41, 1, 1.1)" }, PLATES, LINE), /diffusion .* x = 0.4/],
  ["a barrier between the nodes", plain({ diffusion: "if(abs(x - 0.41) < 1e-5, 1e-6, 1)" }, PLATES), /diffusion/],
  ["a source that is not periodic", plain({ source: "x" }, CHANNEL), /source/],
  ["a source with a pole at a node", plain({ source: "1/sqrt(x^2 + y^2)" }), /singular/],
  ["a step in the initial values", { ...plain({ initial: "sign(x)" }, INSULATED), time: { end: 1 } }, /initial/],
  ["a quench", { ...plain({ initial: 1 }), time: { end: 1e-5 } }, /short time/],
  ["a source that sharpens", { ...plain({ initial: 0, source: "tanh(500*t*x)" }), time: { end: 1 } }, /source/],
  ["a shallow point source", { ...DISC, pointSources: [{ at: [0.49, 0], strength: 1 }] }, /point source/],
  ["fast convection", plain({ velocity: [100, 0] }, PLATES), /convection/],
  ["a skin", plain({ reaction: 1e4 }, PLATES), /reaction/],
  ["short waves", plain({ reaction: -2500 }, PLATES), /waves/],
  [
    "strong anisotropy",
    plain({
      source: 1,
      diffusion: [
        [1, 0],
        [0, 1e-4],
      ],
    }),
    /anisotropy/,
  ],
];

describe("the choice between a uniform grid and cut cells", () => {
  test.each(Object.entries(smooth))("%s is smooth", async (_, spec) => {
    const source = compileProblem(spec);
    const cells = defaultCells(source.problem, () => true);
    expect(await findRoughness(source, () => cells)).toBeUndefined();
  });

  test.each(rough)("%s is rough", async (_, spec, cause) => {
    expect(await verdict(spec)).toMatch(cause);
  });

  test("the exact solution plays no part", async () => {
    expect(await verdict(plain({ source: 1, exact: "sign(x)" }))).toBeUndefined();
  });

  test("a peak is rough only if it is narrow, wherever it is and in any units", async () => {
    const coordinate = fc.integer({ min: 200, max: 800 }).map((n) => n / 1001);
    const decades = fc.integer({ min: -9, max: 9 }).map((n) => 10 ** n);
    const width = fc.constantFrom(1e-6, 1e-4, 1e-2, 0.1);
    const property = fc.asyncProperty(coordinate, coordinate, width, decades, decades, async (x, y, w, size, unit) => {
      const source = `${unit}*(1 + 10*exp(-((x/${size} - ${x})^2 + (y/${size} - ${y})^2)/${w}^2))`;
      const box = SQUARE.map(() => [0, size]);
      const cause = await verdict(plain({ source, diffusion: 1 / unit }, GROUNDED, box));
      return (cause !== undefined) === w < 0.1;
    });
    await fc.assert(property, { seed: 4, numRuns: 30 });
  });
});
