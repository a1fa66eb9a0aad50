/** Problems with point sources whose solutions are known. A source and jumps of 0 are stated, so none is derived. */

export const square = [
  [-1, 1],
  [-1, 1],
];
const cube = [...square, [-1, 1]];
const none = { value: 0, flux: 0 };
const distances = { r: "sqrt((x - 0.25)^2 + y^2)", s: "sqrt((x - 0.25)^2 + y^2 + z^2)" };

/** A unit source at (0.25, 0, 0), which is a node whenever 8 divides the cells. */
export function uniform(dimension: number, material: object, more: object = {}): object {
  return {
    format: 1,
    box: cube.slice(0, dimension),
    let: dimension === 3 ? { r: distances.s } : { r: dimension === 2 ? distances.r : "abs(x - 0.25)" },
    material: { source: 0, ...material },
    pointSources: [{ at: [0.25, 0, 0].slice(0, dimension), strength: 1 }],
    ...more,
  };
}

/** With diffusion φ² for a harmonic φ, φ·u is harmonic. A shear turns the Laplacian into a matrix. */
export const variable = {
  line: uniform(1, { diffusion: "(2 + x)^2", exact: "-r / (4.5*(2 + x))" }),
  plane: uniform(2, { diffusion: "(2 + 0.3*x*y + 0.5*x)^2", exact: "-log(r) / (2*pi*2.125*(2 + 0.3*x*y + 0.5*x))" }),
  space: uniform(3, { diffusion: "(2 + 0.5*x + 0.4*y*z)^2", exact: "1 / (4*pi*r*2.125*(2 + 0.5*x + 0.4*y*z))" }),
  matrix: uniform(2, {
    diffusion: [
      [1, "-0.5*cos(x)"],
      ["-0.5*cos(x)", "1 + 0.25*cos(x)^2"],
    ],
    exact: "-log((x - 0.25)^2 + (y + 0.5*sin(x) - 0.5*sin(0.25))^2) / (4*pi)",
  }),
  // exp(ψ) times a solution of Helmholtz's equation, with ψ = sin(x)·y/2.
  flow: uniform(2, {
    velocity: ["cos(x)*y", "sin(x)"],
    reaction: "-4 - sin(x)*y/2 - (cos(x)^2*y^2 + sin(x)^2)/4",
    exact: "-exp(sin(x)*y/2) * bessely(0, 2*r) / 4",
  }),
  complex: uniform(
    2,
    { diffusion: "(2 + i*x + 0.5*y)^2", exact: "-log(r) / (2*pi*(2 + 0.25*i)*(2 + i*x + 0.5*y))" },
    { complex: true },
  ),
};

/** A line charge at (0.25, 0) in a cylinder of radius 0.6 and diffusion 2, within 10: its image is at (1.44, 0). */
export function cylinder(length = 1, unit = 1): object {
  return {
    format: 1,
    box: square.map((range) => range.map((end) => end * length)),
    let: { X: `x/${length}`, Y: `y/${length}`, r: "sqrt((X - 0.25)^2 + Y^2)", k: "-2/3" },
    interface: { ball: { center: [0, 0], radius: 0.6 * length } },
    inside: { diffusion: 2 * unit, source: 0, exact: "-(log(r) + k*log(sqrt((X - 1.44)^2 + Y^2)*0.25/0.6)) / (4*pi)" },
    outside: {
      diffusion: 10 * unit,
      source: 0,
      exact: "-((1 + k)*log(r) + 0.2*k*log(sqrt(X^2 + Y^2)/0.6)) / (4*pi)",
    },
    jump: none,
    pointSources: [{ at: [0.25 * length, 0], strength: unit }],
  };
}

/** Kirkwood's series for a charge at (0.1, 0, 0) in a sphere of radius 0.6 and permittivity 2, within 80. */
export function kirkwood(): object {
  const names: Record<string, string> = { rho: "x^2 + y^2 + z^2", p0: "1", p1: "x" };
  const [inside, outside] = [["1 / (2*sqrt((x - 0.1)^2 + y^2 + z^2))"], ["0"]];
  for (let n = 0; n <= 9; n++) {
    // The solid harmonics rⁿ·Pₙ(cos θ).
    if (n > 1) names[`p${n}`] = `(${2 * n - 1}*x*p${n - 1} - ${n - 1}*rho*p${n - 2}) / ${n}`;
    const common = 0.1 ** n / (2 * n + 80 * (n + 1));
    inside.push(`(${(-39 * (n + 1) * common) / 0.6 ** (2 * n + 1)})*p${n}`);
    outside.push(`${(2 * n + 1) * common}*p${n}/rho^${n + 0.5}`);
  }
  return {
    format: 1,
    box: cube,
    let: names,
    interface: { ball: { center: [0, 0, 0], radius: 0.6 } },
    inside: { diffusion: 2, source: 0, exact: inside.join(" + ") },
    outside: { diffusion: 80, source: 0, exact: outside.join(" + ") },
    jump: none,
    pointSources: [{ at: [0.1, 0, 0], strength: "4*pi" }],
  };
}

/** A source on each side of a circle, in a disc with a Robin condition. The jumps are derived from `exact`. */
export function twoSided(jump: object): object {
  return {
    format: 1,
    complex: true,
    box: square,
    domain: { ball: { center: [0, 0], radius: 0.97 } },
    interface: { levelSet: "x + 0.2*y^2" },
    inside: { diffusion: "2 + i", source: 0, exact: "-log((x + 0.5)^2 + y^2) / (4*pi*(2 + i)) + exp(x)*sin(y)" },
    outside: { diffusion: 3, source: 0, exact: "-i*log((x - 0.4)^2 + (y - 0.1)^2) / (12*pi) + x*y" },
    jump,
    boundary: { type: "robin", a: "1 + i", b: 0.5 },
    pointSources: [
      { at: [-0.5, 0], strength: 1 },
      { at: [0.4, 0.1], strength: "i" },
    ],
  };
}

/** A row of line charges, one in each period. */
export const row = uniform(
  2,
  { exact: "-log(cosh(pi*y) - cos(pi*(x - 0.25))) / (4*pi)" },
  { boundary: [{ side: ["xmin", "xmax"], type: "periodic" }, { type: "dirichlet" }] },
);

/** A source and a sink in an insulated disc. The potential is odd in x, so its mean is 0. */
export const insulated = {
  format: 1,
  box: square,
  domain: { ball: { center: [0, 0], radius: 0.9 } },
  material: {
    source: 0,
    exact: "-(log(((x - 0.3)^2 + y^2)*((x - 2.7)^2 + y^2)) - log(((x + 0.3)^2 + y^2)*((x + 2.7)^2 + y^2))) / (4*pi)",
  },
  boundary: { type: "neumann", value: 0 },
  pointSources: [
    { at: [0.3, 0], strength: 1 },
    { at: [-0.3, 0], strength: -1 },
  ],
};

/** A source at the center of an insulated disc, and an even sink. */
export const drained = {
  ...insulated,
  material: { source: "-1/(0.81*pi)", exact: "(-log((x^2 + y^2)/0.81) + (x^2 + y^2)/0.81 - 1.5) / (4*pi)" },
  pointSources: [{ at: [0, 0], strength: 1 }],
};
