import { bicgstab, gmres } from "@jumpgrid/krylov";
import { pim } from "@jumpgrid/scheme-pim";
import type { Paper } from "../paper.js";

/** The stopping rule (41), on the plain residual. */
const RULE = { stopOn: "residual", tolerance: 1e-10 } as const;

export const chenStrainPim: Paper = {
  figures: {
    /** Steps of GMRES(20), or of BiCGSTAB, whose steps take two cycles each. */
    async iterations({ compiled, options, result }) {
      const { system } = await pim(2, options.options).discretize(compiled.problem, result.grid);
      if (options.solver === "bicgstab") return Math.ceil((await bicgstab(system, RULE)).iterations / 2);
      return (await gmres(system, { ...RULE, restart: 20 })).iterations;
    },
  },
  caveats: ["ASSUMED GEOMETRY"],
};
