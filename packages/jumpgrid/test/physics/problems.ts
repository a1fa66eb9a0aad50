import type { ProblemSpec } from "@jumpgrid/problem";

export type Shape = NonNullable<ProblemSpec["interface"]>;
export type Material = NonNullable<ProblemSpec["material"]>;

export const SQUARE: ProblemSpec["box"] = [
  [-1, 1],
  [-1, 1],
];
export const CUBE: ProblemSpec["box"] = [...SQUARE, [-1, 1]];

/** Smooth and unrelated, so that every jump between two of them varies along the interface. */
export const U = "sin(2*x + 1)*cos(3*y) + x*y";
export const V = "exp(x - y/2) + sin(x + 2*y)";
export const W = "x*cos(x + 2*y)";
/** Has period 2 along both axes. */
export const PERIODIC = "sin(pi*x + 1)*cos(pi*y)";

export const STAR: Shape = { polar: { radius: "0.7 + 0.12*sin(5*theta)", center: [0.013, 0.02] } };
export const ROBIN = { type: "robin", a: "2 + x", b: 1 } as const;

export const ball = (radius: number, center = [0.03, -0.02]): Shape => ({ ball: { center, radius } });

export function twoMaterials(
  shape: Shape,
  inside: Material["diffusion"] = 1,
  outside: Material["diffusion"] = 10,
): ProblemSpec {
  return {
    box: SQUARE,
    interface: shape,
    inside: { diffusion: inside, exact: V },
    outside: { diffusion: outside, exact: U },
  };
}

export function twoSolids(shape: Shape, inside: Material["diffusion"] = 1): ProblemSpec {
  return {
    box: CUBE,
    interface: shape,
    inside: { diffusion: inside, exact: "exp(x - y/2 + z/3)" },
    outside: { diffusion: 10, exact: "sin(2*x + 1)*cos(2*y)*exp(z/2)" },
  };
}

export function within(domain: Shape, boundary?: ProblemSpec["boundary"]): ProblemSpec {
  return { box: SQUARE, domain, material: { diffusion: "2 + x*y", exact: U }, ...(boundary && { boundary }) };
}

/**
 * A cylinder or sphere of relative permittivity k in a unit field along x. Inside, the field is d/(k + d − 1) in
 * d dimensions; outside there is a dipole. The source and jumps are stated, so only the box's values come from `exact`.
 */
export function dielectric(k: number, radius: number, center: number[]): ProblemSpec {
  const d = center.length;
  const squares = center.map((coordinate, axis) => `(${"xyz"[axis]} - (${coordinate}))^2`);
  return {
    box: d === 2 ? SQUARE : CUBE,
    let: { along: `x - (${center[0]})`, r: `sqrt(${squares.join(" + ")})` },
    interface: ball(radius, center),
    inside: { diffusion: k, source: 0, exact: `${d / (k + d - 1)}*along` },
    outside: { source: 0, exact: `along*(1 - (${(k - 1) / (k + d - 1)})*(${radius}/r)^${d})` },
    jump: { value: 0, flux: 0 },
  };
}
