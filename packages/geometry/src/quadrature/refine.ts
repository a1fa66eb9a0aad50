import { gaussRule, type GaussRule } from "./gauss.js";
import { subdivide, type Patch, type Setting } from "./patch.js";
import { survey, type Survey } from "./survey.js";

/** Quadrature points of one patch, and some measures of its geometry by which two rules can be compared. */
export interface Attempt<Point> {
  readonly points: Point[];
  /** In units of the cell. */
  readonly measures: Float64Array;
}

const DEEPEST = 24;
/** Trouble at a point stays in few patches of a level. More show trouble along a line, which doubles with each level. */
const MOST_TROUBLED = 6;
const ROUNDING = 1e-12;

/**
 * The points of a rule for a patch. A part of it is subdivided if its survey is in doubt, or if a rule with one more
 * point measures its geometry differently, as at a corner or where a surface turns parallel to the lines.
 */
export function refine<Point>(
  setting: Setting,
  whole: Patch,
  points: number,
  attempt: (survey: Survey, rule: GaussRule) => Attempt<Point>,
): Point[] {
  const [rule, finer] = [gaussRule(points), gaussRule(points + 1)];
  const noise = Math.max(...whole.axes.map((axis) => setting.resolution[axis] / setting.grid.spacing[axis]));
  const tolerance = Math.max(100 ** -points, ROUNDING, 16 * noise);
  const accepted: Point[][] = [];
  for (let patches = [whole], depth = 0; patches.length > 0; depth++) {
    const troubled: { patch: Patch; points: Point[] }[] = [];
    for (const patch of patches) {
      const seen = survey(setting, patch);
      const { points, measures } = attempt(seen, rule);
      const agrees = (): boolean =>
        attempt(seen, finer).measures.every((measure, index) => Math.abs(measure - measures[index]) <= tolerance);
      const negligible = patch.axes.every(
        (axis) => (patch.high[axis] - patch.low[axis]) ** 2 < tolerance * setting.grid.spacing[axis] ** 2,
      );
      const plain = seen.patch.walls.length === 0 || patch.axes.length === 1;
      if (plain || ((!seen.doubtful || negligible) && agrees())) accepted.push(points);
      else troubled.push({ patch: seen.patch, points });
    }
    const goesOn = depth < DEEPEST && troubled.length <= (depth === 1 ? 8 : MOST_TROUBLED);
    if (!goesOn) accepted.push(...troubled.map(({ points }) => points));
    patches = goesOn ? troubled.flatMap(({ patch }) => subdivide(patch)) : [];
  }
  return accepted.flat();
}
