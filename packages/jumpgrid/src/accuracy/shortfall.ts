import type { SolveReport } from "../api.js";
import type { Climb, Obstacle } from "./ladder.js";

/** The warning for an accuracy that was not reached. */
export function shortfall(accuracy: number, { result, estimate }: Climb, obstacle: Obstacle): string {
  const used = `${result.cells.join("x")} cells${result.steps === undefined ? "" : ` and ${result.steps} steps`}`;
  return (
    `the accuracy ${accuracy.toExponential()} was not reached: the estimated error is ${estimate.toExponential(1)} ` +
    `with ${used} at order ${result.order}. ${reason(obstacle, result)}`
  );
}

function reason(obstacle: Obstacle, { order, steps }: SolveReport): string {
  switch (obstacle.kind) {
    case "slow": {
      const pace =
        obstacle.rate < 0.1
          ? "Refinement does not bring the solutions closer"
          : `Refinement converges at order ${obstacle.rate.toFixed(1)}, not ${order}`;
      const place = obstacle.point.map((along) => Number(along.toPrecision(3))).join(", ");
      return (
        `${pace}, and the difference is largest near (${place}): look there for a singularity, as at a corner or a ` +
        `break in the data${steps ? " (in space or time)" : ""}, or for a feature finer than the grid`
      );
    }
    case "rounding":
      return `Differences stop falling near ${obstacle.level.toExponential(0)}, which points to rounding errors`;
    case "limit": {
      const need = obstacle.growth ? `about ${Number(obstacle.growth.toPrecision(2))} times as many` : "more";
      return `It would take ${need} cells along each axis, beyond the limit on memory${steps ? " or time steps" : ""}`;
    }
    case "solver":
      return `A finer solve failed: ${obstacle.message}`;
  }
}
