import type { Climb, Obstacle } from "./ladder.js";

/** What a ladder refined, and the order that it should have shown. */
export interface Refinement {
  readonly of: "grid" | "steps";
  readonly order: number;
}

/** The warning for an accuracy that was not reached. */
export function shortfall(
  accuracy: number,
  { result, estimate }: Climb,
  obstacle: Obstacle,
  refined: Refinement,
): string {
  const used = `${result.cells.join("x")} cells${result.steps === undefined ? "" : ` and ${result.steps} steps`}`;
  return (
    `the accuracy ${accuracy.toExponential()} was not reached: the estimated error is ${estimate.toExponential(1)} ` +
    `with ${used} at order ${result.order}. ${reason(obstacle, refined)}`
  );
}

function reason(obstacle: Obstacle, { of, order }: Refinement): string {
  switch (obstacle.kind) {
    case "slow": {
      const pace =
        obstacle.rate < 0.1
          ? `Refining the ${of} does not bring the solutions closer`
          : `Refining the ${of} converges at order ${obstacle.rate.toFixed(1)}, not ${order}`;
      const place = obstacle.point.map((along) => Number(along.toPrecision(3))).join(", ");
      const suspects =
        of === "grid"
          ? "a singularity, as at a corner or a break in the data, or a feature finer than the grid"
          : "data that are not smooth in time";
      return `${pace}, and the difference is largest near (${place}): look there for ${suspects}`;
    }
    case "rounding":
      return `Differences stop falling near ${obstacle.level.toExponential(0)}, which points to rounding errors`;
    case "limit": {
      const need = obstacle.growth ? `about ${Number(obstacle.growth.toPrecision(2))} times as many` : "more";
      return of === "grid"
        ? `It would take ${need} cells along each axis, which is beyond the memory limit`
        : `It would take ${need} time steps, which is beyond their limit`;
    }
    case "solver":
      return `A finer solve failed: ${obstacle.message}`;
  }
}
