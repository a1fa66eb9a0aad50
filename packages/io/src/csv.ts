import type { Solution } from "@jumpgrid/core";
import { concatenate, utf8 } from "./bytes.js";
import { namedParts } from "./parts.js";

export interface CsvOptions {
  /** Adds the columns `gradient_x`, … and `flux_x`, …. Default false. */
  readonly derivatives?: boolean;
}

/** Text is encoded in pieces of about this length, since a large table would not fit in one string. */
const CHUNK_CHARACTERS = 1 << 16;

/**
 * One row for each node, x running fastest: coordinates, `u` and the region's index. Numbers read back exactly.
 * A complex solution adds `u_imaginary`, and likewise for the derivatives.
 */
export function toCsv(solution: Solution, { derivatives = false }: CsvOptions = {}): Uint8Array {
  const { grid, regions } = solution;
  const axes = ["x", "y", "z"].slice(0, grid.dimension);
  const parts = namedParts(solution);
  const names = [...axes, ...parts.map(([, suffix]) => `u${suffix}`), "region"];
  const columns: ArrayLike<number>[] = [...parts.map(([{ values }]) => values), regions];
  for (const [part, suffix] of derivatives ? parts : []) {
    names.push(...["gradient", "flux"].flatMap((name) => axes.map((axis) => `${name}_${axis}${suffix}`)));
    columns.push(...part.gradients(), ...part.fluxes());
  }

  const [xs, ys, zs] = grid.coordinates.map((coordinates, axis) =>
    Array.from(coordinates, (coordinate) => (axis >= grid.dimension ? "" : `${axis > 0 ? "," : ""}${coordinate}`)),
  );
  const chunks: Uint8Array[] = [];
  let text = names.join(",") + "\n";
  let node = 0;
  for (const z of zs) {
    for (const y of ys) {
      for (const x of xs) {
        text += x + y + z;
        for (const column of columns) text += "," + column[node];
        text += "\n";
        node++;
        if (text.length < CHUNK_CHARACTERS) continue;
        chunks.push(utf8(text));
        text = "";
      }
    }
  }
  return concatenate([...chunks, utf8(text)]);
}
