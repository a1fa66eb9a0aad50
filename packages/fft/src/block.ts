import type { Workspace } from "@jumpgrid/kernels";
import { linkTransformSteps, type TransformBlock, transformLineKernels } from "@jumpgrid/kernels/internal";
import type { TransformKind } from "./api.js";
import { Program } from "./plan/program.js";
import { planTransform } from "./plan/real.js";

/** Values in a block that still fits the fastest cache. */
const CACHED_VALUES = 4096;
const CACHE_LINE = 8;

export interface Block extends TransformBlock {
  /** How many lines it holds. */
  readonly lines: number;
}

export function createBlock(workspace: Workspace, height: number, mostLines: number): Block {
  const fitting = CACHE_LINE * Math.max(1, Math.min(4, Math.floor(CACHED_VALUES / CACHE_LINE / height)));
  const lines = Math.min(fitting, 4 * Math.ceil(mostLines / 4));
  // An odd number of cache lines to a row spreads a butterfly's rows over the cache's sets.
  const pitch = lines % (2 * CACHE_LINE) === 0 ? lines + CACHE_LINE : lines;
  return { values: workspace.vector(height * pitch), pitch, lines };
}

/** A bound on the bytes that the block and the tables of one transform take. */
export function transformMemory(length: number): number {
  return 2 ** 17 + 1024 * length;
}

/** Transforms `lines` lines, of which entry j of line l is at start + j·along + l·across. Both arrays may be one. */
export type LineTransform = (
  from: Float64Array,
  to: Float64Array,
  start: number,
  along: number,
  across: number,
  lines: number,
) => void;

export function createLineTransform(
  workspace: Workspace,
  kind: TransformKind,
  length: number,
  mostLines: number,
): LineTransform {
  const program = new Program();
  const { input, steps, output } = planTransform(program, kind, program.take(length));
  const block = createBlock(workspace, program.height, mostLines);
  const kernels = transformLineKernels(workspace);
  const [gather, scatter] = [kernels.gather(block, input), kernels.scatter(block, output)];
  const run = linkTransformSteps(workspace, block, steps);
  return (from, to, start, along, across, lines) => {
    for (let line = 0; line < lines; line += block.lines) {
      const count = Math.min(block.lines, lines - line);
      gather(from, start + line * across, along, across, count);
      run(count);
      scatter(to, start + line * across, along, across, count);
    }
  };
}
