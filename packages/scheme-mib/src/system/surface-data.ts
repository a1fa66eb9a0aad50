import { DOMAIN_SIDE, type Grid, pointOf, type Problem } from "@jumpgrid/core";
import { type Crossing, type Layout, surfaceGradient } from "@jumpgrid/geometry";
import { DataTable } from "./data-table.js";

/** A point of a surface with its unit normal, which points from the earlier region to the later. */
export type ContactPoint = Pick<Crossing, "x" | "y" | "z" | "nx" | "ny" | "nz">;

/** The jump conditions at one point; the data are indices in the table. */
export interface JumpData {
  /** Inside, then outside. */
  readonly diffusions: readonly [number, number];
  readonly value: number;
  readonly flux: number;
  /** The first of the three components of the tangential gradient of [u]. */
  readonly slopes: number;
}

/** a·u + b·∂u/∂n equals the datum with index `value`. */
export interface BoundaryData {
  readonly a: number;
  readonly b: number;
  readonly value: number;
}

/** The coefficients of the differential equation at a node, and the index of its source in the table. */
export interface EquationData {
  readonly diffusion: number;
  readonly gradient: readonly number[];
  readonly reaction: number;
  readonly source: number;
}

/** The conditions at points of interfaces and curved boundaries. A point object is entered in the table once. */
export class SurfaceData {
  readonly grid: Grid;
  readonly table: DataTable;
  readonly #jumps = new Map<ContactPoint, JumpData>();
  readonly #boundaries = new Map<ContactPoint, BoundaryData>();
  readonly #equations = new Map<number, EquationData>();

  constructor(
    readonly problem: Problem,
    readonly layout: Layout,
  ) {
    this.grid = layout.grid;
    this.table = new DataTable(layout.grid.size);
  }

  jump(point: ContactPoint, inside: number, outside: number): JumpData {
    let data = this.#jumps.get(point);
    if (!data) this.#jumps.set(point, (data = new LazyJump(this, point, inside, outside)));
    return data;
  }

  boundary(point: ContactPoint, region: number): BoundaryData {
    let data = this.#boundaries.get(point);
    if (data) return data;
    const { x, y, z, nx, ny, nz } = point;
    const { a, b } = this.problem.boundary(DOMAIN_SIDE, region, x, y, z, nx, ny, nz);
    const value = this.table.add(1, (of) => [of.boundary(DOMAIN_SIDE, region, x, y, z, nx, ny, nz).value], a);
    this.#boundaries.set(point, (data = { a, b, value }));
    return data;
  }

  equation(node: number): EquationData {
    let data = this.#equations.get(node);
    if (data) return data;
    const [region, point] = [this.layout.regions[node], pointOf(this.grid, node)];
    const { material } = this.problem.regions[region];
    const [diffusion, reaction] = [material.diffusion.at(...point), material.reaction.at(...point)];
    const gradient = new Float64Array(3);
    material.diffusion.gradient(gradient, ...point);
    const source = this.table.add(1, (of) => [of.regions[region].material.source.at(...point)], reaction);
    this.table.sources.push(source);
    data = { diffusion, gradient: [...gradient].slice(0, this.grid.dimension), reaction, source };
    this.#equations.set(node, data);
    return data;
  }
}

/** The slopes cost the most, and a line that meets the surface squarely never asks for them. */
class LazyJump implements JumpData {
  readonly diffusions: readonly [number, number];
  readonly value: number;
  readonly flux: number;
  #slopes?: number;

  constructor(
    readonly surface: SurfaceData,
    readonly point: ContactPoint,
    readonly inside: number,
    readonly outside: number,
  ) {
    const { x, y, z, nx, ny, nz } = point;
    const diffusionOf = (region: number): number => surface.problem.regions[region].material.diffusion.at(x, y, z);
    this.diffusions = [diffusionOf(inside), diffusionOf(outside)];
    this.value = surface.table.add(2, (problem) => {
      const { value, flux } = problem.jump(inside, outside);
      return [value(x, y, z, nx, ny, nz), flux(x, y, z, nx, ny, nz)];
    });
    this.flux = this.value + 1;
  }

  get slopes(): number {
    return (this.#slopes ??= this.surface.table.add(3, (problem) => {
      const { x, y, z, nx, ny, nz } = this.point;
      const { dimension, spacing } = this.surface.grid;
      return surfaceGradient(
        problem.regions[this.inside].shape,
        { point: [x, y, z], normal: [nx, ny, nz] },
        problem.jump(this.inside, this.outside).value,
        { dimension, radius: Math.min(...spacing.slice(0, dimension)) },
      );
    }));
  }
}
