import type { ProblemSpec } from "@jumpgrid/problem";

/** A disc with jumps in value and flux. */
export const disc = {
  format: 1,
  box: [
    [-1, 1],
    [-1, 1],
  ],
  interface: { ball: { center: [0.03, -0.02], radius: 0.52 } },
  inside: { diffusion: 1, exact: "exp(x) * cos(2*y)" },
  outside: { diffusion: 10, exact: "sin(2*x + y)" },
} satisfies ProblemSpec;

/** −∇²u = 2π² sin πx sin πy, with no `exact` stated. */
export const sineBump = {
  format: 1,
  box: [
    [0, 1],
    [0, 1],
  ],
  material: { source: "2 * pi^2 * sin(pi*x) * sin(pi*y)" },
  boundary: { type: "dirichlet", value: 0 },
} satisfies ProblemSpec;
