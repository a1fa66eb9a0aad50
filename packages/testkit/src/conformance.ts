import type { Scheme } from "@jumpgrid/core";
import type { ConformanceCheck } from "./api.js";
import { checkContrast } from "./checks/contrast.js";
import { checkExactness } from "./checks/exactness.js";
import { checkFeatureOrder, checkInterfaceOrder, checkSmoothOrder } from "./checks/order.js";
import { checkNodesOnInterface, checkShifts } from "./checks/position.js";
import { checkRefusals } from "./checks/refusals.js";
import { checkUnits } from "./checks/units.js";

/** The checks that hold a scheme to its declared abilities. Nothing is solved until a check is run. */
export function conformanceChecks(scheme: Scheme): ConformanceCheck[] {
  const { dimensions, exactDegree, interfaceOrder, contrast, features = [] } = scheme.abilities;
  const checks: ConformanceCheck[] = [];
  for (const dimension of dimensions) {
    const add = (name: string, check: typeof checkExactness): void => {
      checks.push({ name: `${dimension}D: ${name}`, run: () => check(scheme, dimension) });
    };
    add(`is exact for polynomials of degree ${exactDegree}`, checkExactness);
    add(`has order ${scheme.order} without an interface`, checkSmoothOrder);
    add(`has order ${interfaceOrder} across an interface`, checkInterfaceOrder);
    if (dimension === 2) add("keeps its accuracy under random shifts", checkShifts);
    add("keeps its accuracy with nodes on the interface", checkNodesOnInterface);
    if (contrast > 1) add("keeps its accuracy at high contrast", checkContrast);
    add("does not depend on the units", checkUnits);
    for (const feature of features) {
      add(`keeps its order with the feature "${feature}"`, () => checkFeatureOrder(scheme, dimension, feature));
    }
  }
  checks.push({ name: "refuses just what its abilities deny", run: async () => checkRefusals(scheme) });
  return checks;
}
