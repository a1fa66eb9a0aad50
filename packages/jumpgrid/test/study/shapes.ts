import type { ProblemSpec } from "@jumpgrid/problem";

type ShapeSpec = NonNullable<ProblemSpec["interface"]>;

/** Variable diffusion, a reaction, and unrelated solutions on the two sides, so that both jumps vary. */
function around(shape: ShapeSpec, dimension: 2 | 3): ProblemSpec {
  return {
    format: 1,
    box: Array.from({ length: dimension }, (): [number, number] => [-1, 1]),
    let: { depth: dimension === 3 ? "z" : 0 },
    interface: shape,
    inside: { diffusion: "2 + sin(x + y)", reaction: 1, exact: "exp(x - depth/2)*sin(3*y + 1)" },
    outside: { diffusion: "10 + 3*x*y", reaction: "1 + x^2", exact: "cos(3*x + 2*depth)*sin(2*y + 0.5)" },
  };
}

/** Problems by the name of their shape, each moved by (dx, dy). */
export const shapes = {
  flower: (dx = 0, dy = 0) => around({ polar: { radius: "0.55 + 0.08*cos(4*theta + 1)", center: [dx, dy] } }, 2),
  bean: (dx = 0, dy = 0) =>
    around({ curve: { x: `0.5*cos(s) + 0.15*cos(2*s) + (${dx})`, y: `0.6*sin(s) + (${dy})`, range: [0, "2*pi"] } }, 2),
  torus: (dx = 0, dy = 0) =>
    around({ levelSet: `(sqrt((x - (${dx}))^2 + (y - (${dy}))^2) - 0.52)^2 + z^2 - 0.27^2` }, 3),
};
