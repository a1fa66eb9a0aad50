import type { Field, Material, Problem } from "@jumpgrid/core";

export function constantField(value: number): Field {
  return {
    constant: value,
    at: () => value,
    line: (out, _, from, to) => void out.fill(value, from, to),
    gradient: (out) => void out.fill(0, 0, 3),
  };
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

function sum(a: Field, b: Field): Field {
  if (a.constant === 0 || b.constant === 0) return a.constant === 0 ? b : a;
  if (a.constant !== undefined && b.constant !== undefined) return constantField(a.constant + b.constant);
  const slope = new Float64Array(3);
  let line = new Float64Array(0);
  return {
    at: (x, y, z) => a.at(x, y, z) + b.at(x, y, z),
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
