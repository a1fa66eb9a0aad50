import { type Equation, lowerOrderTerms } from "./equation.js";
import { coefficient, indexOf, monomials, type Pair, type Series, termCount } from "./series.js";
import { ONE, type Product, Tape, type Term, ZERO } from "./tape.js";

const LAPLACE: Equation = { a: [], b: [], d: [], f: [] };

/** The monomials whose coefficients the equation leaves free: those with x-power 0 or 1, by rising degree. */
export function seeds(degree: number): Pair[] {
  return monomials(degree)
    .filter(([m]) => m <= 1)
    .sort((p, q) => p[0] + p[1] - q[0] - q[1] || p[0] - q[0]);
}

/**
 * The series that solves the equation with its free coefficients 0. Given a seed, that coefficient is 1 and the source
 * is left out. Every smooth solution is the former plus a combination of the latter (Feng, Han and Minev, (2.13)).
 */
export function localSolution(tape: Tape, equation: Equation, degree: number, seed?: Pair): Series {
  const u = new Array<Term>(termCount(degree)).fill(ZERO);
  if (seed) u[indexOf(...seed)] = ONE;
  for (let total = 0; total <= degree - 2; total++) {
    for (let m = 0, n = total; n >= 0; m++, n--) {
      const share = 1 / ((m + 2) * (m + 1));
      u[indexOf(m + 2, n)] = tape.sum([
        [share, seed ? ZERO : coefficient(equation.f, m, n)],
        [-share * (n + 2) * (n + 1), u[indexOf(m, n + 2)]],
        ...lowerOrderTerms(equation, m, n).map(({ factor, term, unknown }): Product => [
          -share * factor,
          term,
          u[unknown],
        ]),
      ]);
    }
  }
  return u;
}

/** The coefficients of the harmonic polynomial with which a seed's solution begins. */
export function harmonic(seed: Pair): number[] {
  return localSolution(new Tape(), LAPLACE, seed[0] + seed[1], seed).map(({ scale }) => scale);
}
