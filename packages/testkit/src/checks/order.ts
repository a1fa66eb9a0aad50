import { fittedOrder, measureErrors } from "@jumpgrid/analysis";
import type { CompiledProblem, Dimension, Feature, Scheme } from "@jumpgrid/core";
import { featureProblem } from "../feature-problems.js";
import { chooseProbes, probeErrors } from "../probes.js";
import { trialProblem } from "../problems.js";
import { ROUNDING, runTrial, type Trial } from "../trial.js";
import { figure } from "../verdict.js";

const SLACK = 0.4;
/** Fine enough to be asymptotic, and coarse enough that order 6 stays clear of rounding. */
const REFINEMENTS: Readonly<Record<Dimension, number[]>> = {
  1: [20, 28, 40, 56, 80, 112],
  2: [24, 34, 48, 68, 96],
  3: [14, 20, 28],
};
/** A first-order error swings with the interface's place among the nodes, and shows its trend only over a wide range. */
const WIDE_REFINEMENTS: Readonly<Record<Dimension, number[]>> = {
  1: [24, 48, 96, 192, 384, 768],
  2: [24, 48, 96, 192, 384, 768],
  3: [14, 20, 28, 40, 56],
};

/** One quantity's errors on the grids, and the order they must show. */
type Series = readonly [quantity: string, errors: number[], order: number];

export async function checkSmoothOrder(scheme: Scheme, dimension: Dimension): Promise<void> {
  const cells = REFINEMENTS[dimension];
  const trials = await refine(scheme, trialProblem(dimension, scheme.abilities, { level: null }), cells);
  demandOrders(cells, [["values at nodes", trials.map(({ error }) => error), scheme.order]]);
}

/** Values have the declared order and derivatives at most one less, at the nodes and between them. */
export async function checkInterfaceOrder(scheme: Scheme, dimension: Dimension): Promise<void> {
  const order = scheme.abilities.interfaceOrder;
  const cells = gridsFor(order, dimension);
  const compiled = trialProblem(dimension, scheme.abilities);
  const trials = await refine(scheme, compiled, cells);
  const probes = chooseProbes(compiled.problem, 24, scheme.abilities.surfaces === "planes");
  const offGrid = trials.map((trial) => probeErrors(trial, probes));
  const series: Series[] = [
    ["values at nodes", trials.map(({ error }) => error), order],
    ["values off the grid", offGrid.map(({ value }) => value), order],
    ["gradients off the grid", offGrid.map(({ gradient }) => gradient), order - 1],
    ["fluxes off the grid", offGrid.map(({ flux }) => flux), order - 1],
  ];
  // In 3D from order 6, gradients at all the nodes cost more than the rest of the suite; the probes stand for them.
  if (dimension < 3 || order < 6) {
    const errors = trials.map(({ solution, exact }) => measureErrors(solution, exact).gradientMaxError ?? NaN);
    series.push(["gradients at nodes", errors, order - 1]);
  }
  demandOrders(cells, series);
}

/** With one feature added, values keep the scheme's order: that at an interface if the problem has a curved surface. */
export async function checkFeatureOrder(scheme: Scheme, dimension: Dimension, feature: Feature): Promise<void> {
  const compiled = featureProblem(dimension, scheme.abilities, feature);
  const { domain, regions } = compiled.problem;
  const order = domain || regions.length > 1 ? scheme.abilities.interfaceOrder : scheme.order;
  const cells = gridsFor(order, dimension);
  const trials = await refine(scheme, compiled, cells);
  demandOrders(cells, [["values at nodes", trials.map(({ error }) => error), order]]);
}

function gridsFor(order: number, dimension: Dimension): number[] {
  return (order < 2 ? WIDE_REFINEMENTS : REFINEMENTS)[dimension];
}

async function refine(scheme: Scheme, problem: CompiledProblem, cells: readonly number[]): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const count of cells) trials.push(await runTrial(scheme, problem, count));
  return trials;
}

function demandOrders(cells: number[], allSeries: readonly Series[]): void {
  const faults = allSeries.flatMap(([quantity, errors, order]) => {
    // Once an error has reached rounding, finer grids say nothing of the order.
    const floor = errors.findIndex((error) => error < ROUNDING);
    const used = floor >= 0 && errors.slice(floor).every((error) => error < 100 * ROUNDING) ? floor + 1 : errors.length;
    if (used === 1) return [];
    const fitted = errors.every(Number.isFinite) ? fittedOrder(cells.slice(0, used), errors.slice(0, used)) : NaN;
    if (fitted >= order - SLACK) return [];
    const table = errors.map((error, i) => `${figure(error)} at ${cells[i]}`).join(", ");
    return [`${quantity} have order ${fitted.toFixed(2)}, not ${order}: errors ${table} cells`];
  });
  if (faults.length > 0) throw new Error(faults.join("\n"));
}
