/** Just enough of the WebAssembly binary format to write a few loops. Instructions are lists of bytes. */
export type Code = readonly number[];

export const I32 = 0x7f;
export const F64 = 0x7c;
export const V128 = 0x7b;

export interface WasmFunction {
  readonly parameters: readonly number[];
  readonly locals: readonly number[];
  readonly results: readonly number[];
  readonly body: Code;
}

/** Unsigned LEB128. */
const natural = (n: number): Code => (n < 128 ? [n] : [(n & 127) | 128, ...natural(n >> 7)]);
const vector = (items: readonly Code[]): Code => [...natural(items.length), ...items.flat()];
const sized = (bytes: Code): Code => [...natural(bytes.length), ...bytes];
const name = (text: string): Code => sized([...text].map((letter) => letter.charCodeAt(0)));
const section = (id: number, items: readonly Code[]): Code => [id, ...sized(vector(items))];
const simd = (opcode: number): Code => [0xfd, ...natural(opcode)];
const END = 0x0b;

export const get = (local: number): Code => [0x20, local];
export const set = (local: number, value: Code): Code => [...value, 0x21, local];
export const returnIf = (condition: Code, value: Code): Code => [...condition, 0x04, 0x40, ...value, 0x0f, END];
export const doWhile = (body: Code, condition: Code): Code => [0x03, 0x40, ...body, ...condition, 0x0d, 0, END];

export const i32 = {
  /** For 0 ≤ n < 64, which takes one byte. */
  small: (n: number): Code => [0x41, n],
  add: (a: Code, b: Code): Code => [...a, ...b, 0x6a],
  less: (a: Code, b: Code): Code => [...a, ...b, 0x49],
};

export const i64 = {
  load: (address: Code): Code => [...address, 0x29, 3, 0],
  differ: (a: Code, b: Code): Code => [...a, ...b, 0x52],
};

export const f64x2 = {
  load: (address: Code, offset: number): Code => [...address, ...simd(0x00), 4, offset],
  store: (address: Code, offset: number, value: Code): Code => [...address, ...value, ...simd(0x0b), 4, offset],
  splat: (a: Code): Code => [...a, ...simd(0x14)],
  constant: (value: number): Code => [...simd(0x0c), ...new Uint8Array(Float64Array.of(value, value).buffer)],
  shiftLeft: (a: Code, bits: number): Code => [...a, ...i32.small(bits), ...simd(0xcb)],
  /** Both give NaN where `a` is NaN. */
  min: (a: Code, b: Code): Code => [...a, ...b, ...simd(0xf6)],
  max: (a: Code, b: Code): Code => [...a, ...b, ...simd(0xf7)],
  sqrt: (a: Code): Code => [...a, ...simd(0xef)],
  add: (a: Code, b: Code): Code => [...a, ...b, ...simd(0xf0)],
  subtract: (a: Code, b: Code): Code => [...a, ...b, ...simd(0xf1)],
  multiply: (a: Code, b: Code): Code => [...a, ...b, ...simd(0xf2)],
  divide: (a: Code, b: Code): Code => [...a, ...b, ...simd(0xf3)],
};

/** A module that imports `env.memory` and exports each function under its key. */
export function compileModule(named: Readonly<Record<string, WasmFunction>>): WebAssembly.Module {
  const functions = Object.values(named);
  const types = functions.map(({ parameters, results }) => [0x60, ...sized(parameters), ...sized(results)]);
  const imports = [[...name("env"), ...name("memory"), 0x02, 0, 0]];
  const typeIndices = functions.map((_, index) => [index]);
  const exports = Object.keys(named).map((key, index) => [...name(key), 0x00, index]);
  const bodies = functions.map(({ locals, body }) => sized([...vector(locals.map((type) => [1, type])), ...body, END]));
  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const sections = [
    section(1, types),
    section(2, imports),
    section(3, typeIndices),
    section(7, exports),
    section(10, bodies),
  ];
  return new WebAssembly.Module(Uint8Array.from([...header, ...sections.flat()]));
}
