import type { ToleranceRule } from "@jumpgrid/space";

/** Ten times tighter than the default, so that the solver's error stays out of the papers' tables. */
export const MIB_TOLERANCE: ToleranceRule = { share: 1e-3, tightest: 1e-13, loosest: 1e-9 };
