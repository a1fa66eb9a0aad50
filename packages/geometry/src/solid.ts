import { InputError, type Field, type Notice, type Shape } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import type { Form } from "./cut/form.js";
import type { FootSearch } from "./surface/faces.js";

export type LineSearch = NonNullable<Shape["crossings"]>;
export type LevelFunction = (x: number, y: number, z: number) => number;
export type Sampler = Pick<Field, "at" | "line">;

/** A surface that may bound a shape; `sign` is −1 where the shape lies on its outer side. */
export interface Part {
  readonly shape: Solid;
  readonly sign: number;
}

/** What the shapes of this package know beyond `Shape`. */
export interface Solid extends Shape {
  /** The number of axes, if the shape exists only with that many. */
  readonly dimension?: number;
  /** The plain function that a level set was made from. */
  readonly levelFunction?: LevelFunction;
  /** Has the sign of `level`, and costs less. */
  readonly sides?: Sampler;
  /** Like `crossings`, with the points too at which a line only touches, or joins or leaves a face. */
  readonly contacts?: LineSearch;
  /** What had to be mended in the shape's data. */
  readonly notices?: readonly Notice[];
  /** A point well inside a simple shape. */
  readonly inner?: readonly number[];
  /** Closest points in closed form or by parameter. A simple shape without it is searched through `level`. */
  readonly feet?: FootSearch;
  /** What the shape is made of, for cutting cells. A shape without it is cut as a smooth level set. */
  readonly form?: Form;
  /** The simple shapes of which a set operation is made. */
  readonly parts?: readonly Part[];
  /** For a level set with kinks, the same points as a set operation of smooth ones. Only the cutter uses it. */
  readonly branches?: () => Shape | undefined;
  /**
   * An outward vector at a point of the surface. At a corner, that of the face through which a line along `axis`
   * leaves (`direction` = 1) or enters (−1).
   */
  outward?(out: Float64Array, x: number, y: number, z: number, axis: number, direction: number): void;
}

/** A shape as this package makes it. A `Solid` may also be a user's own. */
export type OwnShape = Solid & ShapeWithCrossings;

/** A function with the sign of a shape's level, which may be much cheaper to evaluate. */
export function sidesOf(shape: Solid): Sampler {
  return shape.sides ?? shape.level;
}

export function partsOf(shape: Solid): readonly Part[] {
  return shape.parts ?? [{ shape, sign: 1 }];
}

/** Those of the coordinates that lie in [from, to]. */
export function within(coordinates: readonly number[], from: number, to: number): number[] {
  return coordinates.filter((coordinate) => from <= coordinate && coordinate <= to);
}

export function checkPoint(point: readonly number[], what: string, dimensions: readonly number[]): void {
  if (!dimensions.includes(point.length) || !point.every(Number.isFinite)) {
    throw new InputError(`${what} must have ${dimensions.join(" or ")} finite coordinates, not [${point.join(", ")}]`);
  }
}
