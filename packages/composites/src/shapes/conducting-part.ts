import { InputError, type Problem, regionAt, type Region, type Shape } from "@jumpgrid/core";
import { block, complement, difference, intersection, union } from "@jumpgrid/geometry";
import { conducts, fluxOf } from "../materials.js";

/** Where a region is split, as a share of the cell: on no node of any grid, nor on a plane of symmetry. */
const SPLIT = Math.sqrt(0.23);
const SEAM_SAMPLES = 256;
const SAME = 1e-9;

/** The cell as a scheme can take it: periodic, with insulators cut out of the domain and every jump on an interface. */
export function conductingPart(problem: Problem): Problem {
  const domain = conductingDomain(problem);
  const pieces = problem.regions.flatMap((region, origin) =>
    conducts(region.material) ? splitForSeams(problem, origin).map((piece) => ({ piece, origin })) : [],
  );
  if (domain && pieces.some(({ piece }) => piece.material.diffusionMatrix)) {
    throw new InputError("a diffusion matrix cannot border on an insulator; give the insulator a small diffusion");
  }
  const zero = (): number => 0;
  return {
    ...problem,
    domain,
    periodic: problem.box.map(() => true),
    pointSources: undefined,
    regions: pieces.map(({ piece }, index) => (index < pieces.length - 1 ? piece : { ...piece, shape: undefined })),
    jump(inside, outside) {
      const [first, second] = [pieces[inside].origin, pieces[outside].origin];
      return first === second ? { value: zero, flux: zero } : problem.jump(first, second);
    },
  };
}

function conductingDomain({ regions, domain }: Problem): Shape | undefined {
  // The regions are painted from the last to the first. Until a shape has been used, `painted` is all or nothing.
  let painted: Shape | boolean = conducts(regions[regions.length - 1].material);
  for (const { shape, material } of [...regions].reverse()) {
    if (!shape || painted === conducts(material)) continue;
    if (typeof painted === "boolean") painted = painted ? complement(shape) : shape;
    else painted = (conducts(material) ? union : difference)([painted, shape]);
  }
  if (typeof painted === "boolean") return domain;
  return domain ? intersection([domain, painted]) : painted;
}

/** A diffusion that is not periodic jumps at a seam. Its region is split, so that the seam becomes an interface. */
function splitForSeams(problem: Problem, index: number): Region[] {
  const { box } = problem;
  let pieces = [problem.regions[index]];
  for (let axis = 0; axis < box.length; axis++) {
    if (!jumpsAtSeam(problem, index, axis)) continue;
    const half = block(
      box.map(([low, high], own) => [2 * low - high, low + (own === axis ? SPLIT : 2) * (high - low)]),
    );
    pieces = pieces.flatMap((piece) => [
      { ...piece, shape: piece.shape ? intersection([piece.shape, half]) : half },
      piece,
    ]);
  }
  return pieces;
}

function jumpsAtSeam(problem: Problem, region: number, axis: number): boolean {
  const { box } = problem;
  const { material } = problem.regions[region];
  for (let sample = 1; sample <= SEAM_SAMPLES; sample++) {
    const shares = [2, 3, 7].map((prime) => (sample * Math.sqrt(prime)) % 1);
    const ends = box[axis].map((face) =>
      box.map(([low, high], own) => (own === axis ? face : low + (high - low) * shares[own])),
    );
    if (ends.some(([x, y = 0, z = 0]) => regionAt(problem, x, y, z) !== region)) continue;
    const [low, high] = ends.map((point) => fluxOf(material, shares.slice(0, box.length), point));
    if (Math.hypot(...low.map((flux, own) => flux - high[own])) > SAME * Math.hypot(...low)) return true;
  }
  return false;
}
