import type { Field } from "@jumpgrid/core";
import type { Context } from "./formulas.js";
import { formatPoint } from "./points.js";
import type { Site } from "./site.js";
import { anyVaries, timed } from "./timed.js";
import type { Timed } from "./timed.js";

/** Relative to the entries: two ways to write one number differ by rounding. */
const ROUNDING = 1e-12;

/**
 * Ties fields to a square matrix, whose entries are listed by rows: wherever one is evaluated, the matrix is checked.
 * A real matrix must be symmetric and positive definite. A complex one, perhaps of one entry, must be symmetric and
 * regular, with a positive semidefinite real part.
 */
export function definiteGuard(
  entries: readonly Timed<Field>[],
  site: Site,
  context: Context,
): (field: Timed<Field>) => Timed<Field> {
  const size = Math.sqrt(entries.length);
  const varies = anyVaries(entries);
  const inspector = timed(varies, (t) => {
    const fields = entries.map((entry) => entry.at(t));
    const complex = fields.some((field) => field.imaginary);
    const parts = complex ? [...fields, ...fields.map((field) => field.imaginary)] : fields;
    const values = new Float64Array(2 * fields.length);
    const uniform = parts.every((part) => !part || part.constant !== undefined);
    let [lastX, lastY, lastZ] = [NaN, NaN, NaN];
    const inspect = (x: number, y: number, z: number): void => {
      if (x === lastX && y === lastY && z === lastZ) return;
      for (let k = 0; k < parts.length; k++) values[k] = parts[k]?.at(x, y, z) ?? 0;
      const wanted = unmet(values, size, complex);
      if (wanted) {
        const place = uniform ? "" : ` at ${formatPoint(context, x, y, z, t)}`;
        throw site.error(`must be ${wanted}, but is ${formatMatrix(values, size)}${place}`);
      }
      lastX = x;
      lastY = y;
      lastZ = z;
    };
    if (uniform) inspect(0, 0, 0);
    return uniform ? undefined : inspect;
  });

  return (unguarded) =>
    timed(varies, (t) => {
      const [field, inspect] = [unguarded.at(t), inspector.at(t)];
      if (!inspect) return field;
      return {
        ...field,
        at(x, y, z) {
          inspect(x, y, z);
          return field.at(x, y, z);
        },
        taylor:
          field.taylor &&
          ((x, y, z, degree) => {
            inspect(x, y, z);
            return field.taylor!(x, y, z, degree);
          }),
        line(out, xs, from, to, y, z) {
          for (let i = from; i < to; i++) inspect(xs[i], y, z);
          field.line(out, xs, from, to, y, z);
        },
      };
    });
}

/** The matrix scaled to a diagonal of size 1 and padded with the identity to 3 × 3, so that any units will do. */
const re = new Float64Array(9);
const im = new Float64Array(9);
const scales = new Float64Array(3);

/** What the matrix should be and is not. `values` holds the real parts, then the imaginary parts. */
function unmet(values: Float64Array, size: number, complex: boolean): string | undefined {
  const count = size * size;
  for (let i = 0; i < size; i++) {
    scales[i] = Math.sqrt(Math.abs(values[i * (size + 1)]) + Math.abs(values[count + i * (size + 1)])) || 1;
  }
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      const given = i < size && j < size;
      re[3 * i + j] = given ? values[i * size + j] / scales[i] / scales[j] : Number(i === j);
      im[3 * i + j] = given ? values[count + i * size + j] / scales[i] / scales[j] : 0;
    }
  }
  let [leastMinor, determinant] = [Infinity, 0];
  for (let i = 0; i < 3; i++) {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    const [upper, lower] = [3 * i + j, 3 * j + i];
    const magnitude = 1 + Math.abs(re[upper]) + Math.abs(im[upper]);
    if (Math.abs(re[upper] - re[lower]) + Math.abs(im[upper] - im[lower]) > ROUNDING * magnitude) return "symmetric";
    leastMinor = Math.min(leastMinor, re[4 * i], re[4 * i] * re[4 * j] - re[upper] * re[lower]);
    determinant += re[i] * (re[3 + j] * re[6 + k] - re[3 + k] * re[6 + j]);
  }
  leastMinor = Math.min(leastMinor, determinant);
  if (!complex) return leastMinor > 0 ? undefined : "positive definite";
  if (leastMinor >= -ROUNDING && isRegular()) return undefined;
  return size === 1
    ? "other than 0, with a real part that is not negative"
    : "regular, with a positive semidefinite real part";
}

function isRegular(): boolean {
  let [real, imaginary] = [0, 0];
  for (let i = 0; i < 3; i++) {
    for (let turn = 1; turn <= 2; turn++) {
      const [j, k, sign] = [3 + ((i + turn) % 3), 6 + ((i + 2 * turn) % 3), 3 - 2 * turn];
      const p = re[j] * re[k] - im[j] * im[k];
      const q = re[j] * im[k] + im[j] * re[k];
      real += sign * (re[i] * p - im[i] * q);
      imaginary += sign * (re[i] * q + im[i] * p);
    }
  }
  return real !== 0 || imaginary !== 0;
}

function formatMatrix(values: Float64Array, size: number): string {
  const entry = (k: number): string => {
    const imaginary = values[size * size + k];
    return imaginary === 0 ? `${values[k]}` : `${values[k]} ${imaginary < 0 ? "-" : "+"} ${Math.abs(imaginary)}*i`;
  };
  const list = (item: (index: number) => string): string =>
    `[${Array.from({ length: size }, (_, i) => item(i)).join(", ")}]`;
  return size === 1 ? entry(0) : list((i) => list((j) => entry(i * size + j)));
}
