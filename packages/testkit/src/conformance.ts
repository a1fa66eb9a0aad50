import type { Scheme } from "@jumpgrid/core";
import { featuresOf, inDimension } from "./abilities.js";
import type { ConformanceCheck } from "./api.js";
import { checkContrast } from "./checks/contrast.js";
import { checkExactness } from "./checks/exactness.js";
import { checkFeatureOrder, checkInterfaceOrder, checkSmoothOrder } from "./checks/order.js";
import { checkNodesOnInterface, checkShifts } from "./checks/position.js";
import { checkRefusals } from "./checks/refusals.js";
import { checkUnits } from "./checks/units.js";

/** The checks that hold a scheme to its declared abilities. Nothing is solved until a check is run. */
export function conformanceChecks(scheme: Scheme): ConformanceCheck[] {
  const checks: ConformanceCheck[] = [];
  for (const dimension of scheme.abilities.dimensions) {
    const own = inDimension(scheme, dimension);
    const { exactDegree, interfaceOrder, contrast, surfaces = "interfaces" } = own.abilities;
    const surface = surfaces === "domains" ? "boundary" : "interface";
    const add = (name: string, check: typeof checkExactness): void => {
      checks.push({ name: `${dimension}D: ${name}`, run: () => check(own, dimension) });
    };
    add(`is exact for polynomials of degree ${exactDegree}`, checkExactness);
    if (surfaces !== "domains") add(`has order ${scheme.order} without an interface`, checkSmoothOrder);
    if (surfaces !== "none") {
      add(
        `has order ${interfaceOrder} ${surfaces === "domains" ? "on a curved domain" : "across an interface"}`,
        checkInterfaceOrder,
      );
      if (dimension === 2) add("keeps its accuracy under random shifts", checkShifts);
      add(`keeps its accuracy with nodes on the ${surface}`, checkNodesOnInterface);
      if (contrast > 1 && surfaces !== "domains") add("keeps its accuracy at high contrast", checkContrast);
    }
    add("does not depend on the units", checkUnits);
    for (const feature of featuresOf(own.abilities)) {
      add(`keeps its order with the feature "${feature}"`, () => checkFeatureOrder(own, dimension, feature));
    }
  }
  checks.push({ name: "refuses just what its abilities deny", run: async () => checkRefusals(scheme) });
  return checks;
}
