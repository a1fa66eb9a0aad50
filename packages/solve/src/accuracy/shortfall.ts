import type { Notice } from "@jumpgrid/core";
import type { SolveReport } from "../api.js";
import type { Climb, Obstacle } from "./ladder.js";

/** The notice of an accuracy that was not reached. */
export function shortfall(accuracy: number, { result, estimate }: Climb, obstacle: Obstacle): Notice {
  const { cells, order, steps } = result;
  const used = steps === undefined ? "{grid} cells" : "{grid} cells and {steps} steps";
  const { wording, at, figures } = causeOf(obstacle, result);
  return {
    code: "accuracy-not-reached",
    wording: `the accuracy {accuracy:exact} was not reached: the estimated error is {estimate:e} with ${used} at order {order}. ${wording}`,
    ...(at && { at }),
    figures: {
      accuracy,
      estimate,
      grid: cells.join("x"),
      order,
      ...(steps && { steps }),
      cause: obstacle.kind,
      ...figures,
    },
  };
}

function causeOf(obstacle: Obstacle, { steps }: SolveReport): Omit<Notice, "code"> {
  switch (obstacle.kind) {
    case "slow": {
      const { rate, point } = obstacle;
      const pace =
        rate < 0.1
          ? "Refinement does not bring the solutions closer"
          : "Refinement converges at order {rate:2}, not {order}";
      const wording =
        `${pace}, and the difference is largest near {at}: look there for a singularity, as at a corner or a ` +
        `break in the data${steps ? " (in space or time)" : ""}, or for a feature finer than the grid`;
      return { wording, at: point, figures: { rate } };
    }
    case "rounding": {
      const wording = "Differences stop falling near {level:exact}, which points to rounding errors";
      return { wording, figures: { level: Number(obstacle.level.toPrecision(1)) } };
    }
    case "limit": {
      const { growth } = obstacle;
      const need = growth ? "about {growth:2} times as many" : "more";
      const wording = `It would take ${need} cells along each axis, beyond the limit on memory${steps ? " or time steps" : ""}`;
      return { wording, figures: growth ? { growth } : {} };
    }
    case "solver":
      return { wording: "A finer solve failed: {failure}", figures: { failure: obstacle.message } };
  }
}
