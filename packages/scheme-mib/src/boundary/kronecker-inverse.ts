import type { LinearOperator, Monitor } from "@jumpgrid/core";
import { type ComplexArray, schur, type SchurForm } from "@jumpgrid/linalg";
import type { BoxOperator } from "./box-operator.js";

/** One matrix for each axis, and a constant reaction. */
export interface KroneckerSum extends Pick<BoxOperator, "grid" | "parts" | "unknowns" | "weightsAlong"> {
  readonly reaction: Pick<BoxOperator["reaction"], "at">;
}

/**
 * The inverse of a Kronecker sum, by Bartels and Stewart's method: in the Schur vectors of each axis's matrix the whole
 * operator is triangular. All transforms are unitary, so it is stable however far the matrices are from symmetric.
 *
 * @param isSingular whether constants solve the homogeneous problem; their component of the answer is then 0
 */
export async function kroneckerInverse(
  operator: KroneckerSum,
  isSingular: boolean,
  monitor?: Monitor,
): Promise<LinearOperator> {
  const { grid, parts, unknowns } = operator;
  const forms = await axisForms(operator, monitor);
  const [reactionReal, reactionImaginary] = operator.reaction.at(0);
  const strides = forms.map((_, axis) => forms.slice(0, axis).reduce((product, { size }) => product * size, 1));
  const skipped = isSingular ? forms.reduce((sum, form, axis) => sum + strides[axis] * smallestOf(form), 0) : -1;
  let [values, spare] = [complexArray(unknowns.count), complexArray(unknowns.count)];

  const transformAll = (matrices: readonly ComplexArray[]): void => {
    matrices.forEach((matrix, axis) => {
      transform(matrix, forms[axis].size, values, spare);
      [values, spare] = [spare, values];
    });
  };
  /** Solves for the block at `start` that spans the axes up to this one, with p + iq added to the diagonal. */
  const substitute = (axis: number, start: number, p: number, q: number): void => {
    const { size, triangular } = forms[axis];
    const { real, imaginary } = values;
    const stride = strides[axis];
    for (let i = size - 1; i >= 0; i--) {
      const own = start + i * stride;
      const a = p + triangular.real[i * (size + 1)];
      const b = q + triangular.imaginary[i * (size + 1)];
      if (axis > 0) substitute(axis - 1, own, a, b);
      else {
        const scale = own === skipped ? 0 : 1 / (a * a + b * b);
        const quotient = (real[own] * a + imaginary[own] * b) * scale;
        imaginary[own] = (imaginary[own] * a - real[own] * b) * scale;
        real[own] = quotient;
      }
      for (let row = 0, target = start; row < i; row++) {
        const tr = triangular.real[row * size + i];
        const ti = triangular.imaginary[row * size + i];
        for (let source = own; source < own + stride; source++, target++) {
          real[target] -= tr * real[source] - ti * imaginary[source];
          imaginary[target] -= tr * imaginary[source] + ti * real[source];
        }
      }
    }
  };
  const eachRun = (copy: (packed: Float64Array, start: number) => void): void => {
    let at = 0;
    for (const { from, to, node } of unknowns.runs) {
      copy(values.real.subarray(at, at + to - from), node);
      if (parts > 1) copy(values.imaginary.subarray(at, at + to - from), grid.size + node);
      at += to - from;
    }
  };
  const [forward, back] = [forms.map(({ unitary }) => unitary), forms.map(adjointOf)];
  return {
    size: parts * grid.size,
    apply(b, x) {
      values.imaginary.fill(0);
      eachRun((packed, start) => packed.set(b.subarray(start, start + packed.length)));
      transformAll(forward);
      substitute(forms.length - 1, 0, reactionReal, reactionImaginary);
      transformAll(back);
      x.fill(0);
      eachRun((packed, start) => x.set(packed, start));
    },
  };
}

/** The Schur form of each axis's matrix on its unknowns. Axes with equal matrices share one. */
async function axisForms(operator: KroneckerSum, monitor?: Monitor): Promise<SchurForm[]> {
  const { grid, unknowns } = operator;
  const [first, last] = [unknowns.runs[0], unknowns.runs.at(-1)!];
  const [lows, highs] = [
    [first.from, first.j, first.k],
    [last.to - 1, last.j, last.k],
  ];
  const [matrices, forms]: [ComplexArray[], SchurForm[]] = [[], []];
  for (let axis = 0; axis < grid.dimension; axis++) {
    await monitor?.("Schur forms", axis / grid.dimension);
    const size = highs[axis] - lows[axis] + 1;
    const { real, imaginary } = (matrices[axis] = complexArray(size * size));
    for (let row = 0; row < size; row++) {
      operator.weightsAlong(axis, first.node + row * grid.strides[axis], (index, p, q) => {
        if (index < lows[axis] || index > highs[axis]) return;
        real[row * size + index - lows[axis]] += p;
        imaginary[row * size + index - lows[axis]] += q;
      });
    }
    const twin = matrices.findIndex(
      (other) =>
        other.real.length === real.length &&
        real.every((value, entry) => value === other.real[entry] && imaginary[entry] === other.imaginary[entry]),
    );
    forms[axis] = twin < axis ? forms[twin] : schur(real, imaginary);
  }
  return forms;
}

function complexArray(length: number): ComplexArray {
  return { real: new Float64Array(length), imaginary: new Float64Array(length) };
}

function adjointOf({ size, unitary: { real, imaginary } }: SchurForm): ComplexArray {
  const mirror = (entry: number): number => (entry % size) * size + Math.floor(entry / size);
  return {
    real: real.map((_, entry) => real[mirror(entry)]),
    imaginary: real.map((_, entry) => -imaginary[mirror(entry)]),
  };
}

/** The place of the eigenvalue of least modulus. */
function smallestOf({ size, triangular: { real, imaginary } }: SchurForm): number {
  const moduli = Array.from({ length: size }, (_, i) => Math.hypot(real[i * (size + 1)], imaginary[i * (size + 1)]));
  return moduli.indexOf(Math.min(...moduli));
}

/** Multiplies along the first axis and makes it the last, so that a pass for each axis restores their order. */
function transform(matrix: ComplexArray, size: number, from: ComplexArray, to: ComplexArray): void {
  const { real: matrixReal, imaginary: matrixImaginary } = matrix;
  const { real, imaginary } = from;
  const lines = real.length / size;
  for (let line = 0; line < lines; line++) {
    for (let row = 0, entry = 0; row < size; row++) {
      let p = 0;
      let q = 0;
      for (let j = line * size, stop = j + size; j < stop; j++, entry++) {
        p += matrixReal[entry] * real[j] - matrixImaginary[entry] * imaginary[j];
        q += matrixReal[entry] * imaginary[j] + matrixImaginary[entry] * real[j];
      }
      to.real[row * lines + line] = p;
      to.imaginary[row * lines + line] = q;
    }
  }
}
