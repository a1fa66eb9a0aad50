import { closeSync, openSync } from "node:fs";
import { type Grid, InputError } from "@jumpgrid/core";
import { npyHeader } from "@jumpgrid/io/internal";
import { writeAll } from "./pipe.js";
import type { Rank } from "./rank.js";

/** Fills a part of a file that exists. If it is gone, the run was given up, and nothing may be left behind. */
export function fillFile(file: string, bytes: NodeJS.ArrayBufferView, position = 0): void {
  try {
    const descriptor = openSync(file, "r+");
    writeAll(descriptor, bytes, position);
    closeSync(descriptor);
  } catch (error) {
    throw new InputError(`a rank cannot write its part of a result: ${(error as Error).message}`);
  }
}

/** In the file the last axis runs fastest, so the ranks first trade values until each has one unbroken stretch of it. */
export function writeNpy(files: readonly string[], rank: Rank, grid: Grid, own: Float64Array): void {
  if (files.length === 0) return;
  const [nx, ny, nz] = grid.nodes;
  const [first, end] = [rank.index, rank.index + 1].map((index) => Math.floor((index * grid.size) / rank.count));
  const wanted = new Int32Array(end - first).map((_, offset) => {
    const line = Math.floor((first + offset) / nz);
    return Math.floor(line / ny) + nx * ((line % ny) + ny * ((first + offset) % nz));
  });
  const [header, values] = [npyHeader(grid), rank.share(own, wanted)];
  for (const file of files) {
    if (rank.index === 0) fillFile(file, header);
    fillFile(file, values, header.length + values.BYTES_PER_ELEMENT * first);
  }
}
