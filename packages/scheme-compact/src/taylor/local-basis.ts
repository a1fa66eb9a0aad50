import type { Field, Grid, Material } from "@jumpgrid/core";
import { taylorCoefficients } from "./coefficients.js";
import { normalEquation } from "./equation.js";
import { localSolution, seeds } from "./local-solutions.js";
import type { Polynomial } from "./polynomial.js";
import { interleaved, type Port, Program } from "./program.js";
import { monomials, termCount } from "./series.js";
import { constant, Tape, ZERO } from "./tape.js";

/** About a point and in units of h, u = particular + a combination of `solutions`, up to the degree. */
export interface LocalBasis {
  /** One for each seed. */
  readonly solutions: readonly Polynomial[];
  readonly particular: Polynomial;
  readonly diffusion: Polynomial;
}

/** Gives a material's local basis about any point. */
export function localBases(material: Material, grid: Grid, degree: number): (point: ArrayLike<number>) => LocalBasis {
  const [h] = grid.spacing;
  const tape = new Tape();
  const inputs: { field: Field; degree: number; values: Float64Array }[] = [];
  const ports: Port[] = [];
  const equation = normalEquation(tape, material, h, degree, (field, top) => {
    if (field.constant !== undefined) return [constant(field.constant)];
    if (top < 0) return [];
    const values = new Float64Array(termCount(top));
    const terms = monomials(top).map(([m, n]) => ({ ...tape.input(), scale: h ** (m + n) }));
    inputs.push({ field, degree: top, values });
    ports.push(...interleaved(terms, values));
    return terms;
  });
  const size = termCount(degree);
  const terms = [
    ...Array.from({ length: size }, (_, k) => equation.diffusion[k] ?? ZERO),
    ...[undefined, ...seeds(degree)].flatMap((seed) => localSolution(tape, equation, degree, seed)),
  ];
  const out = new Float64Array(terms.length);
  const program = new Program(tape, ports, interleaved(terms, out));

  return (point) => {
    for (const input of inputs) input.values.set(taylorCoefficients(input.field, point, input.degree, grid));
    program.run(1);
    const all: number[][] = [];
    for (let k = 0; k < out.length; k++) (all[Math.floor(k / size)] ??= []).push(out[k]);
    const [diffusion, particular, ...solutions] = all;
    return { solutions, particular, diffusion };
  };
}
