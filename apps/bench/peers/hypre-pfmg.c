/*
 * The peer for solver speed: hypre's conjugate gradients, preconditioned by one PFMG cycle.
 *
 *   -div(beta grad u) = 1 in [-1, 1]^d,  u = 0 on the box,  beta = contrast in the ball of radius 1/2 and 1 elsewhere.
 *
 * The unknowns are the interior nodes, and each edge carries the harmonic mean of beta along it.
 * Solver set-up and iteration are timed; assembly is not. Prints one JSON object.
 *
 * Usage: hypre-pfmg DIMENSION CELLS CONTRAST REPEATS
 */
#include <HYPRE_struct_ls.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

static const double RADIUS = 0.5;
static const double TOLERANCE = 1e-10;
enum { MAX_ITERATIONS = 500, GALERKIN_COARSENING = 0, WEIGHTED_JACOBI = 1 };

typedef struct {
  int dimension, cells;
  double contrast, spacing;
} Problem;

typedef struct {
  HYPRE_StructMatrix matrix;
  HYPRE_StructVector rightSide, solution;
} System;

typedef struct {
  double setup, total, residual;
  HYPRE_Int iterations;
} Run;

/* Beta on the edge that runs along `axis` from coordinate index `from` to the next, in line with `node`. */
static double conductance(Problem p, const HYPRE_Int node[3], int axis, int from) {
  double squaredHalfChord = RADIUS * RADIUS;
  for (int other = 0; other < p.dimension; other++) {
    double x = node[other] * p.spacing - 1;
    if (other != axis) squaredHalfChord -= x * x;
  }
  if (squaredHalfChord <= 0) return 1;
  double halfChord = sqrt(squaredHalfChord), start = from * p.spacing - 1;
  double overlap = fmin(start + p.spacing, halfChord) - fmax(start, -halfChord);
  double fraction = fmin(fmax(overlap / p.spacing, 0), 1);
  return p.contrast / (fraction + (1 - fraction) * p.contrast);
}

/* The diagonal, then the coupling to the previous node on each axis: symmetry supplies the rest. */
static void fillRow(Problem p, const HYPRE_Int node[3], double *row) {
  row[0] = 0;
  for (int axis = 0; axis < p.dimension; axis++) {
    double below = conductance(p, node, axis, node[axis] - 1);
    row[0] += below + conductance(p, node, axis, node[axis]);
    row[1 + axis] = node[axis] > 1 ? -below : 0;
  }
}

static HYPRE_StructVector constantVector(HYPRE_StructGrid grid, double value) {
  HYPRE_StructVector vector;
  HYPRE_StructVectorCreate(MPI_COMM_WORLD, grid, &vector);
  HYPRE_StructVectorInitialize(vector);
  HYPRE_StructVectorSetConstantValues(vector, value);
  HYPRE_StructVectorAssemble(vector);
  return vector;
}

static System assemble(Problem p) {
  HYPRE_Int side = p.cells - 1, width = p.dimension + 1, entries[4] = {0, 1, 2, 3};
  HYPRE_Int offsets[4][3] = {{0, 0, 0}, {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}};
  HYPRE_StructGrid grid;
  HYPRE_StructGridCreate(MPI_COMM_WORLD, p.dimension, &grid);
  HYPRE_StructGridSetExtents(grid, (HYPRE_Int[]){1, 1, 1}, (HYPRE_Int[]){side, side, side});
  HYPRE_StructGridAssemble(grid);
  HYPRE_StructStencil stencil;
  HYPRE_StructStencilCreate(p.dimension, width, &stencil);
  for (int entry = 0; entry < width; entry++) HYPRE_StructStencilSetElement(stencil, entry, offsets[entry]);

  HYPRE_StructMatrix matrix;
  HYPRE_StructMatrixCreate(MPI_COMM_WORLD, grid, stencil, &matrix);
  HYPRE_StructMatrixSetSymmetric(matrix, 1);
  HYPRE_StructMatrixInitialize(matrix);
  double *line = malloc(sizeof(double) * side * width);
  for (int k = 1; k <= (p.dimension == 3 ? side : 1); k++) {
    for (int j = 1; j <= side; j++) {
      for (int i = 1; i <= side; i++) fillRow(p, (HYPRE_Int[]){i, j, k}, line + width * (i - 1));
      HYPRE_StructMatrixSetBoxValues(matrix, (HYPRE_Int[]){1, j, k}, (HYPRE_Int[]){side, j, k}, width, entries, line);
    }
  }
  free(line);
  HYPRE_StructMatrixAssemble(matrix);
  return (System){matrix, constantVector(grid, p.spacing * p.spacing), constantVector(grid, 0)};
}

/* One V-cycle, tuned for contrast 1000: one sweep each way in 2D, and two in 3D. */
static HYPRE_StructSolver createCycle(Problem p) {
  HYPRE_StructSolver cycle;
  HYPRE_StructPFMGCreate(MPI_COMM_WORLD, &cycle);
  HYPRE_StructPFMGSetZeroGuess(cycle);
  HYPRE_StructPFMGSetMaxIter(cycle, 1);
  HYPRE_StructPFMGSetTol(cycle, 0);
  HYPRE_StructPFMGSetRAPType(cycle, GALERKIN_COARSENING);
  HYPRE_StructPFMGSetRelaxType(cycle, WEIGHTED_JACOBI);
  HYPRE_StructPFMGSetNumPreRelax(cycle, p.dimension - 1);
  HYPRE_StructPFMGSetNumPostRelax(cycle, p.dimension - 1);
  /* Told that the cells are square, PFMG skips smoothing on the levels between full coarsenings. */
  HYPRE_StructPFMGSetDxyz(cycle, (double[]){p.spacing, p.spacing, p.spacing});
  HYPRE_StructPFMGSetSkipRelax(cycle, 1);
  return cycle;
}

static Run solve(Problem p, System s) {
  Run run;
  HYPRE_StructVectorSetConstantValues(s.solution, 0);
  double start = MPI_Wtime();
  HYPRE_StructSolver cycle = createCycle(p), pcg;
  HYPRE_StructPCGCreate(MPI_COMM_WORLD, &pcg);
  HYPRE_StructPCGSetPrecond(pcg, HYPRE_StructPFMGSolve, HYPRE_StructPFMGSetup, cycle);
  HYPRE_StructPCGSetTwoNorm(pcg, 1);
  HYPRE_StructPCGSetTol(pcg, TOLERANCE);
  HYPRE_StructPCGSetMaxIter(pcg, MAX_ITERATIONS);
  HYPRE_StructPCGSetup(pcg, s.matrix, s.rightSide, s.solution);
  run.setup = MPI_Wtime() - start;
  HYPRE_StructPCGSolve(pcg, s.matrix, s.rightSide, s.solution);
  run.total = MPI_Wtime() - start;

  HYPRE_StructPCGGetNumIterations(pcg, &run.iterations);
  HYPRE_StructPCGGetFinalRelativeResidualNorm(pcg, &run.residual);
  HYPRE_StructPCGDestroy(pcg);
  HYPRE_StructPFMGDestroy(cycle);
  return run;
}

static double peakBytes(void) {
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return usage.ru_maxrss;
#else
  return 1024.0 * usage.ru_maxrss;
#endif
}

int main(int argc, char **argv) {
  if (argc != 5) {
    fprintf(stderr, "usage: %s DIMENSION CELLS CONTRAST REPEATS\n", argv[0]);
    return 2;
  }
  Problem p = {atoi(argv[1]), atoi(argv[2]), atof(argv[3]), 2 / atof(argv[2])};
  int repeats = atoi(argv[4]);
  MPI_Init(&argc, &argv);
  HYPRE_Init();

  System system = assemble(p);
  Run best = solve(p, system);
  for (int repeat = 1; repeat < repeats; repeat++) {
    Run run = solve(p, system);
    if (run.total < best.total) best = run;
  }
  double centre;
  HYPRE_StructVectorGetValues(system.solution, (HYPRE_Int[]){p.cells / 2, p.cells / 2, p.cells / 2}, &centre);
  HYPRE_Finalize();
  MPI_Finalize();

  if (!(best.residual <= TOLERANCE)) {
    fprintf(stderr, "hypre did not converge: the residual is %g after %d steps\n", best.residual, (int)best.iterations);
    return 3;
  }
  printf("{\"version\":\"%s\",\"seconds\":{\"total\":%g,\"setup\":%g,\"solve\":%g},"
         "\"iterations\":%d,\"peakBytes\":%.0f,\"centreValue\":%.10g}\n",
         HYPRE_RELEASE_VERSION, best.total, best.setup, best.total - best.setup, (int)best.iterations, peakBytes(),
         centre);
  return 0;
}
