import {
  EQUATION_WEIGHT,
  GENTLE_COSINE,
  GENTLE_FALLOFF,
  HIGHEST_ORDER_WITHOUT_CROSSING_EQUATIONS,
  LEAST_REACTION_DISCOUNT,
  NEARLY_CUBIC_CELL,
  REACTION_DISCOUNT_POWER,
  REACTION_REGIMES,
  REACTION_SHARE,
  SMALL_BODY_EQUATION_WEIGHT,
  STEEP_FALLOFF,
} from "./constants.js";

/** What the choice of a fit needs to know of a neighbourhood. */
export interface FitFacts {
  readonly dimension: number;
  /** Of the scheme. */
  readonly order: number;
  /** The degree asked for: order + 1, unless that has failed. */
  readonly degree: number;
  /** The width of a cell along its narrowest axis, in the fit's units; 1 unless cells are stretched. */
  readonly narrowestCell: number;
  /** Whether the problem has a curved boundary anywhere. */
  readonly hasCurvedBoundary: boolean;
  /** The least cosine between the normal at the ball's first crossing and those at the others; 1 if there are none. */
  readonly normalAgreement: number;
  /** The largest c·h²/β near the centre, for a positive reaction c. */
  readonly reactionNumber: number;
  /** Whether the ball holds a body or hole that is too small for the grid. */
  readonly hasSmallBody: boolean;
  /** For each piece, the highest degree that its crossings determine; Infinity unless it is a small body. */
  readonly degreeLimits: readonly number[];
}

/** Which rows a fit has, and what they weigh. */
export interface FitPlan {
  readonly degree: number;
  /** For each piece; at most `degree`. */
  readonly pieceDegrees: readonly number[];
  /** A row at distance d has weight (1 + d)^−falloff. */
  readonly falloff: number;
  /** The weight of an equation of size 1, beside a nodal value's. */
  readonly equationWeight: number;
  /** What a positive reaction multiplies in the equation at a node. */
  readonly reactionActsOn: "polynomial" | "nodal value";
  /** Which sides of crossings get the differential equation. */
  readonly crossingEquations: "everywhere" | "thin parts";
}

/**
 * How a fit treats a positive reaction c, which in a time step is capacity/Δt with the history in the source.
 * - `weak`: like any other term.
 * - `nodal`: c multiplies the nodal value and not the polynomial, so the rows are one discretisation in space for every
 *   Δt, and no error builds up from step to step. Equations off the nodes, where the history is poor, are left out.
 * - `dominant`: an equation only repeats the last step's value. Giving it much weight, or leaning on it for the highest
 *   degree, would let the steps amplify some modes beside a surface.
 */
type ReactionRegime = "weak" | "nodal" | "dominant";

/** All the decisions about one fit. */
export function chooseFit(facts: FitFacts): FitPlan {
  const { order, hasSmallBody, narrowestCell } = facts;
  const regime = regimeOf(facts.reactionNumber, order);
  const isHighOrder = order > 4;
  const degree = regime === "dominant" && isHighOrder ? Math.min(facts.degree, order) : facts.degree;
  // High degrees have nodes to spare, unless the equations count for little. A small body's field changes quickly.
  const favoursNearest = regime !== "dominant" && (isHighOrder || hasSmallBody);
  return {
    degree,
    pieceDegrees: facts.degreeLimits.map((limit) => Math.min(limit, degree)),
    falloff: favoursNearest ? STEEP_FALLOFF : GENTLE_FALLOFF,
    // On stretched cells equations weigh more.
    equationWeight: (hasSmallBody ? SMALL_BODY_EQUATION_WEIGHT : EQUATION_WEIGHT) / narrowestCell,
    reactionActsOn: regime === "nodal" ? "nodal value" : "polynomial",
    crossingEquations: regime === "weak" && !nodesSuffice(facts) ? "everywhere" : "thin parts",
  };
}

/** The factor on the weight of an equation whose reaction acts on the polynomial. */
export function reactionDiscount(reactionNumber: number): number {
  if (reactionNumber === 0) return 1;
  return Math.max((1 + REACTION_SHARE * reactionNumber) ** -REACTION_DISCOUNT_POWER, LEAST_REACTION_DISCOUNT);
}

function regimeOf(reactionNumber: number, order: number): ReactionRegime {
  const { nodal, dominant } = REACTION_REGIMES[order] ?? REACTION_REGIMES[8];
  if (reactionNumber > dominant) return "dominant";
  return reactionNumber > nodal ? "nodal" : "weak";
}

/** Whether the fit is stable without the differential equation at the crossings, which saves many of its rows. */
function nodesSuffice(facts: FitFacts): boolean {
  return (
    facts.dimension === 3 &&
    facts.order <= HIGHEST_ORDER_WITHOUT_CROSSING_EQUATIONS &&
    facts.narrowestCell > NEARLY_CUBIC_CELL &&
    facts.normalAgreement > GENTLE_COSINE &&
    !facts.hasSmallBody &&
    !facts.hasCurvedBoundary
  );
}
