import { FEATURES, type CompiledProblem, type Scheme } from "@jumpgrid/core";
import { featuresOf, inDimension } from "../abilities.js";
import { featureProblem } from "../feature-problems.js";
import { trialProblem } from "../problems.js";

const DEMANDS = [
  ["variableDiffusion", "variable diffusion"],
  ["reaction", "a reaction term"],
  ["jumps", "jumps"],
] as const;

/** Adds one demand at a time to the plainest problem: obstacles must appear just where the abilities say no. */
export function checkRefusals(scheme: Scheme): void {
  const faults: string[] = [];
  const judge = (what: string, { problem }: CompiledProblem, able: boolean): void => {
    const obstacles = scheme.obstacles(problem);
    if (able && obstacles.length > 0) faults.push(`declares ${what}, but refuses: ${obstacles.join("; ")}`);
    if (!able && !obstacles.some((text) => text.trim())) faults.push(`does not declare ${what}, but names no obstacle`);
  };
  for (const dimension of [1, 2, 3] as const) {
    const { abilities } = inDimension(scheme, dimension);
    const plain = { ...abilities, variableDiffusion: false, reaction: false, jumps: false };
    const works = abilities.dimensions.includes(dimension);
    judge(`${dimension}D`, trialProblem(dimension, plain), works);
    if (!works) continue;
    const hasInterfaces = abilities.surfaces !== "domains" && abilities.surfaces !== "none";
    if (!hasInterfaces) {
      judge(`interfaces in ${dimension}D`, trialProblem(dimension, { ...plain, surfaces: "interfaces" }), false);
    }
    for (const [ability, words] of DEMANDS) {
      if (ability === "jumps" && !hasInterfaces) continue;
      judge(`${words} in ${dimension}D`, trialProblem(dimension, { ...plain, [ability]: true }), abilities[ability]);
    }
    for (const feature of FEATURES) {
      const able = featuresOf(abilities).includes(feature);
      judge(`the feature "${feature}" in ${dimension}D`, featureProblem(dimension, plain, feature), able);
    }
  }
  if (faults.length > 0) throw new Error(faults.join("\n"));
}
