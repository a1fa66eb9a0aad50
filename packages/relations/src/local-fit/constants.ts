// Every number that shapes a local fit. Each comment says what the number is for. Unless it derives the value too, the
// value is a choice and not a theorem: after changing one, run the conformance suite and the published tables.

// The ball

/**
 * By dimension, the cells by which the radius exceeds half the degree. A ball of half the degree would just span
 * degree + 1 nodes, and an interface leaves each side only part of it. In 3D a smaller ball already holds nodes enough.
 */
export const EXTRA_RADIUS = { 1: 1.6, 2: 1.6, 3: 1.1 } as const;
/**
 * On stretched cells a ball that is round in cells makes a normal derivative nearly tangential, which is unstable,
 * and one that is round in space is costly and hard to relax. This power of the cells' proportions lies between.
 */
export const ROUNDNESS = 0.4;
/** A cell is taken to be at least this wide, beside 1 along its widest axis. That bounds the nodes in a ball. */
export const NARROWEST_CELL = 0.25;
/** Only so many of the nearest pieces get a polynomial, since the work grows like the cube of their number. */
export const MOST_PIECES = 8;
/** A piece that only clips the ball's rim, to this depth in cells, adds unknowns and next to no information. */
export const RIM = 1;

// Weights

/** A row at distance d has weight (1 + d)^−falloff, since a polynomial misses u by more the farther it goes. */
export const GENTLE_FALLOFF = 4;
/** High degrees have nodes to spare, and gain from favouring the nearest. */
export const STEEP_FALLOFF = 6;
/** Equations are exact and nodal values are not, so an equation of size 1 weighs this much beside a value. */
export const EQUATION_WEIGHT = 3;

// The differential equation at the crossings

/** Up to this order, a gently curved 3D interface has nodes enough beside it to be stable without these rows. */
export const HIGHEST_ORDER_WITHOUT_CROSSING_EQUATIONS = 4;
/** That also needs nearly cubic cells: none narrower than this in the fit's units, or about 0.57 of the widest. */
export const NEARLY_CUBIC_CELL = 0.8;
/** An interface is gently curved if the normals in a ball agree to this cosine, as on a sphere of ten cells' radius. */
export const GENTLE_COSINE = 0.94;
/** In cells. A part thinner than this has too few nodes across, and gets the equation at further points. */
export const THIN_PART = 2.5;
/** A grid line that meets the normal at a smaller cosine grazes the surface, and says nothing of thickness. */
export const GRAZING_COSINE = 0.5;
/** A surface may follow a plane of nodes if a crossing is within this many cells of a node, */
export const ON_NODE = 1e-3;
/** and its normal meets the grid line at a cosine above this. */
export const SQUARE_COSINE = 0.99;

// Reactions. The reaction number is c·h²/β; in a time step c is capacity/Δt.

/**
 * The size of an equation is the sum of its coefficients, with a factor of ½ for each derivative that a term has fewer
 * than the diffusion: 1 for β, ½ for the drift, and this for the reaction.
 */
export const REACTION_SHARE = 1 / 4;
/**
 * By order, the reaction numbers above which a fit's regime is `nodal` and `dominant`. They keep short time steps
 * stable. Order 8 is unstable in the nodal regime, and order 2 needs no dominant one.
 */
export const REACTION_REGIMES: Readonly<Record<number, { nodal: number; dominant: number }>> = {
  2: { nodal: 0.1, dominant: Infinity },
  4: { nodal: 0.1, dominant: 300 },
  6: { nodal: 0.1, dominant: 60 },
  8: { nodal: 4, dominant: 4 },
};
/** An equation's weight falls with this power of the share of its size that is not reaction, */
export const REACTION_DISCOUNT_POWER = 4;
/** but not below this factor, so that it still helps to determine the polynomial. */
export const LEAST_REACTION_DISCOUNT = 0.02;
/** The reaction number is sampled at so many of a piece's nearest nodes; the very nearest may be a Dirichlet node. */
export const REACTION_SAMPLES = 3;

// Small bodies

/** By dimension, the most nodes in a small body: about those in a ball of radius 3. In 1D such bodies do no harm. */
export const SMALL_BODY_NODES = { 1: 0, 2: 28, 3: 100 } as const;
/** The field round a small body is far from a polynomial, so equations there weigh no more than values. */
export const SMALL_BODY_EQUATION_WEIGHT = 1;
/** Above this contrast one of the two jump conditions says next to nothing about a side. */
export const ONE_SIDED_CONTRAST = 4;
/** Crossings cluster beside nodes, so only this share of their conditions counts as independent. */
export const INDEPENDENT_SHARE = 0.9;
/** Below this degree a polynomial could not balance the source. */
export const LOWEST_SMALL_BODY_DEGREE = 2;

// Sampling a solution

/** A formula with larger weights magnifies the nodal errors more than a lower degree would cost. */
export const LARGEST_SAMPLE_AMPLIFICATION = 1000;
