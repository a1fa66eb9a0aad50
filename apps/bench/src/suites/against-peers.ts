import type { Suite } from "../api.js";
import { contest } from "../contest.js";
import { command, fixture, ours } from "../ours.js";
import { apbs, fftw, finiteElements, hypre } from "../peers.js";
import { CONTRAST, gridName, standardSolve } from "./standard.js";

const gridsOf = (quick: boolean): number[][] => [
  [2, quick ? 128 : 1024],
  [3, quick ? 16 : 128],
];

export const transforms: Suite = {
  title: "Poisson's equation by transforms",
  method:
    "One solve with 5 or 7 points and Dirichlet faces, without planning. `dst-tridiagonal` eliminates along the last axis, as we do.",
  *contests({ rounds, quick }) {
    for (const [dimension, cells] of gridsOf(quick)) {
      const own = ours("@jumpgrid/fft", { cells: new Array<number>(dimension).fill(cells), repeats: 12 });
      const others = [own, fftw(dimension, cells, "dst-tridiagonal")];
      yield contest(gridName(dimension, cells), rounds, others, fftw(dimension, cells, "dst"));
    }
  },
};

export const multigrid: Suite = {
  title: "Interface problems beside hypre",
  method:
    "Ours solves `star-2d` and `ellipsoid-3d` at contrast 1000; geometry, formulas and assembly are timed. hypre solves a " +
    "ball at that contrast with 5 or 7 points, by conjugate gradients and PFMG to 1e-10; only its set-up and iteration are " +
    "timed. Its scheme is of about first order, so it is a peer for speed alone.",
  *contests({ rounds, quick }) {
    for (const [dimension, cells] of gridsOf(quick)) {
      const own = (["finite-volume", "local-fit"] as const).map((method) =>
        ours(method, { ...standardSolve(dimension, { cells, method }), repeats: dimension === 2 ? 3 : 2 }),
      );
      yield contest(gridName(dimension, cells), rounds, own, hypre(dimension, cells, CONTRAST));
    }
  },
};

const TARGETS = [
  { problem: "star-2d", target: 1e-8, order: 6, cells: 150, repeats: 12 },
  { problem: "ellipsoid-3d", target: 1e-6, order: 4, cells: 55, repeats: 4 },
  { problem: "ellipsoid-3d", target: 1e-8, order: 6, cells: 39, repeats: 2 },
];

export const accuracy: Suite = {
  title: "Time to a given accuracy",
  method:
    "The peer is isoparametric finite elements of order 6 to 8 (gmsh, DOLFINx, PETSc), timed from geometry to solution " +
    "without compiling its forms. For both sides, order and resolution were chosen with the exact solution at hand.",
  *contests({ rounds, quick }) {
    for (const { problem, target, order, cells, repeats } of quick ? TARGETS.slice(0, 1) : TARGETS) {
      const options = { order, cells, tolerance: target / 100 };
      const own = ours(`local-fit, order ${order}, ${cells} cells`, { file: fixture(problem), options, repeats });
      yield contest(`${problem} to ${target.toExponential()}`, rounds, [own], finiteElements(problem, target));
    }
  },
};

export const solvation: Suite = {
  title: "Solvation energy beside APBS",
  method:
    "Whole processes, on the molecule given by `--molecule`: solvent-excluded surface, dielectrics 1 and 78.54, no salt.",
  *contests({ rounds, molecule }) {
    if (molecule === undefined) return;
    const flags = "--spacing 0.5 --solute-dielectric 1 --solvent-dielectric 78.54 --threads 1".split(" ");
    const own = command("jumpgrid at 0.5 Å", ["solvation", molecule, ...flags], (json) => ({
      "kcal/mol": json.energyKcalPerMol,
    }));
    yield contest(molecule.split(/[\\/]/).at(-1)!, rounds, [own], apbs(molecule, 0.25));
  },
};
