import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratchDirectory } from "./scratch.js";
import { jumpgrid, words } from "./terminal.js";

const { path, listing, file, expectFailure } = scratchDirectory();

const HEAT = "format: 1\nbox: [[0, 1]]\ntime: { start: 1, end: 2 }\nmaterial:\n  exact: sin(2*x - 3*t)\n";
const DRUM = `format: 1
box: [[-1.1, 1.1], [-1.1, 1.1]]
domain: { ball: { center: [0, 0], radius: 1 } }
material: { source: 4 }
boundary: { type: dirichlet, value: 0 }
`;
const WAVE = "format: 1\nbox: [[0, 1]]\ncomplex: true\nmaterial: { reaction: -4, exact: exp(2*i*x) }\n";

async function json(command: string, problem: string, flags: string) {
  const { status, stdout, stderr } = await jumpgrid(command, file(problem), ...words(flags), "--json");
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe("time", () => {
  test("--steps and the stepper are obeyed and reported", async () => {
    const result = await json("solve", HEAT, "--cells 32 --steps 20 --option stepper=cn --probe 0.5");
    expect(result).toMatchObject({ steps: 20, stepper: "cn", time: 2 });
    expect(result.probes[0].value).toBeCloseTo(Math.sin(-5), 2);
  });

  test("converge refines the steps with the cells", async () => {
    const { rows, fittedOrder } = await json("converge", HEAT, "--cells 16,24,48 --steps 16 --option stepper=bdf3");
    expect(rows).toMatchObject([{ steps: 16 }, { steps: 24 }, { steps: 48 }]);
    expect(Math.abs(fittedOrder - 3)).toBeLessThan(0.4);
  });

  test("a series holds the first state, every Nth and the last", async () => {
    await jumpgrid("solve", file(HEAT), ...words("--cells 16 --steps 10 --every 4 --repeat 2 --out"), path("a&b.pvd"));
    const frames = ["00", "04", "08", "10"].map((step) => `a&b-${step}.vti`);
    expect(listing()).toEqual([...frames, "a&b.pvd", "problem.yaml"]);
    const entries = [...readFileSync(path("a&b.pvd"), "utf8").matchAll(/timestep="(.*?)".* file="(.*?)"/g)];
    expect(entries.map(([, time]) => Number(time))).toEqual([1, 1.4, 1.8, 2]);
    expect(entries.map(([, , name]) => name.replace("&amp;", "&"))).toEqual(frames);
  });

  test("a run that fails after some steps leaves no frame behind", () => {
    const problem = file(`${HEAT}  source: sqrt(1.75 - t)\n`);
    return expectFailure(2, /source.*NaN/, "solve", problem, ...words("--cells 16 --steps 10 --out"), path("u.pvd"));
  });
});

test("a file that the problem cannot fill is refused", async () => {
  await expectFailure(2, /needs a problem with `time`/, "solve", file(WAVE), "--out", path("u.pvd"));
  await expectFailure(2, /no interface/, "solve", file(WAVE), "--out", path("u.vtp"));
});

describe("probes", () => {
  test("a complex solution gives both parts", async () => {
    const [{ value, imaginary }] = (await json("solve", WAVE, "--cells 32 --probe 0.3")).probes;
    expect(value).toBeCloseTo(Math.cos(0.6), 5);
    expect(imaginary.value).toBeCloseTo(Math.sin(0.6), 5);
    expect(imaginary.gradient[0]).toBeCloseTo(2 * Math.cos(0.6), 4);
    expect((await jumpgrid("solve", file(WAVE), "--probe", "0.3")).stdout).toMatch(/0\.8253\d* \+ 0\.5646\d*i/);
  });

  test("a point on a curved boundary is read, and one beyond it is refused before the solve", async () => {
    const [{ value, gradient }] = (await json("solve", DRUM, "--cells 16 --probe 0.6,0.8")).probes;
    expect([value, ...gradient]).toEqual([0, -1.2, -1.6].map((exact) => expect.closeTo(exact, 6)));
    await expectFailure(2, /outside the domain/, "solve", file(DRUM), ...words("--max-iterations 1 --probe 0.8,0.8"));
  });
});

test("--accuracy reports its estimate", async () => {
  const { estimatedError, accuracyReached, errors } = await json("solve", WAVE, "--accuracy 1e-9");
  expect(accuracyReached).toBe(true);
  expect(estimatedError).toBeLessThanOrEqual(1e-9);
  expect(errors.relativeMaxError).toBeLessThanOrEqual(1e-9);
  const missed = await jumpgrid("solve", file(WAVE), "--accuracy", "1e-17");
  expect(missed).toEqual({
    status: 0,
    stdout: expect.stringMatching(/NOT reached/),
    stderr: expect.stringMatching(/^warning: the accuracy 1e-17 was not reached.*rounding/),
  });
});

test("eigen gives a drum's Bessel zeros", async () => {
  const result = await json("eigen", DRUM, "--count 3 --cells 32");
  const zeros = [2.404825558, 3.83170597, 3.83170597];
  expect(result.eigenvalues.map(Math.sqrt)).toEqual(zeros.map((zero) => expect.closeTo(zero, 3)));
  expect(result).not.toHaveProperty("modes");
  expect((await jumpgrid("eigen", file(HEAT), "--count", "2")).stdout).toMatch(/1 +9\.8696.*\n +2 +39\.478/);
});

test("a probe whose fit is of lower degree says so", async () => {
  const problem = `format: 1
box: [[0, 16], [0, 16]]
interface: { ball: { center: [8.1, 7.9], radius: 0.5 } }
inside: { diffusion: 10 }
outside: {}
boundary: { type: dirichlet, value: x }
`;
  const { notices, warnings } = await json("solve", problem, "--cells 16 --probe 8.2,7.8 --probe 2,2");
  expect(notices.filter(({ code }) => code === "lowered-order")).toMatchObject([{ at: [8.2, 7.8] }]);
  expect(warnings).toHaveLength(notices.length);
});
