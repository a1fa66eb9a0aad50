import { methods, readProblem } from "jumpgrid";
import { parseDocument } from "yaml";
import type { Settings } from "../api.js";

export interface Example extends Settings {
  readonly label: string;
}

interface Table {
  readonly method?: string;
  readonly order?: number;
  readonly set?: Record<string, number | string>;
  readonly rows: readonly { readonly cells: number | number[] }[];
}

/** A grid with more cells would keep a visitor waiting. */
const MOST_CELLS = { stationary: 20_000, inTime: 2000 };

/** A problem file for the editor. A paper's case loses its tables, and is set up as the first of them states it. */
export function exampleOf(source: string): Example {
  const document = parseDocument(source);
  const { title, box, time, reference } = document.toJS();
  if (!reference) return { label: title, text: source, method: "", order: "", cells: "" };

  const table: Table | undefined = reference.tables?.[0];
  document.delete("reference");
  for (const [name, value] of Object.entries(table?.set ?? {})) document.setIn(["let", name], value);
  const text = document.toString({ lineWidth: 0, flowCollectionPadding: false });
  const method = methods(readProblem(text)).find(({ id, obstacles }) => id === table?.method && !obstacles?.length);
  const count = (cells: number | number[]): number =>
    Array.isArray(cells) ? cells.reduce((product, along) => product * along) : cells ** box.length;
  const grids = table?.rows.map(({ cells }) => cells) ?? [];
  const cells =
    grids.findLast((cells) => count(cells) <= MOST_CELLS[time ? "inTime" : "stationary"]) ?? (time && grids[0]) ?? [];
  return {
    label: [reference.example, title].filter(Boolean).join(": "),
    text,
    method: method?.id ?? "",
    order: table?.order && method?.orders.includes(table.order) ? String(table.order) : "",
    cells: [cells].flat().join("x"),
  };
}
