import {
  type Abilities,
  defineMethod,
  type Feature,
  type Method,
  missingFeatures,
  nodeCount,
  type Problem,
} from "@jumpgrid/core";
import type { AugmentedOptions, Recipe } from "./api.js";
import { augmentedStages } from "./discretize.js";

/** What an augmented method says of itself, beside its recipe. */
interface Facts extends Recipe {
  readonly summary: string;
  readonly abilities: Pick<Abilities, "dimensions" | "variableDiffusion" | "reaction" | "usesTransforms">;
  /** Those beside the features that no augmented method takes. */
  obstacles(problem: Problem): string[];
  /** The bytes that its solver for the box needs. */
  bulkMemory(cells: readonly number[], nodes: number): number;
}

const FEATURES: readonly Feature[] = ["domain", "neumann", "fluxWeights"];
/** The values, two right sides, the box's data and the work of sampling. */
const GRID_VECTORS = 8;
/** For each irregular node: its sites, its rows, and its share of a Krylov basis. */
const BYTES_PER_IRREGULAR_NODE = 8000;
/** Irregular nodes for each node of a face of the box, for a ball that fills the box. */
const IRREGULAR_PER_FACE_NODE = 5;

export function augmentedMethod(facts: Facts): Method<AugmentedOptions> {
  const { name, summary } = facts;
  const option = {
    summary: "hold each stiff enclosed body to its flux balance; false is the paper's method",
    choices: [true, false],
  };
  return defineMethod<AugmentedOptions>(
    { id: name, orders: [2], defaultOrder: 2, options: { balance: option } },
    (order, { balance = true }) => ({
      name,
      order,
      summary,
      abilities: {
        ...facts.abilities,
        jumps: true,
        features: FEATURES,
        domainFeatures: ["robin"],
        contrast: balance ? 1e9 : 10,
        interfaceOrder: 2,
        exactDegree: 0,
      },
      obstacles: (problem) => [
        ...facts.obstacles(problem),
        ...missingFeatures(name, problem.domain ? [...FEATURES, "robin"] : FEATURES, problem),
      ],
      memory(cells) {
        const nodes = nodeCount(cells);
        const irregular = IRREGULAR_PER_FACE_NODE * (nodes / (Math.min(...cells) + 1));
        return (8 * GRID_VECTORS + 3) * nodes + BYTES_PER_IRREGULAR_NODE * irregular + facts.bulkMemory(cells, nodes);
      },
      discretize: augmentedStages(facts, balance),
    }),
  );
}
