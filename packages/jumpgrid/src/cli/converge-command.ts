import { type Cells, converge, type Study, type StudyRow } from "@jumpgrid/solve";
import { aboutFile, type SolveFlags, solveOptions } from "./flags.js";
import { scientific, table } from "./format.js";
import { loadProblem } from "./problem-file.js";
import { withProgress } from "./progress.js";
import { printJson, printLines, printWarnings, type Streams } from "./streams.js";

interface Flags extends SolveFlags {
  readonly cells: readonly Cells[];
}

type Column = readonly [heading: string, entry: (row: StudyRow) => string];

const CELLS: Column = ["cells", ({ cells }) => cells.join("x")];
const STEPS: Column = ["steps", ({ steps }) => String(steps)];
const ORDER: Column = ["order", ({ observedOrder }) => observedOrder?.toFixed(2) ?? "-"];
const COST: Column[] = [
  ["iterations", ({ iterations }) => String(iterations)],
  ["seconds", ({ seconds }) => seconds.total.toFixed(3)],
];
const ERROR_COLUMNS: Column[] = [
  ["max error", ({ errors }) => scientific(errors?.maxError)],
  ORDER,
  ["relative", ({ errors }) => scientific(errors?.relativeMaxError)],
  ["rms error", ({ errors }) => scientific(errors?.rmsError)],
  ["gradient", ({ errors }) => scientific(errors?.gradientMaxError)],
  ...COST,
];
const DIFFERENCE_COLUMNS: Column[] = [
  ["max difference", ({ differences }) => scientific(differences?.maxDifference)],
  ORDER,
  ["l2 difference", ({ differences }) => scientific(differences?.l2Difference)],
  ...COST,
];

export function convergeCommand(file: string, flags: Flags, streams: Streams): Promise<void> {
  return aboutFile(file, async () => {
    const source = loadProblem(file, flags);
    const options = { ...solveOptions(flags), cells: flags.cells };
    const study = await withProgress(streams, (onProgress) => converge(source, { ...options, onProgress }));
    const warnings = study.rows.flatMap(({ cells, warnings }) => warnings.map((text) => `${cells.join("x")}: ${text}`));
    printWarnings(streams, warnings);
    if (flags.json) printJson(streams, study);
    else printLines(streams, [`${source.title ?? file}: ${study.method}, order ${study.order}`, ...describe(study)]);
  });
}

function describe({ rows, fittedOrder }: Study): string[] {
  const hasExact = rows[0].errors !== undefined;
  const columns = [CELLS, ...(rows[0].steps ? [STEPS] : []), ...(hasExact ? ERROR_COLUMNS : DIFFERENCE_COLUMNS)];
  const entries = rows.map((row) => columns.map(([, entry]) => entry(row)));
  const lines = table([columns.map(([heading]) => heading), ...entries], "right");
  if (!hasExact) lines.push("Without `exact`, each grid is compared with the next; an order takes three grids.");
  if (fittedOrder !== undefined) lines.push(`fitted order ${fittedOrder.toFixed(2)}`);
  return lines;
}
