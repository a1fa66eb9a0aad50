import { type Discretization, placeOf } from "@jumpgrid/core";
import type { BoxOperator } from "./box-operator.js";

/** What a user should know of the operator, once face data have been sampled. */
export function remarksOn(operator: BoxOperator): Pick<Discretization, "diagnostics" | "warnings"> {
  const { grid, shortened, closure, differences } = operator;
  const warnings = shortened.map(
    (axis) =>
      `L was lowered from ${differences.L} to the ${grid.cells[axis]} cells along ${"xyz"[axis]}, ` +
      "which lowers the order at those faces",
  );
  if (closure.isolatedValues > 0) {
    warnings.push(
      "a Dirichlet condition holds at a lone point of a face; its derivatives along the face were taken as 0",
    );
  }
  const { peclet, node } = largestPeclet(operator);
  if (peclet > 1) {
    warnings.push(
      `the cell Péclet number reaches ${Number(peclet.toPrecision(2))} at ${placeOf(grid, node)}; central differences ` +
        "may oscillate above 1, so refine the grid",
    );
  }
  return { diagnostics: { shortenedAxes: shortened.length, loneDirichletPoints: closure.isolatedValues }, warnings };
}

/** |v − ∇β|·h / 2|β| */
export function largestPeclet({ grid, drifts, diffusion }: BoxOperator): { peclet: number; node: number } {
  let largest = { peclet: 0, node: 0 };
  drifts.forEach((drift, axis) => {
    const count = drift.isZero ? 0 : drift.isConstant && diffusion.isConstant ? 1 : grid.size;
    for (let node = 0; node < count; node++) {
      const peclet = (drift.modulusAt(node) * grid.spacing[axis]) / (2 * diffusion.modulusAt(node));
      if (peclet > largest.peclet) largest = { peclet, node };
    }
  });
  return largest;
}
