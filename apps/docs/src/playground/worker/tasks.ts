import { type CompiledProblem, converge, InputError, methods, type Progress, readProblem, solve } from "jumpgrid";
import { type SolveOptions, type SolveResult, type Study, toCsv, toNpy, toPng, toVti, toVtp } from "jumpgrid";
import type { Fault, Format, MethodChoice, Outcome, Point, Report, Settings, View } from "../api.js";
import { profile } from "./profile.js";

type Listener = (progress: Progress) => void;

const MILLISECONDS_BETWEEN_REPORTS = 50;
const WRITERS = { npy: toNpy, vti: toVti, vtp: toVtp, csv: toCsv };

/** The last solve stays in the worker, so that only pictures and files cross to the page. */
let last: { source: CompiledProblem; result: SolveResult };

export const tasks = {
  check: caught((text: string): MethodChoice[] =>
    methods(readProblem(text)).map(({ id, orders, defaultOrder, obstacles }) => ({
      id,
      orders,
      defaultOrder,
      obstacles,
    })),
  ),

  solve: caught(async (settings: Settings, listener: Listener): Promise<Report> => {
    const source = readProblem(settings.text);
    const result = await solve(source, { ...optionsOf(settings, listener), cells: parseCells(settings.cells) });
    last = { source, result };
    const { method, order, cells, iterations, seconds, warnings, time, problem } = result;
    const hasSurface = problem.regions.length > 1 || problem.domain !== undefined;
    return {
      ...{ method, order, cells, iterations, seconds, warnings, time },
      errors: source.exact && result.errors({ gradients: false }),
      box: problem.box,
      complex: result.imaginary !== undefined,
      formats: ["png", "npy", "vti", ...(hasSurface ? ["vtp" as const] : []), "csv"],
    };
  }),

  converge: caught((settings: Settings, cells: number[][], listener: Listener): Promise<Study> =>
    converge(readProblem(settings.text), { ...optionsOf(settings, listener), cells }),
  ),

  profile: caught((through: readonly number[]): Point[][] => profile(last.result, through)),

  file: caught((format: Format, { quantity, ...view }: View): Uint8Array | Promise<Uint8Array> => {
    const { source, result } = last;
    if (format !== "png") return WRITERS[format](result);
    return toPng(result, { ...view, title: source.title, exact: quantity === "error" ? source.exact : undefined });
  }),
};

function optionsOf({ method, order }: Settings, listener: Listener): SolveOptions {
  let reported = -Infinity;
  const onProgress = (progress: Progress): void => {
    if (performance.now() - reported < MILLISECONDS_BETWEEN_REPORTS) return;
    reported = performance.now();
    listener(progress);
  };
  return { method: method || undefined, order: order ? Number(order) : undefined, onProgress };
}

function parseCells(text: string): SolveOptions["cells"] {
  if (text.trim() === "") return undefined;
  const counts = text.split(/[x×]/i).map(Number);
  if (counts.some(Number.isNaN)) throw new InputError("write whole numbers, as in 64 or 64x32", { key: "cells" });
  return counts.length === 1 ? counts[0] : counts;
}

function caught<Inputs extends unknown[], T>(
  task: (...inputs: Inputs) => T | Promise<T>,
): (...inputs: Inputs) => Promise<Outcome<T>> {
  return async (...inputs) => {
    try {
      return { value: await task(...inputs) };
    } catch (error) {
      return { fault: faultOf(error) };
    }
  };
}

function faultOf(error: unknown): Fault {
  if (!(error instanceof InputError)) return { message: error instanceof Error ? error.message : String(error) };
  const { line, key } = error.place;
  return { message: key ? `${key}: ${error.reason}` : error.reason, line, key };
}
