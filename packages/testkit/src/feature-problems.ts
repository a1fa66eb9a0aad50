import type { Abilities, CompiledProblem, Dimension, Feature } from "@jumpgrid/core";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { PEBBLE, trialSpec, type Features } from "./problems.js";

type Builder = (dimension: Dimension, features: Features) => ProblemSpec;

/** A ball whose level set has slope 1 on its surface. */
const BALL = "(P^2 + Q^2 + R^2 - 0.55^2)/1.1";
const POSITIVE = "(2 + wave/2)";
const MATRIX = [
  [2, 0.6, -0.3],
  [0.6, 1.5, 0.2],
  [-0.3, 0.2, 1],
];

/** One material in the box or the domain, with changes to the problem and to the material. */
function plain(
  dimension: Dimension,
  features: Features,
  changes: Partial<ProblemSpec>,
  material?: ProblemSpec["material"],
): ProblemSpec {
  const spec = trialSpec(dimension, features, features.surfaces === "domains" ? {} : { level: null });
  return { ...spec, ...changes, material: { ...spec.material, ...material } };
}

/** Neither interface condition has data, so the problem suits a scheme that takes no jumps. */
function homogeneous(
  dimension: Dimension,
  features: Features,
  exact: [string, string],
  jump: ProblemSpec["jump"],
): ProblemSpec {
  return {
    ...trialSpec(dimension, { ...features, surfaces: "interfaces" }, { level: BALL, exact }),
    jump: { value: 0, flux: 0, ...jump },
  };
}

const BUILDERS: Readonly<Record<Feature, Builder>> = {
  domain: (dimension, features) => plain(dimension, features, { domain: { levelSet: `${PEBBLE} - 0.25` } }),
  neumann: (dimension, features) =>
    plain(dimension, features, {
      boundary: [
        features.surfaces === "domains"
          ? { where: "Y + X/3 < 0.1", type: "dirichlet" }
          : { side: "xmin", type: "dirichlet" },
        { type: "neumann" },
      ],
    }),
  robin: (dimension, features) => plain(dimension, features, { boundary: { type: "robin", a: 2, b: 1 } }),
  periodic: (dimension, features) =>
    plain(
      dimension,
      features,
      { boundary: [{ side: ["xmin", "xmax"], type: "periodic" }, { type: "dirichlet" }] },
      { diffusion: features.variableDiffusion ? "3 + sin(pi*X + Y - Z)" : 3, exact: "sin(pi*X + 1)*cos(Y + Z/2)" },
    ),
  matrix: (dimension, features) => {
    const diffusion = MATRIX.slice(0, dimension).map((row) =>
      row.slice(0, dimension).map((entry) => `${entry}*betaOutside`),
    );
    return plain(dimension, features, {}, { diffusion });
  },
  convection: (dimension, features) =>
    plain(dimension, features, {}, { velocity: ["6 + 3*Y", "-4*X", "2"].slice(0, dimension) }),
  complex: (dimension, features) =>
    plain(
      dimension,
      features,
      { complex: true },
      { diffusion: "(1 + i/2)*betaOutside", exact: "exp(i*(2*X - Y + Z)) + wave" },
    ),
  // The flux is POSITIVE on both sides, so the resistance makes a jump of 1/2.
  resistance: (dimension, features) =>
    homogeneous(dimension, features, [`level*${POSITIVE}/betaInside`, `level*${POSITIVE}/betaOutside + 0.5`], {
      resistance: `0.5/${POSITIVE}`,
    }),
  fluxWeights: (dimension, features) =>
    homogeneous(dimension, features, ["level*wave/5", "level*wave/2"], { fluxWeights: { inside: 5, outside: 2 } }),
};

/** A problem with a known solution that has `feature` and no other, beside what `features` allow. */
export function featureProblem(
  dimension: Dimension,
  features: Features & Pick<Abilities, "domainFeatures">,
  feature: Feature,
): CompiledProblem {
  const onDomain = features.domainFeatures?.includes(feature);
  return compileProblem(BUILDERS[feature](dimension, onDomain ? { ...features, surfaces: "domains" } : features));
}
