import type { Box } from "@jumpgrid/core";
import { holds, longestAxis, withRange } from "./boxes.js";
import { bodiesOf, type Scene, sceneWithin } from "./scene.js";

/** A scene with no more bodies and facets than this is quicker to go through than to divide. */
const FEW = 16;
/** The share of its parent that each child covers. They overlap, so that a small box lies within one of them. */
const COVER = 0.6;
const DEEPEST = 36;

/** A tree of ever smaller boxes with their scenes, grown as far as it is asked. */
export class SceneIndex {
  readonly #isSmall: boolean;
  readonly #children: SceneIndex[] = [];

  constructor(
    private readonly box: Box,
    private readonly scene: Scene,
    private readonly depth = 0,
  ) {
    const sizes = bodiesOf(scene).map((body) => (body.kind === "flat" ? body.facets.length : 1));
    this.#isSmall = depth === DEEPEST || sizes.reduce((sum, size) => sum + size, 0) <= FEW;
  }

  /** A scene that is valid throughout a box, and has little that lies far from it. */
  around(inner: Box): Scene {
    if (this.#isSmall) return this.scene;
    const axis = longestAxis(this.box);
    const [low, high] = this.box[axis];
    const length = COVER * (high - low);
    const half = inner[axis][1] <= low + length ? 0 : 1;
    const box =
      half === 0 ? withRange(this.box, axis, low, low + length) : withRange(this.box, axis, high - length, high);
    if (!holds(box, inner)) return this.scene;
    this.#children[half] ??= new SceneIndex(box, sceneWithin(this.scene, box), this.depth + 1);
    return this.#children[half].around(inner);
  }
}
