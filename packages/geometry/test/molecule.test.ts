import { expect, test } from "vitest";
import { molecule } from "../src/index.js";

const PAIR = { centers: [-1.5, 0, 0, 1.5, 0, 0, 0, 9, 0], radii: [2, 2, 0] };

test("each surface of two atoms has its known waist, and an atom of radius 0 adds nothing", () => {
  const waists = {
    vdw: Math.sqrt(2 ** 2 - 1.5 ** 2),
    excluded: Math.sqrt(3.4 ** 2 - 1.5 ** 2) - 1.4,
    gaussian: Math.sqrt(4 * (1 + Math.LN2 / 2.3) - 1.5 ** 2),
  };
  for (const [surface, waist] of Object.entries(waists)) {
    const { level } = molecule(PAIR, { surface: surface as keyof typeof waists });
    expect(level.at(0, 0.6 * waist, 0.8 * waist)).toBeCloseTo(0, 12);
    expect(level.at(0, 9, 0)).toBeGreaterThan(0);
  }
});

test("the excluded surface follows a probe that rests on three atoms", () => {
  const centers = [0, 1, 2].flatMap((k) => [
    2 * Math.cos((2 * Math.PI * k) / 3),
    2 * Math.sin((2 * Math.PI * k) / 3),
    0,
  ]);
  const { level } = molecule({ centers, radii: [1.8, 1.8, 1.8] }, { probe: 1.4 });
  const height = Math.sqrt(3.2 ** 2 - 2 ** 2);
  expect(level.at(0.1, 0.05, 1)).toBeCloseTo(1.4 - Math.hypot(0.1, 0.05, height - 1), 10);
});
