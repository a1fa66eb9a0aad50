// Every transform here is linear over the complex numbers, so two real lines ride through it as one complex line.
import type { RowMap, TransformStep } from "@jumpgrid/kernels/internal";
import type { TransformKind } from "../api.js";
import { termWeight } from "../kinds.js";
import { fourier } from "./fourier.js";
import { type Program, reversed, type RowNumbers } from "./program.js";

export interface Plan {
  readonly input: RowMap;
  readonly steps: readonly TransformStep[];
  readonly output: { readonly rows: RowNumbers; readonly factors: readonly number[] };
}

const alternating = (k: number): number => (k % 2 === 0 ? 1 : -1);

/** The steps take plain sums; the weights of the terms and all signs are left to the copies in and out. */
export function planTransform(program: Program, kind: TransformKind, rows: RowNumbers): Plan {
  const n = rows.length;
  const outputs = {
    dst1: () => sine1(program, rows),
    dst2: () => reversed(cosine2(program, rows)),
    dst3: () => cosine3(program, reversed(rows)),
    dct1: () => cosine1(program, rows),
    dct2: () => cosine2(program, rows),
    dct3: () => cosine3(program, rows),
    hartley: () => hartley(program, rows),
  }[kind]();
  const outputSign = (k: number): number =>
    kind === "dst1" ? sine1Sign(k + 1, n + 1) : kind === "dst3" ? alternating(k) : 1;
  return {
    input: { rows, factors: rows.map((_, j) => termWeight(kind, j, n) * (kind === "dst2" ? alternating(j) : 1)) },
    steps: program.finish(),
    output: { rows: outputs, factors: rows.map((_, k) => outputSign(k)) },
  };
}

/**
 * Σ xⱼ sin(πjk/cells) for 0 < j, k < cells, up to `sine1Sign`. Folded about its middle, the line's odd part gives the
 * even k by a transform of half the length, and its even part the odd k. The usual shortcut through one Fourier
 * transform and a running sum is no faster, and its rounding error grows with the length.
 */
function sine1(program: Program, rows: RowNumbers): RowNumbers {
  const cells = rows.length + 1;
  if (cells === 1) return rows;
  if (cells % 2 === 1) {
    const [ends, mirror] = [program.take(2), program.take(cells - 1)];
    program.pairs("scale", [rows[0], rows[0]], ends, [0, 0]);
    program.pairs("scale", rows, mirror, [0, -0.5]);
    program.pairs("scale", rows, rows, [0, 0.5]);
    return keep(program, fourier(program, [ends[0], ...rows, ends[1], ...reversed(mirror)]), 1, cells);
  }
  const half = cells / 2;
  const differences = reversed(rows.slice(half));
  program.fold(rows.slice(0, half - 1), differences);
  const odd = cosine3(program, reversed(rows.slice(0, half)));
  const even = sine1(program, differences);
  return rows.map((_, at) => (at % 2 === 0 ? odd : even)[at >> 1]);
}

function sine1Sign(k: number, cells: number): number {
  if (cells % 2 === 1) return 1;
  return k % 2 === 1 ? alternating(k >> 1) : sine1Sign(k / 2, cells / 2);
}

/** Σ xⱼ cos(πjk/cells) for 0 ≤ j, k ≤ cells, folded like `sine1`. */
function cosine1(program: Program, rows: RowNumbers): RowNumbers {
  const cells = rows.length - 1;
  if (cells % 2 === 1) {
    const [inner, mirror] = [rows.slice(1, -1), program.take(cells - 1)];
    program.pairs("scale", [...inner, ...inner], [...mirror, ...inner], [0.5, 0]);
    return keep(program, fourier(program, [...rows, ...reversed(mirror)]), 0, cells + 1);
  }
  const half = cells / 2;
  const differences = reversed(rows.slice(half + 1));
  program.fold(rows.slice(0, half), differences);
  const odd = cosine3(program, differences);
  const even = cosine1(program, rows.slice(0, half + 1));
  return rows.map((_, k) => (k % 2 === 0 ? even : odd)[k >> 1]);
}

function keep(program: Program, rows: RowNumbers, from: number, to: number): RowNumbers {
  program.release([...rows.slice(0, from), ...rows.slice(to)]);
  return rows.slice(from, to);
}

/** Σ xⱼ cos(π(j + ½)k/n), from the Fourier transform of x₀, x₂, …, x₃, x₁ (Makhoul 1980). */
function cosine2(program: Program, rows: RowNumbers): RowNumbers {
  const n = rows.length;
  const spectrum = negated(
    fourier(
      program,
      rows.map((_, m) => rows[2 * m < n ? 2 * m : 2 * (n - m) - 1]),
    ),
  );
  quarterWave(program, "untwist", spectrum);
  return spectrum;
}

/** Σ xⱼ cos(πj(k + ½)/n): the transpose of `cosine2`. */
function cosine3(program: Program, rows: RowNumbers): RowNumbers {
  quarterWave(program, "twist", rows);
  const shuffled = fourier(program, negated(rows));
  return rows.map((_, k) => shuffled[k % 2 === 0 ? k / 2 : rows.length - (k + 1) / 2]);
}

/** Mixes entries k and n − k with the factor ½·exp(iπk/2n). */
function quarterWave(program: Program, kind: "twist" | "untwist", rows: RowNumbers): void {
  const n = rows.length;
  const [low, high] = opposites(rows);
  const factor = (at: number): number =>
    0.5 * (at % 2 === 0 ? Math.cos : Math.sin)((Math.PI * ((at >> 1) + 1)) / (2 * n));
  program.pairs(
    kind,
    low,
    high,
    new Float64Array(2 * low.length).map((_, at) => factor(at)),
  );
  if (n % 2 === 0) program.pairs("scale", [rows[n / 2]], [rows[n / 2]], [Math.SQRT1_2, 0]);
}

function hartley(program: Program, rows: RowNumbers): RowNumbers {
  const spectrum = fourier(program, rows);
  program.pairs("untwist", ...opposites(spectrum), [0.5, 0.5]);
  return spectrum;
}

/** The sequence at −k modulo its length. */
function negated(rows: RowNumbers): RowNumbers {
  return [rows[0], ...reversed(rows.slice(1))];
}

/** Entries k and n − k, for 0 < k < n/2. */
function opposites(rows: RowNumbers): [RowNumbers, RowNumbers] {
  const end = Math.ceil(rows.length / 2);
  return [rows.slice(1, end), negated(rows).slice(1, end)];
}
