import { expOfPair } from "./exponential.js";
import { compileModule, doWhile, F64, f64x2, get, I32, i32, i64, returnIf, set, V128 } from "./wasm.js";
import type { Code, WasmFunction } from "./wasm.js";

/** The loops take this many entries at a time, so their ranges begin and end at its multiples. */
export const STRIDE = 4;

/** Rows are byte addresses, and from < to are byte offsets into each row. */
export type SimdLoop = (
  from: number,
  to: number,
  out: number,
  a: number,
  b: number,
  c: number,
  d: number,
  k: number,
  l: number,
) => void;

/** The locals of a loop: its parameters, k and l as pairs, and scratch. */
const [FROM, TO, OUT, A, B, C, D, K, L, K_PAIR, L_PAIR, FIRST_SCRATCH] = Array(12).keys();
const VECTOR_LOCALS = 7;

const { add, multiply, divide, sqrt } = f64x2;
const times = (...factors: Code[]): Code => factors.reduce((a, b) => multiply(a, b));

/** The arithmetic that most steps are. It is the same for every formula, and rounds as JavaScript does. */
const ARITHMETIC = {
  scale: ({ k, a, l }) => add(times(k, a), l),
  product: ({ k, a, b, l }) => add(times(k, a, b), l),
  sum: ({ k, a, l, c }) => add(times(k, a), times(l, c)),
  productAndRow: ({ k, a, b, l, c }) => add(times(k, a, b), times(l, c)),
  twoProducts: ({ k, a, b, l, c, d }) => add(times(k, a, b), times(l, c, d)),
  quotient: ({ a, b }) => divide(a, b),
  root: ({ a }) => sqrt(a),
  exponential: ({ a }) => expOfPair(a, FIRST_SCRATCH),
} satisfies Record<string, Arithmetic>;

type Arithmetic = (values: Record<"a" | "b" | "c" | "d" | "k" | "l", Code>) => Code;

export interface SimdLoops extends Record<keyof typeof ARITHMETIC, SimdLoop> {
  /** The first offset at which two rows differ in any bit, or `to`. */
  firstDifference(from: number, to: number, a: number, b: number): number;
}

const entry = (row: number): Code => i32.add(get(row), get(FROM));
const loop = (bytes: number, body: Code): Code =>
  doWhile([...body, ...set(FROM, i32.add(get(FROM), i32.small(bytes)))], i32.less(get(FROM), get(TO)));

function arithmeticLoop(arithmetic: Arithmetic): WasmFunction {
  const pair = (offset: number): Code => {
    const [a, b, c, d] = [A, B, C, D].map((row) => f64x2.load(entry(row), offset));
    return f64x2.store(entry(OUT), offset, arithmetic({ a, b, c, d, k: get(K_PAIR), l: get(L_PAIR) }));
  };
  return {
    parameters: [I32, I32, I32, I32, I32, I32, I32, F64, F64],
    locals: Array<number>(VECTOR_LOCALS).fill(V128),
    results: [],
    body: [
      ...set(K_PAIR, f64x2.splat(get(K))),
      ...set(L_PAIR, f64x2.splat(get(L))),
      ...loop(8 * STRIDE, [...pair(0), ...pair(16)]),
    ],
  };
}

function comparisonLoop(): WasmFunction {
  const [LEFT, RIGHT] = [2, 3];
  const compare = returnIf(i64.differ(i64.load(entry(LEFT)), i64.load(entry(RIGHT))), get(FROM));
  return { parameters: [I32, I32, I32, I32], locals: [], results: [I32], body: [...loop(8, compare), ...get(TO)] };
}

let compiled: WebAssembly.Module | undefined;

export function simdLoops(memory: WebAssembly.Memory): SimdLoops {
  compiled ??= compileModule({
    ...Object.fromEntries(Object.entries(ARITHMETIC).map(([name, arithmetic]) => [name, arithmeticLoop(arithmetic)])),
    firstDifference: comparisonLoop(),
  });
  return new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as SimdLoops;
}
