import { type Box, type Grid, InputError, type Monitor, warned } from "@jumpgrid/core";
import { BEYOND, type CutCell, type CutOptions, type Cutter, type PieceFace } from "./api.js";
import { holds, longestAxis, withRange } from "./boxes.js";
import { Cell, DividedCell, haloOf, type Setting, WholeCell } from "./cells.js";
import { compileScene, type Shapes } from "./compile-scene.js";
import { commonSide, facesBetween } from "./faces.js";
import { AXES } from "./loop.js";
import { partitionOf } from "./partition.js";
import { precisionOf } from "./precision.js";
import { RuleBuilder } from "./rule-builder.js";
import { type Scene, sceneWithin, VOID } from "./scene.js";
import { SceneIndex } from "./scene-index.js";
import { divide } from "./tree.js";

const DEFAULT_TOLERANCE = 1e-11;
/** The cells that are cut between two reports of progress. */
const BATCH = 64;

/** Prepares to cut boxes along the surfaces of a problem's regions and domain. */
export function createCutter(problem: Shapes, options: CutOptions = {}): Cutter {
  const { tolerance = DEFAULT_TOLERANCE } = options;
  if (!(tolerance > 0 && tolerance < 1)) {
    throw new InputError(`the tolerance of cut cells must be between 0 and 1, not ${tolerance}`);
  }
  const precision = precisionOf(problem.box, tolerance);
  const { scene, resolution, notices } = compileScene(problem, precision);
  const setting: Setting = { box: problem.box, resolution, precision, builder: new RuleBuilder() };
  const index = new SceneIndex(problem.box, scene);
  return {
    resolution,
    ...warned(notices),
    cut(box, parent) {
      const inherits = parent instanceof Cell && holds(parent.box, box);
      return cutBox(box, inherits ? parent.scene : index.around(haloOf(box, setting)), setting);
    },
    cutGrid: (grid, monitor) => cutGrid(grid, scene, setting, monitor),
    between: (lower, upper, axis, degree) => between(lower, upper, axis, degree, setting),
  };
}

function cutBox(box: Box, outer: Scene, setting: Setting): CutCell {
  const scene = outer.claims.length === 0 ? outer : sceneWithin(outer, haloOf(box, setting));
  if (scene.claims.length === 0) return new WholeCell(box, scene, setting, scene.rest);
  const partition = partitionOf(divide(box, scene, setting.precision), setting.precision);
  const { rooms, doubts } = partition;
  const { region } = rooms[0].portions[0];
  const isUniform = rooms.every(({ portions }) => portions.every((portion) => portion.region === region));
  if (isUniform && doubts.length === 0) return new WholeCell(box, scene, setting, region);
  return new DividedCell(box, scene, setting, partition);
}

/** Halves blocks of cells, so that each cell sees only the walls near it, and a block without walls is filled at once. */
async function cutGrid(grid: Grid, whole: Scene, setting: Setting, monitor?: Monitor): Promise<CutCell[]> {
  const { coordinates, dimension } = grid;
  const counts = grid.cells.slice(0, dimension);
  const ranges = counts.map((count, axis) =>
    Array.from({ length: count }, (_, at): [number, number] => [coordinates[axis][at], coordinates[axis][at + 1]]),
  );
  const cells = new Array<CutCell>(counts.reduce((product, count) => product * count));
  const blocks = [{ indices: counts.map((count) => [0, count]) as Box, outer: whole }];
  let done = 0;
  let visited = 0;
  for (let block = blocks.pop(); block; block = blocks.pop()) {
    const { indices, outer } = block;
    const axis = longestAxis(indices);
    const [from, to] = indices[axis];
    if (to - from > 1 && outer.claims.length > 0) {
      const box: Box = indices.map((ends, own) => [coordinates[own][ends[0]], coordinates[own][ends[1]]]);
      const scene = sceneWithin(outer, haloOf(box, setting));
      const middle = (from + to) >> 1;
      blocks.push({ indices: withRange(indices, axis, middle, to), outer: scene });
      blocks.push({ indices: withRange(indices, axis, from, middle), outer: scene });
      continue;
    }
    const [xs, ys = [0, 1], zs = [0, 1]] = indices;
    for (let k = zs[0]; k < zs[1]; k++) {
      for (let j = ys[0]; j < ys[1]; j++) {
        const start = counts[0] * (j + (counts[1] ?? 1) * k);
        for (let i = xs[0]; i < xs[1]; i++) {
          const box =
            dimension === 3
              ? [ranges[0][i], ranges[1][j], ranges[2][k]]
              : ranges.map((along, own) => along[own ? j : i]);
          cells[start + i] = cutBox(box, outer, setting);
          done++;
        }
      }
    }
    if (visited++ % BATCH === 0) await monitor?.("cutting cells", done / cells.length);
  }
  return cells;
}

function between(lower: CutCell, upper: CutCell, axis: number, degree: number, setting: Setting): PieceFace[] {
  if (!(lower instanceof Cell && upper instanceof Cell)) throw new TypeError("both cells must come from a cutter");
  if (!(lower instanceof WholeCell && upper instanceof WholeCell)) {
    return facesBetween(lower.divided(), upper.divided(), axis, degree, setting);
  }
  if (lower.region === VOID && upper.region === VOID) return [];
  const common = commonSide(lower.box, upper.box, axis, setting.precision.rounding);
  if (!common) return [];
  const builder = setting.builder.start();
  builder.normal = AXES[axis];
  builder.addBox(common, degree);
  const pieceOf = ({ region }: WholeCell): number => (region === VOID ? BEYOND : 0);
  return [{ first: pieceOf(lower), second: pieceOf(upper), rule: builder.surfaceRule() }];
}
