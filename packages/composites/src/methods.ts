import type { CellMethod } from "./api.js";

export const CELL_METHODS: readonly CellMethod[] = ["local-fit", "pixels", "cut-cell"];

export function namesPixels(method: string): boolean {
  return method === "pixels" || method === "finite-volume";
}
