import { InputError, type Raster, type TriangleMesh } from "@jumpgrid/core";
import type { DataFiles } from "@jumpgrid/problem";
import { isNpy, readNpy } from "./npy.js";
import { readObj } from "./obj.js";
import { readingsOf } from "./picture.js";
import { decodePng } from "./png.js";
import { readPqr } from "./pqr.js";
import { readStl } from "./stl.js";
import { checkSize, MOST_DATA_BYTES } from "./text.js";
import { decodeTiff } from "./tiff.js";

/** Reads an STL or OBJ file; its name says which. */
export function readMesh(bytes: Uint8Array, file: string): TriangleMesh {
  const read = /\.stl$/i.test(file) ? readStl : /\.obj$/i.test(file) ? readObj : undefined;
  if (!read) throw new InputError("a mesh must be an .stl or .obj file", { file });
  return read(bytes, file);
}

/**
 * Reads a PNG, a TIFF stack or an NPY file, told apart by their contents. Where pixels can be read in more than one way,
 * as a palette's greys or indices can, it takes the first way that gives one of them a `wanted` value.
 */
export function readImage(bytes: Uint8Array, file?: string, wanted?: (value: number) => boolean): Raster {
  if (isNpy(bytes)) return readNpy(bytes, file);
  const mark = String.fromCharCode(...bytes.subarray(0, 4));
  const kind = mark === "\x89PNG" ? "PNG" : /^(II[*+]\0|MM\0[*+])/.test(mark) ? "TIFF" : undefined;
  if (!kind) throw new InputError("an image must be a PNG, TIFF or NPY file", { file });
  try {
    const readings = readingsOf(kind === "PNG" ? [decodePng(bytes)] : decodeTiff(bytes));
    for (const read of readings) {
      const raster = read();
      if (!wanted || Array.prototype.some.call(raster.values, wanted)) return raster;
    }
    return readings[0]();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(error.reason, { file });
    throw new InputError(`cannot be read as ${kind}: ${(error as Error).message}`, { file });
  }
}

/** The readers for the files that a problem names, given a way to their bytes. */
export function dataFiles(readFile: (name: string) => Uint8Array): DataFiles {
  const load = (name: string): Uint8Array => {
    const bytes = readFile(name);
    checkSize(bytes.length, MOST_DATA_BYTES, name);
    return bytes;
  };
  return {
    mesh: (name) => readMesh(load(name), name),
    samples: (name) => readNpy(load(name), name),
    image: (name, wanted) => readImage(load(name), name, wanted),
    molecule: (name) => readPqr(load(name), name),
  };
}
