import {
  alternatives,
  type CompiledProblem,
  constantField,
  createGrid,
  createMonitor,
  homogeneous,
  InputError,
  type Material,
  pixelsOf,
  type Problem,
  warned,
  withMaterials,
} from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { cutCell } from "@jumpgrid/scheme-cut-cell";
import { localFit } from "@jumpgrid/scheme-local-fit";
import {
  checkOptions,
  compiled,
  computeFigures,
  type Figure,
  type FigureReport,
  figuresOnGrids,
  type Job,
  obstacleToRefining,
  type SolveOptions,
} from "@jumpgrid/solve";
import type { CellMethod, Homogenized } from "./api.js";
import { checkCell } from "./cell.js";
import { solveElements } from "./elements/solve-elements.js";
import { CELL_METHODS, namesPixels } from "./methods.js";
import { PIXELS, solvePixels } from "./pixels/solve-pixels.js";
import { solveShapes } from "./shapes/solve-shapes.js";

const FOREIGN = ["steps", "stepper", "nonlinear", "onStep", "options", "methods"] as const;

export interface EffectiveOptions extends Omit<SolveOptions, (typeof FOREIGN)[number] | "method"> {
  /** Default: "pixels" if a shape is an image, and otherwise as for `solve`. */
  readonly method?: CellMethod;
}

export interface EffectiveResult extends Homogenized, FigureReport {
  readonly seconds: { readonly total: number };
}

type Found = Homogenized & FigureReport;

/**
 * The effective diffusion tensor of a problem's box, taken as one cell of a periodic material. No `boundary` is needed,
 * and a region with `diffusion: 0` does not conduct.
 */
export async function effective(
  input: ProblemSpec | CompiledProblem,
  options: EffectiveOptions = {},
): Promise<EffectiveResult> {
  const source = compiled(input, { cell: true });
  checkCellOptions(source, options);
  const ignored = checkCell(source.problem);
  options.signal?.throwIfAborted();
  const started = performance.now();
  const found = await (takesPixels(source, options) ? byPixels : bySchemes)(source, options);
  const seconds = { total: (performance.now() - started) / 1000 };
  return { ...found, ...warned([...ignored, ...found.notices]), seconds };
}

/** An image is taken as the network of its pixels, unless an accuracy is asked for that cut cells can seek. */
function takesPixels(source: CompiledProblem, options: EffectiveOptions): boolean {
  const { method, order = PIXELS.order, accuracy, cells } = options;
  if (method !== undefined) return namesPixels(method);
  if (!pixelsOf(source.problem) || order !== PIXELS.order) return false;
  return accuracy === undefined || cells !== undefined || !!obstacleToRefining(shapesAlone(source), cutCell, options);
}

async function byPixels(source: CompiledProblem, options: EffectiveOptions): Promise<Found> {
  const { problem } = source;
  const { name: method, order } = PIXELS;
  const { solver = "auto", tolerance, maxIterations } = options;
  if (options.order !== undefined && options.order !== order) {
    throw new InputError(`${method} has order ${order}, not ${options.order}`, { key: "order" });
  }
  if (solver !== "auto" && solver !== "multigrid") {
    throw new InputError(`${method} has a multigrid solver of its own; choose auto`, { key: "solver" });
  }
  const limits = { tolerance, maxIterations, monitor: createMonitor(options) };
  const run = async (cells: readonly number[]): Promise<Found> => ({
    method,
    order,
    cells,
    ...(await solvePixels(problem, createGrid(problem.box, cells), limits)),
  });
  return figuresOnGrids(shapesAlone(source).problem, PIXELS, options, { run, figuresOf });
}

function bySchemes(source: CompiledProblem, options: EffectiveOptions): Promise<Found> {
  const run = (job: Job): Promise<Homogenized> =>
    (job.scheme.adaptive ? solveElements : solveShapes)(source.problem, job);
  const task = { source: shapesAlone(source), model: { problem: diffusionAlone(source.problem) }, run, figuresOf };
  return computeFigures(task, { ...options, methods: [localFit, cutCell] });
}

/** An entry is judged against the geometric mean of the diagonal entries in its row and its column. */
function figuresOf({ tensor }: Homogenized): Figure[] {
  return tensor.flatMap((row, a) => row.map((value, b) => ({ value, size: Math.sqrt(tensor[a][a] * tensor[b][b]) })));
}

/** The part of a cell that conducts, under a smooth source, whose solution is as rough as the cell's fields are. */
function diffusionAlone(problem: Problem): Problem {
  const unit = constantField(1);
  const plain = ({ diffusion }: Material): Partial<Material> => ({
    ...(diffusion.constant === 0 && { diffusion: unit }),
    reaction: constantField(0),
    source: unit,
    velocity: undefined,
  });
  return withMaterials(homogeneous(problem), plain);
}

/** Only the shapes of a cell bear on its default grid. */
export function shapesAlone(source: CompiledProblem): CompiledProblem {
  const plain = { diffusion: constantField(1), reaction: constantField(0), velocity: undefined };
  return { ...source, problem: withMaterials(source.problem, () => plain) };
}

function checkCellOptions(source: CompiledProblem, options: EffectiveOptions): void {
  checkOptions(options, { without: FOREIGN });
  const { method, solver } = options;
  if (method !== undefined && !CELL_METHODS.includes(method) && !namesPixels(method)) {
    throw new InputError(`a periodic cell takes ${alternatives(CELL_METHODS)}`, { key: "method" });
  }
  if (source.evolution?.operatorVaries) throw new InputError("a periodic cell cannot change in time", { key: "time" });
  if (solver === "fft") throw new InputError("fft cannot take a periodic cell; try auto", { key: "solver" });
}
