import { type LinearOperator, type LinearSystem, plainSpace, type SparseMatrix } from "@jumpgrid/core";
import { type Complex, complex } from "@jumpgrid/core/complex";
import { assembleSparse } from "@jumpgrid/linalg";
import type { NullSpace } from "./find.js";

/** One number for each part: all real parts, and then all imaginary parts. */
type PartValues = Float64Array;

/**
 * Makes a singular system regular, by a border of one unknown for each part. In each singular part it becomes A·u + λ·unitSource = b with u = 0 at one pinned
 * unknown, whose place in the vector holds λ/sourceScale instead. Every equation is kept, so the uniform source λ takes
 * up whatever imbalance the data have, and leaves no spike at the pin.
 *
 * @param unitSource the right side for source ≡ 1 and no other data
 */
export function borderedSystem(system: LinearSystem, nullSpace: NullSpace, unitSource: Float64Array): LinearSystem {
  const { operator, preconditioner, rightSide, space, matrix } = system;
  const { labels, parts } = nullSpace;
  const [size, count] = [labels.length, parts.length];
  const halves = nullSpace.unknowns.problem.complex ? 2 : 1;
  const work = (space ?? plainSpace).vector(operator.size);
  const lambdas = new Float64Array(2 * count);

  const sumByPart = (vector: Float64Array, out: PartValues): PartValues => {
    out.fill(0);
    for (let half = 0; half * size < vector.length; half++) {
      for (let i = 0; i < size; i++) if (labels[i] >= 0) out[half * count + labels[i]] += vector[half * size + i];
    }
    return out;
  };
  const imaginaryUnit = (i: number): number => (unitSource.length > size ? unitSource[size + i] : 0);
  const addSources = (sign: number, out: Float64Array): void => {
    for (let i = 0; i < size; i++) {
      if (labels[i] < 0) continue;
      const real = sign * lambdas[labels[i]];
      out[i] += real * unitSource[i];
      if (halves === 1) continue;
      const imaginary = sign * lambdas[count + labels[i]];
      out[i] -= imaginary * imaginaryUnit(i);
      out[size + i] += real * imaginaryUnit(i) + imaginary * unitSource[i];
    }
  };

  const bordered: LinearOperator = {
    size: operator.size,
    apply(x, y) {
      work.set(x);
      for (let half = 0; half < halves; half++) {
        for (const [part, { pin, sourceScale }] of parts.entries()) {
          lambdas[half * count + part] = sourceScale * x[half * size + pin];
          work[half * size + pin] = 0;
        }
      }
      operator.apply(work, y);
      addSources(1, y);
    },
  };

  // λ is estimated as if the rows of a part summed to 0, which is so for a conservative scheme.
  const totals = sumByPart(unitSource, new Float64Array(2 * count));
  const inverse = preconditioner && {
    size: operator.size,
    apply(b: Float64Array, x: Float64Array): void {
      sumByPart(b, lambdas);
      for (let part = 0; part < count; part++) {
        const [p, q, r, s] = [lambdas[part], lambdas[count + part], totals[part], totals[count + part]];
        lambdas[part] = (p * r + q * s) / (r * r + s * s);
        lambdas[count + part] = (q * r - p * s) / (r * r + s * s);
      }
      work.set(b);
      addSources(-1, work);
      preconditioner.apply(work, x);
      for (let half = 0, start = 0; half < halves; half++, start += size) {
        const levels = parts.map(({ pin }) => x[start + pin]);
        for (let i = 0; i < size; i++) if (labels[i] >= 0) x[start + i] -= levels[labels[i]];
        parts.forEach(({ pin, sourceScale }, part) => (x[start + pin] = lambdas[half * count + part] / sourceScale));
      }
    },
  };

  const entries = ({ rowStarts, columns, values }: SparseMatrix): SparseMatrix =>
    assembleSparse(operator.size, (row, add) => {
      for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
        const position = columns[e] % size;
        if (labels[position] < 0 || parts[labels[position]].pin !== position) add(columns[e], values[e]);
      }
      const i = row % size;
      if (labels[i] < 0) return;
      const { pin, sourceScale } = parts[labels[i]];
      add(row - i + pin, sourceScale * unitSource[i]);
      if (halves === 2) add(row < size ? size + pin : pin, (row < size ? -1 : 1) * sourceScale * imaginaryUnit(i));
    });

  return {
    operator: bordered,
    rightSide,
    preconditioner: inverse,
    symmetric: false,
    space,
    matrix: matrix && (() => entries(matrix.call(system))),
  };
}

/** Takes a vector that solves a `borderedSystem` apart: a copy with 0 at the pins, and each part's uniform source λ. */
export function splitBordered(
  { unknowns, labels, parts }: NullSpace,
  x: Float64Array,
): { values: Float64Array; sources: Complex[] } {
  const size = labels.length;
  const values = x.slice();
  const sources: Complex[] = [];
  for (const { pin, sourceScale } of parts) {
    sources.push(complex(sourceScale * x[pin], unknowns.problem.complex ? sourceScale * x[size + pin] : 0));
    for (let entry = pin; entry < values.length; entry += size) values[entry] = 0;
  }
  return { values, sources };
}
