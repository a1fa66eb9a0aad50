import type { Contender, Contest, Sample, Standing } from "./api.js";

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs the contenders in turn, round after round, so that a drift in the machine's speed touches all alike.
 * @param reference the one whose time the others' are divided by, if it is there
 */
export function contest(
  title: string,
  rounds: number,
  others: readonly (Contender | undefined)[],
  reference?: Contender,
): Contest {
  const contenders = [...others, reference].filter((contender) => contender !== undefined);
  const samples = contenders.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) contenders.forEach(({ run }, k) => samples[k].push(run()));
  const times = samples.map((list) => list.map(({ seconds }) => seconds));
  const standings = contenders.map(({ name }, k): Standing => ({
    ...samples[k][0],
    name,
    seconds: { median: median(times[k]), least: Math.min(...times[k]), most: Math.max(...times[k]) },
    ...(reference && { ratio: median(times[k]) / median(times[times.length - 1]) }),
  }));
  return { title, standings };
}
