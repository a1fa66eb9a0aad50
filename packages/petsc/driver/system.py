"""A distributed linear system and its solver."""

import ctypes
import sys

import numpy as np
from petsc4py import PETSc

# BoomerAMG's own defaults suit two dimensions. These keep its coarse operators sparse in three.
HYPRE = {"coarsen_type": "HMIS", "interp_type": "ext+i", "P_max": 4, "strong_threshold": 0.25}
REASONS = {code: name for name, code in vars(PETSc.KSP.ConvergedReason).items() if name.startswith("DIVERGED")}
# A residual that is taken afresh may exceed the solver's estimate by rounding, but not beyond this.
LARGEST_DOUBT = 1e-6


class System:
    """`operator` is solved for. Multigrid is built on `guide`, a second-order form of it, if that is given."""

    def __init__(self):
        self.blocks = {}
        self.matrices = {}
        self.ksp = None

    def add_rows(self, lengths, columns, values, matrix, first):
        self.blocks.setdefault(matrix, {})[first] = (lengths, columns, values)

    def prepare(self, tolerance, maxIterations, network=False, ground=None):
        self.matrices = {name: assemble(self.blocks.pop(name), ground) for name in sorted(self.blocks)}
        operator = self.matrices["operator"]
        self.ksp = ksp = PETSc.KSP().create()
        ksp.setTolerances(rtol=tolerance, atol=0, max_it=maxIterations)
        multigrid = ksp.getPC()
        if network:
            # It is singular, so multigrid gets a slight leak, and the norm must be one that ignores constants.
            guide = self.matrices["guide"] = operator.copy()
            guide.setDiagonal(operator.getDiagonal() * (1 + 1e-12))
            ksp.setType("cg")
            ksp.setNormType(PETSc.KSP.NormType.NATURAL)
            ksp.setOperators(operator, guide)
        else:
            ksp.setType("gmres")
            ksp.setOperators(operator)
            if "guide" in self.matrices:
                multigrid = between_sweeps(ksp.getPC(), self.matrices["guide"])
        choose_multigrid(multigrid, lean=not network and "guide" in self.matrices)
        ksp.setFromOptions()

    def solve(self, right_side):
        ksp = self.ksp
        x, b = self.matrices["operator"].createVecs()
        b.array[:] = right_side
        ksp.solve(b, x)
        failure, residual = REASONS.get(ksp.reason), self._residual(b, x)
        if not failure and not residual <= max(100 * ksp.rtol, LARGEST_DOUBT):
            failure = "its answer does not solve the system"
        return {"iterations": ksp.its, "residual": residual if np.isfinite(residual) else None, "failure": failure}, x.array

    def release(self):
        for item in (self.ksp, *self.matrices.values()):
            item.destroy()
        # Since 3.18, what Python has merely dropped waits for this collective call, and keeps the matrices alive.
        if hasattr(PETSc, "garbage_cleanup"):
            PETSc.garbage_cleanup(PETSc.COMM_WORLD)
        return_memory()

    def _residual(self, b, x):
        """The smaller of the plain and the preconditioned relative residual; rounding can spoil either one."""
        if b.norm() == 0:
            return 0.0
        r, z = b.duplicate(), b.duplicate()
        self.matrices["operator"].mult(x, r)
        r.aypx(-1, b)
        self.ksp.getPC().apply(r, z)
        return min(r.norm() / b.norm(), z.norm() / max(x.norm(), np.finfo(float).tiny))


def assemble(blocks, ground):
    """Joins blocks of rows. The diagonal entry of the row `ground` is doubled, which ties a floating system down."""
    lengths, columns, values = (np.concatenate(parts) for parts in zip(*map(blocks.get, sorted(blocks))))
    blocks.clear()
    return_memory()
    starts = np.concatenate(([0], np.cumsum(lengths))).astype(PETSc.IntType)
    sizes = (len(lengths), None)
    matrix = PETSc.Mat().createAIJ((sizes, sizes), csr=(starts, columns.astype(PETSc.IntType, copy=False), values))
    if ground is not None and ground in range(*matrix.getOwnershipRange()):
        matrix.setValue(ground, ground, 2 * matrix.getValue(ground, ground))
    matrix.assemble()
    return matrix


def return_memory():
    """The C library of GNU keeps freed blocks for itself until it is asked for them."""
    if sys.platform == "linux":
        getattr(ctypes.CDLL(None), "malloc_trim", lambda _: None)(0)


def between_sweeps(pc, guide):
    """Makes `pc` a sweep on the operator, a cycle on the guide and another sweep, and returns the cycle."""
    pc.setOptionsPrefix("outer_")
    pc.setType("composite")
    pc.setCompositeType(PETSc.PC.CompositeType.MULTIPLICATIVE)
    for kind in ("sor", "none", "sor"):
        pc.addCompositePCType(kind)
    cycle = pc.getCompositePC(1)
    cycle.setOptionsPrefix(None)
    cycle.setOperators(guide, guide)
    return cycle


def choose_multigrid(pc, lean):
    """A `lean` hierarchy coarsens aggressively at first, which costs few iterations if other sweeps smooth as well."""
    options = PETSc.Options()
    pc.setType(options.getString("pc_type", "hypre" if PETSc.Sys.hasExternalPackage("hypre") else "gamg"))
    if pc.getType() != "hypre":
        return
    for name, value in {**HYPRE, "agg_nl": int(lean)}.items():
        if not options.hasName(f"pc_hypre_boomeramg_{name}"):
            options[f"pc_hypre_boomeramg_{name}"] = value
