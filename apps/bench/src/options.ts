import { Command, InvalidArgumentError, Option } from "commander";
import type { Case, Method, Settings } from "./api.js";

const CASES: readonly Case[] = [
  { name: "star-2d", dimension: 2, cells: 1024 },
  { name: "ellipsoid-3d", dimension: 3, cells: 128 },
];
const METHODS: readonly Method["method"][] = ["local-fit", "finite-volume"];

export interface Plan {
  readonly cases: readonly Case[];
  readonly methods: readonly Method[];
  readonly settings: Settings;
  readonly hypre: boolean;
  readonly json: boolean;
}

interface Flags extends Settings {
  readonly case?: string[];
  readonly cells?: number[];
  readonly method?: Method["method"][];
  readonly order: number;
  readonly hypre: boolean;
  readonly json?: boolean;
}

/** What the command line asks for. It throws a `CommanderError` after printing help or a complaint. */
export function readPlan(args: readonly string[]): Plan {
  const flags = new Command("bench")
    .description("Times jumpgrid beside hypre's PFMG on the same grids, on one thread.")
    .addOption(new Option("--case <names...>", "problems (default: all)").choices(CASES.map(({ name }) => name)))
    .option("--cells <list>", "cells an axis, such as 64,128 (default: 1024 in 2D, 128 in 3D)", (list) =>
      list.split(",").map(wholeNumber(2)),
    )
    .addOption(new Option("--method <ids...>", "methods (default: all)").choices(METHODS))
    .option("--order <p>", "the order of local-fit", wholeNumber(2), 4)
    .option("--contrast <ratio>", "the larger diffusion over the smaller", ratio, 1e3)
    .option("--repeat <n>", "timed solves after the warm-up; the fastest counts", wholeNumber(1), 3)
    .option("--no-hypre", "time jumpgrid alone")
    .option("--json", "print one JSON object")
    .exitOverride()
    .parse(args, { from: "user" })
    .opts<Flags>();

  const chosen = CASES.filter(({ name }) => flags.case?.includes(name) ?? true);
  return {
    cases: chosen.flatMap((each) => (flags.cells ?? [each.cells]).map((cells) => ({ ...each, cells }))),
    methods: (flags.method ?? METHODS).map((method) =>
      method === "local-fit" ? { method, order: flags.order } : { method },
    ),
    settings: { contrast: flags.contrast, repeat: flags.repeat },
    hypre: flags.hypre,
    json: flags.json ?? false,
  };
}

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number of at least ${least}.`);
  };
}

function ratio(text: string): number {
  if (Number(text) >= 1 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Expected a number of at least 1.");
}
