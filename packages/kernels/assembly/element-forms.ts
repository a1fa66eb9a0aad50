// Bilinear forms of polynomial bases, by quadrature. A jet is `rows` rows of `width` numbers: the values of all basis
// functions at one point, and then their derivatives along each axis. The width is a multiple of four.
import { addMultiple, tile } from "./fit-parts/dense";

/** Bytes of a monomial's entry in the table: its parent, the axis that raises that, and (exponent, lowered) by axis. */
const ENTRY: usize = 32;

/** The jets of the monomials of ξ = W·(x − centre). The frame holds the centre, and then W by rows. */
function monomialJet(
  out: usize,
  point: usize,
  frame: usize,
  table: usize,
  size: usize,
  step: usize,
  rows: usize,
): void {
  const x = load<f64>(point) - load<f64>(frame);
  const y = load<f64>(point, 8) - load<f64>(frame, 8);
  const z = load<f64>(point, 16) - load<f64>(frame, 16);
  const xi = load<f64>(frame, 24) * x + load<f64>(frame, 32) * y + load<f64>(frame, 40) * z;
  const eta = load<f64>(frame, 48) * x + load<f64>(frame, 56) * y + load<f64>(frame, 64) * z;
  const zeta = load<f64>(frame, 72) * x + load<f64>(frame, 80) * y + load<f64>(frame, 88) * z;
  store<f64>(out, 1);
  for (let row: usize = 1; row < rows; row++) store<f64>(out + row * step, 0);
  for (let j: usize = 1; j < size; j++) {
    const entry = table + j * ENTRY;
    const axis = load<u32>(entry, 4);
    const factor = axis == 0 ? xi : axis == 1 ? eta : zeta;
    store<f64>(out + (j << 3), factor * load<f64>(out + (load<u32>(entry) << 3)));
    const first = <f64>load<i32>(entry, 8) * load<f64>(out + (load<u32>(entry, 12) << 3));
    const second = <f64>load<i32>(entry, 16) * load<f64>(out + (load<u32>(entry, 20) << 3));
    const third = <f64>load<i32>(entry, 24) * load<f64>(out + (load<u32>(entry, 28) << 3));
    for (let row: usize = 1; row < rows; row++) {
      const column = frame + 16 + (row << 3);
      const slope = first * load<f64>(column) + second * load<f64>(column, 24) + third * load<f64>(column, 48);
      store<f64>(out + row * step + (j << 3), slope);
    }
  }
}

/** The jets at some points of the basis whose monomial coefficients are the columns of an upper triangular matrix. */
export function basisJets(
  out: usize,
  monomials: usize,
  points: usize,
  count: usize,
  frame: usize,
  transform: usize,
  table: usize,
  size: usize,
  width: usize,
  rows: usize,
): void {
  const step = width << 3;
  for (let p: usize = 0; p < count; p++) {
    monomialJet(monomials + p * rows * step, points + 24 * p, frame, table, size, step, rows);
  }
  const height = (count * rows + 3) & ~3;
  memory.fill(out, 0, height * step);
  for (let i: usize = 0; i < height; i += 4) {
    for (let j: usize = 0; j < width; j += 4) {
      const corner = out + i * step + (j << 3);
      const terms = min(j + 4, size);
      inline.always(tile(corner, step, monomials + i * step, step, 8, transform + (j << 3), step, terms, false));
    }
  }
}

/**
 * block[j][i] += Σ test[a][i]·C[a][b]·trial[b][j], summed over the points, each of which has 4 × 4 coefficients C.
 * `left` and `right` are room for as many numbers as the jets have.
 */
export function addForm(
  block: usize,
  test: usize,
  trial: usize,
  coefficients: usize,
  count: usize,
  width: usize,
  rows: usize,
  left: usize,
  right: usize,
): void {
  const step = width << 3;
  let terms: usize = 0;
  for (let p: usize = 0; p < count; p++) {
    for (let a: usize = 0; a < rows; a++) {
      const combined = left + terms * step;
      let isUsed = false;
      for (let b: usize = 0; b < rows; b++) {
        const coefficient = load<f64>(coefficients + (p << 7) + (a << 5) + (b << 3));
        if (coefficient == 0) continue;
        if (!isUsed) for (let at: usize = 0; at < step; at += 16) v128.store(combined + at, f64x2.splat(0));
        isUsed = true;
        inline.always(addMultiple(combined, coefficient, trial + (p * rows + b) * step, step));
      }
      if (!isUsed) continue;
      const source = test + (p * rows + a) * step;
      for (let at: usize = 0; at < step; at += 16) v128.store(right + terms * step + at, v128.load(source + at));
      terms++;
    }
  }
  for (let j: usize = 0; j < width; j += 4) {
    for (let i: usize = 0; i < width; i += 4) {
      const corner = block + j * step + (i << 3);
      inline.always(tile(corner, step, left + (j << 3), 8, step, right + (i << 3), step, terms, false));
    }
  }
}
