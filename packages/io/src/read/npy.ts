import { InputError, type Raster } from "@jumpgrid/core";

const MAGIC = [0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59];

type Reader = (view: DataView, offset: number, little: boolean) => number;

const READERS: Readonly<Record<string, Reader>> = {
  b1: (view, offset) => Math.min(view.getUint8(offset), 1),
  u1: (view, offset) => view.getUint8(offset),
  i1: (view, offset) => view.getInt8(offset),
  u2: (view, offset, little) => view.getUint16(offset, little),
  i2: (view, offset, little) => view.getInt16(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  i4: (view, offset, little) => view.getInt32(offset, little),
  u8: (view, offset, little) => Number(view.getBigUint64(offset, little)),
  i8: (view, offset, little) => Number(view.getBigInt64(offset, little)),
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f8: (view, offset, little) => view.getFloat64(offset, little),
};

export const isNpy = (bytes: Uint8Array): boolean => MAGIC.every((byte, index) => bytes[index] === byte);

/** Reads a NumPy array of one to three axes, whose entry [i, j, k] becomes the raster's (i, j, k). */
export function readNpy(bytes: Uint8Array, file?: string): Raster {
  const fault = (reason: string): InputError => new InputError(reason, { file });
  if (!isNpy(bytes) || bytes.length < 12) throw fault("this is not an NPY file; write one array with numpy.save");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [from, length] = bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const header = new TextDecoder().decode(bytes.subarray(from, from + Math.min(length, 2 ** 16)));
  const [, order, type] = /['"]descr['"]: *['"]([<>|=]?)(\w+)['"]/.exec(header) ?? [];
  const [, isFortran] = /['"]fortran_order['"]: *(True|False)/.exec(header) ?? [];
  const [, sizes] = /['"]shape['"]: *\(([\d, L]*)\)/.exec(header) ?? [];
  if (isFortran === undefined || sizes === undefined) throw fault("the NPY header is damaged");
  if (!Object.hasOwn(READERS, type ?? ""))
    throw fault(`the array must hold booleans, integers, float32 or float64, not ${type ?? "records"}`);
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  if (shape.length < 1 || shape.length > 3 || shape.includes(0))
    throw fault(`the array needs 1 to 3 axes, none empty, but its shape is (${sizes})`);

  const [nx, ny = 1, nz = 1] = shape;
  const [start, width, count] = [from + length, Number(type[1]), nx * ny * nz];
  if (start + width * count > bytes.length)
    throw fault(
      `the file is cut short: ${shape.join(" × ")} values need ${start + width * count} bytes, and it has ${bytes.length}`,
    );
  const values = type === "b1" || type === "u1" ? new Uint8Array(count) : new Float64Array(count);
  const [si, sj, sk] = isFortran === "True" ? [1, nx, nx * ny] : [ny * nz, nz, 1];
  const [read, little] = [READERS[type], order !== ">"];
  for (let k = 0, index = 0; k < nz; k++) {
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) values[index++] = read(view, start + width * (i * si + j * sj + k * sk), little);
    }
  }
  return { shape, values };
}
