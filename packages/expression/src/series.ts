/**
 * The coefficients of a truncated power series, in the order of its algebra's `exponents`. A plain array, since a typed
 * one of more than eight entries costs more to allocate than to fill.
 */
export type Series = number[];

/** Power series in several variables, with every term above a total degree dropped. */
export class SeriesAlgebra {
  /** By rising total degree; the constant comes first, and then each variable. */
  readonly exponents: number[][] = [];
  readonly degrees: number[] = [];
  private readonly indices = new Map<string, number>();
  /** Term i times term j is term products[i][j]. A row stops where the degree would be too high. */
  private readonly products: Int32Array[];
  private readonly zeros: Series;

  constructor(
    dimension: number,
    readonly degree: number,
  ) {
    const ends: number[] = [];
    for (let total = 0; total <= degree; total++) {
      for (const exponents of compositions(total, dimension)) {
        this.indices.set(exponents.join(), this.exponents.length);
        this.exponents.push(exponents);
        this.degrees.push(total);
      }
      ends.push(this.exponents.length);
    }
    this.zeros = Array.from(new Float64Array(this.exponents.length));
    this.products = this.exponents.map((left, i) =>
      Int32Array.from(this.exponents.slice(0, ends[degree - this.degrees[i]]), (right) =>
        this.indexOf(left.map((exponent, axis) => exponent + right[axis])),
      ),
    );
  }

  /** −1 if there is no such term. */
  indexOf(exponents: readonly number[]): number {
    return this.indices.get(exponents.join()) ?? -1;
  }

  constant(value: number): Series {
    const series = this.zeros.slice();
    series[0] = value;
    return series;
  }

  variable(axis: number, value: number): Series {
    const series = this.constant(value);
    if (this.degree > 0) series[1 + axis] = 1;
    return series;
  }

  multiply(a: Series, b: Series): Series {
    const out = this.zeros.slice();
    for (let i = 0; i < a.length; i++) {
      const row = this.products[i];
      for (let j = 0; j < row.length; j++) out[row[j]] += a[i] * b[j];
    }
    return out;
  }

  /** a/b by long division: each coefficient of the quotient is final once the lower ones are subtracted. */
  divide(a: Series, b: Series): Series {
    const out = a.slice();
    for (let i = 0; i < out.length; i++) {
      const row = this.products[i];
      out[i] /= b[0];
      for (let j = 1; j < row.length; j++) out[row[j]] -= out[i] * b[j];
    }
    return out;
  }

  /** Σ outer[k] (a − a₀)ᵏ by Horner's rule. */
  substitute(outer: readonly number[], a: Series): Series {
    let sum = this.constant(outer[this.degree]);
    for (let k = this.degree - 1; k >= 0; k--) {
      const next = this.constant(outer[k]);
      for (let i = 0; i < a.length; i++) {
        const row = this.products[i];
        for (let j = 1; j < row.length; j++) next[row[j]] += sum[i] * a[j];
      }
      sum = next;
    }
    return sum;
  }

  /** The series of something that vanishes like distance^order, and of which nothing more is known. */
  vanishing(order: number): Series {
    return this.degrees.map((degree) => (degree < order ? 0 : NaN));
  }
}

/** Every list of `parts` natural numbers that sums to `total`, in falling lexical order. */
function compositions(total: number, parts: number): number[][] {
  if (parts === 0) return total === 0 ? [[]] : [];
  const lists: number[][] = [];
  for (let first = total; first >= 0; first--) {
    for (const rest of compositions(total - first, parts - 1)) lists.push([first, ...rest]);
  }
  return lists;
}
