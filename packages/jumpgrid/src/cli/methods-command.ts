import { type Feature, InputError, type Method } from "@jumpgrid/core";
import { type MethodInfo, methodInfo } from "../methods.js";
import { DEFAULT_METHOD, METHODS } from "../registry.js";
import type { CommonFlags } from "./flags.js";
import { table } from "./format.js";
import { loadProblem } from "./problem-file.js";
import { printJson, printLines, type Streams } from "./streams.js";

interface Flags extends CommonFlags {
  readonly pluginMethods?: readonly Method[];
}

const FEATURE_NAMES: Record<Feature, string> = {
  domain: "curved domains",
  neumann: "Neumann",
  robin: "Robin",
  periodic: "periodic",
  matrix: "diffusion matrices",
  convection: "convection",
  complex: "complex values",
  resistance: "contact resistance",
  fluxWeights: "flux weights",
};

const SURFACE_LIMITS: Record<string, string | undefined> = {
  planes: "only plane interfaces",
  domains: "one material in a curved domain",
  none: "one material in a box",
};

export function methodsCommand(file: string | undefined, flags: Flags, streams: Streams): void {
  if (file === undefined && flags.set) throw new InputError("it needs a problem file", { key: "--set" });
  const problem = file === undefined ? undefined : loadProblem(file, flags).problem;
  const all = [...METHODS, ...(flags.pluginMethods ?? [])].map((method) => methodInfo(method, problem));
  if (flags.json) printJson(streams, { methods: all });
  else printLines(streams, [all.map((method) => describe(method).join("\n")).join("\n\n")]);
}

function describe({ id, summary, orders, defaultOrder, abilities, options, obstacles }: MethodInfo): string[] {
  const terms = [
    abilities.variableDiffusion ? "variable diffusion" : "constant diffusion",
    abilities.reaction && "reaction",
    abilities.jumps && "jumps",
    SURFACE_LIMITS[abilities.surfaces ?? "interfaces"] ??
      (Number.isFinite(abilities.contrast) ? `contrast up to ${abilities.contrast.toExponential(0)}` : "any contrast"),
  ];
  const rows = [
    [
      "orders",
      orders.map((order) => (order === defaultOrder && orders.length > 1 ? `${order} (default)` : order)).join(", "),
    ],
    ["dimensions", abilities.dimensions.join(", ")],
    ["takes", terms.filter(Boolean).join(", ")],
  ];
  if (abilities.features?.length) rows.push(["features", abilities.features.map((id) => FEATURE_NAMES[id]).join(", ")]);
  if (abilities.domainFeatures?.length) {
    rows.push(["on curved domains", abilities.domainFeatures.map((id) => FEATURE_NAMES[id]).join(", ")]);
  }
  if (abilities.interfaceOrder < defaultOrder) rows.push(["at an interface", `order ${abilities.interfaceOrder}`]);
  for (const [name, rule] of Object.entries(options)) {
    rows.push([
      `--option ${name}`,
      `${"choices" in rule ? rule.choices.join("|") : rule.range.join(" to ")}: ${rule.summary}`,
    ]);
  }
  if (obstacles) rows.push(["this problem", obstacles.length === 0 ? "yes" : `no: ${obstacles.join("; ")}`]);
  return [`${id}${id === DEFAULT_METHOD ? " (default)" : ""}: ${summary}`, ...table(rows).map((line) => `  ${line}`)];
}
