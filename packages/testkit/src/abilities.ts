import type { Abilities, Dimension, Feature, Scheme } from "@jumpgrid/core";

/** The scheme, with the abilities that it has in one dimension. */
export function inDimension(scheme: Scheme, dimension: Dimension): Scheme {
  const abilities = { ...scheme.abilities, ...scheme.abilities.byDimension?.[dimension] };
  return Object.create(scheme, { abilities: { value: abilities } });
}

export function featuresOf({ features = [], domainFeatures = [] }: Abilities): Feature[] {
  return [...new Set([...features, ...domainFeatures])];
}
