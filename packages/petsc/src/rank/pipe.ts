import { readSync, writeSync } from "node:fs";

const [INPUT, OUTPUT] = [0, 1];
/** One call moves less than 2 GiB. */
const MOST_BYTES = 2 ** 30;

/** Sends the driver a JSON header and arrays. Each part follows its length in bytes. */
export function send(name: string, fields: object = {}, ...arrays: (Float64Array | Int32Array)[]): void {
  const kinds = arrays.map((array) => (array instanceof Int32Array ? "i4" : "f8"));
  for (const part of [Buffer.from(JSON.stringify({ name, ...fields, arrays: kinds })), ...arrays]) {
    for (const view of [Float64Array.of(part.byteLength), part]) writeAll(OUTPUT, view);
  }
}

/** The driver's answer: a JSON value and a vector. */
export function receive<T>(): { value: T; vector: Float64Array } {
  const part = (): ArrayBuffer => read(new Float64Array(read(8))[0]);
  return { value: JSON.parse(Buffer.from(part()).toString()) as T, vector: new Float64Array(part()) };
}

/** @param position where in a file to write. Default: at its current place. */
export function writeAll(descriptor: number, view: NodeJS.ArrayBufferView, position?: number): void {
  for (let done = 0; done < view.byteLength;) {
    const length = Math.min(view.byteLength - done, MOST_BYTES);
    done += writeSync(descriptor, view, done, length, position === undefined ? null : position + done);
  }
}

function read(count: number): ArrayBuffer {
  const bytes = new Uint8Array(count);
  for (let done = 0; done < count;) {
    const got = readSync(INPUT, bytes, done, Math.min(count - done, MOST_BYTES), null);
    if (got === 0) process.exit(1); // The driver is gone.
    done += got;
  }
  return bytes.buffer;
}
