import { existsSync } from "node:fs";
import { type Abilities, type Feature, FEATURES } from "@jumpgrid/core";
import { type MethodInfo, methods } from "jumpgrid";

const MARK = "<!-- `npm run generate` writes the rest of this page. -->";

const FEATURE_HEADINGS: Record<Feature, string> = {
  domain: "Curved domain",
  neumann: "Neumann",
  robin: "Robin",
  periodic: "Periodic",
  matrix: "Matrix β",
  convection: "Velocity",
  complex: "Complex",
  resistance: "Resistance",
  fluxWeights: "Flux weights",
};
const SURFACES = {
  interfaces: "curved interfaces",
  planes: "plane interfaces",
  domains: "curved domains",
  none: "a box",
};

type Column = readonly [heading: string, entry: (method: MethodInfo) => string];

/** An ability in words: once if it is the same in every dimension, and otherwise for each that has it. */
const ability =
  (words: (abilities: Abilities) => string | false) =>
  ({ abilities }: MethodInfo): string => {
    const each = abilities.dimensions.map(
      (dimension) => words({ ...abilities, ...abilities.byDimension?.[dimension] }) || "",
    );
    if (new Set(each).size === 1) return each[0];
    const where = (text: string): string =>
      abilities.dimensions
        .filter((_, i) => each[i] === text)
        .map((d) => `${d}D`)
        .join(", ");
    return [...new Set(each)].flatMap((text) => (text ? `${text} in ${where(text)}` : [])).join("; ");
  };

const NAME: Column = [
  "Method",
  ({ id }) => `[\`${id}\`](${existsSync(`docs/methods/${id}.md`) ? `methods/${id}.md` : `methods.md#${id}`})`,
];
const SCOPE: Column[] = [
  ["Dimensions", ({ abilities }) => abilities.dimensions.join(", ")],
  [
    "Orders",
    ({ orders, defaultOrder }) => orders.map((order) => (order === defaultOrder ? `**${order}**` : order)).join(", "),
  ],
  ["Made for", ability(({ surfaces = "interfaces" }) => SURFACES[surfaces])],
  ["Order there", ability(({ surfaces, interfaceOrder }) => surfaces !== "none" && String(interfaceOrder))],
  [
    "Contrast",
    ability(
      ({ contrast, surfaces = "interfaces" }) =>
        /interfaces|planes/.test(surfaces) &&
        (Number.isFinite(contrast) ? contrast.toExponential(0).replace("+", "") : "any"),
    ),
  ],
];
const TERMS: Column[] = [
  ["Variable β", ability(({ variableDiffusion }) => variableDiffusion && "✓")],
  ["Reaction", ability(({ reaction }) => reaction && "✓")],
  ...FEATURES.map((feature): Column => [
    FEATURE_HEADINGS[feature],
    ability(({ features, domainFeatures }) =>
      features?.includes(feature) ? "✓" : !!domainFeatures?.includes(feature) && "○",
    ),
  ]),
];

/** The page with its tables made anew from the abilities that the methods declare. */
export function methodTable(page: string): string {
  const all = methods();
  const table = (columns: Column[]): string =>
    [
      columns.map(([heading]) => heading),
      columns.map(() => "---"),
      ...all.map((method) => columns.map(([, entry]) => entry(method))),
    ]
      .map((row) => `| ${row.join(" | ")} |`)
      .join("\n");
  return [
    page.split(MARK)[0] + MARK,
    "## What each method is for",
    "The default order is bold, and the columns after it hold for that order.",
    table([NAME, ...SCOPE]),
    "## What each method takes",
    "○ means only on a curved domain.",
    table([NAME, ...TERMS]),
  ].join("\n\n");
}
