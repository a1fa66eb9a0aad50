import {
  type Abilities,
  defineMethod,
  InputError,
  type Method,
  missingFeatures,
  type Monitor,
  type Problem,
  type Scheme,
} from "@jumpgrid/core";
import { onNodes } from "@jumpgrid/space";
import { ExtendedGrid } from "../fictitious/extended-grid.js";
import { substitution } from "../fictitious/substitution.js";
import { estimateBytes } from "../system/memory.js";
import { substitutedOperator, type Substitution } from "../system/substituted-system.js";
import { layerAxis, layeredInverse } from "./layered-inverse.js";
import { lineBlocks } from "./line-blocks.js";
import { looksCurved } from "./looks-curved.js";

export interface MibOptions {
  /** Real nodes on each side of a crossing in the matching conditions. Default: the order, and two more beside planes. */
  readonly L?: number;
  /** "mib" (the default) keeps the order at the box. "reflect" suits only solutions that are odd or even about its faces. */
  readonly boxClosure?: "mib" | "reflect";
}

const HIGHEST_CURVED_ORDER = 6;
/** Up to this order multigrid converges well in 3D, and costs less than the inverse for layers. */
const HIGHEST_MULTIGRID_ORDER = 8;

/** The matched interface and boundary method of Zhou, Zhao, Feig and Wei (2006). */
export const mib: Method<MibOptions> = defineMethod<MibOptions>(
  {
    id: "mib",
    orders: [2, 4, 6, 8, 10, 12, 14, 16],
    defaultOrder: 4,
    options: {
      L: { summary: "real nodes on each side of a crossing", range: [1, 20], whole: true },
      boxClosure: { summary: "how differences reach beyond the box", choices: ["mib", "reflect"] },
    },
  },
  scheme,
);

function scheme(order: number, options: MibOptions): Scheme {
  const planes: Partial<Abilities> = { surfaces: "planes", features: ["neumann", "robin"] };
  const abilities: Abilities = {
    dimensions: [1, 2, 3],
    variableDiffusion: true,
    reaction: true,
    jumps: true,
    features: ["domain", "neumann", "robin"],
    contrast: 1e6,
    interfaceOrder: Math.min(order, options.L ?? order),
    exactDegree: options.boxClosure === "reflect" && order > 2 ? 1 : Math.min(order, options.L ?? order),
    byDimension: order > HIGHEST_CURVED_ORDER ? { 2: planes, 3: planes } : { 3: planes },
  };
  const curvedObstacle = ({ dimension }: Problem): string | undefined => {
    if (dimension === 3) return "in 3D mib takes only planes that are normal to an axis; mib-fvm takes curved surfaces";
    if (dimension === 1 || order <= HIGHEST_CURVED_ORDER) return undefined;
    return `above order ${HIGHEST_CURVED_ORDER} mib takes only straight interfaces that are normal to an axis`;
  };

  const discretize = onNodes(async (problem, layout, stage) => {
    const extended = new ExtendedGrid(problem, layout, { order, ...options });
    const obstacle = curvedObstacle(problem);
    if (obstacle && !extended.fictitious.options.straight) throw new InputError(obstacle);
    return substitutedOperator({ ...substitution(extended), ...preconditioning(extended, stage.monitor) }, stage);
  });

  return {
    name: "mib",
    order,
    summary: "central differences on fictitious values, matched to the jump conditions along grid lines",
    abilities,
    obstacles(problem) {
      const { features = [] } = { ...abilities, ...abilities.byDimension?.[problem.dimension] };
      const obstacle = curvedObstacle(problem);
      return [...missingFeatures("mib", features, problem), ...(obstacle && looksCurved(problem) ? [obstacle] : [])];
    },
    memory: (cells, problem) => estimateBytes(cells, order, problem),
    discretize,
  };
}

/** In 3D the rows beside a surface are too many to factor, and at high order too far from dominant to sweep. */
function preconditioning(extended: ExtendedGrid, monitor?: Monitor): Partial<Substitution> {
  const { order } = extended.fictitious.options;
  if (extended.surface.grid.dimension < 3 || order === 2) return {};
  const axis = order > HIGHEST_MULTIGRID_ORDER ? layerAxis(extended) : undefined;
  if (axis === undefined) return { blockOf: lineBlocks(extended) };
  return { kinds: extended.kinds(0), inverse: (isSingular) => layeredInverse(extended, axis, isSingular, monitor) };
}
