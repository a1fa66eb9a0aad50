/** Ends a run, after its report, in which a table fell short. */
export class Shortfall extends Error {}
