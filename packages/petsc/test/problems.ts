const square = [
  [-1, 1],
  [-1, 1],
];
const disc = { ball: { center: [0.1, 0.05], radius: 0.62 } };
const sides = {
  inside: { diffusion: 1000, exact: "sin(x + 2*y) / 1000" },
  outside: { exact: "cos(pi*x) * sin(pi*y)" },
};

/** All have interfaces that cross the borders of the slabs. */
export const problems = {
  dirichlet: { box: square, interface: disc, ...sides },
  periodic: { box: square, interface: disc, ...sides, boundary: { type: "periodic" } },
  mixed: {
    box: square,
    interface: { ball: { center: [0.1, -0.9], radius: 0.8 } },
    inside: {
      diffusion: [
        [3, 1],
        [1, 2],
      ],
      velocity: [1, "x"],
      source: 1,
    },
    outside: { diffusion: "2 + y", reaction: 1 },
    jump: { value: "x", resistance: 0.1 },
    boundary: [
      { side: "xmin", type: "dirichlet", value: "y" },
      { side: "ymax", type: "robin", a: 1, b: 2, value: 1 },
      { type: "neumann", value: 0 },
    ],
  },
  /** It misses the first slab, and is thin enough to be numbered compactly in the second. */
  domain: {
    box: [
      [-1, 1],
      [-4, 1],
    ],
    domain: { ball: { center: [0, 0], radius: 0.85 } },
    pointSources: [{ at: [0.1, 0.03], strength: 1 }],
    boundary: { type: "dirichlet", value: "x" },
  },
  seam: {
    box: square,
    interface: {
      union: [
        {
          block: [
            [-2, 2],
            [0.43, 2],
          ],
        },
        { ball: { center: [0, -0.3], radius: 0.4 } },
      ],
    },
    inside: { diffusion: 1000, source: 1 },
    outside: {},
    jump: { value: 0.5 },
    boundary: [
      { side: ["ymin", "ymax"], type: "periodic" },
      { type: "dirichlet", value: "x" },
    ],
  },
  ball: {
    box: [...square, [-2, 2]],
    interface: { levelSet: "x^2 + y^2 + (z/2)^2 - 0.4" },
    inside: { exact: "exp(x) * sin(y + z)" },
    outside: { diffusion: 1000, exact: "x * cos(y - z) / 1000" },
  },
};
