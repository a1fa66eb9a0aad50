/** Answers and choices that must stay, with all that lies below them. Of other values only the kind must. */
const ANSWERS = ["answers", "probes", "eigenvalues", "tensor", "energyKcalPerMol", "method", "order", "defaultOrder"];
/** Lists that may grow, and must lose nothing. */
const OFFERS = ["flags", "orders", "choices"];
/** A scheme may become more accurate, so its answers may move by about the error of the coarse grids used here. */
const TOLERANCE = 1e-3;

const kindOf = (value: unknown): string => (Array.isArray(value) ? "list" : value === null ? "null" : typeof value);

/** Where today's JSON lacks something that a release's had. */
export function outputBreaks(old: unknown, now: unknown, path: readonly string[] = []): string[] {
  const at = path.join(".");
  if (now === undefined) return [`${at} is gone`];
  if (kindOf(old) !== kindOf(now)) return [`${at} was a ${kindOf(old)}, and is a ${kindOf(now)}`];
  const isAnswer = path.some((key) => ANSWERS.includes(key));

  if (Array.isArray(old) && Array.isArray(now)) {
    if (OFFERS.includes(path.at(-1)!))
      return old.filter((item) => !now.includes(item)).map((item) => `${at} lacks ${item}`);
    return old.flatMap((item, index) => {
      if (item?.id)
        return outputBreaks(
          item,
          now.find(({ id }) => id === item.id),
          [...path, item.id],
        );
      return isAnswer || typeof item === "object" ? outputBreaks(item, now[index], [...path, `${index}`]) : [];
    });
  }
  if (kindOf(old) === "object") {
    // Which abilities differ by dimension is a finding about a method, which may be corrected.
    const entries = Object.entries(old as object).filter(([key]) => key !== "byDimension");
    return entries.flatMap(([key, value]) =>
      outputBreaks(value, (now as Record<string, unknown>)[key], [...path, key]),
    );
  }
  const isSame =
    typeof old === "number" ? Math.abs((now as number) - old) <= TOLERANCE * Math.max(1, Math.abs(old)) : now === old;
  return isAnswer && !isSame ? [`${at} was ${old}, and is ${now}`] : [];
}
