import { plainSpace } from "@jumpgrid/core";
import { coincide, type Eigenpair } from "./dominant-pairs.js";

/** A unit vector of which a projection leaves less is a copy. */
const COPY = 1e-4;

/**
 * The eigenpairs of a real operator, with those of a multiple eigenvalue orthonormal. Errors can turn two real copies
 * into a conjugate pair, whose two parts are then the modes. That is certain if the spectrum is known to be real.
 */
export function realOperatorModes(pairs: readonly Eigenpair[], realSpectrum: boolean, tolerance: number): Eigenpair[] {
  const modes = pairs.map((pair) => {
    const real = { ...pair, imaginary: 0, p: pair.imaginary < 0 ? pair.q : pair.p, q: new Float64Array(pair.q.length) };
    return realSpectrum || coincide(pair, real, tolerance) ? real : pair;
  });
  return orthonormalize(modes, tolerance, 0);
}

/**
 * The eigenpairs of a complex operator from those of its real form on (Re u, Im u), which has each eigenvalue and its
 * conjugate. A vector (a, b) of the real form gives the mode a + i·b, which vanishes for the conjugate.
 */
export function complexOperatorModes(pairs: readonly Eigenpair[], tolerance: number): Eigenpair[] {
  const modes = pairs.map((pair) => {
    const half = pair.p.length / 2;
    const p = pair.p.slice(0, half).map((entry, i) => entry - pair.q[half + i]);
    const q = pair.q.slice(0, half).map((entry, i) => entry + pair.p[half + i]);
    return { ...pair, p, q };
  });
  return orthonormalize(modes, tolerance, COPY);
}

/** Gram-Schmidt among the modes of each eigenvalue, dropping those of which no more than `least` is left. */
function orthonormalize(modes: readonly Eigenpair[], tolerance: number, least: number): Eigenpair[] {
  const { dot, combine } = plainSpace;
  const kept: Eigenpair[] = [];
  for (const mode of modes) {
    const [p, q] = [mode.p.slice(), mode.q.slice()];
    for (const other of kept.filter((other) => coincide(mode, other, tolerance))) {
      const [real, imaginary] = [dot(other.p, p) + dot(other.q, q), dot(other.p, q) - dot(other.q, p)];
      combine(-real, other.p, 1, p);
      combine(imaginary, other.q, 1, p);
      combine(-real, other.q, 1, q);
      combine(-imaginary, other.p, 1, q);
    }
    const norm = Math.sqrt(dot(p, p) + dot(q, q));
    if (norm > least) kept.push({ ...mode, p: p.map((entry) => entry / norm), q: q.map((entry) => entry / norm) });
  }
  return kept;
}
