import type { SparseMatrix } from "@jumpgrid/core";
import { type BlockMatrix, plainDiagonal } from "@jumpgrid/kernels";

/** The blocks as an ordinary matrix has them, by entry and with the matrix's stride. Each holds until the next call. */
export function plainBlocks(matrix: BlockMatrix): (entry: number) => Float64Array {
  const { rowStarts, columns, blockOf, blocks, blockSize, stride } = matrix;
  const diagonal = new Float64Array(stride * blockSize);
  return (entry) => {
    if (rowStarts[columns[entry]] !== entry) return blocks[blockOf[entry]];
    plainDiagonal(matrix, columns[entry], diagonal, stride);
    return diagonal;
  };
}

/** The matrix entry by entry, with the columns of each row ascending. */
export function plainMatrix(matrix: BlockMatrix): SparseMatrix {
  const { size, blockSize, stride } = matrix;
  const blockAt = plainBlocks(matrix);
  const rowStarts = new Int32Array(size * blockSize + 1);
  const columns = new Int32Array(matrix.columns.length * blockSize ** 2);
  const values = new Float64Array(columns.length);
  for (let row = 0; row < size; row++) {
    const first = matrix.rowStarts[row];
    const entries = Array.from({ length: matrix.rowStarts[row + 1] - first }, (_, rank) => first + rank);
    const length = entries.length * blockSize;
    const start = first * blockSize ** 2;
    for (let i = 1; i <= blockSize; i++) rowStarts[row * blockSize + i] = start + i * length;
    entries
      .sort((a, b) => matrix.columns[a] - matrix.columns[b])
      .forEach((entry, rank) => {
        const block = blockAt(entry);
        for (let i = 0; i < blockSize; i++) {
          for (let j = 0; j < blockSize; j++) {
            const at = start + i * length + rank * blockSize + j;
            columns[at] = matrix.columns[entry] * blockSize + j;
            values[at] = block[i + stride * j];
          }
        }
      });
  }
  return { size: size * blockSize, rowStarts, columns, values };
}
