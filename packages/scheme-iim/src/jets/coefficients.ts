import type { Field, Material } from "@jumpgrid/core";
import { dot } from "@jumpgrid/linalg";
import type { Frame } from "./jet.js";

/** One side's coefficients at a frame's point. Index 0 is along the normal, and 1 + a along tangent a. */
export interface LocalCoefficients {
  /** The diffusion matrix; a multiple of the identity for scalar diffusion. */
  readonly diffusion: readonly (readonly number[])[];
  /** At [k], the derivative of `diffusion` along direction k, with the frame held fixed. */
  readonly slopes: readonly (readonly (readonly number[])[])[];
  readonly velocity: readonly number[];
  readonly reaction: number;
}

export function localCoefficients(frame: Frame, material: Material): LocalCoefficients {
  const [x, y, z] = [frame.point[0], frame.point[1], frame.point[2]];
  const axes = [frame.normal, ...frame.tangents];
  const gradientOf = (field: Field): Float64Array => {
    const gradient = new Float64Array(3);
    if (field.constant === undefined) field.gradient(gradient, x, y, z);
    return gradient;
  };
  const velocity = material.velocity?.map((field) => field.at(x, y, z)) ?? [];
  const lowerOrder = { velocity: axes.map((axis) => dot(velocity, axis)), reaction: material.reaction.at(x, y, z) };

  const { diffusionMatrix } = material;
  if (!diffusionMatrix) {
    const gradient = gradientOf(material.diffusion);
    return {
      diffusion: scalarMatrix(frame.dimension, material.diffusion.at(x, y, z)),
      slopes: axes.map((axis) => scalarMatrix(frame.dimension, dot(gradient, axis))),
      ...lowerOrder,
    };
  }
  const rotated = (matrix: number[][]): number[][] =>
    axes.map((left) => axes.map((right) => matrix.reduce((sum, row, i) => sum + left[i] * dot(row, right), 0)));
  const gradients = diffusionMatrix.map((row) => row.map(gradientOf));
  return {
    diffusion: rotated(diffusionMatrix.map((row) => row.map((field) => field.at(x, y, z)))),
    slopes: axes.map((axis) => rotated(gradients.map((row) => row.map((gradient) => dot(gradient, axis))))),
    ...lowerOrder,
  };
}

/** The coefficients of −diffusion·Δu + reaction·u, both constant. */
export function constantCoefficients(dimension: number, diffusion: number, reaction = 0): LocalCoefficients {
  return {
    diffusion: scalarMatrix(dimension, diffusion),
    slopes: new Array<number[][]>(dimension).fill(scalarMatrix(dimension, 0)),
    velocity: new Array<number>(dimension).fill(0),
    reaction,
  };
}

function scalarMatrix(size: number, value: number): number[][] {
  const matrix: number[][] = [];
  for (let i = 0; i < size; i++) {
    matrix.push(new Array<number>(size).fill(0));
    matrix[i][i] = value;
  }
  return matrix;
}
