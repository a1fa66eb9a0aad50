import type { Solution } from "@jumpgrid/core";
import { solve } from "jumpgrid";

/** The melt at one time: u on 0 < x < front, and its slope at the front. */
export interface Melt {
  readonly front: number;
  readonly slope: number;
  temperature(x: number): number;
}

export interface Melting {
  /** Of the box, which must hold the front to the end. */
  readonly length: number;
  readonly cells: number;
  readonly steps: number;
  readonly start: number;
  readonly end: number;
  readonly initial: Melt;
  /** u_x at x = 0. */
  wallSlope(time: number): number;
}

/**
 * The one-phase Stefan problem: u_t = u_xx behind a front α, with u(α) = 0 and α′ = −u_x(α). Each step moves the front
 * by Adams-Bashforth, and then takes a BDF2 step with the front frozen. The first step is Euler's.
 */
export async function melt({ length, cells, steps, start, end, initial, wallSlope }: Melting): Promise<Melt> {
  const dt = (end - start) / steps;
  let [before, now] = [initial, initial];
  for (let step = 1; step <= steps; step++) {
    const [older, newer] = [continued(before), continued(now)];
    const lag = step === 1 ? 0 : 0.5;
    const front = now.front - dt * (now.slope + lag * (now.slope - before.slope));
    const solution = await solve(
      {
        box: [[0, length]],
        domain: { levelSet: (x) => x - front },
        material: { reaction: (1 + lag) / dt, source: (x) => ((1 + 2 * lag) * newer(x) - lag * older(x)) / dt },
        boundary: [
          { side: "xmin", type: "neumann", value: -wallSlope(start + step * dt) },
          { side: "domain", type: "dirichlet", value: 0 },
        ],
      },
      { method: "iim-augmented", cells },
    );
    [before, now] = [now, meltOf(solution, front)];
  }
  return now;
}

function meltOf(solution: Solution, front: number): Melt {
  const { values, grid } = solution;
  return {
    front,
    slope: solution.at([front], 0).gradient[0],
    temperature(x) {
      // At a node, take its own value: a fit would smooth the solution once in every step.
      const node = Math.round(x / grid.spacing[0]);
      return grid.coordinates[0][node] === x && x < front ? values[node] : solution.at([x], 0).value;
    },
  };
}

/** The front uncovers nodes, which need a past. Along it u stays 0, so there u_xx = u_t = −α′·u_x = u_x². */
function continued({ front, slope, temperature }: Melt): (x: number) => number {
  return (x) => (x < front ? temperature(x) : slope * (x - front) + (slope * (x - front)) ** 2 / 2);
}
