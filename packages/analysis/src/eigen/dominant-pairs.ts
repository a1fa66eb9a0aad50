import { ConvergenceError, type Monitor } from "@jumpgrid/core";
import { BlockArnoldi, type RitzPair } from "./block-arnoldi.js";

/** An eigenvalue and the two parts of its vector. */
export type Eigenpair = Omit<RitzPair, "residual">;

export interface Search {
  readonly size: number;
  apply(vector: Float64Array): Promise<Float64Array>;
  readonly count: number;
  /** The first block size: one more than the multiplicity to expect. */
  readonly block: number;
  readonly tolerance: number;
  readonly monitor?: Monitor;
}

const MOST_RESTARTS = 60;
/** Eigenvalues within this multiple of the tolerance count as one. */
const CLUSTER = 1000;

export function coincide(a: Eigenpair, b: Eigenpair, tolerance: number): boolean {
  return (
    Math.hypot(a.real - b.real, a.imaginary - b.imaginary) <= CLUSTER * tolerance * Math.hypot(a.real, a.imaginary)
  );
}

/** The eigenpairs of largest modulus. An eigenvalue that fills the block may have more copies, so the block doubles. */
export async function dominantPairs(search: Search): Promise<Eigenpair[]> {
  const { count, tolerance } = search;
  for (let block = Math.min(search.block, count); ; block = Math.min(2 * block, count)) {
    const pairs = await converge(search, block);
    // More copies of the last eigenvalue would change nothing.
    const earlier = pairs.filter((pair) => !coincide(pair, pairs[count - 1], tolerance));
    const fills = earlier.some((a) => earlier.filter((b) => coincide(a, b, tolerance)).length >= block);
    if (!fills || block === count) return pairs;
  }
}

async function converge({ size, apply, count, tolerance, monitor }: Search, block: number): Promise<Eigenpair[]> {
  const arnoldi = new BlockArnoldi(size, block);
  const kept = count + 2 * block + 4;
  const longest = 2 * kept + 4 * block;
  let [worst, done, applications] = [1, 0, 0];
  for (let restarts = 0; restarts <= MOST_RESTARTS;) {
    const goal = Math.max(arnoldi.steps + Math.max(block, count >> 2), count);
    for (; arnoldi.steps < goal && !arnoldi.exhausted; applications++) await arnoldi.step(apply);
    const pairs = arnoldi.ritzPairs();
    const wanted = pairs.slice(0, count);
    worst = Math.max(...wanted.map(({ residual }) => residual));
    if (worst <= tolerance) {
      return wanted.map(({ real, imaginary, p, q }) => ({
        real,
        imaginary,
        p: arnoldi.vector(p),
        q: arnoldi.vector(q),
      }));
    }
    done = Math.max(done, Math.log(worst) / Math.log(tolerance) || 0);
    await monitor?.("eigenvalues", done);
    if (arnoldi.steps < longest) continue;
    arnoldi.restart(pairs.slice(0, kept));
    restarts++;
  }
  throw new ConvergenceError(
    `the eigenvalues did not converge in ${applications} solves (relative residual ${worst.toExponential(1)}): ` +
      "they lie too close together, or convection makes them too sensitive",
    applications,
    worst,
  );
}
