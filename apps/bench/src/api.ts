/** What one run of a program measured. */
export interface Sample {
  readonly seconds: number;
  readonly peakBytes?: number;
  /** The method that jumpgrid reports. */
  readonly method?: string;
  /** Such as errors and iteration counts. */
  readonly figures?: Readonly<Record<string, number | undefined>>;
}

/** One side of a comparison. Each run is a process of its own. */
export interface Contender {
  readonly name: string;
  run(): Sample;
}

export interface Standing extends Omit<Sample, "seconds"> {
  readonly name: string;
  readonly seconds: { readonly median: number; readonly least: number; readonly most: number };
  /** The median time over that of the contest's reference. */
  readonly ratio?: number;
}

export interface Contest {
  readonly title: string;
  readonly standings: readonly Standing[];
}

export interface Settings {
  readonly rounds: number;
  /** Whether to use small grids, for a look at the benchmark itself. */
  readonly quick: boolean;
  /** A PQR file. */
  readonly molecule?: string;
}

export interface Suite {
  readonly title: string;
  /** What is timed. */
  readonly method: string;
  /** Each contest becomes a curve. A coordinate is "seconds" or the name of a figure. */
  readonly plot?: { readonly x: string; readonly y: string };
  contests(settings: Settings): Iterable<Contest>;
}

export interface SuiteReport {
  readonly hardware: string;
  readonly rounds: number;
  readonly contests: readonly Contest[];
}

/** By suite. */
export type Report = Readonly<Record<string, SuiteReport>>;
