import { checkRequirements, type CompiledProblem, InputError, REQUIRE, type Requirement } from "@jumpgrid/core";
import { iimFast } from "@jumpgrid/scheme-iim";
import type { IdentifyOptions } from "./api.js";

const REQUIREMENTS: Record<keyof IdentifyOptions, Requirement> = {
  cells: ["a number or a list of numbers", (value) => [value].flat().every((count) => typeof count === "number")],
  layer: REQUIRE.notNegative,
  regularization: REQUIRE.notNegative,
  maxSteps: REQUIRE.count,
  onStep: REQUIRE.function,
  memoryLimit: REQUIRE.bytes,
  signal: REQUIRE.signal,
  onProgress: REQUIRE.function,
};

export function checkInput({ problem, evolution, convectiveFlux }: CompiledProblem, options: IdentifyOptions): void {
  checkRequirements(options, REQUIREMENTS);
  const needs: [lacking: unknown, what: string][] = [
    [problem.dimension !== 3, "a 3D problem"],
    [!problem.domain, "a `domain` that is the complement of a first guess at the cavity"],
    [problem.regions.length > 1, "a single material"],
    [evolution ?? convectiveFlux, "a stationary, linear problem"],
    [problem.pointSources?.length, "a problem without point sources"],
  ];
  const lacking = needs.find(([lacks]) => lacks);
  if (lacking) throw new InputError(`shape identification needs ${lacking[1]}`);
  const obstacles = iimFast().obstacles(problem);
  if (obstacles.length > 0) throw new InputError(`shape identification runs on iim-fast, and ${obstacles.join("; ")}`);
}
