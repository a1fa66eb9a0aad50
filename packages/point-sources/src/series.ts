import { type Complex, isZero, ONE, plus, scaled, times } from "@jumpgrid/core/complex";
import type { Metric } from "./metric.js";

/** coefficient · t^powers · r^radial, and times log r if `hasLog`. */
export interface Term {
  readonly coefficient: Complex;
  readonly powers: readonly number[];
  readonly radial: number;
  readonly hasLog: boolean;
}

export const degreeOf = ({ powers }: Term): number => powers[0] + powers[1] + powers[2];
const raised = (powers: readonly number[], axis: number, by: number): number[] =>
  powers.map((power, other) => (other === axis ? power + by : power));

/** A sum of terms, with like terms collected. */
export class Series {
  private readonly byKind = new Map<number, Term>();

  constructor(terms: readonly Term[] = []) {
    for (const term of terms) this.add(term.coefficient, term.powers, term.radial, term.hasLog);
  }

  get terms(): Term[] {
    return [...this.byKind.values()];
  }

  add(coefficient: Complex, powers: readonly number[], radial: number, hasLog: boolean): void {
    if (isZero(coefficient)) return;
    const kind = 2 * (powers[0] + 64 * (powers[1] + 64 * (powers[2] + 64 * radial))) + Number(hasLog);
    const earlier = this.byKind.get(kind)?.coefficient;
    this.byKind.set(kind, { coefficient: earlier ? plus(earlier, coefficient) : coefficient, powers, radial, hasLog });
  }

  /** Adds sign·polynomial·series. */
  addProduct(sign: number, polynomial: readonly Term[], series: Series): void {
    const { terms } = series;
    for (const monomial of polynomial) {
      const factor = scaled(monomial.coefficient, sign);
      for (const { coefficient, powers, radial, hasLog } of terms) {
        const sums = powers.map((power, axis) => power + monomial.powers[axis]);
        this.add(times(factor, coefficient), sums, radial, hasLog);
      }
    }
  }

  /** By ∂r/∂tᵢ = (M⁻¹t)ᵢ/r. */
  derivative(axis: number, { inverse }: Metric): Series {
    const result = new Series();
    for (const { coefficient, powers, radial, hasLog } of this.terms) {
      result.add(scaled(coefficient, powers[axis]), raised(powers, axis, -1), radial, hasLog);
      inverse[axis].forEach((entry, other) => {
        const product = times(coefficient, entry);
        result.add(scaled(product, radial), raised(powers, other, 1), radial - 2, hasLog);
        if (hasLog) result.add(product, raised(powers, other, 1), radial - 2, false);
      });
    }
    return result;
  }

  /**
   * A series whose Δ = ∇·M∇ is this one, for terms that grow more slowly than r⁻ᵈ towards 0. For P of degree m,
   * Δ(P·r^q) = q·(q + 2m + d − 2)·P·r^(q−2) + ΔP·r^q, and its derivative by q gives Δ(P·r^q·log r).
   * So each term is matched at the price of simpler ones.
   */
  inverseLaplacian({ matrix }: Metric): Series {
    const result = new Series();
    const rest = new Series(this.terms);
    for (let degree = Math.max(0, ...rest.terms.map(degreeOf)); degree >= 0; degree--) {
      for (const withLog of [true, false]) {
        for (const term of rest.terms.filter((term) => degreeOf(term) === degree && term.hasLog === withLog)) {
          const { powers } = term;
          const q = term.radial + 2;
          const factor = q + 2 * degree + matrix.length - 2;
          const hasLog = withLog || q === 0;
          const coefficient = scaled(term.coefficient, 1 / ((q || 1) * factor));
          result.add(coefficient, powers, q, hasLog);
          if (withLog) rest.add(scaled(coefficient, -(q + factor)), powers, q - 2, false);
          matrix.forEach((row, i) =>
            row.forEach((entry, j) => {
              const once = raised(powers, i, -1);
              rest.add(scaled(times(coefficient, entry), -powers[i] * once[j]), raised(once, j, -1), q, hasLog);
            }),
          );
        }
      }
    }
    return result;
  }
}

/** The solution of −Δu = √det M·δ. */
export function fundamentalSeries(dimension: number): Series {
  const coefficient = scaled(ONE, [-0.5, -0.5 / Math.PI, 0.25 / Math.PI][dimension - 1]);
  return new Series([{ coefficient, powers: [0, 0, 0], radial: 2 - dimension, hasLog: dimension === 2 }]);
}
