/** A function on [−1, 1] or its square, as its interpolant at Chebyshev points shows it. */
export interface Expansion {
  /** Of Tᵢ(s)·Tⱼ(t), at i + size·j. */
  readonly coefficients: Float64Array;
  /** The largest coefficient of the two highest degrees along any axis: the error of the interpolant. */
  readonly tail: number;
}

/** Tensor interpolation at an odd number of Chebyshev points in 0, 1 or 2 variables. */
export class ChebyshevRule {
  /** The points, with the first variable running fastest. */
  readonly points: number[][];
  /** Row k turns values into the coefficient of Tₖ. */
  private readonly analysis: number[][];
  /** powers[k][p] is the coefficient of xᵖ in Tₖ. */
  private readonly powers: number[][] = [[1], [0, 1]];
  private readonly rows: number;

  constructor(
    private readonly size: number,
    private readonly variables: number,
  ) {
    const angles = Array.from({ length: size }, (_, i) => (Math.PI * (i + 0.5)) / size);
    const nodes = angles.map((_, i) => Math.sin((Math.PI * (size - 1 - 2 * i)) / (2 * size)));
    this.rows = variables === 2 ? size : 1;
    this.points = variables === 2 ? nodes.flatMap((t) => nodes.map((s) => [s, t])) : nodes.map((s) => [s]);
    this.analysis = angles.map((_, k) => angles.map((angle) => ((k > 0 ? 2 : 1) * Math.cos(k * angle)) / size));
    for (let k = 2; k < size; k++) {
      const [before, last] = this.powers.slice(-2);
      this.powers.push([0, ...last].map((value, p) => 2 * value - (before[p] ?? 0)));
    }
  }

  /** The expansion of the values less the one at the centre, so that a constant cancels exactly. */
  expand(values: readonly number[]): Expansion {
    const { size, rows, analysis } = this;
    const centre = values[values.length >> 1];
    const partial = new Float64Array(size * rows);
    for (let j = 0; j < rows; j++) {
      for (let k = 0; k < size; k++) {
        for (let i = 0; i < size; i++) partial[k + size * j] += analysis[k][i] * (values[i + size * j] - centre);
      }
    }
    const coefficients = rows === 1 ? partial : new Float64Array(size * rows);
    let tail = 0;
    for (let l = 0; l < rows; l++) {
      for (let k = 0; k < size; k++) {
        if (rows > 1)
          for (let j = 0; j < rows; j++) coefficients[k + size * l] += analysis[l][j] * partial[k + size * j];
        if (Math.max(k, l) >= size - 2) tail = Math.max(tail, Math.abs(coefficients[k + size * l]));
      }
    }
    return { coefficients, tail };
  }

  /**
   * The Taylor coefficients at the centre, but for the constant, if the points were `radius` times as far out.
   * Terms below `noise` are dropped, since differentiation would magnify them.
   */
  taylor({ coefficients }: Expansion, degree: number, radius: number, noise: number): Float64Array {
    const { size, rows, powers } = this;
    const series = [0];
    for (let total = 1; total <= degree; total++) {
      for (let q = 0; q <= (this.variables === 2 ? total : 0); q++) {
        const p = total - q;
        let sum = 0;
        for (let l = q; l < rows; l += 2) {
          for (let k = p; k < size; k += 2) {
            const coefficient = coefficients[k + size * l];
            if (!(Math.abs(coefficient) <= noise)) sum += coefficient * powers[k][p] * powers[l][q];
          }
        }
        series.push(sum / radius ** total);
      }
    }
    return Float64Array.from(series);
  }
}

const rules = new Map<number, ChebyshevRule>();

export function chebyshevRule(size: number, variables: number): ChebyshevRule {
  const key = 4 * size + variables;
  if (!rules.has(key)) rules.set(key, new ChebyshevRule(size, variables));
  return rules.get(key)!;
}
