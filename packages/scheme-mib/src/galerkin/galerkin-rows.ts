import type { RowWriter } from "../system/row-writer.js";
import type { CellFits } from "./cell-fits.js";
import type { CentroidRule } from "./centroid-rule.js";
import { massOf } from "./elements.js";

/**
 * Writes a node's hat function tested against its own side's continued problem (15), with the fictitious values of each
 * cell at the vertices across the interface: (24), (25), (33) and (34).
 */
export function galerkinRows(rule: CentroidRule, fits: CellFits): (node: number, row: RowWriter) => void {
  const { mesh } = rule;
  const { offsets, layout, isIrregular, grid } = mesh;
  const count = offsets.length;
  /** The weight on each corner of each cell round the node; the cells go by the corner at which they have the node. */
  const couplings = new Float64Array(count * count);
  const sums: number[] = [];

  const addCell = (cell: number, region: number, start: number, row: RowWriter): void => {
    const fit = isIrregular[cell] ? fits.of(cell) : undefined;
    const [indices, values] = [fit?.indices ?? [], fit?.values.get(region) ?? []];
    for (let term = 0; term < indices.length; term++) sums[term] = 0;
    for (let corner = 0; corner < count; corner++) {
      const coupling = couplings[start + corner];
      if (coupling === 0) continue;
      if (layout.regions[cell + offsets[corner]] === region) row.addNode(cell + offsets[corner], coupling);
      else for (let term = 0; term < indices.length; term++) sums[term] += coupling * values[corner][term];
    }
    for (let term = 0; term < indices.length; term++) {
      if (sums[term] === 0) continue;
      if (indices[term] < grid.size) row.addNode(indices[term], sums[term]);
      else row.data.set(indices[term], (row.data.get(indices[term]) ?? 0) + sums[term]);
    }
  };

  return (node, row) => {
    couplings.fill(0);
    for (const { element, vertex } of mesh.starOf(node)) {
      const { corners, stiffness, share } = element;
      const cell = node - offsets[corners[vertex]];
      const diffusion = rule.at("diffusion", element, cell, node);
      const reaction = rule.at("reaction", element, cell, node);
      const mass = reaction * massOf(element);
      row.addOwn(reaction * share);
      for (let other = 0; other < corners.length; other++) {
        couplings[corners[vertex] * count + corners[other]] += diffusion * stiffness[vertex][other] + mass;
      }
    }
    for (let own = count - 1; own >= 0; own--) addCell(node - offsets[own], layout.regions[node], own * count, row);
  };
}
