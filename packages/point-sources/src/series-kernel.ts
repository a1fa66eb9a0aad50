import { complex, exp, log, ONE, over, plus, scaled, times } from "@jumpgrid/core/complex";
import { addProduct, compose, createJet, entryOf, IMAGINARY, type Jet, type Kernel, quadraticForm } from "./jet.js";
import type { Metric } from "./metric.js";
import type { Term } from "./series.js";

/** The real or imaginary part of a polynomial in x, which multiplies yʲ·zᵏ. */
interface Row {
  readonly part: number;
  readonly j: number;
  readonly k: number;
  readonly coefficients: Float64Array;
}

/** Evaluates a sum of terms as one polynomial for each function of r. */
export function seriesKernel(terms: readonly Term[], { inverse }: Metric): Kernel {
  const groups = groupBy(terms, ({ radial, hasLog }) => `${radial} ${hasLog}`).map((group) => ({
    half: group[0].radial / 2,
    hasLog: group[0].hasLog,
    rows: groupBy(group, ({ powers }) => `${powers[1]} ${powers[2]}`).flatMap(rowsOf),
  }));
  const highest = terms.reduce((most, { powers }) => Math.max(most, powers[1], powers[2]), 0);
  // Entry n + 2 is the nth power, so that derivatives of low powers read zeros.
  const [ys, zs] = [new Float64Array(highest + 3), new Float64Array(highest + 3)];
  ys[2] = zs[2] = 1;
  const squaredDistance = quadraticForm(inverse);
  const [radial, polynomial, out] = [createJet(), createJet(), createJet()];
  return (t) => {
    out.fill(0);
    for (let n = 3; n < ys.length; n++) {
      ys[n] = ys[n - 1] * t[1];
      zs[n] = zs[n - 1] * t[2];
    }
    const inner = squaredDistance(t);
    const reciprocal = over(ONE, entryOf(inner, 0));
    const logRho = log(entryOf(inner, 0));
    for (const { half, hasLog, rows } of groups) {
      // ρ^half·factor and its derivatives by ρ = r², where factor is 1 or log r.
      const factor = hasLog ? scaled(logRho, 0.5) : ONE;
      const rate = hasLog ? 0.5 : 0;
      const power = exp(scaled(logRho, half));
      const lower = times(power, reciprocal);
      const slope = times(lower, plus(scaled(factor, half), complex(rate)));
      const bend = times(
        times(lower, reciprocal),
        plus(scaled(factor, half * (half - 1)), complex(rate * (2 * half - 1))),
      );
      compose(radial, inner, times(power, factor), slope, bend);
      polynomial.fill(0);
      for (const row of rows) addRow(polynomial, row, t[0], ys, zs);
      addProduct(out, radial, polynomial);
    }
    return out;
  };
}

function groupBy(terms: readonly Term[], keyOf: (term: Term) => string): Term[][] {
  const groups = new Map<string, Term[]>();
  for (const term of terms) {
    const group = groups.get(keyOf(term));
    if (group) group.push(term);
    else groups.set(keyOf(term), [term]);
  }
  return [...groups.values()];
}

function rowsOf(terms: readonly Term[]): Row[] {
  const [, j, k] = terms[0].powers;
  return [0, IMAGINARY].flatMap((part) => {
    const coefficients = new Float64Array(Math.max(...terms.map(({ powers }) => powers[0])) + 1);
    for (const { powers, coefficient } of terms) coefficients[powers[0]] += part ? coefficient.im : coefficient.re;
    return coefficients.some((value) => value !== 0) ? [{ part, j, k, coefficients }] : [];
  });
}

function addRow(out: Jet, { part, j, k, coefficients }: Row, x: number, ys: Float64Array, zs: Float64Array): void {
  let p = 0;
  let px = 0;
  let pxx = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) {
    pxx = pxx * x + 2 * px;
    px = px * x + p;
    p = p * x + coefficients[i];
  }
  const y = ys[j + 2];
  const z = zs[k + 2];
  const dy = j * ys[j + 1];
  const dz = k * zs[k + 1];
  out[part] += p * y * z;
  out[part + 1] += px * y * z;
  out[part + 2] += p * dy * z;
  out[part + 3] += p * y * dz;
  out[part + 4] += pxx * y * z;
  out[part + 5] += p * j * (j - 1) * ys[j] * z;
  out[part + 6] += p * y * k * (k - 1) * zs[k];
  out[part + 7] += px * dy * z;
  out[part + 8] += px * y * dz;
  out[part + 9] += p * dy * dz;
}
