import { type LinearOperator, nodeIndices, type SparseMatrix } from "@jumpgrid/core";
import { assembleSparse } from "@jumpgrid/linalg";
import { type BoxOperator, endShare, stencil, weigh } from "./box.js";

/** Visits the terms of −d²/dx² at index i of an axis, with nodes beyond its ends reflected or wrapped. */
type AxisRow = (i: number, visit: (offset: number, weight: number) => void) => void;

function axisRows({ grid, order, boundaries }: BoxOperator): AxisRow[] {
  const weights = stencil(-order / 2, order + 1, 2);
  return boundaries.map((boundary, axis) => {
    const [cells, stride, scale] = [grid.cells[axis], grid.strides[axis], -(grid.spacing[axis] ** -2)];
    const [low, high] = [false, true].map((end) => (endShare(boundary, end) > 0 ? 1 : -1));
    return (i, visit) => {
      for (let n = 0; n <= order; n++) {
        const j = i + n - order / 2;
        const weight = scale * weights[n];
        if (boundary === "periodic") visit((((j + order * cells) % cells) - i) * stride, weight);
        else if (j < 0) visit((-j - i) * stride, low * weight);
        else if (j > cells) visit((2 * cells - j - i) * stride, high * weight);
        else if ((j > 0 || low > 0) && (j < cells || high > 0)) visit((j - i) * stride, weight);
      }
    };
  });
}

/** The differences for homogeneous conditions, each row weighted by its node's share. */
export function differenceOperator(box: BoxOperator): LinearOperator {
  const { size, strides, nodes } = box.grid;
  const rows = axisRows(box);
  const alongX: number[][] = [];
  return {
    size,
    apply(x, y) {
      for (let i = alongX.length; i < nodes[0]; i++) {
        alongX.push([]);
        rows[0](i, (offset, weight) => alongX[i].push(offset, weight));
      }
      for (let start = 0; start < size; start += nodes[0]) {
        const end = start + nodes[0];
        for (let node = start; node < end; node++) {
          const terms = alongX[node - start];
          let sum = box.reaction * x[node];
          for (let n = 0; n < terms.length; n += 2) sum += terms[n + 1] * x[node + terms[n]];
          y[node] = sum;
        }
        for (let axis = 1; axis < rows.length; axis++) {
          rows[axis](Math.floor(start / strides[axis]) % nodes[axis], (offset, weight) => {
            for (let node = start; node < end; node++) y[node] += weight * x[node + offset];
          });
        }
      }
      weigh(box, y, 1);
    },
  };
}

/** The operator's entries. A node that is not an unknown has a row of the identity. */
export function differenceMatrix(box: BoxOperator): SparseMatrix {
  const rows = axisRows(box);
  const shares = nodeShares(box);
  return assembleSparse(box.grid.size, (node, add) => {
    const share = shares[node];
    if (share === 0) return add(node, 1);
    add(node, share * box.reaction);
    const indices = nodeIndices(box.grid, node);
    rows.forEach((row, axis) => row(indices[axis], (offset, weight) => add(node + offset, share * weight)));
  });
}

export function nodeShares(box: BoxOperator): Float64Array {
  const shares = new Float64Array(box.grid.size).fill(1);
  weigh(box, shares, 1);
  return shares;
}
