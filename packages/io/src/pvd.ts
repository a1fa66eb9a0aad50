import { InputError } from "@jumpgrid/core";
import { escaped, vtkFile } from "./vtk-xml.js";

export interface PvdEntry {
  readonly time: number;
  /** The path of a `.vti` or `.vtp` file, relative to the `.pvd` file. */
  readonly file: string;
}

/** A ParaView collection that lists the files of a time series. Files with the same time are shown together. */
export function toPvd(entries: readonly PvdEntry[]): Uint8Array {
  const partsAt = new Map<number, number>();
  const lines = entries.map(({ time, file }) => {
    if (!Number.isFinite(time)) throw new InputError(`the time of "${file}" must be a finite number, not ${time}`);
    const part = partsAt.get(time) ?? 0;
    partsAt.set(time, part + 1);
    return `    <DataSet timestep="${time}" part="${part}" file="${escaped(file)}"/>\n`;
  });
  return vtkFile("Collection", ["  <Collection>\n", ...lines, "  </Collection>\n"]);
}
