import type { Field, Material } from "@jumpgrid/core";
import { coefficient, derivative, divisors, indexOf, monomials, quotient, type Series } from "./series.js";
import { scaled, type Tape, type Term } from "./tape.js";

/**
 * Δu + a·uₓ + b·uᵧ + d·u = f about a point. Lengths are in units of the spacing h, so a coefficient of degree k carries
 * h^(k+1) in a and b, and h^(k+2) in d and f. That power is its grade.
 */
export interface Equation {
  readonly a: Series;
  readonly b: Series;
  readonly d: Series;
  readonly f: Series;
  /** The grade of d's constant term. Default 2; it is 1 where d is a multiple of 1/h, as in a time step. */
  readonly reactionGrade?: number;
}

/** factor·term·(coefficient number `unknown` of u), of the given grade. */
export interface Coupling {
  readonly unknown: number;
  readonly factor: number;
  readonly term: Term;
  readonly grade: number;
}

/** The coefficient of xᵐyⁿ in a·uₓ + b·uᵧ + d·u. With that of Δu, it is the recurrence behind every stencil here. */
export function lowerOrderTerms({ a, b, d, reactionGrade = 2 }: Equation, m: number, n: number): Coupling[] {
  return divisors(m, n).flatMap(([i, j]) => {
    const [p, q] = [m - i, n - j];
    return [
      { unknown: indexOf(p + 1, q), factor: p + 1, term: coefficient(a, i, j), grade: i + j + 1 },
      { unknown: indexOf(p, q + 1), factor: q + 1, term: coefficient(b, i, j), grade: i + j + 1 },
      { unknown: indexOf(p, q), factor: 1, term: coefficient(d, i, j), grade: i + j + reactionGrade },
    ].filter(({ term }) => term.scale !== 0);
  });
}

/**
 * A material's equation divided by minus its diffusion, with the terms that expansions of u to `degree` need.
 * `expand` gives a field's series up to a degree, in units of h.
 */
export function normalEquation(
  tape: Tape,
  material: Material,
  h: number,
  degree: number,
  expand: (field: Field, degree: number) => Series,
): Equation & { readonly diffusion: Series } {
  const kept = degree - 2;
  const diffusion = expand(material.diffusion, Math.max(kept + 1, 0));
  const [a, b] = [0, 1].map((axis) => {
    const slope = derivative(diffusion, axis, kept);
    const velocity = material.velocity ? expand(material.velocity[axis], kept) : [];
    const drift = monomials(kept).map(([m, n], k) => tape.combine([slope[k], coefficient(velocity, m, n)], [1, -h]));
    return quotient(tape, drift, diffusion, kept);
  });
  const [d, f] = [material.reaction, material.source].map((field) =>
    quotient(tape, expand(field, kept), diffusion, kept).map((term) => scaled(-h * h, term)),
  );
  return { a, b, d, f, diffusion };
}
