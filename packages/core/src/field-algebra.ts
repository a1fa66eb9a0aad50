import type { Field, Material, Problem } from "./problem.js";
import { taylorExponents } from "./taylor-exponents.js";

/** The field that is `value` everywhere. */
export function constantField(value: number): Field {
  return {
    constant: value,
    at: () => value,
    line: (out, _, from, to) => void out.fill(value, from, to),
    gradient: (out) => void out.fill(0, 0, 3),
  };
}

/** Whether a real or complex field is the same everywhere. */
export function isConstant({ constant, imaginary }: Field): boolean {
  return constant !== undefined && (!imaginary || imaginary.constant !== undefined);
}

const ZERO = constantField(0);

/** a + b, of real or complex fields. */
export function addFields(a: Field, b: Field): Field {
  return complexField(sum(a, b), sum(a.imaginary ?? ZERO, b.imaginary ?? ZERO));
}

/** a·b, of real or complex fields. */
export function multiplyFields(a: Field, factor: Field | number): Field {
  const b = typeof factor === "number" ? constantField(factor) : factor;
  const [ai, bi] = [a.imaginary ?? ZERO, b.imaginary ?? ZERO];
  const real = sum(product(a, b), product(constantField(-1), product(ai, bi)));
  return complexField(real, sum(product(a, bi), product(ai, b)));
}

/** Takes only the real part of each argument. */
function complexField(real: Field, imaginary: Field): Field {
  return {
    constant: real.constant,
    at: real.at.bind(real),
    line: real.line.bind(real),
    gradient: real.gradient.bind(real),
    taylor: real.taylor?.bind(real),
    imaginary: imaginary.constant === 0 ? undefined : imaginary,
  };
}

/** The problem with some members of each region's material replaced. */
export function withMaterials(
  problem: Problem,
  change: (material: Material, region: number) => Partial<Material>,
): Problem {
  const regions = problem.regions.map((region, index) => ({
    ...region,
    material: { ...region.material, ...change(region.material, index) },
  }));
  return { ...problem, regions };
}

/** The problem without sources, jump data or boundary values. */
export function homogeneous(problem: Problem): Problem {
  const zero = (): number => 0;
  return {
    ...withMaterials(problem, () => ({ source: constantField(0) })),
    pointSources: undefined,
    jump: (inside, outside) => ({ ...problem.jump(inside, outside), value: zero, flux: zero }),
    boundary(...place) {
      const condition = problem.boundary(...place);
      return { ...condition, value: 0, imaginary: condition.imaginary && { ...condition.imaginary, value: 0 } };
    },
  };
}

function sum(a: Field, b: Field): Field {
  if (a.constant === 0 || b.constant === 0) return a.constant === 0 ? b : a;
  if (a.constant !== undefined && b.constant !== undefined) return constantField(a.constant + b.constant);
  const slope = new Float64Array(3);
  let line = new Float64Array(0);
  return {
    at: (x, y, z) => a.at(x, y, z) + b.at(x, y, z),
    taylor: combinedTaylor(a, b, (first, second) => first.map((value, i) => value + second[i])),
    line(out, xs, from, to, y, z) {
      if (line.length < to) line = new Float64Array(xs.length);
      a.line(out, xs, from, to, y, z);
      b.line(line, xs, from, to, y, z);
      for (let i = from; i < to; i++) out[i] += line[i];
    },
    gradient(out, x, y, z) {
      a.gradient(out, x, y, z);
      b.gradient(slope, x, y, z);
      for (let axis = 0; axis < 3; axis++) out[axis] += slope[axis];
    },
  };
}

function product(a: Field, b: Field): Field {
  if (a.constant === 0 || b.constant === 0) return ZERO;
  if (a.constant === 1 || b.constant === 1) return a.constant === 1 ? b : a;
  if (a.constant !== undefined && b.constant !== undefined) return constantField(a.constant * b.constant);
  const slope = new Float64Array(3);
  let line = new Float64Array(0);
  return {
    at: (x, y, z) => a.at(x, y, z) * b.at(x, y, z),
    taylor: combinedTaylor(a, b, multiplySeries),
    line(out, xs, from, to, y, z) {
      if (line.length < to) line = new Float64Array(xs.length);
      a.line(out, xs, from, to, y, z);
      b.line(line, xs, from, to, y, z);
      for (let i = from; i < to; i++) out[i] *= line[i];
    },
    gradient(out, x, y, z) {
      const [first, second] = [a.at(x, y, z), b.at(x, y, z)];
      a.gradient(out, x, y, z);
      b.gradient(slope, x, y, z);
      for (let axis = 0; axis < 3; axis++) out[axis] = out[axis] * second + first * slope[axis];
    },
  };
}

type SeriesOperation = (first: Float64Array, second: Float64Array, degree: number) => Float64Array;

/** Present if each field is a formula or a constant. At most one is a constant. */
function combinedTaylor(a: Field, b: Field, combine: SeriesOperation): Field["taylor"] {
  const [varying, other] = a.constant === undefined ? [a, b] : [b, a];
  if (!varying.taylor || (other.constant === undefined && !other.taylor)) return undefined;
  return (x, y, z, degree) => {
    const first = varying.taylor!(x, y, z, degree);
    const second =
      other.constant === undefined
        ? other.taylor!(x, y, z, degree)
        : new Float64Array(first.length).fill(other.constant, 0, 1);
    return combine(first, second, degree);
  };
}

/** For each degree and number of terms, the triples (i, j, k) such that term i times term j is term k. */
const productTables = new Map<string, number[]>();

function multiplySeries(first: Float64Array, second: Float64Array, degree: number): Float64Array {
  const key = `${degree},${first.length}`;
  if (!productTables.has(key)) {
    const terms = [1, 2, 3].map((axes) => taylorExponents(axes, degree)).find(({ length }) => length === first.length)!;
    const names = terms.map(String);
    const triples = terms.flatMap((left, i) =>
      terms.flatMap((right, j) => {
        const k = names.indexOf(String(left.map((power, axis) => power + right[axis])));
        return k < 0 ? [] : [i, j, k];
      }),
    );
    productTables.set(key, triples);
  }
  const table = productTables.get(key)!;
  const series = new Float64Array(first.length);
  for (let at = 0; at < table.length; at += 3) series[table[at + 2]] += first[table[at]] * second[table[at + 1]];
  return series;
}
