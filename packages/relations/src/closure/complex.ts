import { type Complex, times } from "../equations/equation.js";

export const ZERO: Complex = [0, 0];

export function minus(a: Complex, b: Complex): Complex {
  return [a[0] - b[0], a[1] - b[1]];
}

export function over(a: Complex, [real, imaginary]: Complex): Complex {
  const modulus = Math.hypot(real, imaginary);
  const [p, q] = times(a, [real / modulus, -imaginary / modulus]);
  return [p / modulus, q / modulus];
}
