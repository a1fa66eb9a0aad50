import { createGrid, nodeIndices, type Box, type Field, type Problem, type Shape } from "@jumpgrid/core";
import { expect } from "vitest";
import { layOut, type Crossing, type Layout } from "../src/index.js";

type Scalar = (x: number, y: number, z: number) => number;

export function field(at: Scalar, gradient: (x: number, y: number, z: number) => number[]): Field {
  return {
    at,
    line(out, xs, from, to, y, z) {
      for (let i = from; i < to; i++) out[i] = at(xs[i], y, z);
    },
    gradient: (out, x, y, z) => out.set(gradient(x, y, z)),
  };
}

export function cube(dimension: number, half = 1): Box {
  return Array.from({ length: dimension }, () => [-half, half] as const);
}

export interface Laid extends Layout {
  readonly all: Crossing[];
}

/** Lays shapes out, and checks what every layout promises. */
export async function lay(
  shapes: Shape[],
  box: Box,
  cells: number | number[],
  more: Pick<Problem, "domain" | "periodic"> = {},
): Promise<Laid> {
  const regions = [...shapes.map((shape, index) => ({ name: `shape ${index}`, shape })), {}];
  const layout = await layOut({ regions, ...more } as unknown as Problem, createGrid(box, cells));
  expect(faultsOf(layout)).toEqual([]);
  return { ...layout, all: [...layout.crossings.values()].flat() };
}

function faultsOf({ grid, regions, cuts, crossings }: Layout): string[] {
  const faults: string[] = [];
  for (let node = 0; node < grid.size; node++) {
    for (let axis = 0; axis < grid.dimension; axis++) {
      if (nodeIndices(grid, node)[axis] === grid.cells[axis]) continue;
      const check = (holds: boolean, what: string) => holds || faults.push(`${what} at node ${node}, axis ${axis}`);
      const onEdge = (crossings.get(node) ?? []).filter((crossing) => crossing.axis === axis);
      check(onEdge.length > 0 === Boolean(cuts[node] & (1 << axis)), "cut bit");
      let region = regions[node];
      let reached = 0;
      for (const { before, after, fraction, nx, ny, nz } of onEdge) {
        check(before === region && after !== region, "chain");
        check(reached <= fraction && fraction <= 1, "order");
        check(Math.abs(Math.hypot(nx, ny, nz) - 1) < 1e-14, "unit normal");
        check((after - before) * [nx, ny, nz][axis] > -1e-6, "orientation");
        [region, reached] = [after, fraction];
      }
      check(region === regions[node + grid.strides[axis]], "end region");
    }
  }
  return faults;
}

export function worst(crossings: readonly Crossing[], error: (crossing: Crossing) => number): number {
  expect(crossings.length).toBeGreaterThan(0);
  return crossings.reduce((most, crossing) => Math.max(most, Math.abs(error(crossing))), 0);
}

export function sphereLevel([cx, cy = 0, cz = 0]: number[], radius: number): Field {
  return field(
    (x, y, z) => Math.hypot(x - cx, y - cy, z - cz) - radius,
    (x, y, z) => [x - cx, y - cy, z - cz].map((part) => part / Math.hypot(x - cx, y - cy, z - cz)),
  );
}
