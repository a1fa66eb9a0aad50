import { InputError, type Solution } from "@jumpgrid/core";

export interface QuadratureOptions {
  /**
   * The order of the quadrature, from 2 to 12. Default: the solution's own `order` if it has one, and otherwise 8.
   * On elements the default is twice their order, and fluxes need no quadrature.
   */
  readonly order?: number;
}

export function quadratureOrder(solution: Solution & QuadratureOptions, options: QuadratureOptions): number {
  const order = options.order ?? solution.order ?? 8;
  if (!Number.isInteger(order) || order < 2 || order > 12) {
    throw new InputError(`must be a whole number from 2 to 12, not ${order}`, { key: "order" });
  }
  return order;
}
