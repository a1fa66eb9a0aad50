// Real parts with known answers, each turned and moved at random. A check gives the relative errors of its figures.
import { totalFlux, volume } from "@jumpgrid/analysis";
import { effective } from "@jumpgrid/composites";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { SolveResult } from "@jumpgrid/solve";
import { eigenvalues, solve, type SolveOptions } from "jumpgrid";
import { brickMesh, cornersOf, type Placement, type Point, randomPlacement, rectangle, seeded } from "./placement.js";

export interface Checked {
  readonly result: Pick<SolveResult, "method" | "estimatedError" | "accuracyReached" | "diagnostics" | "warnings"> & {
    unknowns?: number;
  };
  readonly errors: number[];
  /** What enters less what leaves, as a share of what enters. */
  readonly imbalance?: number;
}

const off = (value: number, known: number) => Math.abs(value / known - 1);
const polygon = ({ place }: Placement, points: Point[]) => ({ polygon: points.map(place) });

/** The flux into the domain where `selects` holds of a face's first point, and that through all the boundary. */
function inflow({ elements, problem }: SolveResult, selects: (point: Point) => boolean): [number, number] {
  let [selected, all] = [0, 0];
  for (const face of elements!.faceFluxes()) {
    if (face.outside < problem.regions.length) continue;
    all += face.flux[0];
    if (selects([...face.rule().points.subarray(0, problem.dimension)])) selected += face.flux[0];
  }
  return [selected, all];
}

/** The flux that enters the domain, and the net flux as a share of it. It enters through no face that it also leaves by. */
function balanceOf({ elements, problem }: SolveResult): { entering: number; imbalance: number } {
  const fluxes = [...elements!.faceFluxes()].filter(({ outside }) => outside === problem.regions.length);
  const entering = fluxes.reduce((sum, { flux }) => sum + Math.max(flux[0], 0), 0);
  return { entering, imbalance: Math.abs(fluxes.reduce((sum, { flux }) => sum + flux[0], 0)) / entering };
}

/** ISO 10211, case 2: the standard's temperatures at nine points. */
const ROOF_POINTS = [
  [0, 0.0475, 7.1],
  [0.5, 0.0475, 0.8],
  [0, 0.0415, 7.9],
  [0.015, 0.0415, 6.3],
  [0.5, 0.0415, 0.8],
  [0, 0.0365, 16.4],
  [0.015, 0.0365, 16.3],
  [0, 0, 16.8],
  [0.5, 0, 18.3],
];

export function roofProblem(placement: Placement): ProblemSpec {
  const outline = rectangle(0, 0.5, 0, 0.0475);
  const sheets = [rectangle(0, 0.5, 0, 0.0015), rectangle(0, 0.0015, 0, 0.0365), rectangle(0, 0.015, 0.035, 0.0365)];
  return {
    box: placement.boxRound(outline),
    let: placement.coordinates,
    domain: polygon(placement, outline),
    regions: [
      { shape: polygon(placement, rectangle(0, 0.5, 0.0415, 0.0475)), material: { diffusion: 1.15 } },
      { shape: polygon(placement, rectangle(0, 0.015, 0.0365, 0.0415)), material: { diffusion: 0.12 } },
      { shape: { union: sheets.map((sheet) => polygon(placement, sheet)) }, material: { diffusion: 230 } },
    ],
    material: { diffusion: 0.029 },
    boundary: [
      { where: "Y > 0.0475 - 1e-13", type: "robin", a: 1 / 0.06, b: 1.15, value: 0 },
      { where: "Y < 1e-13", type: "robin", a: 1 / 0.11, b: 230, value: 20 / 0.11 },
      { type: "neumann", value: 0 },
    ],
  } as ProblemSpec;
}

export async function roof(seed: number, options?: SolveOptions): Promise<Checked & { kelvins: number[] }> {
  const placement = randomPlacement(seed, 2);
  const result = await solve(roofProblem(placement), options);
  const { entering, imbalance } = balanceOf(result);
  const kelvins = ROOF_POINTS.map(([x, y, known]) => Math.abs(result.at(placement.place([x, y])).value - known));
  return { result, errors: [off(entering, 9.4915)], imbalance, kelvins };
}

/** A strip of 3 by 0.035 on a substrate of 1.6, in a grounded box of 32 by 16. */
export async function microstrip(seed: number, options?: SolveOptions): Promise<Checked> {
  const placement = randomPlacement(seed, 2);
  const shield = rectangle(-16, 16, 0, 16);
  const problem = {
    box: placement.boxRound(shield),
    let: placement.coordinates,
    domain: { difference: [polygon(placement, shield), polygon(placement, rectangle(-1.5, 1.5, 1.6, 1.635))] },
    interface: { levelSet: "Y - 1.6" },
    inside: { diffusion: 4.4 },
    outside: {},
    boundary: { type: "dirichlet", value: "abs(X) < 2 and abs(Y - 1.6) < 1" },
  };
  const result = await solve(problem as ProblemSpec, options);
  const centre = placement.place([0, 1.6]);
  const [charge, net] = inflow(result, ([x, y]) => Math.hypot(x - centre[0], y - centre[1]) < 1.55);
  return { result, errors: [off(charge, 13.68)], imbalance: Math.abs(net / charge) };
}

export async function floatingPlate(seed: number, options?: SolveOptions): Promise<Checked> {
  const placement = randomPlacement(seed, 2);
  const [thickness, level, charge] = seed % 2 ? [0.1, 0.33813, 1.07835] : [0.01, 0.30376, 1.00624];
  const problem = {
    box: placement.boxRound(rectangle(0, 1, 0, 1)),
    let: placement.coordinates,
    domain: polygon(placement, rectangle(0, 1, 0, 1)),
    interface: polygon(placement, rectangle(0.2, 0.8, 0.3, 0.3 + thickness)),
    inside: { diffusion: 1e6 },
    outside: {},
    boundary: [
      { where: "abs(Y - 0.5) > 0.5 - 1e-13", type: "dirichlet", value: "Y" },
      { type: "neumann", value: 0 },
    ],
  };
  const result = await solve(problem as ProblemSpec, options);
  const { entering, imbalance } = balanceOf(result);
  const found = result.at(placement.place([0.5, 0.3 + thickness / 2])).value;
  return { result, errors: [off(found, level), off(entering, charge)], imbalance };
}

/** Motz's problem: the condition changes in the middle of a straight side. */
export async function motz(seed: number, options?: SolveOptions): Promise<Checked> {
  const placement = randomPlacement(seed, 2);
  const problem = {
    box: placement.boxRound(rectangle(-1, 1, 0, 1)),
    let: placement.coordinates,
    domain: polygon(placement, rectangle(-1, 1, 0, 1)),
    material: {},
    boundary: [
      { where: "X > 1 - 1e-13", type: "dirichlet", value: 500 },
      { where: "Y < 1e-13 and X <= 0", type: "dirichlet", value: 0 },
      { type: "neumann", value: 0 },
    ],
  };
  const result = await solve(problem as ProblemSpec, options);
  return {
    result,
    errors: [off(result.at(placement.place([0, 0.1])).value, 87.7023)],
    imbalance: balanceOf(result).imbalance,
  };
}

export async function lShape(seed: number, options?: SolveOptions): Promise<Checked> {
  const placement = randomPlacement(seed, 2);
  const outline = [[-1, -1], [0, -1], [0, 0], [1, 0], [1, 1], [-1, 1]]; // prettier-ignore
  const problem = {
    box: placement.boxRound(outline),
    domain: polygon(placement, outline),
    material: {},
    boundary: { type: "dirichlet", value: 0 },
  };
  const known = [9.6397238440219, 15.1972519265, 2 * Math.PI ** 2].slice(0, options?.accuracy ? 1 : 3);
  const result = await eigenvalues(problem as ProblemSpec, { ...options, count: known.length });
  return { result, errors: known.map((value, rank) => off(result.eigenvalues[rank], value)) };
}

/** The effective diffusion of a checkerboard is the root of its contrast (Keller, Dykhne). It is moved, but not turned. */
export async function checkerboard(seed: number, contrast: number, options?: { accuracy?: number }): Promise<Checked> {
  const random = seeded(seed);
  const [x, y] = [random() / 2, random() / 2];
  const squares = [-1, 0, 1].flatMap((i) =>
    [-1, 0, 1].filter((j) => (i + j) % 2 === 0).map((j) => [x + i / 2, y + j / 2]),
  );
  const problem = {
    box: [[0, 1], [0, 1]], // prettier-ignore
    interface: { union: squares.map((corner) => ({ block: corner.map((low) => [low, low + 0.5]) })) },
    inside: { diffusion: contrast },
    outside: {},
  };
  const result = await effective(problem as ProblemSpec, options);
  return { result, errors: [0, 1].map((axis) => off(result.tensor[axis][axis], Math.sqrt(contrast))) };
}

/** A hyperboloid of this tip radius over a plane, about its axis. The sides of the box hold the exact potential. */
export async function needle(seed: number, radius: number, options?: SolveOptions): Promise<Checked> {
  const random = seeded(seed);
  const focus = Math.sqrt(1 + radius);
  const scale = Math.log((focus + 1) / (focus - 1));
  const problem = {
    box: [[1e-9, 2 + random()], [0, 2 + random()]], // prettier-ignore
    let: { eta: `(sqrt(x^2 + (y + ${focus})^2) - sqrt(x^2 + (y - ${focus})^2))/${2 * focus}` },
    domain: { levelSet: `y - sqrt(1 + x^2/${radius})` },
    material: { diffusion: "x" },
    boundary: [
      { side: "domain", type: "dirichlet", value: 1 },
      { side: "xmin", type: "neumann", value: 0 },
      { type: "dirichlet", value: `log((1 + eta)/(1 - eta))/${scale}` },
    ],
  };
  const result = await solve(problem as ProblemSpec, options);
  const field = (2 * focus) / (radius * scale);
  return { result, errors: [off(result.at([1e-9, 1]).gradient[1], field)], imbalance: balanceOf(result).imbalance };
}

const FINS = [-20, -14.5, -9, -3.5, 2, 7.5, 13, 18.5].map((x) => [[x, x + 1.5], [-20, 20], [5, 30]]); // prettier-ignore
const SINK = [[[-20, 20], [-20, 20], [0, 5]], ...FINS]; // prettier-ignore
const [SPREADER, CHIP] = [[[-15, 15], [-15, 15], [-2, 0]], [[-5, 5], [-5, 5], [-2.7, -2]]]; // prettier-ignore

/**
 * A chip of 30 W on a spreader and eight fins, in millimetres. Blocks are only moved; meshes may be turned too.
 * Its peak rises 36.26 K above the air.
 */
export async function heatSink(
  seed: number,
  from: "blocks" | "mesh" | "turned mesh",
  options?: SolveOptions,
): Promise<Checked> {
  const placement = randomPlacement(seed, 3, from === "turned mesh");
  const blockOf = (brick: number[][]) => {
    const [low, high] = [0, 1].map((end) => placement.place(brick.map((range) => range[end])));
    return { block: low.map((along, axis) => [along, high[axis]]) };
  };
  const meshOf = (bricks: number[][][]) => ({ mesh: brickMesh(bricks, placement) });
  const [spreader, chip] = [SPREADER, CHIP].map((brick) => (from === "turned mesh" ? meshOf([brick]) : blockOf(brick)));
  const cooled = (b: number) => ({ type: "robin", a: 50e-6, b, value: 50e-6 * 25 });
  const problem = {
    box: placement.boxRound([...SINK, CHIP].flatMap(cornersOf)),
    let: placement.coordinates,
    domain: { union: [...(from === "blocks" ? SINK.map(blockOf) : [meshOf(SINK)]), spreader, chip] },
    regions: [
      { shape: chip, material: { diffusion: 0.13, source: 30 / 70 } },
      { shape: spreader, material: { diffusion: 0.39 } },
    ],
    material: { diffusion: 0.2 },
    boundary: [{ where: "Z < -2.0001", ...cooled(0.13) }, { where: "Z < -0.0001", ...cooled(0.39) }, cooled(0.2)],
  };
  const result = await solve(problem as ProblemSpec, options);
  const rise = result.at(placement.place([0, 0, -2.6999])).value - 25;
  const heat = (30 / 70) * (await volume(result, 0));
  return { result, errors: [off(rise, 36.26)], imbalance: off(await totalFlux(result, "boundary"), -heat) };
}
