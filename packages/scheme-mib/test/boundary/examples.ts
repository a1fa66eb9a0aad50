import { advect, solveTwoPoint, twoPointEigenvalues, type EndCondition } from "../../src/index.js";

/** A polynomial by its coefficients, lowest first. */
type Polynomial = readonly number[];

const times = (a: Polynomial, b: Polynomial): Polynomial =>
  Array.from({ length: a.length + b.length - 1 }, (_, k) => a.reduce((sum, c, i) => sum + c * (b[k - i] ?? 0), 0));
const derivativeAt = (p: Polynomial, d: number, x: number): number =>
  d === 0 ? p.reduceRight((sum, c) => sum * x + c, 0) : derivativeAt(p.map((c, i) => i * c).slice(1), d - 1, x);

/** The lowest frequency of a half ring (1) or a quarter ring (2) whose thickness varies by the ratio r: (57)-(60). */
export function ringFrequency(example: 1 | 2, r: number, cells: number): number {
  const c = (example / Math.PI) ** 2;
  const thickness = example === 1 ? [1, 4 * (r - 1), -4 * (r - 1)] : [1, 2 * (r - 1), 1 - r];
  const cube = times(thickness, times(thickness, thickness));
  const f = (d: number, x: number): number => derivativeAt(thickness, d, x);
  const psi = (d: number, x: number): number => derivativeAt(cube, d, x);
  const conditions = (x: number): EndCondition[] =>
    (example === 1
      ? [[1], [0, 1], [0, 0, 0, 1]]
      : [[1], [0, 0, 1], [0, psi(1, x), 0, c * psi(1, x), c * psi(0, x)]]
    ).map((terms) => ({ terms }));
  const { real } = twoPointEigenvalues(
    {
      interval: [0, 1],
      coefficients: [
        0,
        (x) => psi(1, x) + c * psi(3, x),
        (x) => psi(0, x) + 3 * c * psi(2, x),
        (x) => 4 * c * psi(1, x) + c * c * psi(3, x),
        (x) => 2 * c * psi(0, x) + 3 * c * c * psi(2, x),
        (x) => 3 * c * c * psi(1, x),
        (x) => c * c * psi(0, x),
      ],
      weight: [(x) => -f(0, x) / c, (x) => f(1, x), (x) => f(0, x)],
      left: conditions(0),
      right: conditions(1),
    },
    { cells },
  );
  return Math.sqrt(real[0]);
}

/** y⁽⁸⁾ + φ·y = ψ, (61), with the derivatives of its solution. */
const EIGHTH_ORDER = {
  1: {
    phi: (x: number): number => -x,
    psi: (x: number): number => -(55 + 17 * x + x * x - x ** 3) * Math.exp(x),
    exact: (d: number, x: number): number => (1 - x * x - 2 * d * x - d * (d - 1)) * Math.exp(x),
  },
  2: {
    phi: -1,
    psi: (x: number): number => 8 * (2 * x * Math.sin(x) - 7 * Math.cos(x)),
    exact: (d: number, x: number): number =>
      (x * x - 1 - d * (d - 1)) * Math.cos(x + (d * Math.PI) / 2) + 2 * d * x * Math.sin(x + (d * Math.PI) / 2),
  },
};

/** The largest errors of y and of its first seven derivatives. */
export function eighthOrderErrors(example: 1 | 2, cells: number): number[] {
  const { phi, psi, exact } = EIGHTH_ORDER[example];
  const conditions = (x: number): EndCondition[] =>
    [0, 2, 4, 6].map((d) => ({ terms: [...new Array<number>(d).fill(0), 1], value: exact(d, x) }));
  const solution = solveTwoPoint(
    {
      interval: [-1, 1],
      coefficients: [phi, 0, 0, 0, 0, 0, 0, 0, 1],
      source: psi,
      left: conditions(-1),
      right: conditions(1),
    },
    { cells },
  );
  return [0, 1, 2, 3, 4, 5, 6, 7].map((d) =>
    Math.max(...solution.derivative(d).map((value, i) => Math.abs(value - exact(d, solution.x[i])))),
  );
}

/** The relative maximum and L2 errors of the travelling sine (45) at a time. */
export function advectionErrors(end: number): [number, number] {
  const wave = (x: number, t: number): number => Math.sin(2 * Math.PI * (x - t));
  const { x, values } = advect(
    {
      interval: [0, 1],
      velocity: 1,
      time: { end },
      initial: (x) => wave(x, 0),
      left: (t) => wave(0, t),
      right: (t) => wave(1, t),
    },
    { cells: 100, order: 8, L: 6, steps: 4000 * end },
  );
  const exact = x.map((place) => wave(place, end));
  const errors = values.map((value, i) => Math.abs(value - exact[i]));
  return [Math.max(...errors) / Math.max(...exact), Math.hypot(...errors) / Math.hypot(...exact)];
}
