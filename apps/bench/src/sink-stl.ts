// The finned sink of examples/parts/heat-sink.yaml as one closed surface, such as a CAD program exports.
type Point = readonly number[];

const FINS = 8;
const FIN_PITCH = 5.5;
const FIN_THICKNESS = 1.5;

const spaced = (count: number, first: number, step: number): number[] =>
  Array.from({ length: count }, (_, k) => first + k * step);

/** Along each axis, the planes that split the sink into bricks of a few millimetres. */
const PLANES = [
  spaced(FINS, -20, FIN_PITCH).flatMap((x) => [x, x + FIN_THICKNESS]),
  spaced(9, -20, 5),
  spaced(7, 0, 5),
];

/** The lowest layer of bricks is the base. Above it, fins and gaps alternate along x. */
const isMetal = (brick: Point): boolean =>
  brick.every((index, axis) => index >= 0 && index < PLANES[axis].length - 1) && (brick[2] === 0 || brick[0] % 2 === 0);

const moved = (point: Point, axis: number, by: number): Point => point.map((at, k) => (k === axis ? at + by : at));

function facet(normal: Point, corners: readonly Point[]): string {
  const vertices = corners.map((corner) => `vertex ${corner.map((index, axis) => PLANES[axis][index]).join(" ")}`);
  return [`facet normal ${normal.join(" ")}`, "outer loop", ...vertices, "endloop", "endfacet"].join("\n");
}

/** The two triangles of a brick's face, anticlockwise from outside. */
function faceOf(brick: Point, axis: number, side: number): string[] {
  const [along, across] = [(axis + 3 + side) % 3, (axis + 3 - side) % 3];
  const first = moved(brick, axis, side > 0 ? 1 : 0);
  const opposite = moved(moved(first, along, 1), across, 1);
  const normal = moved([0, 0, 0], axis, side);
  return [
    facet(normal, [first, moved(first, along, 1), opposite]),
    facet(normal, [first, opposite, moved(first, across, 1)]),
  ];
}

/** An ASCII STL of about 2,000 triangles: the comb's outline, extruded along y. */
export function sinkStl(): string {
  const bricks = PLANES[0].flatMap((_, i) => PLANES[1].flatMap((_, j) => PLANES[2].map((_, k) => [i, j, k])));
  const bareFaces = (brick: Point): string[] =>
    [0, 1, 2].flatMap((axis) =>
      [-1, 1].filter((side) => !isMetal(moved(brick, axis, side))).flatMap((side) => faceOf(brick, axis, side)),
    );
  return ["solid sink", ...bricks.filter(isMetal).flatMap(bareFaces), "endsolid sink\n"].join("\n");
}
