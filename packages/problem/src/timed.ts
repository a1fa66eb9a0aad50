/** Something compiled once, which `at` binds to a time. */
export interface Timed<T> {
  readonly varies: boolean;
  at(time: number): T;
}

/** Keeps the last result, so that what does not vary is one object at all times. */
export function timed<T>(varies: boolean, bind: (time: number) => T): Timed<T> {
  let last: { time: number; value: T } | undefined;
  return {
    varies,
    at(time) {
      if (!last || (varies && last.time !== time)) last = { time, value: bind(time) };
      return last.value;
    },
  };
}

export function anyVaries(items: readonly ({ readonly varies: boolean } | undefined)[]): boolean {
  return items.some((item) => item?.varies);
}
