import type { ProblemSpec } from "@jumpgrid/problem";
import { CUBE, SQUARE } from "./run.js";

type Shape = NonNullable<ProblemSpec["interface"]>;

export const INNER = "sin(3*x + 1)*cos(2*y) + x*y";
export const OUTER = "exp(x - y/2)*cos(3*y + x)";

/** Curves that neither paper uses. */
export const CURVES = {
  "a tilted ellipse": { levelSet: "((0.8*x + 0.6*y - 0.03)/0.7)^2 + ((0.8*y - 0.6*x + 0.05)/0.4)^2 - 1" },
  "a trefoil": { polar: { radius: "0.55 + 0.12*cos(3*theta + 0.4)" } },
  "a rounded square": { levelSet: "(x - 0.02)^4 + (y + 0.01)^4 - 0.13" },
  "a wave that meets the box": { levelSet: "y - 0.25*sin(2.5*x + 0.3) - 0.2*x" },
} satisfies Record<string, Shape>;

/** A circle that reaches `depth` cells beyond four grid lines, for cell counts that 4 divides. */
export function grazingCircle(cells: number, depth: number, shift = 0): Shape {
  const h = 2 / cells;
  return { ball: { center: [shift * h, 0], radius: 0.5 + depth * h } };
}

/** Jumps in everything, with variable diffusions that are about in the given ratio. */
export function across(shape: Shape, contrast = 5): ProblemSpec {
  const [inner, outer] = [Math.max(contrast, 1), Math.max(1 / contrast, 1)];
  return {
    box: SQUARE,
    interface: shape,
    inside: { diffusion: `${inner}*(2 + x*y)`, reaction: 1, exact: `(${INNER})/${inner}` },
    outside: { diffusion: `${outer}*(2 + sin(x + y))`, exact: `(${OUTER})/${outer}` },
  };
}

export const EGG: Shape = { levelSet: "((x + 0.2*y - 0.03)/0.7)^2 + (y/0.6)^2*(1 + 0.2*x) + ((z - 0.1*x)/0.55)^2 - 1" };

export function inCube(shape: Shape): ProblemSpec {
  return {
    box: CUBE,
    interface: shape,
    inside: { diffusion: "6 + x*z", exact: "sin(2*x + 1)*cos(y - z)/3" },
    outside: { diffusion: "2 + sin(y)", exact: "exp(x/2 - z)*cos(2*y + x)" },
  };
}

/** The cube of Zhou et al., (77)-(81), with nine waves along each axis. */
export function slab(contrast: number): ProblemSpec {
  const wave = "sin(18*pi*x)*cos(18*pi*y)*sin(18*pi*z)";
  return {
    box: CUBE.map(() => [0, 1]),
    interface: { levelSet: "x - 0.5" },
    inside: { diffusion: contrast, reaction: contrast, exact: `${wave}/${contrast}` },
    outside: { reaction: 1, exact: wave },
    boundary: [{ side: ["ymin", "ymax"], type: "neumann" }, { type: "dirichlet" }],
  };
}
