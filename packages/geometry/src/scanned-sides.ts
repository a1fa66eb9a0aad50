import type { Sampler } from "./solid.js";

/** −1 inside, 0 on the surface and 1 outside, from the ends of the intervals in which a line along x is inside. */
export function scannedSides(scan: (y: number, z: number) => number[]): Sampler {
  let scanned = { y: NaN, z: NaN, ends: [0] };
  const endsAt = (y: number, z: number): number[] => {
    if (y !== scanned.y || z !== scanned.z) scanned = { y, z, ends: scan(y, z) };
    return scanned.ends;
  };
  return {
    at(x, y, z) {
      const ends = endsAt(y, z);
      const next = ends.findIndex((end) => end >= x);
      return ends[next] === x ? 0 : next % 2 === 1 ? -1 : 1;
    },
    line(out, positions, from, to, y, z) {
      const ends = endsAt(y, z);
      let next = 0;
      for (let i = from; i < to; i++) {
        const x = positions[i];
        while (next < ends.length && ends[next] < x) next++;
        while (next > 0 && ends[next - 1] >= x) next--;
        out[i] = next < ends.length && ends[next] === x ? 0 : next & 1 ? -1 : 1;
      }
    },
  };
}
