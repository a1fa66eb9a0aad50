import type { Grid, Monitor, Problem, Space } from "@jumpgrid/core";
import { type Layout, layOut } from "@jumpgrid/geometry";
import type { NodalSpace } from "./on-nodes.js";

/** The layout that a space holds, or a new one if it holds none. */
export async function layoutOf(space: Space, problem: Problem, grid: Grid, monitor?: Monitor): Promise<Layout> {
  return (space as Partial<NodalSpace>).layout ?? layOut(problem, grid, monitor);
}
