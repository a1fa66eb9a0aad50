import { dot } from "@jumpgrid/linalg";
import type { InterfaceRelation } from "../src/jets/index.js";

/** The far side's jet, found by carrying each of its entries across. */
export function farJetOf(relation: InterfaceRelation, jet: readonly number[], data: readonly number[]): number[] {
  return jet.map((_, entry) => {
    const { onJet, onData } = relation.carry(jet.map((_, i) => Number(i === entry)));
    return dot(onJet, jet) + dot(onData, data);
  });
}
