// How to run each example, and how far a report is from the answer that the example's file cites.
import type { Arguments, TrueError } from "./cold-run.js";
import { example } from "./ours.js";

export interface Case {
  readonly name: string;
  readonly args: Arguments;
  /** Missing where the known answer is a flux, which the command does not print. */
  readonly trueError?: TrueError;
}

const relativeError = (value: number, known: number): number => Math.abs(value / known - 1);

export const againstExact: TrueError = ({ errors }) => errors.relativeMaxError;

const solving = (name: string): Case => ({ name, args: ["solve", example(`parts/${name}`)] });

const probing = (name: string, point: string, known: number): Case => ({
  name,
  args: [...solving(name).args, "--probe", point],
  trueError: ({ probes }) => relativeError(probes[0].value, known),
});

function needle(tipRadius: number): Case {
  const focus = Math.sqrt(1 + tipRadius);
  const field = focus / (tipRadius * Math.atanh(1 / focus));
  return {
    name: `needle, radius ${tipRadius}`,
    args: [...solving("needle").args, "--set", `tipRadius=${tipRadius}`, "--probe", "1e-9,1"],
    trueError: ({ probes }) => relativeError(probes[0].gradient[1], field),
  };
}

export const PLANE_PARTS: readonly Case[] = [
  probing("motz", "0,0.1", 87.7023),
  {
    name: "l-shape",
    args: ["eigen", example("parts/l-shape")],
    trueError: ({ eigenvalues }) => relativeError(eigenvalues[0], 9.6397238440219),
  },
  {
    name: "checkerboard",
    args: ["effective", example("parts/checkerboard")],
    trueError: ({ tensor }) => Math.max(...tensor.map((row, axis) => relativeError(row[axis], Math.sqrt(10)))),
  },
  needle(0.01),
  needle(0.001),
  probing("floating-plate", "0.5,0.305", 0.33813),
  probing("nafems-t4", "0.6,0.2", 18.2538),
  solving("roof"),
  solving("microstrip"),
  solving("coupled-strips"),
];

export const nist = (name: string): Case => ({
  name,
  args: ["solve", example(`nist/${name}`)],
  trueError: againstExact,
});

export const NIST_PROBLEMS: readonly Case[] = [
  "reentrant-corner",
  "peak",
  "wave-front",
  "boundary-layer",
  "oscillatory",
  "intersecting-interfaces",
  "multiple-difficulties",
].map(nist);

const AIR_CELSIUS = 25;
const PEAK_CELSIUS = 61.26;

/** The error is that of the rise above the air, in the middle of the chip's free face. */
export const heatSink = (name: string, file = example("parts/heat-sink")): Case => ({
  name,
  args: ["solve", file, "--probe", "0,0,-2.7"],
  trueError: ({ probes }) => relativeError(probes[0].value - AIR_CELSIUS, PEAK_CELSIUS - AIR_CELSIUS),
});
