import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readNpy } from "../src/index.js";
import { scratchDirectory } from "./scratch.js";
import { jumpgrid, words } from "./terminal.js";

const { path, file, listing, expectFailure } = scratchDirectory();
const text = (name: string) => readFileSync(path(name), "utf8");

async function json(...argv: string[]) {
  const { status, stdout, stderr } = await jumpgrid(...argv, "--json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe("solvation", () => {
  const ion = () => file("ATOM 1 X ION 1 10.0 0.0 0.0 -2.0 3.0\n", "ion.PQR");

  test("gives Born's energy, and writes the potential", async () => {
    const outputs = ["phi.dx", "phi.png", "phi.vtp"].flatMap((name) => ["--out", path(name)]);
    const flags = words("--spacing 1 --margin 3 --solute-dielectric 2 --solvent-dielectric 80 --slice x=10");
    const result = await json("solvation", ion(), ...flags, ...outputs);
    expect(result.energyKcalPerMol / (((332.0637 * 4) / 6) * (1 / 80 - 1 / 2))).toBeCloseTo(1, 2);
    expect(result).toMatchObject({ netCharge: -2, cells: [12, 12, 12], energyKJPerMol: expect.any(Number) });
    expect(text("phi.dx")).toContain("counts 13 13 13\norigin 4 -6 -6\n");
    expect(listing()).toEqual(["ion.PQR", "phi.dx", "phi.png", "phi.vtp"]);
  });

  test("names the flag at fault, and then writes nothing", async () => {
    const refuse = (message: RegExp, ...flags: string[]) => expectFailure(2, message, "solvation", ion(), ...flags);
    await refuse(/--ionic-strength: must be a number that is not negative/, "--ionic-strength", "-1");
    await refuse(/no time steps/, "--out", path("phi.pvd"));
    const late = ["--out", path("phi.dx"), "--out", path("phi.png"), ...words("--spacing 1.5 --slice z=99")];
    await refuse(/--slice: 99 is outside the box/, ...late);
  });
});

describe("identify", () => {
  const EXPERIMENT = `format: 1
let: { radius: 0.42 }
box: [[-1, 1], [-1, 1], [-1, 1]]
domain: { complement: { ball: { center: [0, 0, 0], radius: radius } } }
boundary: [{ side: domain, type: dirichlet, value: 0 }, { type: neumann, value: 1 }]
`;

  test("finds the cavity that `solve` was given, and writes it as a level set", async () => {
    const problem = file(EXPERIMENT);
    await json("solve", problem, ...words("--set radius=0.35 --cells 28 --method iim-fast --out"), path("u.npy"));
    const found = await json("identify", problem, "--data", path("u.npy"), "--cells", "14", "--level", path("c.npy"));
    for (const bound of found.bounds.flat()) expect(Math.abs(Math.abs(bound) - 0.35)).toBeLessThan(0.03);
    const { shape, values } = readNpy(readFileSync(path("c.npy")));
    expect(shape).toEqual([15, 15, 15]);
    expect(values[(15 ** 3 - 1) / 2]).toBeCloseTo(-0.35, 1);

    const refuse = (message: RegExp, ...flags: string[]) =>
      expectFailure(2, message, "identify", problem, "--data", path("u.npy"), ...flags);
    await refuse(/would overwrite/, "--level", path("u.npy"));
    await refuse(/--out names the same file/, "--level", path("c.npy"), "--out", path("c.npy"));
    await refuse(/--cells: 12x12x12 does not divide/, "--cells", "12");
  });
});

test("a title or region name cannot become markup or a formula in any text output", async () => {
  const [title, name] = ['</VTKFile><a b="&">', '=SUM(A1),"<x>'];
  const problem = (title: string, name: string) =>
    JSON.stringify({
      format: 1,
      title,
      box: [0, 1, 2].map(() => [-1, 1]),
      regions: [{ name, shape: { ball: { center: [0, 0, 0], radius: 0.6 } }, material: { source: 1 } }],
      material: {},
      boundary: { type: "dirichlet", value: 0 },
    });
  const names = ["u.vti", "u.vtp", "u.csv", "u.dx"];
  const written = async (source: string) => {
    const outputs = names.flatMap((output) => ["--out", path(output)]);
    await json("solve", file(source), ...words("--cells 4 --method finite-volume"), ...outputs);
    return names.map(text);
  };
  // Regions are written by index, and the title only into pictures.
  expect(await written(problem(title, name))).toEqual(await written(problem("plain", "core")));
});

test("a .dx file is refused for a 2D problem before the solve", () => {
  const plane = file("format: 1\nbox: [[0, 1], [0, 1]]\nmaterial: { exact: x }\n");
  return expectFailure(2, /only a real solution in 3D/, "solve", plane, "--out", path("u.dx"));
});
