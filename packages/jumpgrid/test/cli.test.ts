import { linkSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { solve } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { withDrafts } from "../src/cli/drafts.js";
import { planOutput, writeOutputs } from "../src/cli/outputs.js";
import { disc, sineBump } from "./problems.js";
import { scratchDirectory } from "./scratch.js";
import { jumpgrid, words } from "./terminal.js";

const DISC = `format: 1
box: [[-1, 1], [-1, 1]]
let: { a: 1 }
interface: { ball: { center: [0, 0], radius: 0.52 } }
inside:
  diffusion: 2
  exact: a * exp(x) * cos(y)
outside:
  exact: sin(x + 2*y)
`;
const CUBE = "format: 1\nbox: [[0, 1], [0, 1], [0, 1]]\nmaterial: { exact: x * y * z }\n";

const { path, listing, file: write, expectFailure } = scratchDirectory();
const file = (content: string | Uint8Array = DISC, name?: string): string => write(content, name);

describe("solve", () => {
  test("--json prints one object, with probes and overrides applied", async () => {
    const flags = words("--cells 32x40 --set a=6/2 --probe -0.1,-0.2 --probe 1,1 --repeat 2 --threads 1 --json");
    const { status, stdout, stderr } = await jumpgrid("solve", file(), ...flags);
    const number = expect.any(Number);
    const near = (value: number): unknown => expect.closeTo(value, 3);
    const u = 3 * Math.exp(-0.1) * Math.cos(0.2);
    expect([status, stderr]).toEqual([0, ""]);
    expect(JSON.parse(stdout)).toEqual({
      method: "local-fit",
      order: 4,
      cells: [32, 40],
      unknowns: 31 * 39,
      iterations: number,
      converged: true,
      seconds: { total: number, setup: number, solve: number },
      errors: expect.objectContaining({
        maxError: near(0),
        relativeMaxError: near(0),
        rmsError: near(0),
        gradientMaxError: number,
      }),
      probes: [
        { at: [-0.1, -0.2], value: near(u), gradient: [near(u), near(u * Math.tan(0.2))] },
        { at: [1, 1], value: near(Math.sin(3)), gradient: [number, number] },
      ],
      diagnostics: expect.any(Object),
      warnings: [],
      notices: [],
    });
  });

  test("a JSON file without `exact` has no errors", async () => {
    const { stdout } = await jumpgrid(
      "solve",
      file(`\uFEFF${JSON.stringify(sineBump)}`, "p.json"),
      ...words("--cells 16 --json"),
    );
    expect(JSON.parse(stdout)).not.toHaveProperty("errors");
  });

  test("--out writes each format, and the summary says what was chosen", async () => {
    const starts = { "u.npy": "NUMPY", "u.vti": "<", "u.vtp": "<", "u.csv": "x,y", "u.PNG": "PNG" };
    const outs = Object.keys(starts).flatMap((name) => ["--out", path(name)]);
    const { stdout } = await jumpgrid("solve", file(), "--cells", "16", ...outs);
    expect(stdout).toMatch(/local-fit, order 4.*16x16 cells.*relative max error/s);
    expect(listing()).toEqual(["problem.yaml", ...Object.keys(starts)].sort());
    for (const [name, start] of Object.entries(starts)) {
      expect(readFileSync(path(name), "latin1").slice(0, 8)).toContain(start);
    }
  });

  test("--slice chooses the plane of the picture, and the middle of z is the default", async () => {
    const picture = async (...slice: string[]): Promise<string> => {
      await jumpgrid("solve", file(CUBE), ...words("--cells 8 --method finite-volume --out"), path("u.png"), ...slice);
      return readFileSync(path("u.png"), "base64");
    };
    const middle = await picture();
    expect((await picture("--slice", "z=0.5")) === middle).toBe(true);
    expect((await picture("--slice", "x=0.25")) === middle).toBe(false);
  });

  test("no convergence is status 3", () =>
    expectFailure(
      3,
      /converge/,
      "solve",
      file(),
      ...words("--cells 32 --max-iterations 1 --json --out"),
      path("u.npy"),
    ));
});

describe("bad input is status 2", () => {
  test.each([
    ["an unknown key", "difusion: 2", /problem\.yaml:6: inside.*did you mean "diffusion"/],
    ["an unknown function", "diffusion: cosj(x)", /problem\.yaml:6: inside\.diffusion: .*did you mean "cosh?"/],
    ["a negative diffusion", "diffusion: -2", /problem\.yaml:6: inside\.diffusion: .*positive/],
    ["a diffusion that turns negative", "diffusion: x", /problem\.yaml:6: inside\.diffusion: .*positive/],
    ["NaN at a node", "source: sqrt(x - 5)", /problem\.yaml:6: inside\.source: .*NaN.*\(.*\d, .*\d\)/],
    ["code for a formula", "source: process.exit(7)", /problem\.yaml:6: inside\.source: /],
    ["broken YAML", "diffusion: [2", /problem\.yaml:\d+: /],
  ])("%s", (_, line, message) =>
    expectFailure(
      2,
      message,
      "solve",
      file(DISC.replace("diffusion: 2", line)),
      "--cells",
      "16",
      "--out",
      path("u.npy"),
    ),
  );

  test.each([
    ["--cells 100000", /problem\.yaml: --cells: .*needs about [\d.]+ [GT]iB .*; \d+x\d+ would fit/],
    ["--cells 8x8x8", /2 axes/],
    ["--cells 1", /at least 2/],
    ["--cells 8.5", /--cells.*whole numbers/],
    ["--cels 8", /Did you mean --cells/],
    ["--method locl-fit", /--method: .*did you mean "local-fit"/],
    ["--order 5", /--order: .*2, 4, 6 or 8/],
    ["--solver cholesky", /--solver: unknown solver "cholesky"/],
    ["--tolerance -1e-3", /--tolerance: must be/],
    ["--tolerance tight", /Expected a number/],
    ["--repeat 0", /at least 1/],
    ["--threads 1000", /--threads: must be a whole number from 1 to 64/],
    ["--option radius=3", /unknown option "radius"/],
    ["--option steper=cn", /did you mean "stepper"/],
    ["--option stepper=euler", /--option stepper: must be cn, bdf2, bdf3 or bdf4, not "euler"/],
    ["--option nonlinear=1", /--option nonlinear: must be newton or picard/],
    ["--steps 10", /--steps: the problem is stationary/],
    ["--every 2", /add --out FILE\.pvd/],
    ["--accuracy 2", /--accuracy: must be a number above 0 and below 1/],
    ["--set a", /name=value/],
    ["--set aa=2", /"aa".*did you mean "a"/],
    ["--probe 0,", /--probe.*Expected numbers/],
    // With one iteration a solve would end in status 3, so these are checked before it.
    ["--max-iterations 1 --probe 0", /--probe 0: .*2D/],
    ["--max-iterations 1 --probe -1.5,0", /outside the box/],
    ["--max-iterations 1 --slice z=0", /only a 3D problem/],
  ])("%s", (flags, message) => expectFailure(2, message, "solve", file(), ...words(flags)));

  test("a slice that misses the box or has no picture", async () => {
    await expectFailure(2, /misses the box/, "solve", file(CUBE), "--slice", "y=2", "--out", path("u.png"));
    await expectFailure(2, /add --out/, "solve", file(CUBE), "--slice", "y=0");
  });

  test("usage", async () => {
    await expectFailure(2, /Usage/);
    await expectFailure(2, /Did you mean solve/, "slove");
    await expectFailure(2, /missing required argument/, "solve");
    await expectFailure(2, /--cells/, "converge", file());
  });

  test("UTF-16 with a byte order mark is read, as Windows tools write it", async () => {
    const { status } = await jumpgrid("solve", file(Buffer.from(`\ufeff${DISC}`, "utf16le")), "--cells", "16");
    expect(status).toBe(0);
  });

  test("a file that cannot be read", async () => {
    await expectFailure(2, /absent\.yaml: cannot read: no such file/, "solve", path("absent.yaml"));
    await expectFailure(2, /it is a directory/, "solve", path("."));
    await expectFailure(2, /:2: title: is not UTF-8/, "solve", file(Buffer.from(`# é\ntitle: é\n${DISC}`, "latin1")));
    await expectFailure(2, /problem\.yaml/, "solve", file(""));
  });

  test("an output that cannot be written is found before the solve", async () => {
    const problem = file(DISC, "problem.csv");
    mkdirSync(path("folder.npy"));
    symlinkSync(problem, path("soft.csv"));
    linkSync(problem, path("hard.csv"));
    for (const [name, message] of Object.entries({
      "u.npz": /did you mean ".npy"/,
      u: /unknown extension/,
      "absent/u.npy": /no such file or directory/,
      "problem.csv/u.npy": /not a directory/,
      "folder.npy": /it is a directory/,
      "problem.csv": /overwrite the problem file/,
      "soft.csv": /overwrite the problem file/,
      "hard.csv": /overwrite the problem file/,
    })) {
      await expectFailure(2, message, "solve", problem, "--max-iterations", "1", "--out", path(name));
    }
    expect(readFileSync(problem, "utf8")).toBe(DISC);
  });
});

test("an output that fails late leaves the others as they were", async () => {
  mkdirSync(path("gone"));
  const outputs = [file("earlier", "u.csv"), path("gone/u.npy")].map((name) => planOutput(name, file()));
  rmSync(path("gone"), { recursive: true });
  const solution = await solve(disc, { cells: 8, method: "finite-volume" });
  await expect(withDrafts((write) => writeOutputs(outputs, solution, {}, write))).rejects.toThrow(
    /u\.npy: cannot write/,
  );
  expect(readFileSync(path("u.csv"), "utf8")).toBe("earlier");
  expect(listing()).toEqual(["problem.yaml", "u.csv"]);
});

test("converge prints errors, or differences without `exact`", async () => {
  const errors = await jumpgrid("converge", file(), ...words("--cells 16x20,32x40 --order 2"));
  expect(errors.stdout).toMatch(/max error.*16x20.*32x40.*fitted order \d/s);
  const argv = ["converge", file(JSON.stringify(sineBump)), ...words("--cells 16,32,64 --method finite-volume")];
  expect((await jumpgrid(...argv)).stdout).toMatch(/max difference/);
  expect(JSON.parse((await jumpgrid(...argv, "--json")).stdout).rows[1].observedOrder).toBeCloseTo(2, 1);
});

test("methods lists orders, and says which can take a file", async () => {
  expect((await jumpgrid("methods")).stdout).toMatch(
    /local-fit.*2, 4 \(default\), 6, 8.*features.*convection.*finite-volume/s,
  );
  const { methods } = JSON.parse((await jumpgrid("methods", file(), "--json")).stdout);
  expect(methods.slice(0, 2)).toMatchObject([
    { id: "local-fit", obstacles: [] },
    { id: "finite-volume", obstacles: [] },
  ]);
});

test("--version and --help succeed", async () => {
  expect(await jumpgrid("--version")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
  expect(await jumpgrid("solve", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--probe") });
});
