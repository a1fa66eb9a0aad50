import type { Bases } from "../basis/bases.js";

/** Blocks are stored by columns of an even length, as the kernels take them. */
export function strideOf(blockSize: number): number {
  return blockSize + (blockSize & 1);
}

/**
 * The block whose real part is the sum in one slot of the forms, and whose imaginary part is that in another.
 * A complex entry a + ib becomes [[a, −b], [b, a]].
 */
export function takeBlock({ forms, size }: Bases, realSlot: number, imaginarySlot?: number): Float64Array {
  const { width } = forms;
  const real = forms.sums[realSlot];
  if (imaginarySlot === undefined) {
    const stride = strideOf(size);
    if (stride === width) return real.slice(0, stride * size);
    const block = new Float64Array(stride * size);
    for (let j = 0; j < size; j++) for (let i = 0; i < size; i++) block[i + stride * j] = real[i + width * j];
    return block;
  }
  const imaginary = forms.sums[imaginarySlot];
  const stride = 2 * size;
  const block = new Float64Array(stride * stride);
  for (let j = 0; j < size; j++) {
    for (let i = 0; i < size; i++) {
      const at = 2 * (i + stride * j);
      block[at] = block[at + stride + 1] = real[i + width * j];
      block[at + 1] = imaginary[i + width * j];
      block[at + stride] = -imaginary[i + width * j];
    }
  }
  return block;
}
