import type { Scheme } from "@jumpgrid/core";
import { featuresOf, inDimension } from "./abilities.js";
import type { CheckKind, ConformanceCheck } from "./api.js";
import { checkBoxValues } from "./checks/box-values.js";
import { checkMatrix, checkMemory, checkMonitor } from "./checks/contract.js";
import { checkContrast } from "./checks/contrast.js";
import { checkExactness } from "./checks/exactness.js";
import { checkFeatureOrder, checkInterfaceOrder, checkSmoothOrder } from "./checks/order.js";
import { checkNodesOnInterface, checkShifts } from "./checks/position.js";
import { checkRefusals } from "./checks/refusals.js";
import { checkNewData, checkStages } from "./checks/reuse.js";
import { checkUnits } from "./checks/units.js";

/** The checks that hold a scheme to its declared abilities. Nothing is solved until a check is run. */
export function conformanceChecks(scheme: Scheme): ConformanceCheck[] {
  const checks: ConformanceCheck[] = [];
  for (const dimension of scheme.abilities.dimensions) {
    const own = inDimension(scheme, dimension);
    const { exactDegree, interfaceOrder, contrast, surfaces = "interfaces" } = own.abilities;
    const surface = surfaces === "domains" ? "boundary" : "interface";
    const add = (kind: CheckKind, name: string, check: typeof checkExactness): void => {
      checks.push({ name: `${dimension}D: ${name}`, kind, dimension, run: () => check(own, dimension) });
    };
    add("exactness", `is exact for polynomials of degree ${exactDegree}`, checkExactness);
    if (surfaces !== "domains") add("smooth-order", `has order ${scheme.order} without an interface`, checkSmoothOrder);
    if (surfaces !== "none") {
      add(
        "interface-order",
        `has order ${interfaceOrder} ${surfaces === "domains" ? "on a curved domain" : "across an interface"}`,
        checkInterfaceOrder,
      );
      if (dimension === 2) add("shifts", "keeps its accuracy under random shifts", checkShifts);
      add("nodes-on-interface", `keeps its accuracy with nodes on the ${surface}`, checkNodesOnInterface);
      if (contrast > 1 && surfaces !== "domains") add("contrast", "keeps its accuracy at high contrast", checkContrast);
    }
    add("units", "does not depend on the units", checkUnits);
    for (const feature of featuresOf(own.abilities)) {
      add("feature", `keeps its order with the feature "${feature}"`, () => checkFeatureOrder(own, dimension, feature));
    }
    add("box-values", "has the Dirichlet values on the box", checkBoxValues);
    add("new-data", "answers new data as if it had started afresh", checkNewData);
    add("stages", "assembles again on one space as if it had started afresh", checkStages);
    add("matrix", "gives the entries of its operator, if it gives any", checkMatrix);
    add("memory", "estimates its memory", checkMemory);
    add("monitor", "reports progress, and can be cancelled", checkMonitor);
  }
  checks.push({
    name: "refuses just what its abilities deny",
    kind: "refusals",
    run: async () => checkRefusals(scheme),
  });
  return checks;
}
