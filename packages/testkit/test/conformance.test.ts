import {
  createSpace,
  DOMAIN_SIDE,
  FEATURES,
  inStages,
  missingFeatures,
  type Abilities,
  type Discretization,
  type Grid,
  type LinearSystem,
  type Operator,
  type Problem,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import { fgmres } from "@jumpgrid/krylov";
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

/** The sound scheme, with members of its discretisation replaced. */
function replacing(alter: (honest: Discretization) => Partial<Discretization>): Scheme {
  return {
    ...sound,
    async discretize(...given) {
      const honest = await sound.discretize(...given);
      return { ...honest, ...alter(honest) };
    },
  };
}

/** The sound scheme, given a problem with some members replaced. */
const misreading = (alter: (problem: Problem) => Partial<Problem>): Scheme => ({
  ...sound,
  discretize: (problem, grid) => sound.discretize({ ...problem, ...alter(problem) }, grid),
});

const withSystem = (alter: (honest: LinearSystem) => Partial<LinearSystem>): Scheme =>
  replacing(({ system }) => ({ system: { ...system, ...alter(system) } }));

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

  const ignoresResistance = misreading((problem) => ({
    jump: (...sides) => ({ ...problem.jump(...sides), resistance: undefined }),
  }));

  const firstSideOnly = misreading((problem) => ({ boundary: (_, ...rest) => problem.boundary(0, ...rest) }));
  const lastRegionOnly = misreading((problem) => ({
    boundary: (side, _, ...rest) => problem.boundary(side, problem.regions.length - 1, ...rest),
  }));
  const zeroOnBox = misreading((problem) => ({
    boundary(side, ...rest) {
      const condition = problem.boundary(side, ...rest);
      return side === DOMAIN_SIDE ? condition : { ...condition, value: 0 };
    },
  }));
  const staleData = replacing((honest) => ({ withData: async () => honest }));
  const staleJumps: Scheme = {
    ...sound,
    async discretize(problem, grid) {
      const honest = await sound.discretize(problem, grid);
      return { ...honest, withData: (data) => honest.withData!({ ...data, jump: problem.jump }) };
    },
  };
  const staleOperator: Scheme = {
    ...sound,
    discretize: inStages(async (shapes, grid) => {
      const space = await createSpace(sound, shapes, grid);
      let first: Promise<Operator> | undefined;
      return { assemble: (problem) => (first ??= space.assemble(problem)) };
    }),
  };
  const throwingMatrix = withSystem(() => ({
    matrix() {
      throw new Error("no entries");
    },
  }));
  const wrongEntry = withSystem((honest) => ({
    matrix() {
      const matrix = honest.matrix!();
      matrix.values[matrix.rowStarts[7]] *= 1.001;
      return matrix;
    },
  }));
  const deaf: Scheme = { ...sound, discretize: (problem, grid) => sound.discretize(problem, grid) };
  const unstoppable: Scheme = {
    ...sound,
    discretize: (problem, grid, monitor) =>
      sound.discretize(problem, grid, async (...report) => void monitor?.(...report)),
  };
  const deafSolver = withSystem(() => ({ solver: (system) => fgmres(system) }));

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
    ["one side's values on every side", firstSideOnly, /1D.*on the box/, /stated side by side is/],
    ["the last region's values on the box", lastRegionOnly, /1D.*on the box/, /first region on the box is/],
    [
      "a scheme for domains that has 0 on the box",
      declaring({ surfaces: "domains" }, zeroOnBox),
      /1D.*on the box/,
      /side by side is/,
    ],
    ["a withData that changes nothing", staleData, /1D.*new data/, /at nodes after withData/],
    ["a withData that keeps the old jumps", staleJumps, /1D.*new data/, /at nodes after withData/],
    ["a space that keeps its first operator", staleOperator, /1D.*one space/, /after a second assemble/],
    ["a matrix() that throws", throwingMatrix, /1D.*entries/, /no entries/],
    ["one wrong entry of the matrix", wrongEntry, /1D.*entries/, /matrix and operator in row 7/],
    ["a memory() of 0", { ...sound, memory: () => 0 }, /1D.*memory/, /is 0 bytes, but/],
    ["a memory() that ignores the grid", { ...sound, memory: () => 1e6 }, /1D.*memory/, /1000000 on 640/],
    ["an ignored monitor", deaf, /1D.*progress/, /discretize never calls/],
    ["a monitor that is not awaited", unstoppable, /1D.*progress/, /discretize does not reject/],
    ["a solver that ignores the monitor", deafSolver, /1D.*progress/, /solver never calls/],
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
