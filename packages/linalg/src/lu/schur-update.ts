/** The update works on whole tiles, so a front needs this many spare rows and columns. */
export const PADDING = 3;

/**
 * Sets C −= L·U in a column-major matrix, where the pivots from ≤ k < to give L's columns and U's rows, and C is
 * everything from row and column `to` up to `size`. Nearly all of a factorisation's time is spent here.
 * @param packed room for (size + PADDING)·(to − from) numbers
 */
export function schurUpdate(
  a: Float64Array,
  stride: number,
  size: number,
  from: number,
  to: number,
  packed: Float64Array,
): void {
  // Lay L out in the order it is read: four rows side by side.
  for (let row = to, at = 0; row < size; row += 4) {
    for (let k = from; k < to; k++) {
      for (let i = 0; i < 4; i++) packed[at++] = a[k * stride + row + i];
    }
  }
  for (let column = to; column < size; column += 3) updateStrip(a, stride, size, from, to, packed, column * stride);
}

/** Three columns, in tiles of 4 × 3 sums that stay in registers. `| 0` spares the compiler its overflow checks. */
// prettier-ignore
function updateStrip(
  a: Float64Array, stride: number, size: number, from: number, to: number, packed: Float64Array, first: number,
): void {
  const second = (first + stride) | 0;
  const third = (second + stride) | 0;
  for (let row = to, at = 0; row < size; row += 4) {
    let s00 = 0, s10 = 0, s20 = 0, s30 = 0;
    let s01 = 0, s11 = 0, s21 = 0, s31 = 0;
    let s02 = 0, s12 = 0, s22 = 0, s32 = 0;
    for (let k = from; k < to; k++, at = (at + 4) | 0) {
      const u0 = a[(first + k) | 0], u1 = a[(second + k) | 0], u2 = a[(third + k) | 0];
      let l = packed[at];
      s00 += l * u0; s01 += l * u1; s02 += l * u2;
      l = packed[(at + 1) | 0];
      s10 += l * u0; s11 += l * u1; s12 += l * u2;
      l = packed[(at + 2) | 0];
      s20 += l * u0; s21 += l * u1; s22 += l * u2;
      l = packed[(at + 3) | 0];
      s30 += l * u0; s31 += l * u1; s32 += l * u2;
    }
    let c = first + row;
    a[c] -= s00; a[c + 1] -= s10; a[c + 2] -= s20; a[c + 3] -= s30;
    c = second + row;
    a[c] -= s01; a[c + 1] -= s11; a[c + 2] -= s21; a[c + 3] -= s31;
    c = third + row;
    a[c] -= s02; a[c + 1] -= s12; a[c + 2] -= s22; a[c + 3] -= s32;
  }
}
