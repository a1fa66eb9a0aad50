import type { Box, QuadratureRule, Triple } from "@jumpgrid/core";
import { BEYOND, type CutCell, type Piece, type PieceFace } from "./api.js";
import { gapTo, volumeOf, widthOf, withRange } from "./boxes.js";
import { hasCornerIn } from "./corners.js";
import { type Divided, plainRoom, sideFaces, wallFaces, type Workshop } from "./faces.js";
import { addPolytope, simplicesOf, volumeOfPolytope } from "./flat-rules.js";
import type { Loop } from "./loop.js";
import type { Partition } from "./partition.js";
import { addSpace, simplicesOfSpace } from "./patch.js";
import { piecesNear } from "./pieces-near.js";
import { polytopeOf, sidePlane } from "./polytope.js";
import type { Portion } from "./rooms.js";
import type { RuleBuilder } from "./rule-builder.js";
import { type Scene, VOID } from "./scene.js";

export interface Setting extends Workshop {
  /** The problem's box. */
  readonly box: Box;
  readonly resolution: number;
}

const NONE: readonly never[] = Object.freeze([]);
/** A corner on a cell's side is found by cutting a box that is wider by this share. */
const HALO = 1e-6;

/** A cell together with what touches it. Shapes are not consulted beyond the problem's box, unless the cell is there. */
export function haloOf(box: Box, setting: Setting): Box {
  const margin = Math.max(HALO * widthOf(box), 8 * setting.resolution);
  return box.map(([low, high], axis) => {
    const limits = setting.box[axis];
    return [Math.min(low, Math.max(low - margin, limits[0])), Math.max(high, Math.min(high + margin, limits[1]))];
  });
}

export abstract class Cell {
  #hasCorner: boolean | undefined;

  /** @param scene what is left of the problem's scene within the cell's halo */
  constructor(
    readonly box: Box,
    readonly scene: Scene,
    protected readonly setting: Setting,
  ) {}

  abstract readonly doubts: CutCell["doubts"];

  get hasCorner(): boolean {
    const { box, scene, setting } = this;
    if (scene.claims.length === 0) return false;
    return (this.#hasCorner ??= this.doubts.length > 0 || hasCornerIn(haloOf(box, setting), scene, setting.precision));
  }

  abstract divided(): Divided;
}

/** A cell that one region fills. It keeps only what it cannot work out. */
export class WholeCell extends Cell implements CutCell {
  constructor(
    box: Box,
    scene: Scene,
    setting: Setting,
    readonly region: number,
  ) {
    super(box, scene, setting);
  }

  get pieces(): readonly Piece[] {
    return this.region === VOID ? NONE : [{ region: this.region, volume: volumeOf(this.box) }];
  }

  get isWhole(): boolean {
    return true;
  }

  get curvature(): number {
    return 0;
  }

  get doubts(): readonly Triple[] {
    return NONE;
  }

  volumeRule(_piece: number, degree: number): QuadratureRule {
    const builder = this.setting.builder.start();
    builder.addBox(this.box, degree);
    return builder.volumeRule();
  }

  walls(): PieceFace[] {
    return [];
  }

  side(side: number, degree: number): PieceFace[] {
    if (this.region === VOID) return [];
    const builder = this.setting.builder.start();
    const position = this.box[side >> 1][side & 1];
    builder.normal = sidePlane(this.box, side).normal;
    builder.addBox(withRange(this.box, side >> 1, position, position), degree);
    return [{ first: 0, second: BEYOND, rule: builder.surfaceRule() }];
  }

  piecesAt(point: readonly number[], reach: number): number[] {
    return isNear(this.box, point, reach, this.setting) ? [this.region === VOID ? BEYOND : 0] : [];
  }

  simplices(): Float64Array {
    return packed(simplicesOf(polytopeOf(this.box)));
  }

  divided(): Divided {
    return { box: this.box, root: { leaf: 0 }, rooms: [plainRoom(this.region)] };
  }
}

export class DividedCell extends Cell implements CutCell {
  readonly pieces: readonly Piece[];
  readonly isWhole = false;
  readonly curvature: number;
  readonly doubts: readonly (readonly number[])[];
  readonly #partition: Partition;

  constructor(box: Box, scene: Scene, setting: Setting, partition: Partition) {
    super(box, scene, setting);
    const seams = partition.seams.filter(({ lower, upper }) => lower.region !== upper.region);
    this.#partition = { ...partition, seams };

    this.pieces = partition.pieces.map((portions) => ({
      region: portions[0].region,
      volume: portions.reduce((sum, portion) => sum + volumeOfPortion(portion, setting.builder), 0),
    }));
    // Measuring the pieces has tiled their patches, which can add doubts.
    this.doubts = partition.doubts.map((point) => point.slice(0, box.length));
    this.curvature = partition.sheets.reduce(
      (most, sheet) => (sheet.lower.region === sheet.upper.region ? most : Math.max(most, sheet.curvature)),
      0,
    );
  }

  volumeRule(piece: number, degree: number): QuadratureRule {
    const builder = this.setting.builder.start();
    for (const { patches, polytope } of this.#partition.pieces[piece]) {
      if (patches) for (const patch of patches) addSpace(builder, patch, degree);
      else addPolytope(builder, polytope, degree);
    }
    return builder.volumeRule();
  }

  walls(degree: number): PieceFace[] {
    return wallFaces(this.#partition, degree, this.setting);
  }

  side(side: number, degree: number): PieceFace[] {
    return sideFaces(this.divided(), side, degree, this.setting);
  }

  piecesAt(point: readonly number[], reach: number): number[] {
    if (!isNear(this.box, point, reach, this.setting)) return [];
    return piecesNear(this.divided(), point, Math.max(reach, this.setting.precision.rounding));
  }

  simplices(piece: number): Float64Array {
    const portions = this.#partition.pieces[piece];
    return packed(
      portions.flatMap(({ patches, polytope }) => patches?.flatMap(simplicesOfSpace) ?? simplicesOf(polytope)),
    );
  }

  divided(): Divided {
    return { box: this.box, root: this.#partition.root, rooms: this.#partition.rooms };
  }
}

function volumeOfPortion({ patches, polytope }: Portion, builder: RuleBuilder): number {
  if (!patches) return volumeOfPolytope(polytope);
  builder.start();
  for (const patch of patches) addSpace(builder, patch, 0);
  return builder.totalWeight();
}

function isNear(box: Box, point: readonly number[], reach: number, { precision }: Setting): boolean {
  return gapTo(box, point) <= reach + precision.slack;
}

function packed(simplices: readonly Loop[]): Float64Array {
  return Float64Array.from(simplices.flat(2));
}
