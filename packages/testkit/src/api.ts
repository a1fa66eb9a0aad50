/** One promise that a scheme makes, ready for any test runner. */
export interface ConformanceCheck {
  readonly name: string;
  /** Rejects, with the measured figures in the message, if the scheme breaks the promise. */
  run(): Promise<void>;
}
