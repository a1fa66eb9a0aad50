import type { ProblemSpec } from "@jumpgrid/problem";
import { shapes } from "./shapes.js";

const LINE = [[-1, 1]];
const SQUARE = [...LINE, ...LINE];
const CUBE = [...SQUARE, ...LINE];

const ball = (radius: number, ...center: number[]): NonNullable<ProblemSpec["domain"]> => ({
  ball: { center, radius },
});
const ELLIPSE = { levelSet: "((x - 0.05)/0.62)^2 + ((y + 0.03)/0.41)^2 - 1" };
const STAR = { polar: { radius: "0.5 + 0.1*sin(5*theta)", center: [0.02, 0.03] } };
const A = "exp(x) * cos(2*y)";
const B = "sin(2*x + y) + 0.5";
const SHORT_A = "exp(2*x) * cos(7*y)";
const SHORT_B = "sin(6*x + 3*y) + 0.5";
const A3 = "exp(x - z/2) * cos(y)";
const B3 = "sin(x + y) * cos(z) + 0.5";

/** Problems whose solutions are smooth in each region, by name. Each has `exact`, from which its data are derived. */
export const smoothProblems: Record<string, ProblemSpec> = {
  "1D two materials": {
    box: LINE,
    interface: ball(0.37, 0.11),
    inside: { diffusion: "2 + x", exact: "sin(7*x)" },
    outside: { diffusion: 100, exact: "exp(x)" },
  },
  "1D boundary layer": { box: [[0, 1]], material: { diffusion: 0.01, velocity: [1], exact: "exp((x - 1)/0.01)" } },
  "1D wave with Robin ends": {
    box: LINE,
    material: { reaction: -900, exact: "sin(30*x + 1)" },
    boundary: { type: "robin", a: 2, b: 1 },
  },
  "1D narrow peak": { box: LINE, material: { exact: "1 / (1 + 400*(x - 0.13)^2)" } },
  "1D heat across an interface": {
    box: LINE,
    time: { end: 1 },
    interface: ball(0.4, 0.05),
    inside: { diffusion: 3, capacity: 2, exact: "cos(2*x) * exp(-t)" },
    outside: { exact: "sin(3*x - 2*t)" },
  },
  "1D viscous Burgers": {
    box: LINE,
    material: { diffusion: 0.1, convectiveFlux: ["u^2/2"], exact: "1.5 + tanh(3*x)" },
  },

  "plain waves": { box: SQUARE, material: { exact: "sin(9*x + 1) * cos(7*y)" } },
  "Gaussian peak": { box: SQUARE, material: { diffusion: "1 + x^2", exact: "exp(-80*((x - 0.2)^2 + (y + 0.1)^2))" } },
  flower: shapes.flower(),
  bean: shapes.bean(),
  star: { box: SQUARE, interface: STAR, inside: { exact: A }, outside: { diffusion: 10, exact: B } },
  "short waves on a star": {
    box: SQUARE,
    interface: STAR,
    inside: { exact: SHORT_A },
    outside: { diffusion: 10, exact: SHORT_B },
  },
  "short waves at 1000 : 1": {
    box: SQUARE,
    interface: ELLIPSE,
    inside: { diffusion: 1000, exact: SHORT_A },
    outside: { exact: SHORT_B },
  },
  "short waves in a Neumann ellipse": {
    box: SQUARE,
    domain: ELLIPSE,
    material: { reaction: 1, exact: SHORT_A },
    boundary: { type: "neumann" },
  },
  "circle through nodes": {
    box: SQUARE,
    interface: ball(0.5, 0, 0),
    inside: { diffusion: 5, exact: A },
    outside: { exact: B },
  },
  "soft inclusion, 1 : 1e6": {
    box: SQUARE,
    interface: ELLIPSE,
    inside: { exact: A },
    outside: { diffusion: 1e6, exact: B },
  },
  "stiff inclusion, 1e6 : 1": {
    box: SQUARE,
    interface: ELLIPSE,
    inside: { diffusion: 1e6, exact: `1 + ${A} / 1e6` },
    outside: { exact: B },
  },
  "small inclusion": {
    box: SQUARE,
    interface: ball(0.07, 0.31, -0.22),
    inside: { diffusion: 20, exact: A },
    outside: { exact: B },
  },
  "interface that meets the box": {
    box: SQUARE,
    interface: { levelSet: "y - 0.3*sin(2*x) - 0.1" },
    inside: { diffusion: 4, exact: A },
    outside: { exact: B },
    boundary: [{ side: "xmax", type: "neumann" }, { type: "dirichlet" }],
  },
  "coated cylinder": {
    box: SQUARE,
    regions: [
      { shape: ball(0.35, 0.02, 0), material: { diffusion: 10, exact: A } },
      { shape: ball(0.6, 0.02, 0), material: { diffusion: 0.1, exact: "cos(3*x*y)" } },
    ],
    material: { exact: B },
  },
  "contact resistance": {
    box: SQUARE,
    interface: ELLIPSE,
    inside: { diffusion: 3, exact: A },
    outside: { exact: B },
    jump: { resistance: 0.5 },
  },
  "nanometre box": {
    box: SQUARE.map(() => [-1e-9, 1e-9]),
    interface: ball(0.53e-9, 0, 1e-11),
    inside: { diffusion: 7e-10, exact: "1e-3 * exp(1e9*x) * cos(2e9*y)" },
    outside: { diffusion: 9e-12, exact: "1e-3 * sin(2e9*x + 1e9*y)" },
  },
  "long box": {
    box: [[-5, 5], ...LINE],
    interface: { levelSet: "(x/3)^2 + (y/0.55)^2 - 1" },
    inside: { diffusion: 2, exact: "sin(x) * exp(y)" },
    outside: { exact: B },
  },
  "Dirichlet star domain": { box: SQUARE, domain: STAR, material: { diffusion: "2 + x*y", exact: A } },
  "Neumann disc with reaction": {
    box: SQUARE,
    domain: ball(0.83, 0.01, 0.02),
    material: { reaction: 2, exact: B },
    boundary: { type: "neumann" },
  },
  "Robin ellipse with an inclusion": {
    box: SQUARE,
    domain: { levelSet: "(x/0.93)^2 + (y/0.77)^2 - 1" },
    interface: ball(0.36, 0.1, 0),
    inside: { diffusion: 8, exact: A },
    outside: { exact: B },
    boundary: { type: "robin", a: "2 + x", b: 1 },
  },
  annulus: {
    box: SQUARE,
    domain: { difference: [ball(0.9, 0, 0), ball(0.4, 0.05, 0)] },
    material: { exact: "log(x^2 + y^2) + x*y" },
    boundary: [{ where: "x^2 + y^2 < 0.4", type: "neumann" }, { type: "dirichlet" }],
  },
  "all three conditions on the box": {
    box: SQUARE,
    material: { diffusion: "exp(x*y)", exact: "sin(3*x + y) * exp(y)" },
    boundary: [{ side: "xmin", type: "dirichlet" }, { side: "ymax", type: "robin", a: 3, b: 1 }, { type: "neumann" }],
  },
  "periodic channel": {
    box: SQUARE,
    interface: { levelSet: "y - 0.25*sin(pi*x)" },
    inside: { diffusion: 6, exact: "cos(pi*x) * exp(y)" },
    outside: { exact: "sin(2*pi*x + y)" },
    boundary: [{ side: ["xmin", "xmax"], type: "periodic" }, { type: "dirichlet" }],
  },
  "floating Neumann box": { box: SQUARE, material: { exact: "sin(2*x) * exp(y)" }, boundary: { type: "neumann" } },
  "diffusion matrices": {
    box: SQUARE,
    interface: ELLIPSE,
    inside: {
      diffusion: [
        [4, "1 + x/2"],
        ["1 + x/2", 2],
      ],
      exact: A,
    },
    outside: {
      diffusion: [
        [1, -0.4],
        [-0.4, 3],
      ],
      exact: B,
    },
  },
  "swirl past an inclusion": {
    box: SQUARE,
    interface: ball(0.45, 0.03, 0),
    inside: { diffusion: 2, exact: A },
    outside: { diffusion: 0.1, velocity: ["-3*y", "3*x"], exact: B },
  },
  "Helmholtz inclusion": {
    box: SQUARE,
    interface: ball(0.52, 0, 0.02),
    inside: { reaction: -150, exact: "cos(8*x + 9*y)" },
    outside: { diffusion: 2, reaction: -140, exact: "sin(7*x - 4*y)" },
  },
  "complex wave with an absorbing box": {
    box: SQUARE,
    complex: true,
    material: { reaction: -25, exact: "exp(i*(3*x + 4*y))" },
    boundary: { type: "robin", a: "-5*i", b: 1 },
  },
  "screened medium": {
    box: SQUARE,
    interface: ball(0.48, 0, 0),
    inside: { diffusion: 2, exact: A },
    outside: { diffusion: 80, reaction: 8000, exact: "exp(-10*(sqrt(x^2 + y^2) - 0.48))" },
  },
  "heat in a disc": {
    box: SQUARE,
    time: { end: 0.5 },
    domain: ball(0.87, 0, 0.01),
    material: { exact: "exp(-t) * sin(2*x + y + t)" },
  },

  "3D waves": { box: CUBE, material: { diffusion: "2 + x*z", exact: "sin(3*x + 1) * cos(2*y) * exp(z)" } },
  "3D sphere": {
    box: CUBE,
    interface: ball(0.55, 0.02, -0.01, 0.03),
    inside: { exact: A3 },
    outside: { diffusion: 50, exact: B3 },
  },
  "3D Robin ball": {
    box: CUBE,
    domain: ball(0.86, 0, 0.01, 0.02),
    material: { velocity: [1, "x", 0], exact: A3 },
    boundary: { type: "robin", a: 1, b: 1 },
  },
  "3D matrix with Neumann faces": {
    box: CUBE,
    material: {
      diffusion: [
        [2, 0.5, 0],
        [0.5, 1, 0.2],
        [0, 0.2, 3],
      ],
      reaction: 1,
      exact: B3,
    },
    boundary: [{ side: ["zmin", "zmax"], type: "neumann" }, { type: "dirichlet" }],
  },
};
