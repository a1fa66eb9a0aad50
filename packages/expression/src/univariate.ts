import { apply, Op } from "./operations.js";

/** A series from a rule for each coefficient, which may read the earlier ones. */
function recur(degree: number, first: number, next: (k: number, f: readonly number[]) => number): number[] {
  const f = [first];
  for (let k = 1; k <= degree; k++) f.push(next(k, f));
  return f;
}

/** The series of a function whose derivatives at the point repeat in a cycle. */
function cyclic(degree: number, derivatives: number[]): number[] {
  let factorial = 1;
  return recur(degree, derivatives[0], (k) => derivatives[k % derivatives.length] / (factorial *= k));
}

/** (q₀ + q₁h + q₂h²)^p in powers of h, from q f′ = p q′ f. */
export function powerSeries(degree: number, p: number, q0: number, q1 = 1, q2 = 0): number[] {
  return recur(degree, q0 ** p, (k, f) => {
    const older = k > 1 ? (2 * p - k + 2) * q2 * f[k - 2] : 0;
    return ((p - k + 1) * q1 * f[k - 1] + older) / (k * q0);
  });
}

/** The series of Jₙ or Yₙ, from 2Cₙ′ = Cₙ₋₁ − Cₙ₊₁. */
export function besselSeries(op: Op, degree: number, n: number, x: number): number[] {
  let row = Array.from({ length: 2 * degree + 1 }, (_, j) => apply(op, [n - degree + j, x]));
  return recur(degree, row[degree], (k) => {
    row = row.slice(2).map((above, j) => (row[j] - above) / (2 * k));
    return row[degree - k];
  });
}

/** The coefficients f⁽ᵏ⁾(x)/k! of a smooth function of one argument. */
export function functionSeries(op: Op, degree: number, x: number): number[] {
  const value = apply(op, [x]);
  const integral = (factor: number, slope: number[]): number[] =>
    recur(degree, value, (k) => (factor * slope[k - 1]) / k);
  switch (op) {
    case Op.Exp:
      return cyclic(degree, [value]);
    case Op.Sin:
      return cyclic(degree, [value, Math.cos(x), -value, -Math.cos(x)]);
    case Op.Cos:
      return cyclic(degree, [value, -Math.sin(x), -value, Math.sin(x)]);
    case Op.Sinh:
      return cyclic(degree, [value, Math.cosh(x)]);
    case Op.Cosh:
      return cyclic(degree, [value, Math.sinh(x)]);
    case Op.Log:
      return integral(x < 0 ? NaN : 1, powerSeries(degree, -1, x));
    case Op.Atan:
      return integral(1, powerSeries(degree, -1, 1 + x * x, 2 * x, 1));
    case Op.Asin:
    case Op.Acos:
      return integral(op === Op.Asin ? 1 : -1, powerSeries(degree, -0.5, (1 - x) * (1 + x), -2 * x, -1));
    case Op.Tan:
    case Op.Tanh:
      // f′ = 1 ± f².
      return recur(degree, value, (k, f) => {
        const square = f.reduce((sum, coefficient, j) => sum + coefficient * f[k - 1 - j], 0);
        return ((k === 1 ? 1 : 0) + (op === Op.Tan ? square : -square)) / k;
      });
    case Op.Erf:
    case Op.Erfc: {
      // The bell g = e^(−x²) has g′ = −2x g.
      const bell = recur(degree, Math.exp(-x * x), (k, g) => (-2 * (x * g[k - 1] + (k > 1 ? g[k - 2] : 0))) / k);
      return integral((op === Op.Erf ? 2 : -2) / Math.sqrt(Math.PI), bell);
    }
    default:
      throw new Error(`operation ${op} is not a smooth function of one argument`);
  }
}
