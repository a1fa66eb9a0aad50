import { InputError, type Problem, type Solution } from "@jumpgrid/core";
import { suggestion } from "@jumpgrid/core/internal";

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

/** The index of a region given by index or by name. */
export function regionIndex({ regions }: Problem, region: number | string): number {
  const names = regions.map(({ name }) => name);
  const index = typeof region === "number" ? region : names.indexOf(region);
  if (!(index in regions)) {
    throw new InputError(`there is no region "${region}" among ${names.join(", ")}${suggestion(`${region}`, names)}`);
  }
  return index;
}
