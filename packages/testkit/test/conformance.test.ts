import {
  FEATURES,
  missingFeatures,
  type Abilities,
  type Grid,
  type Problem,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { describe, expect, test } from "vitest";
import { conformanceChecks } from "../src/index.js";

const sound = localFit(2);

function declaring(abilities: Partial<Abilities>, scheme = sound): Scheme {
  return { ...scheme, abilities: { ...scheme.abilities, ...abilities } };
}

/** The sound scheme, with its answers altered. */
function tampered(alter: (solution: Solution) => Partial<Solution>): Scheme {
  return {
    ...sound,
    async discretize(problem, grid) {
      const discretization = await sound.discretize(problem, grid);
      const solution = (x: Float64Array): Solution => {
        const honest = discretization.solution(x);
        const { values, regions } = honest;
        const methods: Pick<Solution, "at" | "gradients" | "fluxes"> = {
          at: (point, region) => honest.at(point, region),
          gradients: () => honest.gradients(),
          fluxes: () => honest.fluxes(),
        };
        return { problem, grid, values, regions, ...methods, ...alter(honest) };
      };
      return { ...discretization, solution };
    },
  };
}

/** The sound scheme, but out by `offset` at every node. */
const offsetBy = (offset: (problem: Problem, grid: Grid) => number): Scheme =>
  tampered(({ problem, grid, values }) => {
    const amount = offset(problem, grid);
    return { values: values.map((value) => value + amount) };
  });

const levelAt = ({ regions }: Problem, x: number): number => regions[0].shape!.level.at(x, 0, 0);
const diffusionOf = ({ regions }: Problem, side: number): number => regions[side].material.diffusion.at(0, 0, 0);

function run(scheme: Scheme, name: RegExp): Promise<void> {
  return conformanceChecks(scheme)
    .find((check) => name.test(check.name))!
    .run();
}

test("the checks follow the declared dimensions and contrast", () => {
  const names = conformanceChecks(declaring({ dimensions: [1, 3], contrast: 1 })).map(({ name }) => name);
  expect(names.filter((name) => /2D|contrast/.test(name))).toEqual([]);
  expect(names.filter((name) => /exact/.test(name))).toHaveLength(2);
});

test("a scheme of few abilities is given only what it can take", async () => {
  const modest = declaring({ dimensions: [1], jumps: false, reaction: false, variableDiffusion: false, contrast: 100 });
  const obstacles = (problem: Problem): string[] => {
    const { dimension, regions } = problem;
    const tooHard =
      dimension > 1 ||
      regions.some(({ material }) => material.diffusion.constant === undefined || material.reaction.constant !== 0) ||
      (regions.length > 1 && problem.jump(0, 1).value(0.5, 0, 0, 1, 0, 0) !== 0);
    return tooHard ? ["too hard"] : [];
  };
  for (const check of conformanceChecks({ ...modest, obstacles })) await check.run();
});

test.each(FEATURES)("a scheme that takes only %s is given no other feature", async (feature) => {
  const scheme = {
    ...declaring({ features: [feature] }),
    obstacles: (problem: Problem) => missingFeatures("it", [feature], problem),
  };
  expect(conformanceChecks(scheme).filter(({ name }) => /1D.*feature/.test(name))).toHaveLength(1);
  await run(scheme, /1D.*feature/);
  await run(scheme, /refuses/);
});

describe("the kit catches", () => {
  const blindToSides = tampered((honest) => ({ at: (point) => honest.at(point) }));
  const flatGradients = tampered(({ grid }) => ({ gradients: () => [new Float64Array(grid.size)] }));
  const fluxAsGradient = tampered((honest) => ({
    at: (point, region) => ({ ...honest.at(point, region), flux: honest.at(point, region).gradient }),
  }));
  const smallCuts = offsetBy(
    (problem, { coordinates: [xs] }) =>
      Math.min(1, 1e-4 / Math.min(...xs.map((x) => Math.abs(levelAt(problem, x))))) ** 2,
  );
  const rarelyWrong = offsetBy((problem) => (levelAt(problem, 0.54) > 0 ? 1 : 0));
  const contrastBound = offsetBy((problem) => (1e-8 * diffusionOf(problem, 0)) / diffusionOf(problem, 1));
  const absoluteLength = offsetBy((_, { spacing }) => 1e-12 / spacing[0]);

  const ignoresResistance: Scheme = {
    ...sound,
    discretize: (problem, grid) =>
      sound.discretize(
        { ...problem, jump: (...sides) => ({ ...problem.jump(...sides), resistance: undefined }) },
        grid,
      ),
  };

  test.each<[string, Scheme, RegExp, RegExp]>([
    ["an overstated degree", declaring({ exactDegree: 4 }), /1D.*exact/, /degree 4 is \d\.\d\de-\d, above/],
    ["an overstated order", { ...sound, order: 3 }, /1D.*without/, /order [12]\.\d\d, not 3: errors .* at 20/],
    [
      "a first-order error",
      offsetBy((_, { spacing }) => spacing[0]),
      /1D.*across/,
      /values at nodes have order [01]\./,
    ],
    ["NaN", offsetBy(() => NaN), /1D.*units/, /NaN/],
    ["wrong gradients", flatGradients, /1D.*across/, /^gradients at nodes/],
    ["samples from the wrong side", blindToSides, /1D.*across/, /^values off the grid/],
    ["a flux without its diffusion", fluxAsGradient, /1D.*across/, /^fluxes off the grid/],
    ["a rare bad position", rarelyWrong, /shifts/, /centre at .*\(5 times the median/],
    ["division by a small cut", smallCuts, /1D.*nodes on/, /radius 0.5 is/],
    ["an error that grows with contrast", contrastBound, /1D.*contrast/, /inside : outside = .* : 1 is/],
    ["an absolute length", absoluteLength, /1D.*units/, /lengths of 1.00e-9/],
    ["an ignored feature", ignoresResistance, /1D.*"resistance"/, /values at nodes have order -?0\./],
    ["an undeclared feature", declaring({ features: [] }), /refuses/, /not declare the feature "periodic" in 2D/],
    ["a silent dimension", { ...declaring({ dimensions: [2] }), obstacles: () => [] }, /refuses/, /not declare 3D/],
    [
      "a silent reaction",
      { ...declaring({ reaction: false }), obstacles: () => [] },
      /refuses/,
      /not declare a reaction/,
    ],
    [
      "a needless refusal",
      { ...sound, obstacles: () => ["too hard"] },
      /refuses/,
      /declares 1D, but refuses: too hard/,
    ],
  ])("%s", async (_, scheme, check, message) => {
    await expect(run(scheme, check)).rejects.toThrow(message);
  });
});
