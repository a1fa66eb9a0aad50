import { type Atoms, type Field, InputError, quoted, unknownChoice } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "../api.js";
import { levelSearch } from "../line-search.js";
import type { OwnShape, Solid } from "../solid.js";
import { type Level, unionLevel } from "./ball-union.js";
import { excludedLevel } from "./excluded.js";
import { gaussianLevel, logarithmic } from "./gaussian.js";

export interface MoleculeOptions {
  /**
   * "vdw" is the union of the atoms' balls, "gaussian" a smooth blend of them, and "excluded" all that a probe rolled
   * over them cannot touch. Default: "excluded" if a probe is given, and otherwise "vdw".
   */
  readonly surface?: "vdw" | "gaussian" | "excluded";
  /** The probe's radius, in the atoms' units. Default 1.4, that of water in ångströms. */
  readonly probe?: number;
}

const SURFACES = ["vdw", "gaussian", "excluded"];
const WATER_RADIUS = 1.4;
/** The curvature of the excluded surface jumps, so a rule gains nothing by aiming below this error. */
const EXCLUDED_ROUGHNESS = 1e-4;

/** The shape of a molecule. Atoms of radius 0 add nothing to it. */
export function molecule(atoms: Pick<Atoms, "centers" | "radii">, options: MoleculeOptions = {}): ShapeWithCrossings {
  const { surface = options.probe === undefined ? "vdw" : "excluded", probe = WATER_RADIUS } = options;
  if (!SURFACES.includes(surface)) throw unknownChoice("surface", surface, SURFACES);
  if (!(probe >= 0 && Number.isFinite(probe))) {
    throw new InputError(`the probe's radius must be finite and not negative, but is ${quoted(probe)}`);
  }
  const balls = ballsOf(atoms);
  const meanRadius = balls.reduce((sum, entry, at) => (at % 4 === 3 ? sum + entry : sum), 0) / (balls.length / 4);
  let level: Level;
  let form: Solid["form"];
  if (surface === "gaussian") {
    level = gaussianLevel(balls, meanRadius);
    form = { kind: "level", roughness: 0, grain: meanRadius / 2, level: fieldOf(logarithmic(level, meanRadius)) };
  } else if (surface === "excluded" && probe > 0) {
    level = excludedLevel(balls, probe, meanRadius);
    form = { kind: "level", roughness: EXCLUDED_ROUGHNESS, grain: meanRadius / 2 };
  } else {
    level = unionLevel(balls, meanRadius);
    form = { kind: "balls", balls };
  }

  const field = fieldOf(level);
  const shape: OwnShape = {
    dimension: 3,
    form,
    level: field,
    crossings: levelSearch(field),
    notices:
      options.probe && surface !== "excluded"
        ? [
            {
              code: "ignored-probe",
              wording: "the {surface} surface has no probe, so its radius is ignored",
              figures: { surface },
            },
          ]
        : [],
  };
  return shape;
}

function fieldOf(level: Level): Field {
  const slope = new Float64Array(3);
  return {
    at: (x, y, z) => level(x, y, z, slope),
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = level(xs[i], y, z, slope);
    },
    gradient(out, x, y, z) {
      level(x, y, z, slope);
      out.set(slope);
    },
  };
}

/** x, y, z and the radius of each atom that has one. */
function ballsOf({ centers, radii }: Pick<Atoms, "centers" | "radii">): Float64Array {
  if (centers.length !== 3 * radii.length) {
    throw new InputError(`${radii.length} radii need ${3 * radii.length} coordinates, not ${centers.length}`);
  }
  const balls: number[] = [];
  for (let atom = 0; atom < radii.length; atom++) {
    const ball = [centers[3 * atom], centers[3 * atom + 1], centers[3 * atom + 2], radii[atom]];
    if (!ball.every((entry) => Number.isFinite(entry) && Math.abs(entry) < 1e100) || radii[atom] < 0) {
      throw new InputError(`atom ${atom + 1} needs a finite centre and a finite radius that is not negative`);
    }
    if (radii[atom] > 0) balls.push(...ball);
  }
  if (balls.length === 0) throw new InputError("no atom has a radius above 0, so the molecule has no shape");
  return Float64Array.from(balls);
}
